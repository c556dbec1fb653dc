using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Models.Formulas;

namespace IfrFunctional.Reports.Html;

/// <summary>
/// Something that has numbers of its own: a component, a gate, a named parameter or an initiating event.
/// </summary>
internal sealed record Source(string Name, string Description, (string Name, FuzzyNumber Number)[] Numbers)
{
    public bool IsParameter { get; init; }

    public MarkovUnit? Chain { get; init; }

    public bool IsGroup { get; init; }

    /// <summary>Whether it has more to show than a row of a table holds.</summary>
    public bool NeedsCard => IsGroup || Chain is not null || Numbers.Any(each => each.Number.Form != NumberForm.Crisp);

    /// <summary>The sources of a study, those that widen its answer most first, and then by criticality.</summary>
    public static Source[] Ranked(Study study)
    {
        var blocks = study.Top.Outcome is null ? [study.System] : study.Model.Tops.Select(top => top.Block);
        Unit[] units = [.. blocks.SelectMany(block => Folds.Units(block.Structure)).DistinctBy(unit => unit.Name)];
        var criticality = study.Ranking.ToLookup(unit => unit.Unit, unit => Math.Abs(unit.Criticality));
        var components = units
            .GroupBy(unit => unit.Component.Name)
            .OrderByDescending(copies =>
                (float)copies.SelectMany(unit => criticality[unit.Name]).DefaultIfEmpty().Max())
            .ToArray();

        // A common cause has only the numbers of the component that it fails.
        var causes = components.Select(copies => CommonCause.NameFor(copies.Key)).ToHashSet();
        Source[] own =
        [
            .. components
                .Where(copies => !causes.Contains(copies.Key))
                .Select(copies => OfComponent(copies.Key, copies.Count(), copies.First().Component.Behaviour, study)),
            .. blocks
                .SelectMany(block => Folds.Parts(block.Structure))
                .OfType<DynamicPart>()
                .Where(gate => !gate.Numbers.IsEmpty)
                .DistinctBy(gate => gate.Label)
                .Select(OfGate),
        ];
        var shares = study.Widths.ToLookup(share => share.Component, share => share.Share);
        double Share(Source source) =>
            source
                .Numbers.Select(each => $"{source.Name}.{each.Name}")
                .Append(source.Name)
                .SelectMany(name => shares[name])
                .DefaultIfEmpty()
                .Max();

        return
        [
            .. Parameters(study, units, own)
                .Concat(Initiators(study))
                .Concat(own)
                .OrderByDescending(source => (float)Share(source)),
        ];
    }

    private static Source OfComponent(string name, int units, Behaviour behaviour, Study study)
    {
        var description = Refusal.Text(
            $"{(units == 1 ? "One unit" : $"{units} units, each")} with {Kind(behaviour, study)}.");
        return new(name, description, NumbersOf(name, behaviour)) { Chain = behaviour as MarkovUnit };
    }

    private static string RowsOf(ChanceTableGate table)
    {
        string Causes(IReadOnlyList<int> row) => row.Count == 0 ? "none" : string.Join(" and ", row.Select(cause => $"“{table.Parts[cause]}”"));
        return string.Join("; ", table.Rows.Select((row, place) => $"{ChanceGates.OfRow(place)}, {Causes(row)}"));
    }

    private static Source OfGate(DynamicPart gate)
    {
        string Crews(StandbyGate group) =>
            Traits.Of(group).HasRepair ? Refusal.Text($", and {group.Crews} can be repaired at once") : "";
        var description = gate switch
        {
            StandbyGate group => Refusal.Text(
                $"A standby group. {group.K} of its {group.Parts.Length} members must run, the others wait{Crews(group)}."),
            Dependency rule => $"When “{rule.Trigger}” fails, so do {string.Join(", ", rule.Dependents.Select(unit => $"“{unit}”"))}, with this probability.",
            NoisyOr => "Each cause that has occurred brings it about with its own chance. A leak does so with none.",
            ChanceTableGate table => $"It occurs with the chance of the row that lists just the causes that have occurred: {RowsOf(table)}.",
            _ => "How long each phase lasts, and how many times as fast a component ages in it.",
        };

        var prefix = $"{gate.Label}.";
        string Short(string name) => name.StartsWith(prefix, StringComparison.Ordinal) ? name[prefix.Length..] : name;
        return new(gate.Label, description, [.. gate.Numbers.Select(number => (Short(number.Name), new FuzzyNumber(number.Value)))])
        {
            IsGroup = true,
        };
    }

    /// <summary>
    /// A component with a common cause has its numbers under names such as <c>pump.rate</c>, to share them with that
    /// cause.
    /// </summary>
    private static (string Name, FuzzyNumber Number)[] NumbersOf(string component, Behaviour behaviour)
    {
        var prefix = $"{component}.";
        var shared = NamedParameters
            .In(behaviour.Parameters)
            .Where(parameter => parameter.Name.StartsWith(prefix, StringComparison.Ordinal))
            .Select(parameter => (Name: parameter.Name[prefix.Length..], Number: new FuzzyNumber(parameter.Value)))
            .ToArray();
        var all = Reports
            .Parameters.Of(behaviour)
            .Select(each => Array.Find(shared, same => same.Name == each.Name) is (not null, _) found ? found : each);
        return [.. all.UnionBy(shared, each => each.Name)];
    }

    private static IEnumerable<Source> Parameters(Study study, Unit[] units, Source[] components)
    {
        var ofComponents = components
            .SelectMany(source => source.Numbers.Select(each => $"{source.Name}.{each.Name}"))
            .ToHashSet();
        var declared = study
            .Model.Inputs.Where(input => input.Quantity == ParameterSet.Quantity)
            .Select(input => (Name: input.Owner, Number: input.Used));
        var inUse = NamedParameters
            .In(units.SelectMany(unit => unit.Component.Behaviour.Parameters))
            .Select(parameter => (parameter.Name, Number: new FuzzyNumber(parameter.Value)));
        return inUse
            .Concat(declared)
            .DistinctBy(parameter => parameter.Name)
            .Where(parameter => !ofComponents.Contains(parameter.Name))
            .Select(parameter => new Source(
                parameter.Name,
                "A named parameter: one value wherever it occurs.",
                [("value", parameter.Number)])
            {
                IsParameter = true,
            });
    }

    private static IEnumerable<Source> Initiators(Study study) =>
        from tree in study.Model.Paths
        where study.Top.Outcome is not null && tree.Frequency is not null
        select new Source(tree.Name, "The event that starts an event tree.", [("frequency", tree.Frequency!)]);

    private static string Quoted(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"“{name}”"));

    private static string Kind(Behaviour behaviour, Study study) =>
        behaviour switch
        {
            Lifetime { Distribution.Name: "weibull" } => "a Weibull life",
            Lifetime { Distribution.Name: "rayleigh" } => "a Rayleigh life",
            Lifetime { Distribution: Core.Lifetimes.Written.WrittenLife life } => $"a life whose reliability is {life.Text}",
            Lifetime life => $"a life by the {life.Distribution.Name} distribution",
            FixedProbability => "a fixed chance of failure",
            Repairable => "failures and repairs at random times",
            TestedUnit tested => $"hidden failures, and a test every {study.WithUnit(tested.Interval)}",
            MarkovUnit chain => $"a chain of states that starts at “{chain.Start}” and works in {Quoted(chain.Up)}",
            _ => Reports.Parameters.Short(behaviour.ToString()),
        };
}
