using System.Numerics;
using System.Runtime.CompilerServices;
using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Engine.Diagrams.AtCorners;

/// <summary>
/// A quick enclosure of a module's range in every lane, found by letting each node take whichever end of its input
/// suits it.
/// Lanes of lower ends hold their values negated, so that the best is the greatest in every lane.
/// </summary>
internal static class Relaxation
{
    public static ChanceRows Of(Module module, ChanceRows inputs, CancellationToken cancellation)
    {
        var otherEnds = inputs.Copy();
        for (var i = 0; i < module.Inputs.Length; i++)
            otherEnds.SwapEnds(i);

        var schedule = module.Schedule;
        var columns = inputs.Length / Lanes.Count;
        var widest = schedule.ColumnsAtOnce(columns, Lanes.Count);
        var scratch = PooledLanes.Rent(2 * schedule.Rows * widest * Lanes.Count);
        var edges = Lanes.Over(scratch);
        var signs = Lanes.Alternating(End.Lower.Direction(), End.Upper.Direction());
        var result = ChanceRows.Rent(1, inputs.Length);
        for (var column = 0; column < columns; column += widest)
        {
            cancellation.ThrowIfCancellationRequested();
            var width = Math.Min(widest, columns - column);
            edges.Slice(Edge.True.Index * width, width).Fill(signs);
            edges.Slice(Edge.False.Index * width, width).Clear();
            Pass(
                schedule,
                Lanes.Over(inputs.All)[column..],
                Lanes.Over(otherEnds.All)[column..],
                columns,
                edges,
                width);
            for (var i = 0; i < width; i++)
            {
                Lanes.Over(result.Works(0))[column + i] = Unsigned(edges[(schedule.Root.Index * width) + i]);
                Lanes.Over(result.Fails(0))[column + i] = Unsigned(edges[(schedule.Root.Negated.Index * width) + i]);
            }
        }

        // The complement of the least chance of working is the greatest chance of failing.
        var fails = result.Fails(0);
        for (var lane = 0; lane < fails.Length; lane += 2)
            fails.Slice(lane, 2).Reverse();

        PooledLanes.Return(scratch);
        otherEnds.Return();
        return result;
    }

    private static Lanes Unsigned(Lanes values) => new(Vector.Abs(values.Values));

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Pass(
        Schedule schedule,
        Span<Lanes> ends,
        Span<Lanes> otherEnds,
        int columns,
        Span<Lanes> edges,
        int width)
    {
        for (var i = 1; i < schedule.Nodes.Length; i++)
        {
            var (variable, high, low) = schedule.Nodes[i];
            var target = Edge.To(schedule.Targets[i]);
            var works = ends.Slice(2 * variable * columns, width);
            var fails = ends.Slice(((2 * variable) + 1) * columns, width);
            var otherWorks = otherEnds.Slice(2 * variable * columns, width);
            var otherFails = otherEnds.Slice(((2 * variable) + 1) * columns, width);
            var result = edges.Slice(target.Index * width, width);
            var ifWorks = edges.Slice(high.Index * width, width);
            var ifFails = edges.Slice(low.Index * width, width);
            var opposite = edges.Slice(target.Negated.Index * width, width);
            var notIfWorks = edges.Slice(high.Negated.Index * width, width);
            var notIfFails = edges.Slice(low.Negated.Index * width, width);
            for (var lane = 0; lane < width; lane++)
            {
                var one = new Chances<Lanes>(works[lane], fails[lane]);
                var other = new Chances<Lanes>(otherWorks[lane], otherFails[lane]);
                result[lane] = Best(one, other, ifWorks[lane], ifFails[lane]);
                opposite[lane] = Best(one, other, notIfWorks[lane], notIfFails[lane]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Best(Chances<Lanes> one, Chances<Lanes> other, Lanes high, Lanes low)
    {
        var atOne = Shannon.Step(one.Works, one.Fails, high, low);
        var atOther = Shannon.Step(other.Works, other.Fails, high, low);
        return new(Vector.MaxNative(atOne.Values, atOther.Values));
    }
}
