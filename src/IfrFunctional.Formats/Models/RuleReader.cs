using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Specs;

namespace IfrFunctional.Formats.Models;

/// <summary>Reads the sections <c>dependencies</c> and <c>restrictions</c>.</summary>
internal sealed class RuleReader(StructureReader structures, Reading reading)
{
    public static readonly string[] DependencyKeys = ["trigger", "fails", "probability", "name"];
    public static readonly string[] RestrictionKeys = ["sequence", "exclusion", "name"];

    private static readonly Block Nothing = Block.Constant(works: true);

    private readonly Findings findings = reading.Findings;

    /// <summary>The model's rules; null where it has none.</summary>
    public ModelRules? Read(ModelSpec spec)
    {
        Node[] rules =
        [
            .. Entries(spec.Dependencies, "dependencies", "{trigger: power, fails: [a, b]}").Select(node => structures.Prepared(node.Place, Dependency(node))),
            .. Entries(spec.Restrictions, "restrictions", "{sequence: [a, b]}").Select(node => structures.Prepared(node.Place, Restriction(node))),
        ];
        if (rules.Length == 0)
            return null;

        var all = structures.Prepared(rules[0].Place, new(rules, false, Together));
        return new(all, structures.BuildAside(all));
    }

    // Equal rules are one rule, so a second chance that was meant would be lost.
    private static Block Together(IReadOnlyList<Block> rules)
    {
        var repeated = rules.GroupBy(rule => ((Governed)rule.Structure).Rules[0]).Where(same => same.Count() > 1).Select(same => same.Key);
        return repeated.OfType<Dependency>().FirstOrDefault(rule => new FuzzyNumber(rule.Chance).BetaCut(1).Lower < 1) is { } twice
            ? throw Refusal.Bad($"'{twice}' is given twice; give it once, with the chance that either would act.")
            : Block.Series(rules.Distinct());
    }

    private static Block Placed(Block rule, Node node, string? name) =>
        new(Dependence.WrittenAt(rule.Structure, node.Place.ToString(), name));

    private IReadOnlyList<Node> Entries(Node? section, string key, string example) =>
        section is { IsBlank: false } ? findings.Items(section, $"'{key}'", $"{key}: [{example}]") ?? [] : [];

    private Recipe Dependency(Node node)
    {
        if (Fields.Of(node, "a dependency", DependencyKeys, findings) is not { } fields)
            return Recipe.Broken;

        var (trigger, fails) = (fields.Required("trigger", "power"), fields.Required("fails", "[a, b]"));
        var units = fails is Word ? [fails] : findings.Items(fails, "'fails'", "fails: [a, b]");
        if (trigger is null || units is null)
            return Recipe.Broken;

        var name = findings.Text(fields["name"], "the name");
        var owner = name ?? $"dependency({string.Join(", ", units.Prepend(trigger).OfType<Word>().Take(4).Select(word => word.Text))})";
        var chance = reading.Number(fields["probability"], Quantity.Probability("probability"), owner);

        // A counted name stands for all its units among those that fail, but a trigger is one event.
        var oneTrigger = structures.Prepared(trigger.Place, new([trigger], false, only => only[0]));
        Block Join(IReadOnlyList<Block> parts) => Placed(Nothing.WithDependency(parts[0], parts.Skip(1), chance), node, name);
        return new([oneTrigger, .. units], true, (chance is null) == (fields["probability"] is null) ? Join : null);
    }

    private Recipe Restriction(Node node)
    {
        var fields = Fields.Of(node, "a restriction", RestrictionKeys, findings);
        if (fields?.OneOf(["sequence", "exclusion"]) is not { } kind || findings.Items(fields[kind], $"'{kind}'", $"{kind}: [a, b]") is not { } parts)
            return Recipe.Broken;

        var name = findings.Text(fields["name"], "the name");
        return new(parts, true, built => Placed(kind == "sequence" ? Nothing.WithSequence(built) : Nothing.WithExclusion(built), node, name));
    }
}

/// <summary>A model's dependencies and restrictions.</summary>
/// <param name="Node">The node by which the reader of structures knows them.</param>
/// <param name="Block">A block that never fails and holds them all; null after an error.</param>
internal sealed record ModelRules(Node Node, Block? Block);
