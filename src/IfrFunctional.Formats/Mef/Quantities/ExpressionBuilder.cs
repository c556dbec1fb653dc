using System.Globalization;
using IfrFunctional.Core.Expressions;
using IfrFunctional.Formats.Mef.EventTrees;
using IfrFunctional.Formats.Mef.Files;

namespace IfrFunctional.Formats.Mef.Quantities;

/// <summary>Elements into expressions, under one flavour.</summary>
internal sealed class ExpressionBuilder(Symbols symbols, ExpressionTable table, Flavour flavour, Remarks remarks)
    : Evaluator<Operand>(symbols, flavour, remarks)
{
    private readonly UnitArithmetic units = new(table, remarks);

    /// <summary>The value of the one element that a holder, such as a distribution, must contain.</summary>
    public Expression? ValueInside(Element holder, Definition owner) =>
        EvaluateInside(holder, owner.Scope, owner) is { } found ? units.Settled(found, holder).Value : null;

    /// <summary>The first element in a holder, such as the condition of an if.</summary>
    public Operand? FirstInside(Element holder) => EvaluateFirst(holder) is { } found ? units.Settled(found, holder) : null;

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
        var defining = definition.Original.Element;
        if (defining["unit"] is not { } own)
            return units.Declared(value, reference);

        var asked = table.Units.Of(reference);
        return own == unit ? value
            : asked is not null && asked.Power == table.Units.Of(defining)?.Power ? units.Declared(value, reference)
            : Remarks.Refuse<Operand>(reference, $"{definition} is in {own}, but is used in {unit}; make them agree.");
    }

    protected override Operand? Define(Definition definition, Operand? body)
    {
        var value = units.Declared(table.Overrides.Parameter(definition) ?? body!, definition.Original.Element);
        return value with { Parts = [table.Named(definition, value.Value)] };
    }

    protected override Operand? Apply(Element operation, Operand[] arguments, Definition? owner)
    {
        if (operation.Tag == "system-mission-time")
        {
            var time =
                Flavour.TimeFraction == 1
                    ? Expression.Time
                    : table.Apply("mul", null, [Expression.Of(Flavour.TimeFraction), Expression.Time]);
            return units.Declared(new([time]) { Power = 1 }, operation);
        }

        if (operation.Children.Count == 0 && operation.Tag != "pi")
            return Constant(operation) is { } value ? new([Expression.Of(value)]) : null;

        var isProduct = operation.Tag is "mul" or "div";
        arguments = isProduct ? arguments : units.Arguments(operation, arguments);
        Expression[] parts = [.. arguments.SelectMany(argument => argument.Parts)];
        if (operation.Tag is not ("case" or "bin"))
            parts = [table.Apply(operation.Tag, operation, parts, owner)];
        return isProduct
            ? units.Product(operation, arguments, parts[0])
            : UnitArithmetic.Result(operation, arguments, parts);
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
