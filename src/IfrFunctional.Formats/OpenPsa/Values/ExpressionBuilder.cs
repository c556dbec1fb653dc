using System.Globalization;
using IfrFunctional.Core.Expressions;

namespace IfrFunctional.Formats.Mef;

/// <summary>What an element stands for: one expression, or the two of a case or a bin.</summary>
/// <param name="Parts">The expressions.</param>
/// <param name="HasUnit">
/// True when a time or a rate with a unit has a part in it, so that it is in the model's unit already.
/// </param>
internal sealed record Operand(Expression[] Parts, bool HasUnit = false)
{
    public Expression Value => Parts[0];
}

/// <summary>Elements into expressions, under one flavour.</summary>
internal sealed class ExpressionBuilder(Symbols symbols, ExpressionTable table, Flavour flavour, Remarks remarks)
    : Evaluator<Operand>(symbols, flavour, remarks)
{
    protected override bool IsReference(Element element) => element.Tag == "parameter";

    protected override bool HasBody(Definition definition) => table.Overrides.Parameter(definition) is null;

    protected override bool Accepts(Element element, Element parent)
    {
        if (
            element.Tag
            is "float"
                or "int"
                or "bool"
                or "system-mission-time"
                or "test-initiating-event"
                or "test-functional-event")
        {
            return Grammar.HasArguments(element, 0, 0, Remarks);
        }

        if (Misfit(element, parent) is { } message)
        {
            Remarks.Refuse(element, message);
            return false;
        }

        if (element.Tag is "case" or "bin" or "histogram")
            return Grammar.HasArguments(element, 2, element.Tag == "histogram" ? Grammar.Many : 2, Remarks);
        var applied = Operator.Named(element.Tag, element.Children.Count)!;
        return Grammar.HasArguments(element, applied.LeastArguments, applied.MostArguments, Remarks);
    }

    protected override Operand? Follow(Element reference, Definition definition, Operand? value)
    {
        if (reference["unit"] is not { } unit || value is null)
            return value;
        if (definition.Original.Element["unit"] is not { } own)
            return InModelUnit(value, reference, unit);
        return table.Units.Fit(own, unit)
            ? value
            : Remarks.Refuse<Operand>(reference, $"{definition} is in {own}, but is used in {unit}; make them agree.");
    }

    protected override Operand? Define(Definition definition, Operand? body)
    {
        var value = table.Overrides.Parameter(definition) ?? body!;
        return definition.Original.Element["unit"] is { } unit
            ? InModelUnit(value, definition.Original.Element, unit)
            : value;
    }

    protected override Operand? Apply(Element operation, Operand[] arguments, Definition? owner)
    {
        if (operation.Tag == "system-mission-time")
        {
            return new([
                Flavour.TimeFraction == 1
                    ? Expression.Time
                    : table.Apply("mul", null, [Expression.Of(Flavour.TimeFraction), Expression.Time]),
            ]);
        }

        if (operation.Children.Count == 0 && operation.Tag != "pi")
            return Constant(operation) is { } value ? new([Expression.Of(value)]) : null;

        Expression[] parts = [.. arguments.SelectMany(argument => argument.Parts)];
        var hasUnit = arguments.Any(argument => argument.HasUnit);
        return new(
            operation.Tag is "case" or "bin" ? parts : [table.Apply(operation.Tag, operation, parts, owner)],
            hasUnit);
    }

    private static string? Misfit(Element element, Element parent) =>
        (element.Tag, element.Children) switch
        {
            ("case", _) => parent.Tag == "switch" ? null : "<case> stands only in a <switch>.",
            ("bin", _) => parent.Tag == "histogram" ? null : "<bin> stands only in a <histogram>.",
            ("switch", [.. var cases, var last]) when last.Tag == "case" || cases.Any(child => child.Tag != "case") =>
                "<switch> must hold its <case> elements, then one default expression.",
            ("histogram", [var first, .. var bins]) when first.Tag == "bin" || bins.Any(child => child.Tag != "bin") =>
                "<histogram> must hold its lower bound, then its <bin> elements.",
            ("periodic-test", { Count: not (4 or 5 or 11) }) =>
                $"<periodic-test> holds {element.Children.Count} elements, and takes 4, 5 or 11.",
            _ when Operator.Named(element.Tag, element.Children.Count) is null =>
                $"{element} is not supported in an expression; correct it, or give the value as a <float>.",
            _ => null,
        };

    private Operand InModelUnit(Operand value, Element source, string unit)
    {
        if (value.HasUnit || table.Units.Conversion(unit) is not var (operation, factor))
            return value;
        return new(
            [factor == 1 ? value.Value : table.Apply(operation, source, [value.Value, Expression.Of(factor)])],
            HasUnit: true);
    }

    private double? Constant(Element element)
    {
        if (element.Tag == "test-initiating-event")
            return Grammar.NameOf(element, Remarks) == Flavour.Initiator ? 1 : 0;
        if (element.Tag == "test-functional-event")
        {
            var state = element["state"]
                ?? Remarks.Refuse<string>(element, $"{element} has no state; add state=\"…\".");
            return Flavour.States.GetValueOrDefault(Grammar.NameOf(element, Remarks) ?? "") == state ? 1 : 0;
        }

        var (text, style) = (element["value"], element.Tag == "int" ? NumberStyles.Integer : NumberStyles.Float);
        if (element.Tag == "bool" && element.Truth is { } truth)
            return truth ? 1 : 0;
        if (
            element.Tag != "bool"
            && double.TryParse(text, style, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number))
        {
            return number;
        }

        var wanted = element.Tag switch
        {
            "bool" => "true or false",
            "int" => "a finite number such as 3",
            _ => "a finite number such as 1.5e-3",
        };
        Remarks.Refuse(element, $"{element} has the value '{text}'; write {wanted}.");
        return null;
    }
}
