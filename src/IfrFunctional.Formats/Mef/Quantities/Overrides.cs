using IfrFunctional.Core.Expressions;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Formulas;
using IfrFunctional.Formats.Tables;

namespace IfrFunctional.Formats.Mef.Quantities;

/// <summary>
/// An event after tables and --set: its expression, or a unit that they put in its place. Both are null after an error.
/// </summary>
internal sealed record Overridden(Expression? Expression, Behaviour? Behaviour = null);

/// <summary>
/// The values that tables and --set lay over an Open-PSA model.
/// A value for an argument of a failure model keeps the failure model around it.
/// </summary>
internal sealed class Overrides
{
    // It makes columns that name no quantity, such as lower and upper, mean the event's probability.
    private static readonly (string Name, Node Value) Placeholder = (
        FailureModelKind.Unreliability.Name,
        new Word(default, ""));

    private readonly Findings findings = new();
    private readonly Dictionary<Definition, Operand?> parameters = [];
    private readonly Dictionary<string, ComponentEntry> entries = [];
    private readonly HashSet<string> events;
    private readonly ComponentTable? table;
    private readonly FileUnits units;
    private readonly TableOverlay overlay;
    private readonly Settings settings;
    private readonly bool isEmpty;

    public Overrides(ComponentTable? table, ModelOptions options, Symbols symbols, FileUnits units)
    {
        (this.table, this.units) = (table, units);
        isEmpty = table is null && options.Set.Count == 0;
        var named = isEmpty
            ? []
            : symbols.Definitions.Where(definition => definition.Kind is not (Kind.Gate or Kind.HouseEvent)).ToArray();
        events =
        [
            .. named.Where(definition => definition.Kind != Kind.Parameter).Select(definition => definition.Name),
        ];
        Reading = new(findings, new(units.Time.Symbol));
        overlay = new(table, [.. named.SelectMany(Group.NamesOf).Distinct()], Reading);
        settings = new(options.Set, findings);
    }

    public Reading Reading { get; }

    public IEnumerable<Problem> Warnings => [.. table?.Warnings ?? [], .. findings.Warnings.Distinct()];

    /// <summary>A fuzzy number under a name, so that it is one value wherever the model uses it.</summary>
    public static Expression AsParameter(FuzzyNumber number, string name) =>
        Expression.Of(number.Number) is { Constant: not null } crisp ? crisp : Expression.Of(number.Named(name).Number);

    /// <summary>A parameter's new value, if it has one. A bare number is in the parameter's own unit.</summary>
    public Operand? Parameter(Definition definition)
    {
        if (isEmpty || definition.Replaced is not null)
            return null;
        if (!parameters.TryGetValue(definition, out var value))
            parameters[definition] = value = ReadParameter(definition);
        return value;
    }

    /// <summary>
    /// An event, or the distribution of a group, with what is given for it. Its own expression is null if it has none.
    /// </summary>
    public Overridden? Event(string name, Expression? own)
    {
        if (isEmpty || EntryFor(name, own) is not { } entry)
            return null;
        if (entry.IsBroken)
            return new(null);

        var isWhole = entry.Parameters[0].Name is "unreliability" or "reliability";
        if (!isWhole && !Kinds.All.Contains(entry.Kind))
            return new(FailureModelKind.Over(own!, entry, Reading));

        entry = isWhole ? entry with { Kind = Kinds.Named(entry.Parameters[0].Name) } : entry;
        if (entry.Lack() is { } lack)
        {
            findings.Error(entry.Name.Place, $"the component {entry.Name} {lack}.");
        }
        else if (!isWhole && own?.FailureModels().Count > 0 && own.Operator?.Name is not ("exponential" or "Weibull"))
        {
            // One lifetime may replace another, but tests and repairs must not be lost.
            findings.Error(
                entry.Name.Place,
                $"the row for {entry.Name} does not fit its failure model, {own}; give values for that model's own arguments, or an unreliability.");
        }

        return new(null, entry.Build(Reading));
    }

    public string Hint(string name) => overlay.Hint(name);

    /// <summary>Reports what has replaced nothing, and gives every error that the values had.</summary>
    public IEnumerable<Problem> Finish()
    {
        overlay.ReportUnmatched();
        settings.ReportUnused(parameters.Keys.Select(definition => definition.Name), entries.Values);
        try
        {
            findings.ThrowIfAny();
            return [];
        }
        catch (IfrException errors)
        {
            return errors.Problems;
        }
    }

    private Operand? ReadParameter(Definition definition)
    {
        var name = definition.Name;
        var node = settings.Parameter(
            name,
            otherwise: (events.Contains(name) ? null : overlay.Parameter(name)) ?? Placeholder.Value);
        if (node == Placeholder.Value)
            return null;

        var dimension = units.Of(definition.Element)?.Power switch
        {
            1 => Dimension.Time,
            -1 => Dimension.Rate,
            _ => Dimension.Any,
        };
        return Reading.Term(node, ParameterSet.Quantity with { Dimension = dimension }, name) is { } term
            ? new([AsParameter(term.Value, name)]) { Power = (int)(term.Power ?? 0) }
            : null;
    }

    // A row is looked up once, though each flavour asks for its event again.
    private ComponentEntry? EntryFor(string name, Expression? own)
    {
        if (!entries.TryGetValue(name, out var entry))
        {
            var kind = own?.FailureModels() is [var failureModel]
                ? FailureModelKind.Of(failureModel.Operator!)
                : Kinds.Named("unreliability");
            entry = settings.Over(overlay.Over(new(new(new($"{Remedy.Set}", 0), name), kind, [Placeholder])));
            entries[name] = entry = entry with
            {
                Name = entry.Parameters is [var first, ..] ? new(first.Value.Place, name) : entry.Name,
                Parameters = [.. entry.Parameters.Where(given => given != Placeholder)],
            };
            if (entry.Count is { } count && findings.Whole(count, "the count") is not (1 or null))
            {
                findings.Error(
                    count.Place,
                    $"{entry.Name} has a count, but an Open-PSA event is one unit; remove the count.");
            }
        }

        return entry.Parameters.Count > 0 || entry.IsBroken ? entry : null;
    }
}
