using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.Designs;

namespace IfrFunctional.Formats.Specs;

/// <summary>
/// The blocks, gates and event trees of a spec, built over its components. A block is null where it has an error.
/// </summary>
internal sealed record BoundStructure
{
    /// <summary>The whole and the outcomes. The whole has no block where parts were chosen in its place.</summary>
    public required IReadOnlyList<Top> All { get; init; }

    /// <summary>What is analysed: the parts that were chosen, or else <see cref="All"/>.</summary>
    public required IReadOnlyList<Top> Tops { get; init; }

    public required IReadOnlyDictionary<string, Top[]> Outcomes { get; init; }

    public required IReadOnlyList<PathTable> Paths { get; init; }

    /// <summary>Every block or gate that has a name.</summary>
    public required IReadOnlyList<(string Name, Block? Block)> Named { get; init; }

    /// <summary>The components that must have values.</summary>
    public required IReadOnlyList<ReadComponent> Needed { get; init; }

    /// <summary>The components, blocks and gates that neither the whole nor any top reaches.</summary>
    public required IReadOnlyList<(string Kind, Word Name)> Unused { get; init; }

    /// <summary>The whole and the events of the outcomes, whether they are asked for or not.</summary>
    public required IReadOnlyList<Block> Systems { get; init; }

    /// <summary>False where a setting has replaced the count of a block.</summary>
    public required bool HasCountsAsWritten { get; init; }

    public required Choices Choices { get; init; }

    public required Openings Openings { get; init; }

    /// <summary>
    /// Builds in three widening rounds: what is asked for, the rest of the whole, and every definition. Each part is
    /// built once, so what a round has reached tells which parts are needed, and which are used at all.
    /// </summary>
    public static BoundStructure Of(ModelSpec spec, IReadOnlyList<string> chosen, IEnumerable<Word> observed, ComponentSet components, Layers layers)
    {
        var findings = components.Reading.Findings;
        bool IsPart(string name) =>
            spec.Components.ContainsKey(name) || spec.Definitions.ContainsKey(name) || layers.Table.Has(name);
        var choices = new Choices(layers.Settings, findings);
        var parts = new PartReader(spec.IsFaultTree, IsPart, findings);
        var counted = new CountedBlocks(spec.Definitions.Values, components, layers.Settings);
        var reader = new StructureReader(spec.Definitions, components, parts, counted, choices, findings);
        var trees = new EventTreeReader(reader, IsPart, components.Reading);

        var rules = new RuleReader(reader, components.Reading).Read(spec);
        var phases = new PhaseReader(reader, components, layers.Settings, IsPart);
        var root = spec.IsPhased ? phases.Read(spec.Whole!) : spec.Whole;
        var untilPhase = phases.Prefixes.DistinctBy(prefix => prefix.Name).ToDictionary();

        Top[] whole = root is null ? [] : [new(null, (chosen.Count == 0 ? reader.Build(root) : null)!)];
        var outcomes = trees.Read([.. spec.EventTrees.Values], layers.Settings);
        Top[] all = [.. whole, .. outcomes.Values.Select(outcome => outcome[0])];
        var readForTreesAlone = chosen.Count == 0 || chosen.Any(trees.Names) ? 0 : reader.Read.Count;
        Block? Part(string name) => trees.Names(name) ? null : reader.Build(untilPhase.GetValueOrDefault(name) ?? new Word(new($"{Remedy.Tops}", 0), name), oneOfMany: true);
        Top Chosen(string name) => outcomes.GetValueOrDefault(name)?[0] ?? new(name, Part(name)!);
        Top[] tops = chosen.Count == 0 ? all : [.. chosen.Select(Chosen)];

        // An event that is only observed is used too. The whole goes by its key, where no part does.
        Node Event(Word name) => root is not null && ModelSpec.Wholes.Contains(name.Text) && !IsPart(name.Text) ? root : name;
        Block? Observed(Node part) => part == root ? components.Demand.Over(reader.BuildAside(part)) : reader.BuildAside(part);

        (string, Block?)[] events = [.. observed.Select(name => (name.Text, Observed(Event(name))))];
        ReadComponent[] needed = [.. components.All.Where(components.IsUsed)];
        var readForTops = reader.Read.Count;

        var system = root is not null && chosen.Count > 0 ? reader.Build(root) : whole.FirstOrDefault()?.Block;
        var unused = all.Length == 0 ? [] : Unreached(spec, components, reader);

        (string, Block?)[] named =
        [
            .. spec.Definitions.Values.Select(part => (part.Name.Text, components.Demand.OverIfMet(reader.BuildDefinition(part.Name)))),
            .. untilPhase.Select(phase => (phase.Key, system?.Until(phase.Key))),
            .. events,
        ];

        counted.RefuseSharing(trees.Asked.Concat([system, rules?.Block, .. events.Select(each => each.Item2)]).OfType<Block>());

        return new()
        {
            All = all,
            Tops = tops,
            Outcomes = outcomes,
            Paths = trees.Paths,
            Named = named,
            Needed = needed,
            Unused = unused,
            Systems = [.. outcomes.Values.SelectMany(outcome => outcome[0].Blocks).Append(system).OfType<Block>()],
            HasCountsAsWritten = counted.AreAsWritten,
            Choices = choices,
            Openings = new(reader.Read, readForTops, [.. components.All], choices.All) { Skipped = readForTreesAlone, Rules = rules },
        };
    }

    private static (string Kind, Word Name)[] Unreached(ModelSpec spec, ComponentSet components, StructureReader reader)
    {
        var units = components.All.Where(component => !components.IsUsed(component));
        var parts = spec.Definitions.Values.Where(part => !reader.HasReached(part.Name.Text));
        return
        [
            .. units.Select(component => ("component", component.Entry.Name)),
            .. parts.Select(part => (spec.IsFaultTree ? "gate" : "block", part.Name)),
        ];
    }
}
