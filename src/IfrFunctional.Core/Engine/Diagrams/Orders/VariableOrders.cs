using IfrFunctional.Core.Engine.Diagrams.Formulas;

namespace IfrFunctional.Core.Engine.Diagrams.Orders;

/// <summary>
/// A circuit's input at each level, and how many times its steps count in a race: more for an order that is seldom the
/// best.
/// </summary>
internal sealed record VariableOrder(int[] Inputs, int Handicap);

/// <summary>The orders of a circuit's inputs that are worth trying, each from the top of the diagram down.</summary>
internal static class VariableOrders
{
    // The better orders take time in the square of a circuit's size.
    // Up to this many operations that is well under a second.
    private const double MostWork = 1e8;

    /// <summary>
    /// The order in which the model was written, which costs nothing to find, and then the others from the most
    /// promising on.
    /// On real trees the second is nearly always within three times of the best, and the rest are for when it is not.
    /// Each is worked out only when it is asked for.
    /// </summary>
    public static IEnumerable<VariableOrder> For(Circuit circuit)
    {
        yield return new(DepthFirst.ByRank(circuit, _ => 0), Handicap: 32);

        var parents = circuit.Parents();
        var leaves = new double[circuit.Gates.Length];
        for (var gate = 1; gate < leaves.Length; gate++)
        {
            leaves[gate] =
                gate < circuit.FirstGate ? 1 : circuit.Gates[gate].Arguments.Sum(literal => leaves[literal.Gate]);
        }

        // A count of parents outweighs any count of leaves.
        double SharedThenLarge(int gate) => -parents[gate].Length + (1 / (1 + leaves[gate]));

        var supports = OverlapWork(circuit) <= MostWork ? new Supports(circuit) : null;
        int[] ByOverlap(Func<int, double> rank) =>
            Frontier.Narrowed(
                circuit,
                supports is null ? DepthFirst.ByRank(circuit, rank) : DepthFirst.ByOverlap(circuit, supports, rank));

        yield return new(ByOverlap(SharedThenLarge), Handicap: 1);
        yield return new(ByOverlap(gate => -leaves[gate]), Handicap: 6);
        if ((double)circuit.Sources.Length * parents.Sum(own => own.Length) <= MostWork)
            yield return new(Frontier.Narrowed(circuit, WeightOrder.Of(circuit)), Handicap: 8);
        yield return new(Frontier.Narrowed(circuit, DepthFirst.ByRank(circuit, gate => leaves[gate])), Handicap: 24);
    }

    private static double OverlapWork(Circuit circuit)
    {
        var comparisons = circuit.Gates.Sum(gate => 1 + Math.Pow(gate.Arguments.Length, 2));
        return comparisons * Supports.WordsFor(circuit);
    }
}
