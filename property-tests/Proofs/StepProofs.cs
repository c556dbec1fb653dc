using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Engine.Diagrams;
using static IfrFunctional.PropertyTests.Proofs.Truth;

namespace IfrFunctional.PropertyTests.Proofs;

/// <summary>Shannon's step, in each place where the library takes it.</summary>
public class StepProofs
{
    private readonly Premises given = new();

    public static TheoryData<string> Places => ["lanes", "measures"];

    [SkippableTheory]
    [MemberData(nameof(Places))]
    public void The_step_stays_between_its_branches_and_keeps_complements(string place)
    {
        var (p, high) = (given.Real(0, 1), given.Real(0, 1));
        var low = given.Real(0, high);
        var (works, fails) = Step(place, p, high, low);
        given.Prove(InOrder(low, works, high) & (works + fails).Is(1) & works.Is(low + (p * (high - low))));
    }

    [SkippableTheory]
    [MemberData(nameof(Places))]
    public void The_step_rises_with_its_inputs_in_a_coherent_node(string place) => given.Prove(Rises(place, isCoherent: true));

    [SkippableFact]
    public void That_it_rises_in_any_node_is_refuted() => given.Refute(Rises("lanes", isCoherent: false));

    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_interval_step_takes_the_right_end_of_each_input_and_reaches_it(bool isUpper)
    {
        var least = given.Real(0, 1);
        var greatest = given.Real(least, 1);
        var (xEnd, yEnd, x, y) = (given.Real(), given.Real(), given.Real(), given.Real());
        given.Assume(isUpper ? InOrder(x, xEnd) & InOrder(y, yEnd) : InOrder(xEnd, x) & InOrder(yEnd, y));
        var value = Mean(given.Real(least, greatest), x, y);

        var ways = Branches.Of(() => Mixture.Extreme(isUpper ? End.Upper : End.Lower, Complements.Of(least), Complements.Of(greatest), xEnd, yEnd));
        Assert.Equal(3, ways.Count);
        foreach (var (when, bound) in ways)
        {
            var isReached = bound.Is(Mean(least, xEnd, yEnd)) | bound.Is(Mean(greatest, xEnd, yEnd));
            given.Prove(!when | ((isUpper ? InOrder(value, bound) : InOrder(bound, value)) & isReached));
        }
    }

    private static Symbol Mean(Symbol p, Symbol x, Symbol y) => y + (p * (x - y));

    /// <summary>One decision on a unit, over two branches that are other units.</summary>
    private static Chances<Symbol> Step(string place, Symbol p, Symbol high, Symbol low)
    {
        Chances<Symbol>[] units = [new(p, 1 - p), new(high, 1 - high), new(low, 1 - low)];
        Node[] nodes = [default, new(2, Edge.True, Edge.False), new(1, Edge.True, Edge.False), new(0, Edge.To(2), Edge.To(1))];
        return place == "lanes"
            ? Shannon.At(Shannon.Edges(nodes, units, new(1, 0)), Edge.To(3))
            : Pivots.AtNodes(nodes, nodes.Length, units, Reliability.Pivot)[3];
    }

    private Truth Rises(string place, bool isCoherent)
    {
        var (p, high) = (given.Real(0, 1), given.Real(0, 1));
        var low = given.Real(0, isCoherent ? high : 1);
        return InOrder(Step(place, p, high, low).Works, Step(place, given.Real(p, 1), given.Real(high, 1), given.Real(low, 1)).Works);
    }
}
