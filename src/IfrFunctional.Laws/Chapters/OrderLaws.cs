using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;

namespace IfrFunctional.Laws;

/// <summary>Priority gates, spares, dependencies and phases.</summary>
public static class OrderLaws
{
    private const double Clock = 0.25;

    private static readonly Tolerance Chained = new(1e-9, 1e-300);
    private static readonly Arbitrary<double> Rates = Between(0.05, 3);
    private static readonly SolveOptions Quick = new() { SearchEffort = 0.002 };
    private static readonly SolveOptions Brief = new() { SearchEffort = 0.02 };
    private static readonly Tolerance Rounded = Tolerance.Search with { Absolute = 1e-15 };

    /// <summary>Two independent lives never end at one instant.</summary>
    public static Law TwoOrdersAddUpToAnd { get; } =
        new Claim("Two units that have both failed have done so in one order or in the other.", "Q(a before b) + Q(b before a) = Q(a and b)")
        {
            Cost = 5,
        }.ForAll(Rates, Rates, Times, (first, second, time) =>
        {
            var (a, b) = (Unit("a", first), Block.Component("b", Failure.Gamma(2, 1 / second)));
            return Law.Equal(Q(FaultTree.PriorityAnd(a, b), time) + Q(FaultTree.PriorityAnd(b, a), time), Q(FaultTree.And(a, b), time), Chained);
        });

    /// <summary>With a switch that may fail, so that the group is followed as a chain.</summary>
    public static Law HotSpareIsParallel { get; } =
        new Claim("A spare that ages as if it ran is a parallel unit, in series with its switch.", "dormancy = 1 ⇒ standby(a, b) = a ∥ (switch · b)")
            .ForAll(Rates.Many(3, 3), Shares, Times, (rates, starts, time) =>
            {
                var (main, spare) = (Unit("a", rates[0]), Block.Parallel(Unit("b", rates[1]), Unit("c", rates[2])));
                var group = Block.Standby(1, [main, spare], dormancy: 1, switchChance: starts);
                return Law.Equal(Q(group, time), Q(Block.Parallel(main, Block.Series(Block.Component("switch", starts), spare)), time), Chained);
            });

    /// <summary>Whether the dependent unit is seen through a static gate or followed in a chain.</summary>
    public static Law CertainDependencyIsAnOr { get; } =
        new Claim("Under static gates, a unit that surely fails with its trigger is the two in series.", "f(a, b) with (t → a) = f(a or t, b)")
            .ForAll(Rates.Many(3, 3), Times, (rates, time) =>
            {
                var (a, b, trigger) = (Unit("a", rates[0]), Unit("b", rates[1]), Unit("t", rates[2]));
                var expected = Q(FaultTree.And(FaultTree.Or(a, trigger), b), time);
                return Law.Equal(Q(FaultTree.And(a, b).WithDependency(trigger, [a]), time), expected, Chained)
                    & Law.Equal(Q(FaultTree.And(FaultTree.PriorityAnd(a), b).WithDependency(trigger, [a]), time), expected, Chained);
            });

    /// <summary>With a unit that wears out, a cold group and a repaired pair.</summary>
    public static Law EqualPhasesAreOneMission { get; } =
        new Claim("Phases that need the same structure are one mission of their whole length.", "φ for t₁, then φ for t₂, … ⇒ R = R_φ(t₁ + t₂ + …)")
            .ForAll(Rates.Many(3, 3), Between(0.01, 2).Many(1, 4), (rates, durations) =>
            {
                var worn = Block.Component("worn", Failure.Weibull(2, 1 / rates[0]));
                var group = Block.Standby(1, Unit("pump", rates[1]).Copies(2));
                var system = Block.Series(Block.Parallel(worn, group), Block.Parallel(Block.Component("fan", Failure.Repairable(rates[2], 0.5)).Copies(2)));
                var mission = Block.Mission(durations.Select((duration, place) => system.During(FormattableString.Invariant($"phase {place}"), duration)));
                return Law.Equal(mission.Unreliability().Nominal(), Q(system, durations.Sum()), Chained);
            });

    /// <summary>The convolution of lives that are no chains, against the one family whose sums are known.</summary>
    public static Law ColdLivesAddUp { get; } =
        new Claim("Gamma lives of one scale, used one after another, are a gamma life with the sum of their shapes.", "Γ(k₁, θ) + Γ(k₂, θ) + … = Γ(k₁ + k₂ + …, θ)")
        {
            Cost = 20,
        }.ForAll(Between(0.6, 4).Many(2, 3), Between(0.1, 10), (shapes, time) =>
        {
            var members = shapes.Select((shape, place) => Block.Component(FormattableString.Invariant($"unit {place}"), Failure.Gamma(shape, 1)));
            return Law.Equal(Q(Block.Standby(1, members), time), Q(Block.Component("all", Failure.Gamma(shapes.Sum(), 1)), time), new Tolerance(1e-7));
        });

    /// <summary>Where no order is open, the cut is that one value.</summary>
    public static Law EveryTreeHasTheLifeOfItsHistories { get; } =
        new Claim("A tree that mixes every gate and rule has the mean life that following each order of failures gives.", "MTTF = Σ over histories of chance × mean stay")
        {
            Cost = 2,
        }.ForAll(DynamicTree.Any, tree => HoldsHistories(tree, rate => rate, tree.Rates));

    /// <summary>At a corner of the box, where an input that was sent to the wrong end would show.</summary>
    public static Law EveryCutHoldsItsHistories { get; } =
        new Claim("Such a tree's cut holds the mean life of its histories at every choice of its rates.", "λ ∈ Λ[α] ⇒ MTTF(λ) ∈ MTTF[α]")
        {
            Cost = 5,
        }.ForAll(DynamicTree.Any, Gen.Elements(1.0, 2).ArrayOf(DynamicTree.Units).ToArbitrary(), (tree, factors) =>
            HoldsHistories(tree, rate => FuzzyNumber.Interval(rate, 2 * rate), [.. tree.Rates.Zip(factors, (rate, factor) => rate * factor)]));

    /// <summary>At every corner of the box, since the bounds on a chain's loss may claim that one of them is the best.</summary>
    public static Law EveryLossIsHeldOverTheBox { get; } =
        new Claim(
            "The cuts of such a tree's hazard, of its loss in a window and of its risk after an age hold their values at any rates.",
            "λ ∈ Λ[α] ⇒ h(t; λ) ∈ h(t)[α], R(t; λ) − R(2t; λ) ∈ (R(t) − R(2t))[α], R(2t; λ)/R(t; λ) ∈ R(t | t)[α]")
        {
            Cost = 5,
        }.ForAll(DynamicTree.Any, Between(0.05, 3), Between(1.05, 3), Gen.Choose(0, 2).ToArbitrary(), (tree, time, width, measure) =>
        {
            Law.Assume(tree.HasDistinctGroups);
            Query[] queries = [Query.Hazard(time), Query.Between(time, 2 * time), Query.Unreliability(time).AtAge(time)];
            var cut = tree.Build(rate => FuzzyNumber.Interval(rate, width * rate)).Ask(queries[measure], Brief).AlphaCut(0);
            double ValueAt(double[] shares)
            {
                var crisp = tree with { Rates = [.. tree.Rates.Zip(shares, (rate, share) => Textbook.Mix(rate, width * rate, share))] };
                return crisp.Build(rate => rate).Ask(queries[measure]).Nominal();
            }

            return Law.All(Climb.Grid(DynamicTree.Units, steps: 1).Select(corner => Law.Inside(ValueAt(corner), cut, Rounded)));
        });

    /// <summary>The laws of this chapter.</summary>
    public static IReadOnlyList<Law> All { get; } =
    [
        TwoOrdersAddUpToAnd,
        HotSpareIsParallel,
        CertainDependencyIsAnOr,
        EqualPhasesAreOneMission,
        ColdLivesAddUp,
        EveryTreeHasTheLifeOfItsHistories,
        EveryCutHoldsItsHistories,
        EveryLossIsHeldOverTheBox,
    ];

    private static Block Unit(string name, double rate) => Block.Component(name, Failure.Exponential(rate));

    private static double Q(Block block, double time) => block.Unreliability(time).Nominal();

    // The clock makes the mean finite for a tree that may never occur.
    private static Relation HoldsHistories(DynamicTree tree, Func<double, FuzzyNumber> rateOf, double[] rates)
    {
        Law.Assume(tree.HasDistinctGroups);
        var cut = Block.Series(tree.Build(rateOf), Unit("clock", Clock)).Mttf(Quick).AlphaCut(0);
        return Law.Inside(new Histories(tree, rates).MeanLife(Clock), cut, Tolerance.Search);
    }
}
