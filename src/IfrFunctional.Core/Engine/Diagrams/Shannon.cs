using System.Numerics;
using System.Runtime.CompilerServices;
using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Engine.Diagrams;

/// <summary>
/// The one evaluation of a diagram, over any arithmetic: vector lanes, rationals or symbols. It never subtracts.
/// </summary>
internal static class Shannon
{
    /// <summary>The Shannon step, p·high + q·low.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Step<T>(T p, T q, T high, T low)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T> => Mixture.Of(p, q, high, low);

    /// <summary>
    /// Fills a row of <paramref name="width"/> values for every edge.
    /// The caller has filled the rows of the edges true and false.
    /// A variable's row in <paramref name="p"/> and <paramref name="q"/> starts at its index times
    /// <paramref name="stride"/>.
    /// With no <paramref name="targets"/> of a <see cref="Schedule"/>, every node keeps its own rows.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)] // Inlined, its loop keeps its bounds checks.
    public static void Evaluate<T>(
        ReadOnlySpan<Node> nodes,
        ReadOnlySpan<int> targets,
        ReadOnlySpan<T> p,
        ReadOnlySpan<T> q,
        int stride,
        Span<T> edges,
        int width)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>
    {
        for (var i = 1; i < nodes.Length; i++)
        {
            var (variable, high, low) = nodes[i];
            var target = Edge.To(targets.IsEmpty ? i : targets[i]);
            var works = p.Slice(variable * stride, width);
            var fails = q.Slice(variable * stride, width);
            var result = edges.Slice(target.Index * width, width);
            var opposite = edges.Slice(target.Negated.Index * width, width);
            var ifWorks = edges.Slice(high.Index * width, width);
            var ifFails = edges.Slice(low.Index * width, width);
            var notIfWorks = edges.Slice(high.Negated.Index * width, width);
            var notIfFails = edges.Slice(low.Negated.Index * width, width);
            for (var lane = 0; lane < width; lane++)
            {
                var (up, down) = (works[lane], fails[lane]);
                result[lane] = Step(up, down, ifWorks[lane], ifFails[lane]);
                opposite[lane] = Step(up, down, notIfWorks[lane], notIfFails[lane]);
            }
        }
    }

    /// <summary>The value of every edge, for one value of each variable.</summary>
    public static T[] Edges<T>(Node[] nodes, Chances<T>[] inputs, Chances<T> certain)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>
    {
        var edges = new T[2 * nodes.Length];
        (edges[0], edges[1]) = certain;
        Evaluate<T>(
            nodes,
            [],
            Array.ConvertAll(inputs, input => input.Works),
            Array.ConvertAll(inputs, input => input.Fails),
            1,
            edges,
            1);
        return edges;
    }

    /// <summary>
    /// Gives each module a value from the values of its inputs, and returns the values of all modules.
    /// </summary>
    public static T[] Fold<T>(Diagram diagram, Func<int, T> unit, Func<int, T[], T> module)
    {
        var values = new T[diagram.Modules.Length];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = module(
                i,
                Array.ConvertAll(diagram.Modules[i].Inputs, input =>
                    input.IsUnit ? unit(input.Index) : values[input.Index]));
        }

        return values;
    }

    /// <summary>The chances of every module, the system's last. <paramref name="certain"/> is 1 beside 0.</summary>
    public static Chances<T>[] Modules<T>(Diagram diagram, Func<int, Chances<T>> unit, Chances<T> certain)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T> =>
        Fold(diagram, unit, (i, inputs) =>
            At(Edges(diagram.Modules[i].Nodes, inputs, certain), diagram.Modules[i].Root));

    public static Chances<T> At<T>(T[] edges, Edge edge) => new(edges[edge.Index], edges[edge.Negated.Index]);
}
