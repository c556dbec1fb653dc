using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Formats.Yaml;

/// <summary>
/// Writes a structure as blocks or as gates. A part is written once: where it is used, or else under a name.
/// </summary>
internal sealed class StructureLines
{
    // A part that lies deeper than this gets a name, so that the lines stay within the reader's limits.
    private const int DeepestNesting = 8;

    private readonly ComponentLines components;
    private readonly bool isFaultTree;
    private readonly bool isPhased;
    private readonly List<(string Name, string Value)> definitions = [];
    private readonly Dictionary<Structure, string> roots = [];
    private readonly Dictionary<ChanceGate, string> events = [];
    private readonly RuleLines rules;

    /// <summary>Writes what a file will analyse or ask.</summary>
    /// <param name="system">A series of those roots, each under a name. Neither it nor those names are written.</param>
    /// <param name="components">Their components.</param>
    /// <param name="prefersGates">Whether to write gates where blocks would do too.</param>
    public StructureLines(Structure system, ComponentLines components, bool prefersGates)
    {
        var parts = Folds.Parts(system);
        var hasNetwork = parts.Any(part => part is Network);
        var hasNegation = parts.Any(part => part is Not or Xor or Priority or ChanceGate);
        if (hasNetwork && hasNegation)
        {
            throw Refusal.Bad(
                $"a model file is either blocks, which have networks, or gates, which have not, xor, priorities and chances, and this system has both; write the network as its paths.");
        }

        this.components = components;
        isPhased = parts.Any(part => part is Phased);
        rules = new(components.Numbers);
        isFaultTree = hasNegation || (prefersGates && !hasNetwork);
        var uses = parts
            .SelectMany(part => part.Parts)
            .CountBy<Structure, Structure>(part => part, ReferenceEqualityComparer.Instance);
        var shared = uses.Where(use => use.Value > 1)
            .Select(use => use.Key)
            .ToHashSet<Structure>(ReferenceEqualityComparer.Instance);
        var holders = system.Parts.Append(system).ToHashSet<Structure>(ReferenceEqualityComparer.Instance);
        Folds.Fold<(string Text, int Depth)>(system, (part, inner) =>
        {
            if (holders.Contains(part))
                return part is Named ? (roots[part.Parts[0]] = inner[0].Text, 0) : ("", 0);

            var text = Text(part, [.. inner.Select(each => each.Text)]);
            var depth = 1 + inner.Select(each => each.Depth).DefaultIfEmpty().Max();
            if (part is ChanceGate || (part is Named { Parts: [ChanceGate gate] } && $"{gate}" == $"{part}"))
                return (text, 0);
            if (part is Named named && Missions.In(part) is null)
                return (Define(named.Name, text), 0);
            return text.StartsWith('{') && (shared.Contains(part) || depth > DeepestNesting)
                ? (Define("part", text), 0)
                : (text, depth);
        });
    }

    public string KeyOfWhole => isPhased ? "phases" : KeyOfStructure;

    private string KeyOfStructure => isFaultTree ? "fault-tree" : "system";

    public string TextOf(Structure root) => roots[root];

    // A file of event trees alone is known for a fault tree by this section, even an empty one.
    public IEnumerable<string> Definitions() =>
        [
            .. Scalar.Section(isFaultTree ? "gates" : "blocks", definitions).DefaultIfEmpty(isFaultTree ? "gates:" : ""),
            .. rules.Sections(),
        ];

    private static string Whole(int count) => FormattableString.Invariant($"{count}");

    private static string Link(Link link, string via) =>
        link.OneWay
            ? Scalar.Mapping(("from", Scalar.Of(link.From)), ("to", Scalar.Of(link.To)), ("via", via))
            : Scalar.Mapping(("between", Scalar.List([Scalar.Of(link.From), Scalar.Of(link.To)])), ("via", via));

    private string Define(string wanted, string text)
    {
        definitions.Add((Scalar.Fresh(wanted, components.Taken), text));
        return Scalar.Of(definitions[^1].Name);
    }

    private string Text(Structure part, string[] inner) =>
        part switch
        {
            StandbyGate group => Group(group, Distinct(inner)),
            Priority gate => Scalar.Mapping((gate.Label[..gate.Label.IndexOf('(', StringComparison.Ordinal)], Scalar.List(Distinct(inner)))),
            ChanceGate gate => events.GetValueOrDefault(gate) ?? (events[gate] = Event(gate, inner)),
            Observed observed => throw new IfrException(observed.Refusal("a part of a model file")),
            Phased mission => Scalar.List(mission.Phases.Zip(inner, Phase)),
            Dependency or Restriction => rules.Add((DynamicPart)part, inner),
            Crew crew => rules.Add(crew, components.List(inner)),
            Demand => "",
            Governed whole when whole.Rules.FirstOrDefault(rule => rule is StandbyGate) is { } rival => throw Refusal.Bad(
                $"'{whole}' shares spares with '{rival}', which lies outside it; write a system that holds both."),
            Unit unit => ComponentLines.IsTestedCause(unit)
                ? Scalar.Of(unit.Name)
                : components.NameOf(unit.Component.Name, unit.Name),
            Constant constant => components.Constant(constant.Works),
            AtLeast { K: 2, Parts: [Unit, var cause] } when ComponentLines.IsTestedCause(cause) => inner[0],
            AtLeast vote => Vote(vote.K, Distinct(inner), vote.IsUnanimousVote),
            Not => Scalar.Mapping(("not", inner[0])),
            Xor => Scalar.Mapping(("xor", Scalar.List(Distinct(inner)))),
            Network network => Scalar.Mapping(
                (
                    "network",
                    Scalar.Mapping(
                        ("source", Scalar.Of(network.Source)),
                        ("sink", Scalar.Of(network.Sink)),
                        ("links", Scalar.List(Enumerable.Zip(network.Links, inner, Link)))))),
            _ => inner[0],
        };

    // Such a gate is one event by its name, and knows its causes by theirs.
    private string Event(ChanceGate gate, string[] causes)
    {
        var named = Array.ConvertAll(Distinct(causes), cause => cause.StartsWith('{') ? Define("part", cause) : cause);
        return Define($"{gate}", ChanceGateLines.Of(gate, named, components.Numbers));
    }

    // One constant object may stand twice in a list, where a name may not.
    private string[] Distinct(string[] parts)
    {
        var seen = new HashSet<string>();
        return Array.ConvertAll(parts, part => seen.Add(part) || part.StartsWith('{') ? part : Vote(1, [part]));
    }

    private string Vote(int k, string[] parts, bool isVote = false)
    {
        if (!isVote && (k == parts.Length || k == 1))
        {
            var (all, any) = isFaultTree ? ("or", "and") : ("series", "parallel");
            return Scalar.Mapping((k == parts.Length ? all : any, components.List(parts)));
        }

        return Scalar.Mapping(
            (
                "at-least",
                Scalar.Mapping(("k", Whole(isFaultTree ? parts.Length - k + 1 : k)), ("of", components.List(parts)))));
    }

    private string Phase(Phase phase, string structure)
    {
        var stress = phase.Stress.Select(each => (Scalar.Of(each.Component), (string?)components.Numbers.Text(each.Factor, phase.Name)));
        return Scalar.Mapping(
            ("name", Scalar.Of(phase.Name)),
            ("duration", components.Numbers.Text(phase.Duration, phase.Name)),
            (KeyOfStructure, structure),
            ("stress", phase.Stress.Count == 0 ? null : Scalar.Mapping(stress)));
    }

    private string Group(StandbyGate group, string[] members) =>
        Scalar.Mapping(
            (
                "standby",
                Scalar.Mapping(
                    ("k", Whole(group.K)),
                    ("of", components.List(members)),
                    ("dormancy", components.Numbers.Text(group.Dormancy, group.Label)),
                    ("switch", components.Numbers.Text(group.SwitchChance, group.Label)),
                    ("crews", Traits.Of(group).HasRepair ? Whole(group.Crews) : null))));
}
