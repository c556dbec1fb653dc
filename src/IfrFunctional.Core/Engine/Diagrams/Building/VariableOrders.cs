namespace IfrFunctional.Core.Diagrams;

/// <summary>Orders of a module's inputs. All are depth-first; they differ in which argument of a gate is entered first.</summary>
internal static class VariableOrders
{
    /// <summary>
    /// The orders worth trying, each from the top of the diagram down, with the handicap that its steps carry in the race.
    /// On real trees each of them is at times a hundred times worse than another. The first costs nothing to find.
    /// </summary>
    public static IEnumerable<(int[] Order, int Handicap)> For(Circuit circuit)
    {
        yield return (DepthFirst(circuit, _ => default), 32);

        var (leaves, parents) = (new double[circuit.Gates.Length], new int[circuit.Gates.Length]);
        for (var gate = 1; gate < leaves.Length; gate++)
        {
            leaves[gate] = gate < circuit.FirstGate ? 1 : circuit.Gates[gate].Arguments.Sum(literal => leaves[literal.Gate]);
            foreach (var literal in circuit.Gates[gate].Arguments)
                parents[literal.Gate]++;
        }

        int GatesFirst(int gate) => gate < circuit.FirstGate ? 1 : 0;
        yield return (DepthFirst(circuit, gate => (0, -parents[gate], -leaves[gate])), 2);
        yield return (DepthFirst(circuit, gate => (GatesFirst(gate), -parents[gate], -leaves[gate])), 3);
        yield return (DepthFirst(circuit, gate => (0, -parents[gate], leaves[gate])), 8);
        yield return (DepthFirst(circuit, gate => (GatesFirst(gate), 0, leaves[gate])), 8);
        yield return (DepthFirst(circuit, gate => (0, 0, leaves[gate])), 32);
        yield return (DepthFirst(circuit, gate => (0, 0, -leaves[gate])), 32);
    }

    private static int[] DepthFirst(Circuit circuit, Func<int, (int, int, double)> priority)
    {
        var (order, seen) = (new List<int>(), new bool[circuit.Gates.Length]);
        for (var pending = new Stack<int>(circuit.Roots.Reverse().Select(root => root.Gate)); pending.TryPop(out var gate);)
        {
            if (gate == 0 || seen[gate])
                continue;
            seen[gate] = true;
            if (gate < circuit.FirstGate)
                order.Add(gate - 1);

            // A network's table is small only in the order of its own links.
            var arguments = circuit.Gates[gate].Arguments.Select(literal => literal.Gate);
            foreach (var argument in (circuit.Gates[gate].Kind == GateKind.Table ? arguments : arguments.OrderBy(priority)).Reverse())
                pending.Push(argument);
        }

        // An input that became a constant is not met.
        return [.. order, .. Enumerable.Range(0, circuit.Sources.Length).Where(input => !seen[Circuit.GateOf(input)])];
    }
}
