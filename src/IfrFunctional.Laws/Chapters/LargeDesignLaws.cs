using IfrFunctional.Core.Numbers;
using IfrFunctional.Laws.Cases;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>
/// Problems of design with too many designs to measure one by one, against dynamic programming over whole costs.
/// </summary>
internal static class LargeDesignLaws
{
    private static readonly Arbitrary<(int Cost, double Rate)> Makes = Gen.Choose(1, 6)
        .Zip(Reals(0.05, 1))
        .ToArbitrary();

    /// <summary>Up to twelve stages, and so sixteen million designs.</summary>
    public static Law LongSeriesHasItsWholeFront { get; } =
        new Claim(
            "The front of a long series of stages is exact, and is the best product of the stages' reliabilities for each cost.",
            "front(c) = max Π Rᵢ(nᵢ), for Σ nᵢ·cᵢ ≤ c")
        {
            Cost = 6,
        }.ForAll(Makes.Many(6, 12), makes =>
        {
            var front = OpenBlock.Series(makes.Select(Stage)).Front(Goal.Reliability(1));
            Demand(front.IsExact, $"the front is not exact");
            HasValues(front, Best(makes.Select(Options), 1, (whole, stage) => whole * stage), design =>
                design.Cut.Lower);
        });

    /// <summary>The best of three trains, of which two must work, behind one more stage.</summary>
    public static Law VoteOfTrainsHasItsWholeFront { get; } =
        new Claim(
            "The front of a vote over trains of stages is exact, and is the best vote over the trains' own fronts.",
            "front(c) = max (R₁R₂ + R₁R₃ + R₂R₃ − 2R₁R₂R₃)")
        {
            Cost = 20,
        }.ForAll(Makes.Many(9, 9), makes =>
        {
            var trains = makes.Select(Stage).Chunk(3).Select(stages => OpenBlock.Series(stages));
            var front = OpenBlock.AtLeast(2, trains).Front(Goal.Reliability(1));
            var own = makes
                .Chunk(3)
                .Select(train => Best(train.Select(Options), 1, (whole, stage) => whole * stage))
                .ToArray();
            var votes =
                from a in own[0]
                from b in own[1]
                from c in own[2]
                select (
                    Cost: a.Cost + b.Cost + c.Cost,
                    Value: (a.Value * b.Value) + (c.Value * (a.Value + b.Value - (2 * a.Value * b.Value))));
            Demand(front.IsExact, $"the front is not exact");
            HasValues(front, Rising(votes), design => design.Cut.Lower);
            var byHazard = OpenBlock.Series(makes.Select(Stage)).Front(Goal.Hazard(1).ByNominal());
            Demand(byHazard.IsExact, $"the front by hazard is not exact");
        });

    /// <summary>The search cannot prove it within its budget, but starts from the stages' own fronts.</summary>
    public static Law RatesInSeriesLeadToTheFront { get; } =
        new Claim(
            "Where each stage is one exponential unit of a chosen make, the designs found by MTTF or by frequency have the least total rate for their cost.",
            "MTTF = 1/Σλᵢ")
        {
            Cost = 25,
        }.ForAll(Makes.Many(27, 27), Gen.Elements(true, false).ToArbitrary(), (makes, byLife) =>
        {
            OpenBlock Choice((int Cost, double Rate)[] offered, int stage) =>
                OpenBlock.Choose(
                    NumberText.Exact(stage),
                    offered.Select(
                        (make, i) => (NumberText.Exact(i), OpenBlock.Units(Unit(make.Rate, (3 * stage) + i), make.Cost))));
            var goal = byLife
                ? Goal.Mttf().ByNominal()
                : Goal.Of((system, options) => system.Frequency(0, options), moreIsBetter: false).ByNominal();
            var front = OpenBlock.Series(makes.Chunk(3).Select(Choice)).Front(goal, new() { SearchEffort = 0.05 });

            var stages = makes.Chunk(3).Select(offered => offered.Select(make => (make.Cost, -make.Rate)));
            HasValues(front, Best(stages, 0, (whole, stage) => whole + stage), design =>
                byLife ? -1 / design.Nominal : -design.Nominal);
        });

    /// <summary>Both ends are near 1 for the reliability, and far from it for the hazard.</summary>
    public static Law DifferenceKeepsItsDigits { get; } =
        new Claim(
            "One more unit in series lowers the reliability by its share of it, and raises the hazard by its rate, however small that is.",
            "R₁ − R₂ = R₁·(1 − e^−λt); h₂ − h₁ = λ")
        {
            Cost = 5,
        }.ForAll(Between(1e-14, 1), Between(0.1, 10), (rate, ratio) =>
        {
            var (first, extra) = (Unit(rate, 0), Unit(ratio * rate, 1));
            var second = Block.Series(first, extra);
            var (byChance, byHazard) = (
                SystemComparison.Of(first, second, Goal.Reliability(1)),
                SystemComparison.Of(second, first, Goal.Hazard(1)));
            Search.Equal(
                "the loss of reliability",
                byChance.Difference.Nominal(),
                Math.Exp(-rate) * extra.Unreliability(1).Nominal());
            Search.Equal("the gain in hazard", byHazard.Difference.AlphaCut(0), 0.5 * ratio * rate, 2 * ratio * rate);
            Demand(
                byChance.FirstWins().Necessity == 1 && byHazard.FirstWins().Possibility == 0,
                $"the shorter series does not surely win");
        });

    /// <summary>The laws of this chapter.</summary>
    public static IReadOnlyList<Law> All { get; } =
    [LongSeriesHasItsWholeFront, VoteOfTrainsHasItsWholeFront, RatesInSeriesLeadToTheFront, DifferenceKeepsItsDigits];

    private static Block Unit(double rate, int number) =>
        Block.Component(
            FormattableString.Invariant($"unit {number}"),
            Failure.Exponential(FuzzyNumber.Triangular(0.5 * rate, rate, 2 * rate)));

    private static OpenBlock Stage((int Cost, double Rate) make, int number) =>
        OpenBlock.Parallel(OpenBlock.Units(Unit(make.Rate, number), make.Cost, from: 1, to: 4));

    /// <summary>A stage's cost and worst reliability for each count.</summary>
    private static IEnumerable<(int Cost, double Value)> Options((int Cost, double Rate) make) =>
        Enumerable.Range(1, 4).Select(count => (count * make.Cost, 1 - Math.Pow(1 - Math.Exp(-2 * make.Rate), count)));

    private static (int Cost, double Value)[] Best(
        IEnumerable<IEnumerable<(int Cost, double Value)>> stages,
        double empty,
        Func<double, double, double> join) =>
        stages.Aggregate(new[] { (Cost: 0, Value: empty) }, (front, stage) =>
            Rising(front.SelectMany(_ => stage, (so, next) => (so.Cost + next.Cost, join(so.Value, next.Value)))));

    private static (int Cost, double Value)[] Rising(IEnumerable<(int Cost, double Value)> designs)
    {
        List<(int Cost, double Value)> front = [];
        foreach (
            var design in designs
                .OrderBy(each => (each.Cost, -each.Value))
                .Where(each => front.Count == 0 || each.Value > front[^1].Value))
        {
            front.Add(design);
        }

        return [.. front];
    }

    private static void HasValues(DesignFront front, (int Cost, double Value)[] expected, Func<Design, double> valueOf)
    {
        foreach (var (cost, value) in expected)
        {
            Integral.Equal(
                $"the best value for {cost}",
                valueOf(front.Designs.Last(design => design.Cost <= cost)),
                value);
        }
    }
}
