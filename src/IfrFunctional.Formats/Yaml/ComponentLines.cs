using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Lifetimes.Maintained;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Formats.Yaml;

/// <summary>Writes the components of a system, and says what each unit is called in the file.</summary>
internal sealed class ComponentLines
{
    private readonly Dictionary<string, (Behaviour Behaviour, Dictionary<string, int> Numbers)> kinds = [];
    private readonly Dictionary<bool, string> constants = [];
    private readonly Dictionary<string, string> firstCopies;
    private readonly ILookup<string, Number> dormancies;
    private readonly PlantLines plant;

    public ComponentLines(Structure system)
    {
        Unit[] units = [.. Folds.Parts(system).OfType<Unit>().Distinct()];
        foreach (var unit in units.Where(unit => !IsTestedCause(unit)))
        {
            var (component, name, behaviour) = (unit.Component.Name, unit.Name, unit.Component.Behaviour);
            if (!kinds.TryGetValue(component, out var kind))
                kinds[component] = kind = (behaviour, []);
            if (kind.Behaviour != behaviour)
                throw Refusal.Bad($"'{component}' names two different components; give each its own name.");
            kind.Numbers.TryAdd(name, 0);
        }

        foreach (var copies in kinds.Values.Select(kind => kind.Numbers))
        {
            foreach (
                var (index, name) in copies
                    .Keys.OrderBy(name => name.Length)
                    .ThenBy(name => name, StringComparer.Ordinal)
                    .Index()
                    .ToArray())
            {
                copies[name] = index + 1;
            }
        }

        firstCopies = kinds.Keys.ToDictionary(component => CopyName(component, 1));
        Taken =
        [
            .. kinds.Keys,
            .. kinds
                .Where(kind => kind.Value.Numbers.Count > 1)
                .SelectMany(kind => kind.Value.Numbers.Values.Select(number => $"{kind.Key}#{number}")),
        ];
        var gates = Folds.Parts(system).OfType<DynamicPart>().ToArray();
        plant = new(system);
        dormancies = gates.OfType<StandbyGate>().SelectMany(group => group.Dormancies).ToLookup(own => own.Component, own => own.Dormancy);
        Numbers = new([
            .. units.SelectMany(unit => unit.Component.Behaviour.Parameters),
            .. gates.SelectMany(gate => gate.Numbers).Select(number => number.Value),
        ]);
    }

    public NumberLines Numbers { get; }

    /// <summary>The names that a block or a gate cannot have.</summary>
    public HashSet<string> Taken { get; }

    public IEnumerable<(string Name, Behaviour Behaviour)> Kinds =>
        kinds.Select(kind => (kind.Key, kind.Value.Behaviour));

    public static IfrException Unwritable(string owner, string what) =>
        Refusal.Bad(
            $"'{owner}' cannot be written in a model file, as it has {what}; give it a built-in kind, and typed-in numbers or formulas of them.");

    /// <summary>A file has no name for the common cause of tested units: it comes with each of them.</summary>
    public static bool IsTestedCause(Structure part) => part is Unit { Component.Behaviour: TestedUnit { Plan.Role: CauseRole.Common } };

    public string NameOf(string component, string unit) =>
        kinds[component].Numbers is { Count: > 1 } numbers ? CopyName(component, numbers[unit]) : Scalar.Of(component);

    /// <summary>A list of parts. One that is all copies of a component names just that, so that its count can be set.</summary>
    public string List(string[] parts)
    {
        var component = parts.Length > 1 ? firstCopies.GetValueOrDefault(parts[0]) : null;
        var isWhole =
            component is not null
            && kinds[component].Numbers.Count == parts.Length
            && parts.Index().All(part => part.Item == CopyName(component, part.Index + 1));
        return Scalar.List(isWhole ? [Scalar.Of(component!)] : parts);
    }

    /// <summary>
    /// A file has no constant, so it gets a unit that is certain.
    /// Each use is a copy, since a list may not repeat a unit.
    /// </summary>
    public string Constant(bool works)
    {
        if (!constants.TryGetValue(works, out var name))
        {
            constants[works] = name = Scalar.Fresh(works ? "always works" : "always failed", Taken);
            kinds[name] = (Failure.Reliability(works ? 1 : 0), []);
        }

        var copies = kinds[name].Numbers;
        copies[$"{copies.Count}"] = copies.Count + 1;
        return CopyName(name, copies.Count);
    }

    public IEnumerable<string> Sections()
    {
        // An entry may add parameters.
        (string, string)[] entries = [.. kinds.Select(kind => (kind.Key, Entry(kind.Key, kind.Value.Behaviour, kind.Value.Numbers.Count)))];
        return [.. Numbers.Section(), .. plant.Sections(), .. Scalar.Section("components", entries)];
    }

    private static string CopyName(string component, int number) =>
        Scalar.Of(FormattableString.Invariant($"{component}#{number}"));

    private string Entry(string name, Behaviour behaviour, int count)
    {
        string Text(Number number) => Numbers.Text(number, name);
        string Value(int place) => Text(behaviour.Parameters[place]);
        string? Optional(Number? number) => number is null ? null : Text(number);
        string? PartialTest(TestedUnit unit) =>
            unit.Plan.PartialInterval is { } interval
                ? Scalar.Mapping(("interval", NumberText.Exact(interval)), ("coverage", Optional(unit[TestedPlan.PartialCoverage])))
                : null;

        (string, string?) kind = behaviour switch
        {
            FixedProbability unit => (unit.IsUnreliability ? "unreliability" : "reliability", Value(0)),
            Lifetime { Distribution: var family } when Formats.Models.ComponentKinds.Kinds.Named(family.Name) is not null => (
                family.Name,
                Scalar.Mapping(family.Parameters.Select((parameter, i) => (parameter.Name, (string?)Value(i))))),
            Lifetime { Distribution: Core.Lifetimes.Written.WrittenLife life } => (
                "lifetime",
                Scalar.Mapping(("reliability", Numbers.Text(life, behaviour.Parameters, name)))),
            Repairable => ("repairable", Scalar.Mapping(("rate", Value(0)), ("repair-time", Value(1)))),
            TestedUnit tested => (
                "tested",
                Scalar.Mapping(
                    (tested.ParameterNames[0], Value(0)),
                    ("interval", NumberText.Exact(tested.Interval)),
                    ("first-test", NumberText.Exact(tested.FirstTest)),
                    (tested.ParameterNames[1], Value(1)),
                    ("test-coverage", Value(2)),
                    ("repair-time", Value(3)),
                    ("partial-test", PartialTest(tested)),
                    ("safe-rate", Optional(tested[TestedPlan.SafeRate])),
                    ("type", tested.Plan.Type?.ToString()),
                    ("on-detection", tested.Plan.TripsOnDetection ? "trip" : null))),
            MarkovUnit chain => (
                "markov",
                Scalar.Mapping(
                    ("start", Scalar.Of(chain.Start)),
                    ("up", Scalar.List(chain.Up.Select(Scalar.Of))),
                    (
                        "transitions",
                        Scalar.List(
                            chain.Transitions.Select(move =>
                                Scalar.Mapping(
                                    ("from", Scalar.Of(move.From)),
                                    ("to", Scalar.Of(move.To)),
                                    ("rate", Text(move.Rate)))))))),
            Lifetime life => throw Unwritable(name, $"the distribution '{life.Distribution.Name}' of your own"),
            _ => throw Unwritable(name, "a probability that a function of time gives"),
        };
        var cause = behaviour is TestedUnit split && split[TestedPlan.Beta] is { } beta
            ? Scalar.Mapping(("beta", Text(beta)), ("beta-detected", Optional(split[TestedPlan.DetectedBeta])))
            : null;
        return Scalar.Mapping(
            ("count", count > 1 ? FormattableString.Invariant($"{count}") : null),
            kind,
            ("common-cause", cause),
            ("capacity", plant.CapacityOf(name)),
            ("dormancy", dormancies[name].Select(Text).FirstOrDefault()));
    }
}
