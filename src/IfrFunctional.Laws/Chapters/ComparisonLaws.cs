using IfrFunctional.Laws.Cases;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Answers to a question of design, under any budget, and two designs side by side.</summary>
internal static class ComparisonLaws
{
    private static readonly Tolerance Near = Search with { Absolute = 1e-12 };
    private static readonly SolveOptions Brief = new() { SearchEffort = 0.002 };

    /// <summary>A budget that is below every design buys none.</summary>
    public static Law BudgetBuysTheBestOnTheFront { get; } =
        new Claim(
            "A budget buys the last design of the front that it covers. A target that no design meets gives none, and the best as the closest.",
            "best(c) = front(c)")
        {
            Cost = 10,
        }.ForAll(DesignCase.Any, Shares, (problem, share) =>
        {
            var front = problem.Open().Front(problem.Goal).Designs;
            var budget = Math.Round(1.1 * share * front[^1].Cost);
            var (bought, expected) = (
                problem.Open().Best(problem.Goal, budget).Design,
                front.LastOrDefault(each => each.Cost <= budget));
            Demand(bought is null == expected is null, $"{budget} buys {bought}, not {expected}");
            if (bought is not null)
                Near.Equal($"the value that {budget} buys", Judged(problem, bought), Judged(problem, expected!));

            var best = Judged(problem, front[^1]);
            var beyond =
                problem.Criterion == Criterion.Mttf ? 1.01 * best
                : problem.MoreIsBetter ? (1 + best) / 2
                : best / 2;
            var answer = problem.Open().Cheapest(problem.Goal, beyond);
            Law.Assume(Math.Abs(beyond - best) >= 1e-9);
            Demand(answer is { Design: null, Closest: not null }, $"{answer.Design} meets {beyond}");
            Near.Equal("the closest design", Judged(problem, answer.Closest!), best);
        });

    /// <summary>Against the front with the default budget.</summary>
    public static Law MarkOfAFrontTellsTheTruth { get; } =
        new Claim(
            "Under any budget, a front that is marked exact is the front, and no other is better than it.",
            "exact ⇒ front(effort) = front")
        {
            Cost = 10,
        }.ForAll(DesignCase.Any, Gen.Elements(1e-5, 1e-4, 1e-3, 1e-2).ToArbitrary(), (problem, effort) =>
        {
            var full = problem.Open().Front(problem.Goal).Designs;
            DesignFront brief;
            try
            {
                brief = problem.Open().Front(problem.Goal, new() { SearchEffort = effort });
            }
            catch (IfrException refusal) when (refusal.IsLimit)
            {
                throw new SkippedException();
            }

            var sign = problem.MoreIsBetter ? 1 : -1;
            double Best(IEnumerable<Design> designs, double cost) =>
                designs
                    .Where(each => each.Cost <= cost)
                    .Select(each => sign * Judged(problem, each))
                    .DefaultIfEmpty(double.MinValue)
                    .Max();
            foreach (var cost in full.Concat(brief.Designs).Select(design => design.Cost))
            {
                Near.AtMost($"the best for {cost}", Best(brief.Designs, cost), Best(full, cost));
                if (brief.IsExact)
                    Near.Equal($"the best for {cost}, marked exact", Best(brief.Designs, cost), Best(full, cost));
            }
        });

    /// <summary>For every kind of unit, with numbers that have no names.</summary>
    public static Law SameSystemDiffersByNothing { get; } =
        new Claim(
            "Two systems share each value of a component that is the same in both. So a unit in series with a crisp one differs from the unit alone by a share of its own value.",
            "A − c·A = (1 − c)·A")
        {
            Cost = 10,
        }.ForAll(
            PlantCase.Any.Filter(plant => !plant.Kind.IsLarge && plant.Layout == "alone"),
            Between(0.1, 0.9),
            (plant, chance) =>
            {
                var options = new SolveOptions { SearchEffort = 0.01 };
                var system = plant.System((_, range) => FuzzyNumber.Interval(range.Lower, range.Upper));
                var weaker = Block.Series(system, Block.Component("link", chance));
                var difference = SystemComparison
                    .Of(system, weaker, Goal.Availability(plant.Time), options)
                    .Difference.AlphaCut(0);
                var expected = ((1 - chance) * system.Availability(plant.Time, options)).AlphaCut(0);

                return Law.Inside(expected.Attained, difference, Near)
                    & Law.Inside(difference.Attained, expected, Near);
            });

    /// <summary>Each measure has its own way to cancel what two designs share.</summary>
    public static Law DifferenceIsThatOfTheMeasures { get; } =
        new Claim(
            "By any measure, the difference of two designs holds what their own values differ by, at any point of their inputs.",
            "θ ∈ Θ ⇒ f₁(θ) − f₂(θ) ∈ (f₁ − f₂)[0]")
        {
            Cost = 4,
        }.ForAll(
            PlantCase.Any.Filter(plant => !plant.Kind.IsLarge && plant.Query is not null),
            Shares,
            (plant, share) =>
            {
                var rival = plant with { Layout = plant.Layout == "series" ? "spare" : "series" };
                FuzzyNumber AtPoint(string name, Interval range) => range.Lower + (share * (range.Upper - range.Lower));
                var (first, second) = (plant.Measure(AtPoint).Nominal(), rival.Measure(AtPoint).Nominal());
                Law.Assume(double.IsFinite(rival.Measure(PlantCase.Triangle, Brief).AlphaCut(0).Attained.Upper));

                var (one, other) = (plant.System(PlantCase.Triangle), rival.System(PlantCase.Triangle));
                var comparison = SystemComparison.Of(one, other, Goal.Of(plant.Query!), Brief);
                var tolerance = Near with { Absolute = Near.Absolute + (1e-9 * Math.Min(first, second)) };
                tolerance.Holds("the difference at a point", comparison.Difference.AlphaCut(0), first - second);
            });

    /// <summary>The laws of this chapter.</summary>
    public static IReadOnlyList<Law> All { get; } =
    [BudgetBuysTheBestOnTheFront, MarkOfAFrontTellsTheTruth, SameSystemDiffersByNothing, DifferenceIsThatOfTheMeasures];

    private static double Judged(DesignCase problem, Design design) =>
        problem.Judged(() => design.Nominal, () => design.Cut);
}
