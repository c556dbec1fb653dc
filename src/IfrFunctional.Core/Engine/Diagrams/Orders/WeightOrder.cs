using IfrFunctional.Core.Engine.Diagrams.Formulas;

namespace IfrFunctional.Core.Engine.Diagrams.Orders;

/// <summary>
/// Minato, Ishiura and Yajima's order: a weight flows from the roots and is split evenly at each gate.
/// The input that gets the most comes first and is taken out, and the weight flows again.
/// </summary>
internal static class WeightOrder
{
    public static int[] Of(Circuit circuit)
    {
        var gates = circuit.Gates;
        var parents = circuit.Parents();
        var argumentsLeft = Array.ConvertAll(gates, gate => gate.Arguments.Length);
        var isOut = new bool[gates.Length];
        void TakeOut(int first)
        {
            for (var pending = new Stack<int>([first]); pending.TryPop(out var gate);)
            {
                isOut[gate] = true;
                foreach (var parent in parents[gate])
                {
                    if (--argumentsLeft[parent] == 0)
                        pending.Push(parent);
                }
            }
        }

        TakeOut(Literal.True.Gate);
        var order = new int[circuit.Sources.Length];
        var weights = new double[gates.Length];
        for (var level = 0; level < order.Length; level++)
        {
            Array.Clear(weights);
            foreach (var root in circuit.Roots)
                weights[root.Gate] = 1;
            for (var gate = gates.Length - 1; gate >= circuit.FirstGate; gate--)
            {
                if (isOut[gate])
                    continue;
                var share = weights[gate] / argumentsLeft[gate];
                foreach (var argument in gates[gate].Arguments)
                    weights[argument.Gate] += share;
            }

            var heaviest = (Weight: -1.0, Gate: 0);
            for (var gate = Circuit.GateOf(0); gate < circuit.FirstGate; gate++)
            {
                if (!isOut[gate] && weights[gate] > heaviest.Weight)
                    heaviest = (weights[gate], gate);
            }

            order[level] = Circuit.InputOf(heaviest.Gate);
            TakeOut(heaviest.Gate);
        }

        return order;
    }
}
