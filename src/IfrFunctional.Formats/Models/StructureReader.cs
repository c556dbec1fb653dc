using System.Globalization;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Designs;

namespace IfrFunctional.Formats.Models;

/// <summary>
/// Follows names through blocks and gates and builds each once.
/// It keeps its own stack, so a chain may be of any length.
/// </summary>
/// <param name="definitions">The named blocks or gates.</param>
/// <param name="components">The components.</param>
/// <param name="parts">Reads one block or gate.</param>
/// <param name="counted">The definitions that have a count.</param>
/// <param name="choices">Gathers the choices.</param>
/// <param name="findings">Where errors go.</param>
internal sealed class StructureReader(
    IReadOnlyDictionary<string, (Word Name, Node Value)> definitions,
    ComponentSet components,
    PartReader parts,
    CountedBlocks counted,
    Choices choices,
    Findings findings)
{
    // Null stands for a part with an error in it.
    private readonly Dictionary<object, IReadOnlyList<Block>?> built = [];
    private readonly HashSet<object> begun = [];
    private readonly Stack<Frame> stack = new();
    private readonly FalseRedundancy redundancy = new(findings);
    private readonly Dictionary<Node, Recipe> prepared = [];
    private string[]? names;

    /// <summary>
    /// Each block and gate so far, after its own parts.
    /// One that is open is built with the most units and its first option.
    /// </summary>
    public List<ReadPart> Read { get; } = [];

    /// <summary>The blocks and gates that have been reached so far.</summary>
    public bool HasReached(string name) => begun.Contains(name);

    /// <summary>What makes two uses one part: the same name, or the same node.</summary>
    public static object KeyOf(Node node) => node is Word word ? word.Text : node;

    /// <summary>
    /// Builds a part that stands alone, under the demand. With <paramref name="oneOfMany"/>, a counted name means one of its units.
    /// </summary>
    public Block? Build(Node root, bool oneOfMany = false)
    {
        if (
            oneOfMany
            && root is Word word
            && !definitions.ContainsKey(word.Text)
            && components.Find(word.Text) is { Interval: null } component)
        {
            return components.Demand.Over(component.One);
        }

        return components.Demand.Over(oneOfMany ? FollowOne(root, isRoot: true) : Follow(root, isRoot: true));
    }

    /// <summary>Builds a definition by itself. One that has a count is then one block.</summary>
    public Block? BuildDefinition(Word name) => FollowOne(name, isRoot: false);

    /// <summary>Builds something that is no system of its own, such as the model's rules.</summary>
    public Block? BuildAside(Node root) => Follow(root, isRoot: false);

    /// <summary>A node that stands for a recipe which another reader has made.</summary>
    public Node Prepared(Place place, Recipe recipe)
    {
        var node = new ListNode(place, recipe.Parts);
        prepared[node] = recipe;
        return node;
    }

    private Block? FollowOne(Node root, bool isRoot) =>
        root is Word name && counted[name.Text] is { } block ? Follow(block.Inner, isRoot)?.Named(block.Name) : Follow(root, isRoot);

    private Block? Follow(Node root, bool isRoot)
    {
        stack.Push(new(new object(), root.Place, new([root], false, only => only[0])));
        while (true)
        {
            var frame = stack.Peek();
            if (frame.Done.Count < frame.Recipe.Parts.Count)
            {
                Visit(frame, frame.Recipe.Parts[frame.Done.Count]);
                continue;
            }

            var block = Join(stack.Pop());
            Read.Add(new(frame.Key, frame.Recipe, Exists: block is not null) { IsRoot = isRoot && stack.Count == 0 });
            if (stack.Count == 0)
                return block;

            var standsFor = block is null ? null : frame.Recipe.Counted is { } copied ? counted.Copy(copied, block) : [block];
            stack.Peek().Done.Add(built[frame.Key] = standsFor);
        }
    }

    private void Visit(Frame parent, Node node)
    {
        var key = KeyOf(node);
        if (built.TryGetValue(key, out var known))
        {
            parent.Done.Add(known);
        }
        else if (key is string name && !definitions.ContainsKey(name) && counted.OneCopy((Word)node) is null)
        {
            parent.Done.Add(Units((Word)node));
        }
        else if (!begun.Add(key))
        {
            parent.Done.Add(Cycle(key, node));
        }
        else
        {
            var reader = key is string ? null : parent.Recipe.Reader ?? parent.Reader;
            var recipe = node is Word named
                ? Naming(named)
                : prepared.GetValueOrDefault(node) ?? (reader ?? parts).Read(node, components, parent.Key as string);
            recipe.Limit?.Invoke(recipe.Parts.Sum(UnitCount), node.Place);
            recipe = recipe is { Kind: "choose", Join: not null }
                ? recipe with
                {
                    Choice = Choice(recipe, node),
                }
                : recipe;
            stack.Push(
                new(key, node.Place, recipe)
                {
                    IsInOption = parent.IsInOption || parent.Recipe.Choice is not null,
                    Reader = reader,
                });
        }
    }

    private Recipe Naming(Word name) =>
        definitions.TryGetValue(name.Text, out var definition)
            ? new([counted[name.Text]?.Inner ?? definition.Value], false, only => only[0].Named(name.Text)) { Counted = counted[name.Text] }
            : counted.OneCopy(name)!;

    private long UnitCount(Node part) => part is Word name ? components.Find(name.Text)?.Count ?? counted[name.Text]?.Count ?? 1 : 1;

    private ReadChoice Choice(Recipe recipe, Node node)
    {
        var owner = stack.FirstOrDefault(frame => frame.Key is string) ?? stack.Last();
        return choices.Add(
            owner.Key as string ?? parts.Whole,
            isOwner: owner == stack.Peek(),
            recipe.Parts,
            node.Place);
    }

    private Block[]? Cycle(object key, Node node)
    {
        string[] inner =
        [
            .. stack
                .TakeWhile(frame => !frame.Key.Equals(key))
                .Select(frame => frame.Key)
                .OfType<string>()
                .Take(9)
                .Reverse(),
        ];
        var path = string.Join(
            " → ",
            [key as string ?? "it", .. inner.Length > 8 ? inner[1..].Prepend("…") : inner, key as string ?? "it"]);
        return findings.Fail<Block[]>(
            node.Place,
            $"{node} is part of itself, through the cycle {path}; remove one of these uses.");
    }

    private IReadOnlyList<Block>? Units(Word name)
    {
        if (components.Find(name.Text) is { } component)
            return component.Units;
        if (
            name.Text.LastIndexOf('#') is > 0 and var at
            && int.TryParse(name.Text[(at + 1)..], NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            && components.Find(name.Text[..at]) is { } counted)
        {
            return counted.Units is not { } units ? null
                : number >= 1 && number <= units.Count ? [units[number - 1]]
                : findings.Fail<Block[]>(
                    name.Place,
                    $"there is no unit {name}; give a number from 1 to its count, {units.Count}.");
        }

        if (name.Text.Length == 0)
            return findings.Fail<Block[]>(name.Place, $"a part is missing here; give a name, a block or a gate.");
        if (components.IsUnreadable)
            return null;
        var near = findings.Nearest(name.Text, names ??= [.. components.Names, .. definitions.Keys]);
        return findings.Fail<Block[]>(
            name.Place,
            $"unknown name {name}; {(near is null ? $"define it under components, blocks or gates, or give its row with {Remedy.Data}." : $"did you mean '{near}'?")}");
    }

    private Block? Join(Frame frame)
    {
        var (nodes, isList, join) = frame.Recipe;
        var (before, seen) = (findings.ErrorCount, new HashSet<string>());
        for (var i = 0; i < nodes.Count; i++)
        {
            if (!isList && frame.Done[i] is { Count: > 1 } units)
            {
                findings.Error(
                    nodes[i].Place,
                    $"{nodes[i]} stands for {units.Count} units, so it needs a list; say how they are joined, as in {parts.Example((Word)nodes[i])}.");
            }
            else if (isList && nodes[i] is Word name && !seen.Add(name.Text))
            {
                findings.Error(
                    name.Place,
                    $"{name} stands twice in one list, but a name is one physical unit; for two like units give the component count: 2 and list it once.");
            }
        }

        if (frame.Recipe.Choice is { } choice && findings.ErrorCount == before)
            return (choice.Made is { } made ? frame.Done[made] : frame.Done.Find(option => option is not null))?[0];
        if (join is null || findings.ErrorCount > before || frame.Done.Contains(null))
            return null;
        components.Spend(frame.Done.Sum(units => units!.Count - 1L), frame.Place);
        Block Joined() => join([.. frame.Done.SelectMany(units => units!)]);
        var block = findings.Try(frame.Place, () =>
            frame.IsInOption && isList ? choices.Attempt(frame.Place, Joined) : Joined());
        if (frame.Key is string named && !isList && frame.Recipe.Counted is null)
            redundancy.Name(named, nodes[0]);
        else if (frame.Key is not string && isList && block is not null)
            redundancy.Check(frame.Key, frame.Recipe, frame.Done, block);
        return block;
    }

    private sealed record Frame(object Key, Place Place, Recipe Recipe)
    {
        public List<IReadOnlyList<Block>?> Done { get; } = [];

        public bool IsInOption { get; init; }

        public PartReader? Reader { get; init; }
    }
}
