using IfrFunctional.Laws.Cases;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>The best designs for their cost.</summary>
internal static class DesignLaws
{
    /// <summary>For series, votes, bridges, NOT, and shared units and parameters.</summary>
    public static Law FrontIsThatOfListingEveryDesign { get; } =
        new Claim(
            "Each design on the front is better than all that cost less, and no design is better than the front at its cost.",
            "front(c) = max { worst(d) : cost(d) ≤ c }")
        {
            Cost = 10,
        }.ForAll(DesignCase.Any, problem =>
        {
            var front = problem.Open().Front(problem.Goal);
            Demand(front.IsExact, $"the front is not exact");
            var steps = front.Designs.Select(design => (design.Cost, Value: Judged(problem, design))).ToArray();
            foreach (
                var (cheaper, dearer) in steps.Zip(steps.Skip(1)).Where(pair => pair.Item1.Value != pair.Item2.Value))
            {
                Demand(
                    cheaper.Cost < dearer.Cost && cheaper.Value < dearer.Value == problem.MoreIsBetter,
                    $"the design for {dearer.Cost} is no gain");
            }

            var listed = problem
                .Listed()
                .Select(design => (design.Cost, Value: Judged(problem, design.System)))
                .ToArray();
            double BestFor(double cost, (double Cost, double Value)[] designs) =>
                designs
                    .Where(design => design.Cost <= cost)
                    .Select(design => design.Value)
                    .DefaultIfEmpty(double.NaN)
                    .Aggregate(problem.MoreIsBetter ? Math.Max : Math.Min);
            foreach (var cost in listed.Concat(steps).Select(design => design.Cost).Distinct())
            {
                ToleranceOf(problem)
                    .Equal($"the best value for the cost {cost}", BestFor(cost, steps), BestFor(cost, listed));
            }
        });

    /// <summary>The front is put together from parts, and its designs are never built.</summary>
    public static Law DesignHasTheValuesOfItsSystem { get; } =
        new Claim(
            "The nominal value and the cut that a design reports are those of the system that it describes.",
            "cut(d) = cut(measure(build(d)))")
        {
            Cost = 15,
        }.ForAll(DesignCase.Any, problem =>
        {
            var open = problem.Open();
            foreach (var design in open.Front(problem.Goal).Designs)
            {
                var measure = problem.Measure(open.Build(design));
                ToleranceOf(problem).Equal($"the nominal value of {design}", design.Nominal, measure.Nominal());
                ToleranceOf(problem).Equal($"the cut of {design}", design.Cut, problem.CutOf(measure));
            }
        });

    /// <summary>A target lets the search skip more, and must not change the answer.</summary>
    public static Law WiderInputsNeverMakeTheSureDesignCheaper { get; } =
        new Claim(
            "The cheapest design that is sure to meet a target is the first on the front that does, and wider inputs never make it cheaper.",
            "Θ ⊆ Θ′ ⇒ cheapest(Θ, x) ≤ cheapest(Θ′, x)")
        {
            Cost = 20,
        }.ForAll(DesignCase.Any, Gen.Choose(0, 99).ToArbitrary(), (problem, percent) =>
        {
            var front = problem.Open().Front(problem.Goal).Designs;
            var design = front[percent * front.Count / 100];

            // A hair short of the design's own value, so that no search's last digits decide.
            var target = Judged(problem, design) * (problem.MoreIsBetter ? 1 - 1e-5 : 1 + 1e-5);
            var first = front.First(each => Judged(problem, each) >= target == problem.MoreIsBetter);
            double Cheapest(DesignCase version) =>
                version.Open().Cheapest(version.Goal, target).Design?.Cost ?? double.PositiveInfinity;

            return Law.Equal(Cheapest(problem), first.Cost, None)
                & Law.AtMost(first.Cost, Cheapest(problem with { Widening = 2 }), None);
        });

    /// <summary>Spares for each unit against a spare for the whole train, whose bands overlap.</summary>
    public static Law DifferenceHoldsEveryPoint { get; } =
        new Claim(
            "The difference of two systems with the same components holds their difference at every point, and lies within that of their bands.",
            "θ ∈ Θ ⇒ R₁(θ) − R₂(θ) ∈ (R₁ − R₂)[α] ⊆ R₁[α] − R₂[α]")
        {
            Cost = 20,
        }.ForAll(
            Generators.Numbers(new(0.05, 0.95)),
            Generators.Numbers(new(0.05, 0.95)),
            Gen.Choose(0, 10).Two().ToArbitrary(),
            (x, y, tenths) =>
            {
                var (pump, valve) = (Block.Component("pump", x), Block.Component("valve", y));
                var (trains, stages) = (
                    Block.Parallel(Block.Series(pump, valve).Copies(2)),
                    Block.Series(Block.Parallel(pump.Copies(2)), Block.Parallel(valve.Copies(2))));
                var comparison = SystemComparison.Of(stages, trains, Goal.Reliability());
                var difference = comparison.Difference.BetaCut(1);

                // Redundancy in each stage beats that of whole trains by 2p(1 − p)·v(1 − v).
                static double Along(FuzzyNumber number, int tenth) =>
                    number.BetaCut(1).Lower + (number.BetaCut(1).Width * tenth / 10);
                var (p, v) = (Along(x, tenths.Item1), Along(y, tenths.Item2));
                Search.Holds("the difference at a point", difference, 2 * p * (1 - p) * v * (1 - v));
                Demand(difference.Lower > 0, $"the stages do not always win: the difference is {difference}");

                var (first, second) = (comparison.First.BetaCut(1), comparison.Second.BetaCut(1));
                Search.AtMost("the greatest difference", difference.Upper, first.Upper - second.Lower);
            });

    internal static Law[] All =>
        [
            FrontIsThatOfListingEveryDesign,
            DesignHasTheValuesOfItsSystem,
            WiderInputsNeverMakeTheSureDesignCheaper,
            DifferenceHoldsEveryPoint,
        ];

    private static Tolerance ToleranceOf(DesignCase problem) =>
        problem switch
        {
            { Criterion: Criterion.Hazard or Criterion.ReliabilityWithRepair } or { Arrangement: Arrangement.SharedDuty } => Search,
            { Criterion: Criterion.Mttf } => Integral,
            _ => Tail,
        };

    private static double Judged(DesignCase problem, Design design) =>
        problem.Judged(() => design.Nominal, () => design.Cut);

    private static double Judged(DesignCase problem, Block system)
    {
        var measure = problem.Measure(system);
        return problem.Judged(measure.Nominal, () => problem.CutOf(measure));
    }
}
