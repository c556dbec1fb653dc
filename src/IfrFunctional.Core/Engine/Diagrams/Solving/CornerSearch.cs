using System.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Diagrams;

/// <summary>
/// The range of a module with inputs of both signs. It is linear in each input, so its extremes lie at corners.
/// Letting every node pick the end of its input that suits it gives a bound; where all nodes of each input agree,
/// the bound is attained. Otherwise the input with the costliest disagreement is fixed at each of its ends in turn.
/// </summary>
internal sealed class CornerSearch(Module module)
{
    private const double WorkPerEnd = 2e7;

    // A search over more inputs than this rarely closes, so it gets less work unless the caller asks for more.
    private const int FewInputs = 24;

    private double[] values = [], reach = [];

    /// <summary>Takes the rows of the inputs, writes the rows of the result, and notes in the table how each cut was found.</summary>
    public static void Solve(
        Module module, ArraySegment<double> rows, ArraySegment<double> result, CutTable table, SolveOptions options, bool attained)
    {
        var (length, search) = (table.Values.Length, new CornerSearch(module));
        Relax(module, rows, result, length, options.Cancellation);
        Paired End(int input, int lane) => new(rows[(2 * input * length) + lane], rows[(((2 * input) + 1) * length) + lane]);

        for (var lane = 0; lane < 2 * table.Count; lane++)
        {
            Side[] box = [.. module.Inputs.Select((input, i) => new Side(End(i, lane), End(i, input.Sign == Sign.Both ? lane ^ 1 : lane)))];
            var open = box.Count(side => side.One != side.Other);
            if (open == 0)
                continue;

            var boxes = options.SearchEffort * Math.Max(open <= 4 ? 32 : 0, WorkPerEnd / (open <= FewInputs ? 1 : 2000) / module.Nodes.Length);
            var provenance = Provenance.Enclosure;
            if (boxes >= 1 || attained)
            {
                // Search on the side that is small, whose digits matter.
                var negated = result[lane] > result[length + lane] ? 1 : 0;
                var sign = lane % 2 == negated ? -1 : 1;
                var found = BranchAndBound.Maximise(box, part => search.Examine(part, module.Root.NegatedIf(negated == 1), sign), 64, boxes, options.Cancellation);
                var small = sign * (attained ? found.Attained : found.Result);
                (result[(negated * length) + lane], result[((1 - negated) * length) + lane]) = (small, 1 - small);
                provenance = !found.IsClosed ? Provenance.Enclosure : found.Boxes > 1 ? Provenance.Searched : Provenance.Direct;
            }

            table.Provenances[lane / 2] = table.Provenances[lane / 2].With(provenance);
        }
    }

    /// <summary>The bound for every lane at once. Each edge holds its own least value in even lanes and its greatest in odd ones.</summary>
    private static void Relax(Module module, ArraySegment<double> rows, ArraySegment<double> result, int length, CancellationToken cancellation)
    {
        var (nodes, targets, count, root) = module.Schedule;
        var edges = new Lanes[2 * count];
        (edges[0], edges[1]) = (new(Vector<double>.One), default);
        var lower = Vector.Equals(Lanes.Alternating(1, 0).Values, Vector<double>.One);
        var ends = new (Lanes P, Lanes Q, Lanes OtherP, Lanes OtherQ)[module.Inputs.Length];
        for (var start = 0; start < length; start += Lanes.Count)
        {
            cancellation.ThrowIfCancellationRequested();
            Lanes Row(int row, int flip) => new(new([.. Enumerable.Range(start, Lanes.Count).Select(lane => rows[(row * length) + (lane ^ flip)])]));
            for (var i = 0; i < ends.Length; i++)
                ends[i] = (Row(2 * i, 0), Row((2 * i) + 1, 0), Row(2 * i, 1), Row((2 * i) + 1, 1));

            for (var index = 2; index < 2 * nodes.Length; index++)
            {
                var edge = Edge.At(index);
                var node = nodes[edge.Node];
                ref var input = ref ends[node.Variable];
                var (high, low) = (edges[node.High.NegatedLike(edge).Index], edges[node.Low.NegatedLike(edge).Index]);
                var (one, other) = (Shannon.Step(input.P, input.Q, high, low).Values, Shannon.Step(input.OtherP, input.OtherQ, high, low).Values);
                edges[Edge.To(targets[edge.Node]).NegatedLike(edge).Index] = new(
                    Vector.ConditionalSelect(lower, Vector.MinNative(one, other), Vector.MaxNative(one, other)));
            }

            for (var lane = 0; lane < Lanes.Count; lane++)
                (result[start + lane], result[length + start + lane]) = (edges[root.Index].Values[lane], edges[root.Negated.Index].Values[lane ^ 1]);
        }
    }

    private Verdict<Side[]> Examine(Side[] box, Edge root, int sign)
    {
        var bound = Best(box, root, sign);

        // For each input, what its nodes would lose in all if it were held at the one end, and at the other.
        var (lossAtOne, lossAtOther) = (new double[box.Length], new double[box.Length]);
        Array.Clear(reach);
        reach[root.Index] = 1;
        for (var index = reach.Length - 1; index > 1; index--)
        {
            var edge = Edge.At(index);
            if (reach[index] == 0)
                continue;
            var node = module.Nodes[edge.Node];
            var (side, high, low) = (box[node.Variable], node.High.NegatedLike(edge), node.Low.NegatedLike(edge));
            var lead = Step(side.One, high, low) - Step(side.Other, high, low);
            (lead >= 0 ? lossAtOther : lossAtOne)[node.Variable] += reach[index] * Math.Abs(lead);

            // At a tie either end may be taken, and an end of 0 or 1 would hide the conflicts in one branch.
            var chosen = lead > 0 ? side.One : lead < 0 ? side.Other : Paired.Midpoint(side.One, side.Other);
            reach[high.Index] += reach[index] * chosen.Value;
            reach[low.Index] += reach[index] * chosen.Complement;
        }

        Side Held(int input, bool atOne) => atOne ? new(box[input].One, box[input].One) : new(box[input].Other, box[input].Other);
        var (conflict, split) = Enumerable.Range(0, box.Length).Max(i => (Math.Min(lossAtOne[i], lossAtOther[i]), i));
        if (conflict == 0)
            return new(bound, bound, []);

        var attained = Best([.. box.Select((_, i) => Held(i, lossAtOne[i] <= lossAtOther[i]))], root, sign);
        Side[] With(bool atOne) => [.. box[..split], Held(split, atOne), .. box[(split + 1)..]];
        return new(bound, attained, [With(true), With(false)]);
    }

    /// <summary>The greatest value of sign × the root's chance, when every node picks its own end.</summary>
    private double Best(Side[] box, Edge root, int sign)
    {
        if (values.Length == 0)
            (values, reach) = (new double[2 * module.Nodes.Length], new double[2 * module.Nodes.Length]);
        (values[0], values[1]) = (sign, 0);
        for (var index = 2; index < values.Length; index++)
        {
            var edge = Edge.At(index);
            var node = module.Nodes[edge.Node];
            var (side, high, low) = (box[node.Variable], node.High.NegatedLike(edge), node.Low.NegatedLike(edge));
            values[index] = double.MaxNative(Step(side.One, high, low), Step(side.Other, high, low));
        }

        return values[root.Index];
    }

    private double Step(Paired chance, Edge high, Edge low) =>
        Shannon.Step(chance.Value, chance.Complement, values[high.Index], values[low.Index]);

    /// <summary>The two ends that an input may take; they are equal once it is fixed.</summary>
    private readonly record struct Side(Paired One, Paired Other);
}
