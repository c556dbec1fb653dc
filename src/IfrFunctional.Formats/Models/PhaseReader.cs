using IfrFunctional.Core.Maintenance;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models;

/// <summary>Reads the section <c>phases</c>.</summary>
/// <param name="structures">Builds each phase's structure.</param>
/// <param name="components">The components.</param>
/// <param name="settings">The values that replace the model's own.</param>
/// <param name="isPart">Whether a name is that of a component, a block or a gate.</param>
internal sealed class PhaseReader(StructureReader structures, ComponentSet components, Settings settings, Func<string, bool> isPart)
{
    public static readonly string[] Keys = ["name", "duration", "system", "fault-tree", "stress"];

    private const string Example = "phases: [{name: cruise, duration: 8 h, system: engine}]";

    private readonly Reading reading = components.Reading;
    private readonly Findings findings = components.Reading.Findings;
    private readonly List<(string Name, Node Node)> phases = [];

    /// <summary>Each phase's name, and the node of the mission up to its end.</summary>
    public IEnumerable<(string Name, Node Mission)> Prefixes =>
        phases.Select((phase, last) => (phase.Name, UpTo(last + 1, phase.Node.Place)));

    /// <summary>Whether all phases of a section are written as fault trees.</summary>
    public static bool AreFaultTrees(Node? section) =>
        section is ListNode { Items: [_, ..] items }
        && items.All(item => item is MapNode phase && phase.Entries.Any(entry => Spelling.Same(entry.Key.Text, "fault-tree")));

    /// <summary>The node of the whole mission.</summary>
    public Node Read(Node section)
    {
        var before = findings.ErrorCount;
        foreach (var item in findings.Items(section, "'phases'", Example) ?? [])
            ReadPhase(item);
        return findings.ErrorCount > before ? structures.Prepared(section.Place, new([.. phases.Select(phase => phase.Node)], false, null)) : UpTo(phases.Count, section.Place);
    }

    private Node UpTo(int count, Place place)
    {
        Block Join(IReadOnlyList<Block> parts) =>
            Missions
                .InTurn(parts.Select(part => part.Structure), components.Names)
                .Match(mission => new Block(Dependence.WrittenAt(mission, place.ToString())), problems => throw new IfrException(problems));

        return structures.Prepared(place, new([.. phases.Take(count).Select(phase => phase.Node)], false, Join));
    }

    private void ReadPhase(Node node)
    {
        if (Fields.Of(node, "a phase", Keys, findings) is not { } fields)
            return;

        var name = findings.Text(fields.Required("name", "cruise"), "the name");
        if (name is not null && isPart(name))
            findings.Error(fields["name"]!.Place, $"{fields["name"]} is already the name of a component, block or gate; give the phase its own.");

        var given = fields.Required("duration", "8 h");
        var duration = name is null || given is null ? null : reading.Number(settings.Parameter($"{name}.duration", given), Quantity.Time("duration"), name);
        var stress = name is null ? null : Stress(fields["stress"], name);
        if (fields.OneOf(["system", "fault-tree"]) is not { } kind || name is null)
            return;

        var isWhole = duration is not null && stress is not null;
        var recipe = new Recipe([fields[kind]!], false, isWhole ? only => only[0].During(name, duration!, stress) : null)
        {
            Reader = new(kind == "fault-tree", isPart, findings),
        };
        phases.Add((name, structures.Prepared(node.Place, recipe)));
    }

    private Dictionary<string, FuzzyNumber>? Stress(Node? node, string phase)
    {
        if (node is null or { IsBlank: true })
            return [];
        if (node is not MapNode map)
            return findings.Fail<Dictionary<string, FuzzyNumber>>(node.Place, $"the stress is {node}; give each component its factor, as in stress: {{engine: 20}}.");

        var before = findings.ErrorCount;
        Dictionary<string, FuzzyNumber> factors = [];
        foreach (var (name, value) in map.Entries)
        {
            var factor = reading.Number(settings.Parameter($"{phase}.stress.{name.Text}", value), Quantity.Pure($"stress on {name.Text}"), phase);
            if (!components.Has(name.Text))
            {
                var near = findings.Nearest(name.Text, [.. components.Names]);
                findings.Error(name.Place, $"{name} is no component, and only those are stressed; {(near is null ? "name one." : $"did you mean '{near}'?")}");
            }
            else if (factor is not null && !factors.TryAdd(name.Text, factor))
            {
                findings.Error(name.Place, $"{name} is stressed twice in one phase; keep one.");
            }
        }

        return findings.ErrorCount == before && factors.Count == map.Entries.Count ? factors : null;
    }
}
