using IfrFunctional.Core.Engine.Diagrams.Building;
using IfrFunctional.Core.Engine.Diagrams.Formulas;
using IfrFunctional.Core.Engine.Diagrams.Orders;

namespace IfrFunctional.Core.Engine.Diagrams.Bounding;

/// <summary>One side of a bracket: nodes whose variables are levels, and the chance that their root is false.</summary>
internal sealed record RoundedDiagram(Node[] Nodes, Edge Root, double Failing);

/// <summary>
/// Brackets a monotone circuit that is too large to build. Each gate is built twice, once rounded down and once up.
/// That is done again and again with a finer tolerance, and the best of each side is kept.
/// </summary>
internal sealed class Refinement
{
    // Each pass then takes two or three times the steps of the one before.
    private const double Finer = 4;

    // A step here takes several times the time and the memory of a node.
    private const int NodesPerStep = 2;

    // One pass may take this fraction of the steps.
    private const int PassesInBudget = 2;

    // The orders are first tried on this fraction of the budget.
    private const int TrialsInBudget = 64;

    private readonly Recipe recipe;
    private readonly double[] failing;
    private readonly double[] influences;
    private double tolerance = 1;
    private long steps;

    private Refinement(Recipe recipe, double[] failingOfInput)
    {
        this.recipe = recipe;
        failing = Array.ConvertAll(recipe.Order, input => failingOfInput[input]);
        influences = Influences.Of(recipe, failing);
        Node[] end = [Node.End];
        Best = new(new(end, Edge.False, Failing: 1), new(end, Edge.True, Failing: 0));
    }

    /// <summary>The circuit's input at each level.</summary>
    public int[] Order => recipe.Order;

    public Bracket<RoundedDiagram> Best { get; private set; }

    /// <summary>
    /// The narrowest bracket that the budget gives, near the point where each input fails with the given chance.
    /// </summary>
    public static Refinement Of(Circuit circuit, double[] failing, NodeBudget budget)
    {
        var cancellation = budget.Options.Cancellation;
        var mostSteps = budget.Nodes / NodesPerStep;
        var best = VariableOrders
            .For(circuit)
            .Select(order =>
                new Refinement(new(circuit, order.Inputs), failing).Within(mostSteps / TrialsInBudget, cancellation))
            .MinBy(trial => trial.Best.Lower.Failing - trial.Best.Upper.Failing)!;
        return best.Within(mostSteps, cancellation);
    }

    private Refinement Within(long mostSteps, CancellationToken cancellation)
    {
        while (!Best.IsExact && steps < mostSteps && TryPass(mostSteps / PassesInBudget, cancellation))
            tolerance /= Finer;
        return this;
    }

    private bool TryPass(long mostSteps, CancellationToken cancellation)
    {
        var table = new ChanceTable(failing, new());
        var conjunction = new RoundedConjunction(table, mostSteps);
        var slots = new Bracket<Edge>[recipe.Length];
        for (var level = 0; level < failing.Length; level++)
            slots[Recipe.OfVariable(level).Gate] = new(table.Nodes.Make(level, Edge.True, Edge.False));

        Bracket<Edge> Of(Literal literal) => literal.IsNegated ? Not(slots[literal.Gate]) : slots[literal.Gate];
        foreach (var (i, (condition, high, low, _)) in recipe.Choices.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var allowed = tolerance / Math.Max(influences[recipe.FirstChoice + i], double.Epsilon);
            var taken = And(conjunction, Of(condition), Of(high), allowed);
            slots[recipe.FirstChoice + i] = Not(And(conjunction, Not(taken), Of(low.Negated), allowed));
            if (conjunction.Steps > mostSteps)
                return false;
        }

        steps += conjunction.Steps;
        Keep(
            Of(recipe.Roots[0])
                .Map(edge =>
                {
                    var (nodes, root) = table.Nodes.CutOut(edge);
                    return new RoundedDiagram(nodes, root, table.ChanceOf(edge.Negated));
                }));
        return tolerance > 0;
    }

    private void Keep(Bracket<RoundedDiagram> found) =>
        Best = found.IsExact
            ? found
            : new(
                found.Lower.Failing < Best.Lower.Failing ? found.Lower : Best.Lower,
                found.Upper.Failing > Best.Upper.Failing ? found.Upper : Best.Upper);

    private static Bracket<Edge> Not(Bracket<Edge> bracket) => new(bracket.Upper.Negated, bracket.Lower.Negated);

    private static Bracket<Edge> And(RoundedConjunction conjunction, Bracket<Edge> x, Bracket<Edge> y, double allowed)
    {
        var (lower, isExact) = conjunction.Of(x.Lower, y.Lower, Rounding.Down, allowed);
        if (isExact && x.IsExact && y.IsExact)
            return new(lower);
        return new(lower, conjunction.Of(x.Upper, y.Upper, Rounding.Up, allowed).Result);
    }
}
