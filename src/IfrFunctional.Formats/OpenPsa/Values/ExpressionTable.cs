using IfrFunctional.Core.Expressions;

namespace IfrFunctional.Formats.Mef;

/// <summary>
/// What all the expressions of one model share. It makes each only once, so that a flavour changes only what it must.
/// </summary>
internal sealed class ExpressionTable(FileUnits units, Overrides overrides, double? deviates, Remarks remarks)
{
    private readonly Dictionary<(Element? Source, string Name), List<(object[] Arguments, Expression Value)>> made = [];
    private readonly Dictionary<string, int> names = [];

    public FileUnits Units => units;

    public Overrides Overrides => overrides;

    /// <summary>
    /// What tells two expressions apart: the value of a constant, and otherwise the expression itself.
    /// </summary>
    public static object IdentityOf(Expression expression) => (object?)expression.Constant ?? expression;

    /// <summary>An operator applied. The owner, if there is one, lends its name to a deviate.</summary>
    public Expression Apply(string name, Element? source, Expression[] arguments, Definition? owner = null)
    {
        var identities = Array.ConvertAll(arguments, IdentityOf);
        if (!made.TryGetValue((source, name), out var known))
            made[(source, name)] = known = [];
        if (known.Find(each => each.Arguments.SequenceEqual(identities)).Value is { } same)
            return same;

        var value = Expression.Of(name, source?.Place, arguments);
        value =
            value.Operator is { IsDeviate: true, Name: var applied } && applied == name
                ? Deviate(value, source!, owner)
                : value;
        known.Add((identities, value));
        return value;
    }

    private Expression Deviate(Expression deviate, Element source, Definition? owner)
    {
        if (source.Tag == "histogram")
        {
            remarks.WarnOnce(
                source,
                "a histogram's bin is read as an upper bound and a value, as §5.4 of the format says; SCRAM reads a weight there.");
        }

        if (deviates is { } confidence)
            return deviate.AsTriangle(confidence, Unique(owner?.Name ?? $"deviate at {source.Place}"));
        remarks.WarnOnce(source, "each random deviate counts as its mean; --deviates 0.9 makes a fuzzy number of it.");
        return deviate;
    }

    private string Unique(string name)
    {
        var count = names[name] = names.GetValueOrDefault(name) + 1;
        return count == 1 ? name : Refusal.Text($"{name} ({count})");
    }
}
