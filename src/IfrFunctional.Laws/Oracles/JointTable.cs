using IfrFunctional.Laws.Cases;

namespace IfrFunctional.Laws.Oracles;

/// <summary>
/// A network as the chance of each state of all its events, by the chain rule. Bit i is set when event i has occurred.
/// It has no helper units and no decision diagram.
/// </summary>
internal sealed class JointTable
{
    // The states that agree with the evidence. Any other has 0.
    private readonly double[] chances;

    public JointTable(BeliefNetwork network, Func<Span, double> value)
    {
        double ChanceOf(int state) =>
            network.Nodes.Index().Aggregate(1.0, (product, each) =>
            {
                var occurs = Occurs(each.Item, [.. each.Item.Parents.Select(parent => Has(state, parent))], value);
                return product * (Has(state, each.Index) ? occurs : 1 - occurs);
            });
        bool Agrees(int state) => network.Occurred.All(node => Has(state, node)) && !network.NotOccurred.Any(node => Has(state, node));

        chances = [.. Enumerable.Range(0, 1 << network.Nodes.Length).Select(state => Agrees(state) ? ChanceOf(state) : 0)];
        OfEvidence = chances.Sum();
    }

    public double OfEvidence { get; }

    /// <summary>The chance that an event occurs, given which of its parents have.</summary>
    public static double Occurs(BeliefNode node, bool[] parents, Func<Span, double> value) =>
        node.Kind switch
        {
            BeliefKind.Cause => value(node.Chances[0]),
            BeliefKind.And => parents.Contains(false) ? 0 : 1,
            BeliefKind.Or => parents.Contains(true) ? 1 : 0,
            BeliefKind.NoisyOr => 1 - node
                .Chances.Where((_, cause) => cause == parents.Length || parents[cause])
                .Aggregate(1.0, (none, span) => none * (1 - value(span))),
            _ => value(node.Chances[parents.Select((has, parent) => has ? 1 << parent : 0).Sum()]),
        };

    public double Posterior(int node) => chances.Where((_, state) => Has(state, node)).Sum() / OfEvidence;

    private static bool Has(int state, int node) => int.IsOddInteger(state >> node);
}
