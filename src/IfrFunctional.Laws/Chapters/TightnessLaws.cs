using IfrFunctional.Core.Expressions;
using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Cuts that must not only hold every value, but reach their true ends.</summary>
internal static class TightnessLaws
{
    /// <summary>With one uncertain number, for each kind of maintained unit whose chain is small.</summary>
    public static Law NarrowInputComesOutExact { get; } =
        new Claim(
            "A measure of a maintained system with one narrow input is exact, and runs from its least value on a grid to its greatest.",
            "f[α] = [min f(θᵢ), max f(θᵢ)]")
        {
            Cost = 3,
        }.ForAll(
            PlantCase.InService.Filter(plant => !plant.Kind.IsLarge),
            Gen.Elements("rate", "size", "share").ToArbitrary(),
            (plant, uncertain) =>
            {
                static double Usual(Interval range) => Math.Clamp(range.Lower, 0.1, 3);
                FuzzyNumber With(FuzzyNumber factor) =>
                    plant.Measure((name, range) => name == uncertain ? Usual(range) * factor : 0.9 * Usual(range));
                var cut = With(FuzzyNumber.Interval(0.9, 1).Named("factor")).AlphaCut(0);
                double[] values = [.. Enumerable.Range(0, 5).Select(step => With(0.9 + (step / 40.0)).Nominal())];
                Demand(cut.IsExact, $"the cut is only {cut}");
                new Tolerance(1e-3, 1e-13).Equal("the cut", cut, values.Min(), values.Max());
            });

    /// <summary>At the very start, and so late that a large chain's bounds stop stepping.</summary>
    public static Law ChainHoldsAtAnyTime { get; } =
        new Claim(
            "A maintained system works at time 0, and after a very long time its cut holds its nominal value.",
            "U(0) = 0; U₀(t) ∈ U(t)[α]")
        {
            Cost = 10,
        }.ForAll(PlantCase.InService.Filter(plant => plant.Kind.Measures.Contains("steady unavailability")), plant =>
        {
            var (system, brief) = (plant.System(PlantCase.Triangle), new SolveOptions { SearchEffort = 1e-4 });
            var late = system.Unavailability(1e5, brief);
            return Law.Equal(system.Unavailability(0, brief).AlphaCut(0), (0, 0), None)
                & Law.Inside(late.Nominal(), late.AlphaCut(0), Search);
        });

    /// <summary>Of a fixed probability, and of a chain's.</summary>
    public static Law TinyPeakKeepsItsDigits { get; } =
        new Claim(
            "A chance of failing that peaks inside a parameter's range is found to six digits, however small it is.",
            "max ε·x(1 − x) = ε/4")
        {
            Cost = 5,
        }.ForAll(Between(1e-18, 1e-9), Between(0.05, 0.45), Between(0.6, 0.95), (size, low, high) =>
        {
            var x = FuzzyNumber.Interval(low, high).Named("x");
            Block Wearing(double scale) =>
                Block.Component(
                    "unit",
                    Failure.Markov(
                        "up",
                        ["up", "worn"],
                        ("up", "worn", scale * x),
                        ("worn", "up", 1),
                        ("worn", "down", 1 - x),
                        ("down", "up", 1)));
            var events = FaultTree.And(FaultTree.Event("a", size * x), FaultTree.Event("b", 1 - x));

            // The chain is down for the share ε·x(1 − x)/(2 − x) of the time, which peaks at x = 2 − √2.
            var peak = size * (3 - (2 * Math.Sqrt(2)));

            var sturdy = Wearing(1e-300).Availability(1, new() { SearchEffort = 1e-3 });

            return Law.Equal(events.Unreliability().AlphaCut(0).Upper, size / 4, Search)
                & Law.Equal(Wearing(size).Unavailability().AlphaCut(0).Upper, peak, Search)
                & Law.Equal(sturdy.AlphaCut(0), (1, 1), Search);
        });

    /// <summary>No search could show that they cancel.</summary>
    public static Law LikeTermsCancelAmongOthers { get; } =
        new Claim(
            "In a linear combination a named number cancels itself exactly, whatever else stands there.",
            "x − x + 0·y = 0")
        {
            Cost = 10,
        }.ForAll(Generators.Numbers(new(0.1, 9)), Between(0.1, 9), (number, weight) =>
        {
            var x = number.Named("x").Exp();
            var sum = FuzzyNumber.LinearCombination((weight, x), (0, number), (-weight, x)).BetaCut(1);
            Demand(sum is { IsExact: true, Lower: 0, Upper: 0 }, $"the sum is {sum}");
        });

    /// <summary>Against a chain in which a repair may leave the unit failed and hidden.</summary>
    public static Law BadRestartHidesAFailure { get; } =
        new Claim(
            "In the long form of the periodic test, a repair ends in a hidden failure with the chance of a bad restart.",
            "repair → hidden at ω·μ; repair → working at (1 − ω)·μ")
        {
            Cost = 5,
        }.ForAll(Between(0.1, 3), Between(0.1, 3), Shares, Between(0.3, 5), (rate, repairRate, bad, time) =>
        {
            const int Working = 0,
                Hidden = 1,
                InRepair = 2;
            var chain = new ListedChain(
                [true, false, false],
                [
                    (Working, Hidden, rate),
                    (InRepair, Working, (1 - bad) * repairRate),
                    (InRepair, Hidden, bad * repairRate),
                ],
                [(0.2071, 0.7071, [Working, InRepair, InRepair])]);
            double[] arguments = [rate, 0, repairRate, 0.7071, 0.2071, 0, 0, 1, 1, bad, time];
            var test = Expression.Of("periodic-test", null, arguments.Select(argument => Expression.Of(argument)));

            return Law.Equal(test.Constant!.Value, chain.Down(chain.At(time).Chances), Search);
        });

    /// <summary>The laws of this chapter.</summary>
    public static IReadOnlyList<Law> All { get; } =
    [
        NarrowInputComesOutExact,
        ChainHoldsAtAnyTime,
        TinyPeakKeepsItsDigits,
        LikeTermsCancelAmongOthers,
        BadRestartHidesAFailure,
    ];
}
