using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;

namespace IfrFunctional.Laws;

/// <summary>Capacities, shared crews and consecutive systems.</summary>
public static class ProductionLaws
{
    private static readonly Tolerance Chained = new(1e-8, 1e-13);
    private static readonly Arbitrary<double> Ages = Between(0.1, 4);
    private static readonly SolveOptions Quick = new() { SearchEffort = 0.002 };

    /// <summary>With every kind of block, degraded states, a standby group and a crew.</summary>
    public static Law ProductionIsTheMeanOverAllStates { get; } =
        new Claim(
            "A plant's production and its levels of output are those that listing all its states gives.",
            "P = Σ p(s)·min(X(s), D)/D")
        {
            Cost = 2,
        }.ForAll(OutputCase.Any, Ages, (drawn, time) =>
        {
            var (plant, listed) = Both(drawn);
            var chances = listed.Chain.At(time).Chances;
            return plant.OutputLevels(time).Aggregate(
                Law.Equal(plant.Production(time).Nominal(), listed.Production(chances), Chained),
                (sofar, level) => sofar & Law.Equal(level.AtLeast, listed.AtLeast(level.Output, chances), Chained));
        });

    /// <summary>For the same plants.</summary>
    public static Law APlantWorksWhileItMeetsItsDemand { get; } =
        new Claim(
            "A plant's availability, frequency and reliability are those of the states that meet its demand.",
            "φ(s) = [X(s) ≥ D]")
        {
            Cost = 2,
        }.ForAll(OutputCase.Any, Ages, (drawn, time) =>
        {
            var (plant, listed) = Both(drawn);
            var (course, life) = (listed.Chain, listed.Chain.UntilFirstFailure());
            var chances = course.At(time).Chances;
            return Law.Equal(plant.Availability(time).Nominal(), course.Up(chances), Chained)
                & Law.Equal(plant.Frequency(time).Nominal(), course.Failing(chances), Chained)
                & Law.Equal(plant.Reliability(time).Nominal(), life.Up(life.At(time).Chances), Chained);
        });

    /// <summary>At a corner of the box, where a rate that was sent to the wrong end would show.</summary>
    public static Law EveryCutHoldsItsPlants { get; } =
        new Claim(
            "The cuts of production and availability hold their values at every choice of the rates.",
            "λ ∈ Λ[α] ⇒ P(λ) ∈ P[α], A(λ) ∈ A[α]")
        {
            Cost = 10,
        }.ForAll(OutputCase.Any, Gen.Elements(1.0, 1.5).ArrayOf(4).ToArbitrary(), Ages, (drawn, factors, time) =>
        {
            var listed = Both(drawn.Scaled(factors)).Listed;
            var plant = drawn.Build(rate => FuzzyNumber.Interval(rate, 1.5 * rate), listed.Demand);
            var chances = listed.Chain.At(time).Chances;
            return Law.Inside(listed.Production(chances), plant.Production(time, Quick).AlphaCut(0), Tolerance.Search)
                & Law.Inside(listed.Chain.Up(chances), plant.Availability(time, Quick).AlphaCut(0), Tolerance.Search);
        });

    /// <summary>In the steady state.</summary>
    public static Law ProductionLiesBetweenAvailabilityAndOne { get; } =
        new Claim("A plant delivers all while it works, and perhaps a part while it does not.", "A ≤ P ≤ 1") { Cost = 2 }
            .ForAll(OutputCase.Any, drawn =>
            {
                var plant = Both(drawn).Plant;
                var production = plant.Production().Nominal();
                return Law.AtMost(plant.Availability().Nominal(), production, Chained) & Law.AtMost(production, 1, Tolerance.None);
            });

    /// <summary>Whatever the demand.</summary>
    public static Law WithNoCapacitiesNothingChanges { get; } =
        new Claim(
            "A system in which nothing has a capacity delivers all while it works.",
            "no capacities ⇒ P = A, and A is as before")
        { Cost = 2 }
            .ForAll(OutputCase.Any, Between(0.1, 100), (drawn, demand) =>
            {
                var system = drawn.Structure(rate => rate);
                var plant = system.WithCapacities(new Dictionary<string, Capacity>(), demand);
                var availability = system.Availability().Nominal();
                return Law.Equal(plant.Availability().Nominal(), availability, Chained)
                    & Law.Equal(plant.Production().Nominal(), availability, Chained);
            });

    /// <summary>The last repairer brings the plant to that of units which are each repaired at once.</summary>
    public static Law MoreRepairersNeverLowerProduction { get; } =
        new Claim("One more repairer never lowers the production of identical units.", "c < c′ ⇒ P(c) ≤ P(c′) ≤ P(no waiting)")
            .ForAll(Counts(2, 8), Counts(1, 7), Between(0.01, 3), Between(0.1, 1), (count, repairers, rate, load) =>
            {
                var units = Block.Component("unit", Failure.Repairable(rate, 1)).Copies(count);
                var plant = Block.Parallel(units).WithCapacities(new Dictionary<string, Capacity> { ["unit"] = 1 }, load * count);
                double With(int crew) => plant.WithCrew("crew", crew, units).Production().Nominal();

                return Law.AtMost(With(repairers), With(repairers + 1), Chained)
                    & Law.AtMost(With(repairers + 1), plant.Production().Nominal(), Chained);
            });

    /// <summary>In a row and in a ring.</summary>
    public static Law ConsecutiveFailsByNeighbours { get; } =
        new Claim(
            "A consecutive system has failed in just those states in which k neighbours have.",
            "Q = Σ p(s) over the s with k failures in a row")
            .ForAll(Shares.Many(1, 9), Counts(1, 4), Gen.Elements(true, false).ToArbitrary(), (chances, most, isCircular) =>
            {
                var k = Math.Min(most, chances.Length);
                var units = chances.Select((chance, place) => Block.Component(FormattableString.Invariant($"unit {place}"), chance));
                string Row(int state) => string.Concat(chances.Select((_, unit) => (state >> unit) & 1));
                double ChanceOf(string row) =>
                    row.Zip(chances, (works, chance) => works == '1' ? chance : 1 - chance).Aggregate((p, q) => p * q);

                var failed = Enumerable.Range(0, 1 << chances.Length).Select(Row)
                    .Where(row => (isCircular ? row + row : row).Contains(new string('0', k), StringComparison.Ordinal));
                return Law.Equal(Block.Consecutive(k, units, isCircular).Unreliability().Nominal(), failed.Sum(ChanceOf), Chained);
            });

    /// <summary>The laws of this chapter.</summary>
    public static IReadOnlyList<Law> All { get; } =
    [
        ProductionIsTheMeanOverAllStates,
        APlantWorksWhileItMeetsItsDemand,
        EveryCutHoldsItsPlants,
        ProductionLiesBetweenAvailabilityAndOne,
        WithNoCapacitiesNothingChanges,
        MoreRepairersNeverLowerProduction,
        ConsecutiveFailsByNeighbours,
    ];

    private static Arbitrary<int> Counts(int least, int most) => Gen.Choose(least, most).ToArbitrary();

    private static (Block Plant, ListedPlant Listed) Both(OutputCase drawn)
    {
        var listed = new ListedPlant(drawn);
        return (drawn.Build(rate => rate, listed.Demand), listed);
    }
}
