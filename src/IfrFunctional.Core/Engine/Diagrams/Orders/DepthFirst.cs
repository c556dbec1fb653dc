using IfrFunctional.Core.Engine.Diagrams.Formulas;

namespace IfrFunctional.Core.Engine.Diagrams.Orders;

/// <summary>
/// Orders in which a walk from the roots meets the inputs. They differ in which argument of a gate is entered next.
/// </summary>
internal static class DepthFirst
{
    /// <summary>Arguments are entered by rising rank, and those of equal rank as they were written.</summary>
    public static int[] ByRank(Circuit circuit, Func<int, double> rank)
    {
        var order = new List<int>();
        var seen = new bool[circuit.Gates.Length];
        var pending = new Stack<int>(circuit.Roots.Reverse().Select(root => root.Gate));
        while (pending.TryPop(out var gate))
        {
            if (gate == Literal.True.Gate || seen[gate])
                continue;
            seen[gate] = true;
            if (gate < circuit.FirstGate)
            {
                order.Add(Circuit.InputOf(gate));
                continue;
            }

            var arguments = circuit.Gates[gate].Arguments.Select(literal => literal.Gate);
            foreach (
                var argument in (KeepsItsOrder(circuit.Gates[gate]) ? arguments : arguments.OrderBy(rank)).Reverse())
            {
                pending.Push(argument);
            }
        }

        return WithUnmet(circuit, order, seen);
    }

    /// <summary>
    /// The next argument is the one with the greatest share of its inputs placed already, so that gates that share
    /// inputs are neighbours.
    /// Of several, it is the one of the lowest rank.
    /// </summary>
    public static int[] ByOverlap(Circuit circuit, Supports supports, Func<int, double> rank)
    {
        var order = new List<int>();
        var seen = new bool[circuit.Gates.Length];
        var placed = supports.Empty();
        var path = new Stack<(Literal[] Arguments, bool KeepsOrder)>([(circuit.Roots, true)]);
        seen[Literal.True.Gate] = true;
        while (path.TryPeek(out var step))
        {
            var best = (Overlap: -1.0, Gate: 0);
            foreach (var argument in step.Arguments)
            {
                if (seen[argument.Gate])
                    continue;
                var overlap = supports.ShareIn(argument.Gate, placed);
                if (overlap > best.Overlap || (overlap == best.Overlap && rank(argument.Gate) < rank(best.Gate)))
                    best = (overlap, argument.Gate);
                if (step.KeepsOrder)
                    break;
            }

            seen[best.Gate] = true;
            if (best.Overlap < 0)
            {
                path.Pop();
            }
            else if (best.Gate >= circuit.FirstGate)
            {
                path.Push((circuit.Gates[best.Gate].Arguments, KeepsItsOrder(circuit.Gates[best.Gate])));
            }
            else
            {
                order.Add(Circuit.InputOf(best.Gate));
                supports.AddTo(placed, best.Gate);
            }
        }

        return WithUnmet(circuit, order, seen);
    }

    // A network's table is small only in the order of its own links.
    private static bool KeepsItsOrder(Gate gate) => gate.Kind == GateKind.Table;

    // An input that became a constant is not met.
    private static int[] WithUnmet(Circuit circuit, List<int> order, bool[] seen) =>
        [.. order, .. Enumerable.Range(0, circuit.Sources.Length).Where(input => !seen[Circuit.GateOf(input)])];
}
