using IfrFunctional.Core.Expressions;
using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Systems that have not failed so far: with repair, after an age, and far in their tails.</summary>
internal static class SurvivalLaws
{
    private static readonly Tolerance Listed = new(1e-7, 1e-12);

    /// <summary>With networks, constants, fixed probabilities, and trains that are copies or nearly so.</summary>
    public static Law TrainsEndWithTheChainOfAllStates { get; } =
        new Claim(
            "The reliability and the MTTF of any coherent system with repair are those of the chain of all its states.",
            "R = Σ p(up); MTTF = ∫R")
        {
            Cost = 2,
        }.ForAll(TrainCases.Repaired, Between(0.1, 3), (system, time) =>
        {
            const double Long = 60;
            var chain = ListedChain.Of(system).UntilFirstFailure();
            Law.Assume(chain.Moves.Any(move => move.Rate > 0));

            Listed.Equal("the reliability", system.Reliability(time).Nominal(), chain.Up(chain.At(time).Chances));
            if (time > 0.25)
                return;

            // This takes longer, so only some cases have it.
            var (mttf, (left, spent)) = (system.Mttf().Nominal(), chain.At(Long));
            Listed.AtLeast("the MTTF", mttf, chain.Up(spent));
            if (chain.Up(left) < 1e-10)
                Listed.Equal("the MTTF", mttf, chain.Up(spent));
        });

    /// <summary>For every kind of life, spares too, beside a unit that may have failed from the start.</summary>
    public static Law AgeShiftsEveryMeasure { get; } =
        new Claim(
            "After an age the hazard is that of the later time, the reliability is a ratio, "
            + "and the life is where that ratio falls to its value.",
            "h(t | A) = h(A + t); R(t | A) = R(A + t)/R(A); R(L(r) | A) = r")
        {
            Cost = 3,
        }.ForAll(PlantCase.Lives, Between(0.1, 1), Between(0.3, 0.9), (plant, age, chance) =>
        {
            var standIn = Block.Series(Block.Component("link", chance), Block.Component("fan", Failure.Exponential(1)));
            var system = Block.Parallel(plant.System((_, range) => range.Upper), standIn);
            var (aged, time, near) = (system.AtAge(age), plant.Time, new Tolerance(1e-6, 1e-12));
            double Ratio(double span) => system.Reliability(age + span).Nominal() / system.Reliability(age).Nominal();

            return Law.Equal(aged.Reliability(time).Nominal(), Ratio(time), near)
                & Law.Equal(aged.Unreliability(time).Nominal(), 1 - Ratio(time), near)
                & Law.Equal(aged.Between(time, 2 * time).Nominal(), Ratio(time) - Ratio(2 * time), near)
                & Law.Equal(aged.Hazard(time).Nominal(), system.Hazard(age + time).Nominal(), near)
                & Law.Equal(Ratio(aged.Life(chance).Nominal()), chance, near);
        });

    /// <summary>So late that the reliability is far below the least double.</summary>
    public static Law SparesKeepTheirHazardFarInTheTail { get; } =
        new Claim(
            "A unit with one cold spare, whose switch works with the chance s, "
            + "has its closed form's hazard at any time.",
            "h = λ·(1 − s + sλt)/(1 + sλt)")
        {
            Cost = 10,
        }.ForAll(Between(0.1, 3), Between(0.05, 1), Between(100, 3000), (rate, chance, lives) =>
        {
            var (x, time) = (FuzzyNumber.Crisp(rate).Named("x"), lives / rate);
            var expected = rate * (1 - chance + (chance * lives)) / (1 + (chance * lives));
            Block Pair(FuzzyNumber given) => Block.Standby(1, Block.Component("unit", Failure.Exponential(given)).Copies(2), 0, chance);

            FuzzyNumber[] forms = [rate, x, 2 * x / 2];
            return Law.All(forms.Select(given => Law.Equal(Pair(given).Hazard(time).Nominal(), expected, new(1e-8))));
        });

    /// <summary>The failure models of Open-PSA that never recover, and a user's function of the time.</summary>
    public static Law LifeMayBeWrittenInThreeWays { get; } =
        new Claim(
            "A Weibull life has the same chances as an expression of Open-PSA and as a function of the time. "
            + "None has a steady state.",
            "1 − exp(−((t − t₀)/η)^k)")
        {
            Cost = 5,
        }.ForAll(Between(0.5, 3), Between(0.5, 3), Gen.Elements(0, 0.2).ToArbitrary(), (shape, scale, shift) =>
        {
            const double Time = 1.3;
            var wide = FuzzyNumber.Triangular(scale, 1.1 * scale, 1.5 * scale);
            Expression Weibull(double givenShape) =>
                Expression.Of(
                    "Weibull",
                    null,
                    [Expression.Of(wide.Number), Expression.Of(givenShape), Expression.Of(shift), Expression.Time]);
            double Chance(double size) => 1 - Math.Exp(-Math.Pow((Time - shift) / size, shape));

            var life = Block.Component("unit", Failure.Weibull(shape, wide, shift));
            Behaviour[] forms =
            [
                Failure.OfExpression(Weibull(shape)),
                Failure.OfExpression(Weibull(1).With("shape", Expression.Of(shape))),
                EventProbability.Snapshots(Weibull(shape)),
                Failure.Unreliability(time => life.Unreliability(time)),
            ];
            foreach (var unit in forms.Select(form => Block.Component("unit", form)))
            {
                var cut = unit.Unavailability(Time).AlphaCut(0);
                new Tolerance(1e-10).Equal("the unavailability", cut, Chance(1.5 * scale), Chance(scale));
            }

            var mixed = Block.Series(Block.Component("varying", forms[^1]), Block.Component("link", 0.9));
            Demand(!mixed.Traits.HasSteadyState, $"a function of the time is said to have a steady state");
        });

    /// <summary>For the kinds of unit that are chains or expressions.</summary>
    public static Law SpreadWidensOnlyTheRatesOfFailing { get; } =
        new Claim(
            "Widening a maintained unit spreads the rates at which it fails, "
            + "and leaves those of its wear and its repair.",
            "WithSpread(unit(λ)) = unit(Spread(λ))")
        {
            Cost = 10,
        }.ForAll(Between(0.1, 2), Between(0.05, 0.5), (rate, spread) =>
        {
            static Block Unit(Behaviour behaviour) => Block.Component("unit", behaviour);
            static Expression Of(FuzzyNumber number) => Expression.Of(number.Number);
            Func<FuzzyNumber, Block>[] kinds =
            [
                x => Unit(Failure.Tested(x, 0.8, null, 0.3, 0.9, 0.5)),
                x => Block.Standby(1, Unit(Failure.Repairable(x, 0.5)).Copies(2), 0.3, 0.9),
                x => Unit(Failure.Markov("a", ["a", "b"], ("a", "b", 1), ("b", "down", x), ("down", "a", 2))),
                x => Unit(Failure.OfExpression(Expression.Of("GLM", null, Of(0), Of(x), Of(2), Expression.Time))),
                x => Unit(Failure.Exponential(x.Named("rate") * 1)),
            ];
            return Law.All(kinds.Select(kind =>
                Law.Equal(
                    kind(rate).WithSpread(spread).Unavailability(0.7).AlphaCut(0),
                    kind(Estimate.FromSpread(rate, spread)).Unavailability(0.7).AlphaCut(0),
                    Search)));
        });

    /// <summary>Against the chance of each way through one test.</summary>
    public static Law TestMayBreakTheUnit { get; } =
        new Claim(
            "A unit is up after its first long test only if it came to it working, was not broken by it, "
            + "and did not fail during it.",
            "1 − U = e^−λt₁·(1 − γ)·e^−λ′d·e^−λ(t − t₁ − d), with no repair")
        {
            Cost = 3,
        }.ForAll(Between(0.1, 2), Between(0.1, 2), Shares, Shares, (rate, rateUnderTest, broken, coverage) =>
        {
            const double First = 0.4,
                Duration = 0.2,
                Time = 0.9;
            double[] arguments = [rate, rateUnderTest, 0, 1, First, broken, Duration, 1, coverage, 0, Time];
            var test = Expression.Of("periodic-test", null, arguments.Select(argument => Expression.Of(argument)));
            var works = (1 - broken) * Math.Exp(-(rate * (Time - Duration)) - (rateUnderTest * Duration));

            return Law.Equal(test.Constant!.Value, 1 - works, Search);
        });

    /// <summary>The laws of this chapter.</summary>
    public static IReadOnlyList<Law> All { get; } =
    [
        TrainsEndWithTheChainOfAllStates,
        AgeShiftsEveryMeasure,
        SparesKeepTheirHazardFarInTheTail,
        LifeMayBeWrittenInThreeWays,
        SpreadWidensOnlyTheRatesOfFailing,
        TestMayBreakTheUnit,
    ];
}
