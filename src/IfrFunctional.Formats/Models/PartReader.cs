using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Designs;

namespace IfrFunctional.Formats.Models;

/// <summary>
/// One block or gate as it is written: the nodes of its parts, and how to join them once they are built.
/// </summary>
/// <param name="Parts">The nodes of its parts.</param>
/// <param name="IsList">True when a counted name may stand among them, for all its units.</param>
/// <param name="Join">Null after an error.</param>
internal sealed record Recipe(IReadOnlyList<Node> Parts, bool IsList, Func<IReadOnlyList<Block>, Block>? Join)
{
    public static Recipe Broken { get; } = new([], true, null);

    /// <summary>Its key in the model file, such as <c>series</c>.</summary>
    public string? Kind { get; init; }

    /// <summary>Refuses a number of units that is past a limit, before any of them is built.</summary>
    public Action<long, Place>? Limit { get; init; }

    /// <summary>What reads the blocks or gates that are written out within it, if not the model's own reader.</summary>
    public PartReader? Reader { get; init; }

    /// <summary>For a <c>choose</c>, its name and options.</summary>
    public ReadChoice? Choice { get; init; }

    /// <summary>For a name that stands for copies of its one part, their count.</summary>
    public CountedBlock? Counted { get; init; }
}

/// <summary>Reads one level of a block or a gate.</summary>
internal sealed class PartReader(bool isFaultTree, Func<string, bool> isPart, Findings findings)
{
    private readonly string[] kinds = isFaultTree ? Keys.Gates : Keys.Blocks;
    private readonly string what = isFaultTree ? "a gate" : "a block";

    public string Whole => isFaultTree ? "fault-tree" : "system";

    public string Example(Word name) => $"{{{kinds[isFaultTree ? 0 : 1]}: [{Spelling.Short(name.Text)}]}}";

    public Recipe Read(Node node, ComponentSet components, string? name = null)
    {
        if (node is not MapNode map)
        {
            findings.Error(node.Place, $"{what} is {node}; give a name, or a mapping such as {{{kinds[0]}: [a, b]}}.");
            return Recipe.Broken;
        }

        if (
            map.Entries is [var (key, value)]
            && Keys.Gates.Concat(Keys.Blocks).Except(kinds).Any(other => Spelling.Same(key.Text, other)))
        {
            var (has, other) = isFaultTree ? ("fault-tree", "system") : ("system", "fault-tree");
            findings.Error(
                key.Place,
                $"{key} belongs under '{other}', but this model has a '{has}'; use {Spelling.OneOf(kinds)}.");
            return new((value as ListNode)?.Items ?? [], true, null);
        }

        var fields = Fields.Of(map, what, kinds, findings, Advice.OnGate)!;
        var written = fields.OneOf(kinds);
        var recipe = written switch
        {
            null => Recipe.Broken,
            "series" => List(fields, "series", Block.Series),
            "parallel" => List(fields, "parallel", Block.Parallel),
            "and" => List(fields, "and", FaultTree.And),
            "or" => List(fields, "or", FaultTree.Or),
            "xor" => List(fields, "xor", FaultTree.Xor),
            "choose" => List(fields, "choose", options => options[0]) with { IsList = false },
            "priority-and" => Placed(List(fields, written, FaultTree.PriorityAnd), node),
            "priority-or" => Placed(List(fields, written, FaultTree.PriorityOr), node),
            "strict-priority-and" => Placed(List(fields, written, FaultTree.StrictPriorityAnd), node),
            "strict-priority-or" => Placed(List(fields, written, FaultTree.StrictPriorityOr), node),
            "standby" => Placed(StandbyReader.Read(fields["standby"], components), node),
            "noisy-or" => new ChanceGateReader(components, name).NoisyOr(fields[written]),
            "conditional" => new ChanceGateReader(components, name).Table(fields[written]),
            "consecutive" => ConsecutiveReader.Read(fields["consecutive"], components.Reading),
            "not" => Not(fields["not"]!),
            "network" => new NetworkReader(isPart, findings).Read(fields["network"]),
            var kind => Voting(
                Fields.Of(fields[kind], $"'{kind}'", Keys.Voting, findings),
                isFaultTree || kind == "fails-with" ? Block.FailsWith : Block.AtLeast),
        };
        return recipe with { Kind = written };
    }

    // What is wrong with a dynamic gate may show only once the whole system is known.
    private static Recipe Placed(Recipe recipe, Node node) =>
        recipe.Join is not { } join
            ? recipe
            : recipe with
            {
                Join = parts => new(Core.Maintenance.Dependence.WrittenAt(join(parts).Structure, node.Place.ToString())),
            };

    private Recipe List(Fields fields, string key, Func<IReadOnlyList<Block>, Block>? join) =>
        findings.Items(fields.Required(key, "[a, b, c]"), $"'{key}'", $"{key}: [a, b, c]") is { } items
            ? new(items, true, join)
            : Recipe.Broken;

    private Recipe Not(Node node) =>
        (node is ListNode ? findings.Items(node, "'not'", "not: a", 1) : [node]) is { } one
            ? new(one, false, parts => FaultTree.Not(parts[0]))
            : Recipe.Broken;

    private Recipe Voting(Fields? fields, Func<int, IEnumerable<Block>, Block> join) =>
        fields is null
            ? Recipe.Broken
            : List(
                fields,
                "of",
                findings.Whole(fields.Required("k", "2"), "k") is { } k ? parts => join(k, parts) : null);
}
