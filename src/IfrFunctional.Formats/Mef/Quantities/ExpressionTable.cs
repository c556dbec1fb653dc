using IfrFunctional.Core.Expressions;
using IfrFunctional.Formats.Mef.Files;

namespace IfrFunctional.Formats.Mef.Quantities;

/// <summary>
/// What all the expressions of one model share. It makes each only once, so that a flavour changes only what it must.
/// </summary>
internal sealed class ExpressionTable(FileUnits units, Overrides overrides, DeviateReader deviates, Remarks remarks)
{
    private readonly Dictionary<(Element? Source, string Name), List<(object[] Arguments, Expression Value)>> made = [];
    private readonly Dictionary<string, int> names = [];
    private readonly Dictionary<(Definition Parameter, double Value), Expression> parameters = [];
    private readonly HashSet<Expression> random = [];

    public FileUnits Units => units;

    public Overrides Overrides => overrides;

    /// <summary>
    /// What tells two expressions apart: the value of a constant, and otherwise the expression itself.
    /// </summary>
    public static object IdentityOf(Expression expression) => (object?)expression.Constant ?? expression;

    /// <summary>Whether a random deviate has given it its range.</summary>
    public bool IsRandom(Expression expression) => random.Contains(expression);

    /// <summary>A crisp parameter under its name, so that a spread keeps it one value.</summary>
    public Expression Named(Definition parameter, Expression value)
    {
        if (value.Constant is not { } constant)
            return value;
        if (!parameters.TryGetValue((parameter, constant), out var named))
            parameters[(parameter, constant)] = named = value.Named(Unique(parameter.Name));
        return named;
    }

    /// <summary>An operator applied. The owner, if there is one, lends its name to a deviate.</summary>
    public Expression Apply(string name, Element? source, Expression[] arguments, Definition? owner = null)
    {
        var identities = Array.ConvertAll(arguments, IdentityOf);
        if (!made.TryGetValue((source, name), out var known))
            made[(source, name)] = known = [];
        if (known.Find(each => each.Arguments.SequenceEqual(identities)).Value is { } same)
            return same;

        var value = Expression.Of(name, source?.Place, arguments);
        var isDeviate = value.Operator is { IsDeviate: true, Name: var applied } && applied == name;
        if (isDeviate)
            value = deviates.Read(value, source!, owner, Unique(owner?.Name ?? source!.Tag));

        if (arguments.Any(IsRandom) && value.Fault is { } fault)
            remarks.Advise(fault, DeviateReader.Advice);
        else if (value.Constant is null && ((isDeviate && value.Uncertain is not null) || arguments.Any(IsRandom)))
            random.Add(value);
        known.Add((identities, value));
        return value;
    }

    private string Unique(string name)
    {
        var count = names[name] = names.GetValueOrDefault(name) + 1;
        return count == 1 ? name : Refusal.Text($"{name} ({count})");
    }
}
