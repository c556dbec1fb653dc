using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>
/// Bounds that hold through rounding. Containment is checked in exact fractions, with no tolerance at all.
/// </summary>
internal static class RigourLaws
{
    private const double Promised = 1e-11;

    private static readonly SolveOptions Outwards = new() { Rigorous = true };

    private static readonly Arbitrary<Behaviour> Units = Generators.Either(
        Generators.FixedProbabilities(),
        Generators.Lifetimes(Distributions.Exponential, new Interval(1e-9, 3)),
        Generators.Lifetimes(Distributions.Weibull, new Interval(0.5, 3), new Interval(0.8, 50)),
        Generators.Repairables());

    private static readonly (
        Func<FuzzyNumber, FuzzyNumber, FuzzyNumber> Fuzzy,
        Func<Rational, Rational, Rational> Exact)[] Formulas =
    [
        ((x, y) => 4 * x * (1 - x) * y, (x, y) => 4 * x * (1 - x) * y),
        ((x, y) => 1 - (x * (1 - x) * y * (1 - y)), (x, y) => 1 - (x * (1 - x) * y * (1 - y))),
        ((x, y) => (1 + (x - 0.5).Pow(3) - (x * y / 2)) / 2, (x, y) => (1 + (Cube((2 * x) - 1) / 8) - (x * y / 2)) / 2),
        ((x, y) => x * (-3 * x).Exp() / (1 + y), (x, y) => x * Rational.Exp(-3 * x) / (1 + y)),
        ((x, y) => 0.5 + ((x - 0.5) * (y - 0.5)), (x, y) => (2 + (((2 * x) - 1) * ((2 * y) - 1))) / 4),
        ((x, y) => -x * x.Ln() * y.Sqrt(), (x, y) => -x * Rational.Log(x) * Rational.Exp(Rational.Log(y) / 2)),
    ];

    /// <summary>For fixed, ageing and repairable units, under any gates.</summary>
    public static Law RigorousCutHoldsTheExactRange { get; } =
        new Claim(
            "A rigorous cut, and its complement, contain the exact range for the decimals that were typed, and are within 1e-11 of it.",
            "lower ≤ min R ≤ lower + 1e-11; upper − 1e-11 ≤ max R ≤ upper")
        {
            Cost = 3,
        }.ForAll(
            Gen.OneOf(
                    SystemCases.Over(Units, 2).Generator,
                    SystemCases.Over(Units, 3, coherent: false, copies: false).Generator)
                .ToArbitrary(),
            Between(0.01, 3),
            Depths,
            (system, time, depth) =>
            {
                var availability = system.Availability(time, Outwards);
                var level = depth.In(availability);
                var (least, greatest) = ExactSystem.Range(system, level, time);
                Encloses("the cut", availability.At(level), least, greatest);
                Encloses(
                    "its complement",
                    system.AvailabilityBand([time], Outwards).Complement().Cuts(level)[0][0],
                    1 - greatest,
                    1 - least);
            });

    /// <summary>
    /// XOR of two units that share p is 2p(1 − p), and the lead and lag pumps of one duty have a like peak.
    /// </summary>
    public static Law RigorousCutHoldsAPeakInside { get; } =
        new Claim(
            "So does the cut of a measure that peaks inside the range of a shared parameter.",
            "max 2p(1 − p) = ½; max (1 − e^−dλ)(1 − e^−(1 − d)λ) is at d = ½")
        {
            Cost = 10,
        }.ForAll(Between(0.01, 0.49), Between(0.51, 0.99), Between(0.001, 3), (low, high, rate) =>
        {
            var share = FuzzyNumber.Interval(low, high);
            void Peaks(string what, FuzzyNumber measure, Func<Rational, Rational> exact)
            {
                Rational[] atEnds = [exact(Rational.Typed(low)), exact(Rational.Typed(high))];
                Encloses(what, measure.AlphaCut(0), atEnds.Min(), exact(Rational.Typed(0.5)));
            }

            Peaks(
                "the XOR",
                FaultTree.Xor(FaultTree.Event("event", share).Copies(2)).Unreliability(null, Outwards),
                p => 2 * p * (1 - p));

            var duty = share.Named("duty");
            var pumps = SystemCases.Units([Failure.Exponential(duty * rate), Failure.Exponential((1 - duty) * rate)]);
            Rational Fails(Rational part) => 1 - Rational.Exp(-part * Rational.Typed(rate));
            Peaks("the pair", Block.Parallel(pumps).Unreliability(1, Outwards), d => Fails(d) * Fails(1 - d));
        });

    /// <summary>Formulas in which a parameter pulls both ways, and reals that a cancelling formula gives.</summary>
    public static Law RigorousCutHoldsAFormula { get; } =
        new Claim(
            "The rigorous cut of a formula of named parameters holds its exact value at every point, and is the range that the plain search finds.",
            "f(x, y) ∈ rigorous f[α] ≈ f[α]")
        {
            Cost = 5,
        }.ForAll(
            Generators.Numbers(new(0.05, 0.95)).Many(2, 2),
            Gen.Choose(0, Formulas.Length - 1).ToArbitrary(),
            Shares,
            (inputs, choice, share) =>
            {
                var (fuzzy, exact) = Formulas[choice];
                var unit = FaultTree.Event("event", fuzzy(inputs[0].Named("x"), inputs[1].Named("y")));
                var cut = unit.Unreliability(null, Outwards).BetaCut(1);
                Rational Within(FuzzyNumber input, double place) =>
                    Rational.Typed(input.Outer().A)
                    + ((Rational.Typed(input.Outer().D) - Rational.Typed(input.Outer().A)) * Rational.Of(place));

                Demand(
                    exact(Within(inputs[0], share), Within(inputs[1], 1 - share)).IsBetween(cut.Lower, cut.Upper),
                    $"a value lies outside {cut}");
                (Search with { Absolute = Promised }).Equal("the rigorous cut", cut, unit.Unreliability().BetaCut(1));

                var (large, small) = (FuzzyNumber.Crisp(1e6), inputs[0].Outer().A);
                var folded = FaultTree
                    .Event("event", (large + small - large).ToNominal())
                    .Unreliability(null, Outwards)
                    .AlphaCut(0);
                Demand(
                    Rational.Typed(small).IsBetween(folded.Lower, folded.Upper) && folded.Width < 1e-7,
                    $"the rounding of a formula of reals is {folded}");
            });

    /// <summary>For all the built-in distributions of the papers, and for spreads and tables of cuts.</summary>
    public static Law RigorousCutAgreesWithThePlainOne { get; } =
        new Claim(
            "Rounding outwards moves no end by more than the plain cut's own tolerance, and printing outwards only widens it.",
            "rigorous R[α] ≈ R[α]")
        {
            Cost = 3,
        }.ForAll(Systems.Maintained, Between(0.1, 5), Depths, (drawn, time, depth) =>
        {
            var table = FuzzyNumber.FromCuts([(0, new(0.5, 0.99)), (0.3, new(0.8, 0.95)), (1, new(0.9, 0.9))]);
            var system = Block.Series(drawn.WithSpread(0.1, 0.2), Block.Component("table", table));
            var plain = system.Availability(time);
            var cut = system.Availability(time, Outwards).At(depth.In(plain));

            return Law.Equal(cut, plain.At(depth.In(plain)), Tail with { Absolute = 1e-14 })
                & Law.Inside(cut, cut.RoundedOutwards(4), None)
                & Law.Equal(cut.RoundedOutwards(4), cut, new(1.01e-3));
        });

    internal static Law[] All =>
        [
            RigorousCutHoldsTheExactRange,
            RigorousCutHoldsAPeakInside,
            RigorousCutHoldsAFormula,
            RigorousCutAgreesWithThePlainOne,
        ];

    private static Rational Cube(Rational x) => x * x * x;

    internal static void Encloses(string what, Cut cut, Rational least, Rational greatest)
    {
        Demand(
            Rational.Typed(cut.Lower) <= least && least.IsBetween(cut.Lower, cut.Lower + Promised),
            $"{what} starts at {cut.Lower}, for {least}");
        Demand(
            greatest <= Rational.Typed(cut.Upper) && greatest.IsBetween(cut.Upper - Promised, cut.Upper),
            $"{what} ends at {cut.Upper}, for {greatest}");
    }
}
