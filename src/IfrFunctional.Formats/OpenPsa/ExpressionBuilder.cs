using System.Globalization;

namespace IfrFunctional.Formats.Mef;

/// <summary>Elements into expressions.</summary>
internal sealed class ExpressionBuilder(Symbols symbols, Remarks remarks) : Evaluator<Expression>(symbols, remarks)
{
    protected override bool IsReference(Element element) => element.Tag == "parameter";

    protected override bool HasBody(Kind kind) => true;

    protected override bool Accepts(Element element, Element parent)
    {
        if (element.Tag is "float" or "int" or "bool" or "system-mission-time")
            return Grammar.HasArguments(element, 0, 0, Remarks);
        if (Misfit(element, parent) is { } message)
        {
            Remarks.Refuse(element, message);
            return false;
        }

        var (least, most) = element.Tag is "case" or "bin" ? (2, 2) : Operations.For(element.Tag, element.Children.Count)!.Count;
        return Grammar.HasArguments(element, least, most, Remarks);
    }

    protected override void Follow(Element reference, Definition definition)
    {
        if (reference["unit"] is { } unit && definition.Element["unit"] is { } own && unit != own)
            Remarks.Refuse(reference, $"{definition} is in {own}, but is used in {unit}; units are not converted, so make them agree.");
    }

    protected override Expression? Define(Definition definition, Expression? body)
    {
        if (definition.Element["unit"] is "years" or "years-1" or "fit")
            Remarks.WarnOnce(definition.Element, "units are labels and are not converted; the mission time must be in the unit of the rates.");
        return body;
    }

    protected override Expression? Apply(Element operation, Expression[] arguments)
    {
        if (operation.Tag == "histogram" || operation.Tag.EndsWith("-deviate", StringComparison.Ordinal))
            Remarks.WarnOnce(operation, "each random deviate counts as its mean.");
        return operation.Tag switch
        {
            "float" or "int" => double.TryParse(
                operation["value"], operation.Tag == "int" ? NumberStyles.Integer : NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                && double.IsFinite(number)
                    ? Expression.Of(number)
                    : Remarks.Refuse<Expression>(
                        operation,
                        $"{operation} has the value '{operation["value"]}'; write a finite number such as {(operation.Tag == "int" ? "3" : "1.5e-3")}."),
            "bool" => operation.Truth is { } truth
                ? Expression.Of(truth ? 1 : 0)
                : Remarks.Refuse<Expression>(operation, $"{operation} has the value '{operation["value"]}'; write true or false."),
            "system-mission-time" => operation["unit"] is null or "hours"
                ? Expression.Time
                : Remarks.Refuse<Expression>(operation, $"{operation} is asked for in {operation["unit"]}; it is in hours, so divide it to convert."),
            "case" or "bin" => Expression.Pair(arguments),
            _ => Expression.Of(Operations.For(operation.Tag, arguments.Length)!, operation, [.. arguments.SelectMany(argument => argument.Unpaired)]),
        };
    }

    private static string? Misfit(Element element, Element parent) => (element.Tag, element.Children) switch
    {
        ("case", _) => parent.Tag == "switch" ? null : "<case> stands only in a <switch>.",
        ("bin", _) => parent.Tag == "histogram" ? null : "<bin> stands only in a <histogram>.",
        ("switch", [.. var cases, var last]) when last.Tag == "case" || cases.Any(child => child.Tag != "case") =>
            "<switch> must hold its <case> elements, then one default expression.",
        ("histogram", [var first, .. var bins]) when first.Tag == "bin" || bins.Any(child => child.Tag != "bin") =>
            "<histogram> must hold its lower bound, then its <bin> elements.",
        ("periodic-test", { Count: 11 }) => "<periodic-test> with 11 arguments is not supported; use the form with 4 or 5, or give the probability.",
        _ when Operations.For(element.Tag, element.Children.Count) is null =>
            $"{element} is not supported in an expression; correct it, or give the value as a <float>.",
        _ => null,
    };
}
