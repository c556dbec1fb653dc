using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Diagrams;

/// <summary>
/// For an input of a coherent module, the chance that the other members of some minimal cut set that holds it have all
/// failed.
/// Those sets are the least states in which the input is critical, so their union is every state that is worse than a
/// critical one.
/// </summary>
internal sealed class CutSetUnions
{
    private readonly Module module;
    private readonly Chances<double>[] inputs;
    private readonly NodeTable table;
    private readonly Dictionary<Edge, Edge> worsened = [];
    private readonly Edge[] unions;

    // For each edge of the table, its chance.
    private readonly List<double> chances = [1, 0];

    public CutSetUnions(Module module, Chances<double>[] inputs, int mostNodes)
    {
        this.module = module;
        this.inputs = inputs;
        table = new(module.Nodes) { NodeLimit = mostNodes };
        unions = new Edge[module.Nodes.Length];
    }

    /// <summary>
    /// The chance, or null if the steps or the nodes run out. The steps that it takes are subtracted.
    /// </summary>
    public double? Of(int variable, ref long stepsLeft)
    {
        stepsLeft -= module.Nodes.Length;
        if (stepsLeft < 0)
            return null;

        var before = table.Steps + worsened.Count;
        table.StepLimit = table.Steps + stepsLeft;
        var union = Edge.Missing;
        DeepStack.RunAll(2 * inputs.Length, () => union = Union(variable));
        stepsLeft -= table.Steps + worsened.Count - before;
        return union.IsMissing ? null : ChanceOf(union);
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
        if (edge.IsMissing || edge.IsConstant)
            return edge;
        if (worsened.TryGetValue(edge, out var known))
            return known;

        var variable = table[edge.Node].Variable;
        var (high, low) = table.Branches(edge, variable);
        var ifWorks = Worsened(high);
        var result = ifWorks.IsMissing ? ifWorks : Join(variable, ifWorks, Worsened(low));
        return result.IsMissing ? result : worsened[edge] = result;
    }

    /// <summary>A state in which the variable has failed is also worse than the same state in which it works.</summary>
    private Edge Join(int variable, Edge ifWorks, Edge ifFailed)
    {
        var neither = ifFailed.IsMissing ? Edge.Missing : table.And(ifWorks.Negated, ifFailed.Negated);
        return neither.IsMissing ? neither : table.Make(variable, ifWorks, neither.Negated);
    }

    private double ChanceOf(Edge edge)
    {
        while (chances.Count <= edge.Index)
        {
            var next = Edge.At(chances.Count);
            var variable = table[next.Node].Variable;
            var (high, low) = table.Branches(next, variable);
            chances.Add((inputs[variable].Works * chances[high.Index]) + (inputs[variable].Fails * chances[low.Index]));
        }

        return chances[edge.Index];
    }
}
