using IfrFunctional.Core.Engine.Diagrams.Building;
using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Engine.Diagrams;

/// <summary>
/// For an input of a coherent module, the chance that the other members of some minimal cut set that holds it have all
/// failed.
/// Those sets are the least states in which the input is critical, so their union is every state that is worse than a
/// critical one.
/// </summary>
internal sealed class CutSetUnions
{
    // So many products of chances cost as much as one step on the diagram.
    private const int ProductsPerStep = 16;

    private readonly Module module;
    private readonly Chances<double>[][] moments;
    private readonly NodeTable table;
    private readonly Dictionary<Edge, Edge> worsened = [];
    private readonly Edge[] unions;

    // For each edge of the table, its chance at each moment.
    private readonly List<double> chances;

    /// <param name="module">The module.</param>
    /// <param name="moments">Its inputs' chances at each of some moments.</param>
    /// <param name="mostNodes">The limit on the memory.</param>
    public CutSetUnions(Module module, Chances<double>[][] moments, int mostNodes)
    {
        this.module = module;
        this.moments = moments;
        table = new(module.Nodes) { NodeLimit = mostNodes };
        unions = new Edge[module.Nodes.Length];
        chances = [.. moments.Select(_ => 1.0), .. moments.Select(_ => 0.0)];
    }

    /// <summary>The union, or a missing edge if the steps or the nodes run out. The steps are subtracted.</summary>
    private Edge EdgeOf(int variable, ref long stepsLeft)
    {
        stepsLeft -= module.Nodes.Length;
        if (stepsLeft < 0)
            return Edge.Missing;

        var before = table.Steps + worsened.Count;
        table.StepLimit = table.Steps + stepsLeft;
        var union = Union(variable);
        stepsLeft -= table.Steps + worsened.Count - before;
        return union;
    }

    /// <summary>Its chance at each moment, or null if the steps or the nodes run out.</summary>
    public double[]? Of(int variable, ref long stepsLeft)
    {
        var union = EdgeOf(variable, ref stepsLeft);
        if (union.IsMissing)
            return null;

        var newEdges = Math.Max(0, union.Index + 1L - (chances.Count / moments.Length));
        var steps = newEdges * (moments.Length - 1) / ProductsPerStep;
        stepsLeft -= steps;
        return steps > 0 && stepsLeft < 0 ? null : ChancesOf(union);
    }

    private Edge Union(int variable)
    {
        unions[Edge.True.Node] = Edge.False;
        for (var i = 1; i < unions.Length; i++)
        {
            var (asked, high, low) = module.Nodes[i];
            if (asked == variable)
                unions[i] = Worsened(table.And(high, low.Negated));
            else
                unions[i] = asked < variable ? Join(asked, unions[high.Node], unions[low.Node]) : Edge.False;
            if (unions[i].IsMissing)
                return Edge.Missing;
        }

        return unions[module.Root.Node];
    }

    /// <summary>The states of an edge, and all that have more failures than one of them.</summary>
    private Edge Worsened(Edge edge)
    {
        if (edge.IsMissing)
            return edge;

        var path = new Stack<Edge>(IsWorsened(edge) ? [] : [edge]);
        while (path.TryPeek(out var next))
        {
            var variable = table[next.Node].Variable;
            var (high, low) = table.Branches(next, variable);
            if (!IsWorsened(high) || !IsWorsened(low))
            {
                path.Push(IsWorsened(high) ? low : high);
                continue;
            }

            var joined = Join(variable, KnownWorse(high), KnownWorse(low));
            if (joined.IsMissing)
                return joined;
            worsened[path.Pop()] = joined;
        }

        return KnownWorse(edge);
    }

    private bool IsWorsened(Edge edge) => edge.IsConstant || worsened.ContainsKey(edge);

    private Edge KnownWorse(Edge edge) => edge.IsConstant ? edge : worsened[edge];

    /// <summary>A state in which the variable has failed is also worse than the same state in which it works.</summary>
    private Edge Join(int variable, Edge ifWorks, Edge ifFailed)
    {
        var neither = ifFailed.IsMissing ? Edge.Missing : table.And(ifWorks.Negated, ifFailed.Negated);
        return neither.IsMissing ? neither : table.Make(variable, ifWorks, neither.Negated);
    }

    private double[] ChancesOf(Edge edge)
    {
        var count = moments.Length;
        while (chances.Count / count <= edge.Index)
        {
            var next = Edge.At(chances.Count / count);
            var variable = table[next.Node].Variable;
            var (high, low) = table.Branches(next, variable);
            for (var moment = 0; moment < count; moment++)
            {
                var (works, fails) = moments[moment][variable];
                var (ifWorks, ifFailed) = (chances[(high.Index * count) + moment], chances[(low.Index * count) + moment]);
                chances.Add((works * ifWorks) + (fails * ifFailed));
            }
        }

        return [.. chances.GetRange(edge.Index * count, count)];
    }
}
