using IfrFunctional.Core.Engine.Diagrams.Building;

namespace IfrFunctional.Core.Engine.Diagrams.Bounding;

/// <summary>A node table that knows roughly how likely each of its edges is to be true.</summary>
/// <param name="failing">For each level, the chance that its variable is false.</param>
/// <param name="nodes">The nodes, to which more may be added.</param>
internal sealed class ChanceTable(double[] failing, NodeTable nodes)
{
    // For each node, the chance that its plain edge is false. That is the small one, which keeps its digits.
    private readonly List<double> falsity = [0];

    public NodeTable Nodes => nodes;

    public double[] Failing => failing;

    public double ChanceOf(Edge edge)
    {
        for (var index = falsity.Count; index <= edge.Node; index++)
        {
            var (variable, high, low) = Nodes[index];
            var q = failing[variable];
            falsity.Add(((1 - q) * Known(high.Negated)) + (q * Known(low.Negated)));
        }

        return Known(edge);
    }

    private double Known(Edge edge) => edge.IsNegated ? falsity[edge.Node] : 1 - falsity[edge.Node];
}
