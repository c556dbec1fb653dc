namespace IfrFunctional.Core.Diagrams;

/// <summary>Orders of a module's inputs. All are depth-first; they differ in which argument of a gate is entered first.</summary>
internal static class VariableOrders
{
    /// <summary>The orders worth trying, the usual best first. Each lists the circuit's inputs from the top of the diagram down.</summary>
    public static IEnumerable<int[]> For(Circuit circuit)
    {
        yield return DepthFirst(circuit, _ => 0);

        var weights = new double[circuit.Gates.Length];
        for (var gate = 1; gate < weights.Length; gate++)
            weights[gate] = gate < circuit.FirstGate ? 1 : circuit.Gates[gate].Arguments.Sum(literal => weights[literal >> 1]);
        yield return DepthFirst(circuit, gate => -weights[gate]);
    }

    private static int[] DepthFirst(Circuit circuit, Func<int, double> priority)
    {
        var (order, seen) = (new List<int>(), new bool[circuit.Gates.Length]);
        for (var pending = new Stack<int>([circuit.Root >> 1]); pending.TryPop(out var gate);)
        {
            if (gate == 0 || seen[gate])
                continue;
            seen[gate] = true;
            if (gate < circuit.FirstGate)
                order.Add(gate - 1);

            // A network's table is small only in the order of its own links.
            var arguments = circuit.Gates[gate].Arguments.Select(literal => literal >> 1);
            foreach (var argument in (circuit.Gates[gate].Kind == GateKind.Table ? arguments : arguments.OrderBy(priority)).Reverse())
                pending.Push(argument);
        }

        return [.. order];
    }
}
