using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Plants;

namespace IfrFunctional.Formats.Models.Designs;

/// <summary>What a model leaves open, and what its components cost.</summary>
/// <param name="Parts">The blocks and gates, each after its own parts.</param>
/// <param name="Asked">How many of them were read for what is analysed. The others were only checked.</param>
/// <param name="Components">The components.</param>
/// <param name="Choices">The choices.</param>
internal sealed record Openings(
    IReadOnlyList<ReadPart> Parts,
    int Asked,
    IReadOnlyList<ReadComponent> Components,
    IReadOnlyList<ReadChoice> Choices)
{
    private const int MostNamed = 6;

    /// <summary>How many of the first parts were read for event trees, where only a block is asked for.</summary>
    public int Skipped { get; init; }

    /// <summary>What has been done to the model's values since it was read.</summary>
    public Func<Block, Block> Rewrite { get; init; } = block => block;

    /// <summary>The time over which the costs of tests add up.</summary>
    public double? TimeInService { get; init; }

    /// <summary>Whether a design pays for tests.</summary>
    public bool HasTestCosts => UsedComponents().Any(component => component.Purchase.TestCost > 0);

    /// <summary>The model's dependencies and restrictions, if it has any.</summary>
    public ModelRules? Rules { get; init; }

    /// <summary>The model's demand and crews.</summary>
    public PlantSections? Plant { get; init; }

    private IEnumerable<object> Roots => Parts.Take(Skipped..Asked).Where(part => part.IsRoot).Select(part => part.Key);

    /// <summary>The names and nodes of the blocks and gates that hold a count or a choice which is not fixed.</summary>
    public HashSet<object> OpenBlocks()
    {
        var open = Components
            .Where(component => IsOpen(component) || component.Interval is not null)
            .Select(object (component) => component.Entry.Name.Text)
            .ToHashSet();
        if (open.Count == 0 && Choices.Count == 0 && !Parts.Any(HasOpenCount))
            return open;

        bool HoldsOpening(ReadPart part) => part.Recipe.Choice is { Made: null } || HasOpenCount(part) || Used(part).Any(open.Contains);
        foreach (var part in Parts.Where(HoldsOpening))
            open.Add(part.Key);

        // As a part by itself, a component is one unit, whatever its count.
        open.ExceptWith(Components.Where(component => component.Interval is null).Select(component => component.Entry.Name.Text));
        return open;
    }

    /// <summary>
    /// The counts and choices that must be fixed before the model can be analysed, each with a setting that would do
    /// it.
    /// </summary>
    public IReadOnlyList<(string Name, string Values, string Setting, Place Place)> Open()
    {
        var reached = Reached();
        return
        [
            .. Components
                .Where(component => IsOpen(component) && reached.Contains(component.Entry.Name.Text))
                .Select(component =>
                    (
                        $"{component.Entry.Name.Text}.count",
                        Refusal.Text($"{component.Purchase.LeastCount} to {component.Count}"),
                        Refusal.Text($"{component.Entry.Name.Text}.count={component.Count}"),
                        component.Entry.Count!.Place)),
            .. from component in Components
            let name = $"{component.Entry.Name.Text}.interval"
            where component.Interval is not null && reached.Contains(component.Entry.Name.Text)
            let options = component.Interval!.Options.Select(option => option.Text).ToArray()
            select (name, Spelling.OneOf(options), $"{name}={options[0]}", component.Interval!.Place),
            .. from part in Parts
            where HasOpenCount(part) && reached.Contains(part.Key)
            let block = part.Recipe.Counted!
            let name = $"{block.Name}.count"
            select (name, Refusal.Text($"{block.LeastCount} to {block.Count}"), Refusal.Text($"{name}={block.Count}"), block.Place),
            .. Parts
                .Where(part => reached.Contains(part.Key))
                .Select(part => part.Recipe.Choice)
                .OfType<ReadChoice>()
                .Where(choice => choice.Made is null)
                .Select(choice =>
                    (
                        choice.Name,
                        Spelling.OneOf([.. choice.Options]),
                        $"{choice.Name}={choice.Options[0]}",
                        choice.Place)),
        ];
    }

    /// <summary>The components that some design uses.</summary>
    public IReadOnlyList<ReadComponent> UsedComponents()
    {
        var reached = Reached();
        return [.. Components.Where(component => reached.Contains(component.Entry.Name.Text))];
    }

    /// <summary>Refuses a model that is not one design, and says how to make it one.</summary>
    public void RequireFixed()
    {
        if (Open() is not [var first, ..] open)
            return;
        var names =
            string.Join(", ", open.Take(MostNamed).Select(each => each.Name)) + (open.Count > MostNamed ? ", …" : "");
        var settings = new[] { first, open[^1] }.Distinct().Select(each => Remedy.Set.With(each.Setting));
        throw Refusal.Bad(
            $"the model leaves open {names}; fix each that is used, as in {string.Join(' ', settings)}, or run {Remedy.Design} to find the best.",
            first.Place.ToString());
    }

    /// <summary>The one part that was asked for, or null where that is a component.</summary>
    public OpenBlock? Build() => Roots.Count() == 1 ? BuildEach()[0] : null;

    /// <summary>Each part that was asked for. For event trees these are their barriers, fork by fork.</summary>
    public OpenBlock[] BuildEach()
    {
        var reached = Reached();
        var open = new OpenParts(Parts.Where(part => reached.Contains(part.Key)), Components, Rewrite, TimeInService);
        OpenBlock InPlant(object root) => Plant?.Over(open[root], Rewrite) ?? open[root];

        if (Rules is null)
            return [.. Roots.Select(InPlant)];

        RefuseCostsOfOptionsInRules(Rules);
        return [.. Roots.Select(root => OpenBlock.Join(both => both[0].Within(both[1]), InPlant(root), open[Rules.Node]))];
    }

    // A design pays for each component in it, and a rule is in every design.
    private void RefuseCostsOfOptionsInRules(ModelRules rules)
    {
        var inAll = Reached(Roots, part => part.Recipe.Choice is not { Made: null });
        var inSome = Reached(Roots, _ => true).Except(inAll).Intersect(Reached([rules.Node], _ => true)).ToHashSet();
        if (Components.FirstOrDefault(each => each.Purchase.Cost > 0 && inSome.Contains(each.Entry.Name.Text)) is { Entry.Name: var name })
        {
            throw Refusal.Bad(
                $"{name} has a cost, and stands both in an option and in a dependency or restriction, which every design has; fix the choice with {Remedy.Set}, and design each option on its own.",
                name.Place.ToString());
        }
    }

    private static bool IsOpen(ReadComponent component) => component.Purchase.LeastCount is not null;

    private static bool HasOpenCount(ReadPart part) => part.Recipe.Counted?.LeastCount is not null;

    // A unit such as pump#2 stands for its component too.
    private static IEnumerable<object> Used(ReadPart part)
    {
        var nodes = part.Recipe.Choice?.Made is { } made ? [part.Recipe.Parts[made]] : part.Recipe.Parts;
        return nodes.SelectMany(
            IEnumerable<object> (node) =>
                node switch
                {
                    Word word when word.Text.LastIndexOf('#') is > 0 and var at => [word.Text, word.Text[..at]],
                    Word word => [word.Text],
                    _ => [node],
                });
    }

    private HashSet<object> Reached() => Reached(Rules is null ? Roots : Roots.Append(Rules.Node), _ => true);

    private HashSet<object> Reached(IEnumerable<object> roots, Func<ReadPart, bool> isEntered)
    {
        var reached = roots.ToHashSet();
        foreach (var part in Parts.Take(Asked).Reverse().Where(part => reached.Contains(part.Key) && isEntered(part)))
            reached.UnionWith(Used(part));
        return reached;
    }
}
