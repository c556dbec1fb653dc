using IfrFunctional.Core.Engine.Diagrams.Formulas;

namespace IfrFunctional.Core.Engine.Diagrams.Building;

/// <summary>
/// Builds the diagrams of a circuit's roots in one table, choice by choice.
/// The work can stop anywhere and go on later, and drops the nodes that no later choice reads.
/// </summary>
internal sealed class Construction
{
    // Below this many nodes a collection costs more time than its room is worth.
    private const int FirstCollection = 1 << 21;

    // Between collections the table may grow by this factor, so that their cost stays a small share.
    private const int Growth = 3;

    // With less room left than this after a collection, it would collect over and over.
    private const double FullShare = 0.8;

    private readonly NodeTable table = new();
    private readonly Recipe recipe;
    private readonly Edge[] edges;
    private readonly int[] lastReader;
    private int done;
    private int collectAt = FirstCollection;

    public Construction(Recipe recipe)
    {
        this.recipe = recipe;
        lastReader = recipe.LastReaders();
        edges = new Edge[recipe.Length];
        for (var level = 0; level < recipe.Order.Length; level++)
            edges[Recipe.OfVariable(level).Gate] = table.Make(level, Edge.True, Edge.False);
    }

    /// <summary>The circuit's input at each level.</summary>
    public int[] Order => recipe.Order;

    public bool IsDone => done == recipe.Choices.Count;

    /// <summary>True when the last run stopped for want of memory.</summary>
    public bool IsFull { get; private set; }

    public long Steps => table.Steps;

    public SolveProgress Progress => new(done, recipe.Choices.Count, table.Count);

    /// <summary>Lets another thread end the current run early.</summary>
    public void StopAt(long steps) => table.StepLimit = Math.Min(table.StepLimit, steps);

    /// <summary>Sets how far the next run may go.</summary>
    public void Allow(long steps, int nodes)
    {
        table.StepLimit = steps;
        table.NodeLimit = nodes;
        IsFull = false;
    }

    public void Run()
    {
        while (!IsDone && !IsFull)
        {
            if (table.Count > collectAt)
                Collect();
            if (IsFull || TryNextChoice())
                continue;
            if (IsOutOfSteps)
                return;

            // The table is full: clear out the garbage, and try once more.
            Collect();
            if (!IsFull && !TryNextChoice())
                IsFull = !IsOutOfSteps;
        }
    }

    /// <summary>The diagram of one root, once all is done. Its variables are levels.</summary>
    public (Node[] Nodes, Edge Root) CutOut(int root) => table.CutOut(EdgeOf(recipe.Roots[root]));

    private bool IsOutOfSteps => table.Steps > table.StepLimit;

    private Edge EdgeOf(Literal literal) => edges[literal.Gate].NegatedIf(literal.IsNegated);

    private bool TryNextChoice()
    {
        var (condition, high, low, isMonotone) = recipe.Choices[done];
        var result = table.Choose(EdgeOf(condition), EdgeOf(high), EdgeOf(low), isMonotone);
        if (result.IsMissing)
            return false;
        edges[recipe.FirstChoice + done] = result;
        done++;
        return true;
    }

    private void Collect()
    {
        for (var slot = 0; slot < edges.Length; slot++)
        {
            if (lastReader[slot] < done)
                edges[slot] = Edge.True;
        }

        table.Collect(edges);
        collectAt = Math.Max(FirstCollection, Growth * table.Count);
        IsFull = table.Count > FullShare * table.NodeLimit;
    }
}
