using IfrFunctional.Laws.Cases;
using static IfrFunctional.Laws.Cases.Arbitraries;

namespace IfrFunctional.Laws.Chapters;

/// <summary>What an explanation shows, and how the approximations stand to the exact range.</summary>
internal static class TraceLaws
{
    /// <summary>Each end of a cut is a value that the system really has.</summary>
    public static Law TracedPointsGiveTheEnds { get; } =
        new Claim(
            "The crisp system at each of a trace's two points has that end of the cut.",
            "A(x at the lower end) = min A[α]; A(x at the upper end) = max A[α]")
        {
            Cost = 10,
        }.ForAll(Systems.Maintained, Times, Depths, (system, time, depth) =>
        {
            var (named, level) = (system.WithNamedInputs(), depth.In(system.Availability(time)));
            var trace = named.Availability(time).Trace(level);
            double At(bool upper) => new Block(trace.At(named.Structure, upper)).Availability(time).Nominal();

            return Law.Equal(system.Availability(time).At(level), (At(upper: false), At(upper: true)), Tolerance.Search);
        });

    /// <summary>A density has no mass outside the support.</summary>
    public static Law DrawsStayInTheSupport { get; } =
        new Claim("Every Monte Carlo draw of a measure lies in its support.", "x drawn from μ ⇒ A(x) ∈ A[α = 0]")
        {
            Cost = 10,
        }.ForAll(Systems.Maintained, Times, (system, time) =>
        {
            var draws = system.Simulate(block => block.Availability(time), draws: 20);
            return Law.Inside(draws.Middle(1), system.Availability(time).AlphaCut(0), Tolerance.Tail);
        });

    /// <summary>It keeps the exact range of a gate, but not of a repeated unit.</summary>
    public static Law GateByGateHoldsTheExactCut { get; } =
        new Claim(
            "Where no unit is repeated, interval arithmetic gate by gate holds the exact cut.",
            "R[α] ⊆ gate-by-gate(R)[α]")
        {
            Cost = 5,
        }.ForAll(Systems.Lists, behaviours =>
            Law.All(
                from k in Enumerable.Range(1, behaviours.Length)
                let vote = Block.AtLeast(k, SystemCases.Units(behaviours))
                select Law.Inside(vote.Reliability(), vote.GateByGateApproximation(), new(1e-12, 1e-15))));

    /// <summary>All the laws of this chapter.</summary>
    public static IReadOnlyList<Law> All { get; } =
    [TracedPointsGiveTheEnds, DrawsStayInTheSupport, GateByGateHoldsTheExactCut];
}
