using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Formats.Models.Designs;

/// <summary>
/// An outcome whose barriers may be open. A design of it is the list of the barriers that the model's event trees ask,
/// fork by fork after any initiator, held together as a series.
/// </summary>
/// <param name="model">The model, whose first top is the outcome.</param>
/// <param name="isTested">True where any design has a tested unit, so that all are judged by their means.</param>
internal sealed class OpenOutcome(Model model, bool isTested)
{
    private readonly Top top = model.Tops[0];

    /// <summary>The outcome as the model was read.</summary>
    public Top Example => With(top.Outcome!);

    /// <summary>True where no path leads here because a barrier works, so that a better barrier never harms.</summary>
    public bool IsMonotone
    {
        get
        {
            // A unit of an initiator must work before it can fail.
            if (model.Paths.Any(tree => tree.Initiator is not null))
                return false;

            var forks = model.Paths.Sum(tree => tree.Paths.Count - 1);
            var standIns = Enumerable.Range(0, forks).Select(i => Block.Component(NumberText.Exact(i), 0.5));
            return HasOpenings(model) && Behind([.. standIns]).Event.Traits.IsCoherent;
        }
    }

    /// <summary>The barriers of a model whose first top is an outcome, with all that is open in them.</summary>
    public static OpenBlock Barriers(Model model) =>
        HasOpenings(model) && model.Openings!.BuildEach() is [_, ..] barriers
            ? OpenBlock.Monotone(Listed, barriers)
            : Block.Constant(works: true);

    /// <summary>The outcome behind one design of the <see cref="Barriers"/>.</summary>
    public Top TopOf(Block design) =>
        HasOpenings(model) ? With(Behind([.. design.Structure.Parts.Select(fork => new Block(fork.Parts[0]))])) : Example;

    // Two forks may ask one barrier, which a list takes only under two names.
    private static Block Listed(IReadOnlyList<Block> barriers) =>
        Block.Series(barriers.Select((barrier, i) => barrier.Named($"fork {NumberText.Exact(i + 1)}")));

    private static bool HasOpenings(Model model) => model.Openings is not null && model.Paths.Count > 0;

    /// <summary>The paths come from top to bottom, and meet the forks in the order in which they were read.</summary>
    private static Branch Rebuilt(PathTable tree, Queue<Block> barriers)
    {
        var forks = new Stack<(Block Barrier, Branch? Works)>();
        Branch? done = null;
        foreach (var (answers, outcome) in tree.Paths)
        {
            while (forks.Count < answers.Count)
                forks.Push((barriers.Dequeue(), null));

            done = outcome;
            while (forks.TryPeek(out var fork) && fork.Works is { } works)
                done = Branch.Ask(forks.Pop().Barrier, works, done);
            if (forks.TryPop(out var waiting))
                forks.Push((waiting.Barrier, done));
        }

        return done!;
    }

    // The frequencies are the top's own, which a spread may have widened.
    private Outcome Behind(Block[] barriers)
    {
        var frequencies = top.Outcome!.Scenarios.ToDictionary(each => each.Name, each => new FuzzyNumber(each.Frequency));
        var left = new Queue<Block>(barriers);
        EventTree TreeOf(PathTable tree) =>
            tree.Initiator is null
                ? new(tree.Name, frequencies.GetValueOrDefault(tree.Name, 0), Rebuilt(tree, left))
                : new EventTree(tree.Name, left.Dequeue(), Rebuilt(tree, left));
        return EventTree.Outcomes([.. model.Paths.Select(TreeOf)]).Single(outcome => outcome.Name == top.Outcome.Name);
    }

    private Top With(Outcome outcome)
    {
        var scenarios = outcome.Scenarios.Select(each => each with { InTestedTree = each.InTestedTree || isTested });
        return Top.Of(new(outcome.Name, scenarios), top.SumMeasure!.Value) with { Name = top.Name };
    }
}
