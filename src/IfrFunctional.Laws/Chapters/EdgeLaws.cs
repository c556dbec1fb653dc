using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using MathNet.Numerics;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Short windows, the instant 0, long tails, many levels and short budgets.</summary>
internal static class EdgeLaws
{
    private static readonly Arbitrary<PlantCase> CrispLives = PlantCase.Lives.Filter(plant =>
        plant.Kind.Measures.Contains("life"));

    /// <summary>Down to a window so short that the difference of two reliabilities has no digits.</summary>
    public static Law WindowIsTheIntegralOfTheDensity { get; } =
        new Claim(
            "For every kind of life, the chance of a window is the integral of h·R over it, and the mean remaining life that of R(A + t)/R(A).",
            "P(t ≤ life ≤ u) = ∫h(s)R(s) ds; MTTF(A) = (MTTF − ∫₀ᴬR)/R(A)")
        {
            Cost = 3,
        }.ForAll(CrispLives, Between(1e-12, 0.05), (plant, share) =>
        {
            var system = plant.System((_, range) => range.Upper);
            double R(double time) => system.Reliability(time).Nominal();
            var (from, to) = (1 + plant.Time, (1 + plant.Time) * (1 + share));
            var integral = Integrate.GaussLegendre(time => system.Hazard(time).Nominal() * R(time), from, to, 12);
            if (R(from) > 1e-6)
                new Tolerance(1e-8).Equal("the window", system.Between(from, to).Nominal(), integral);

            // So early, a lifetime's fall is too slight to matter.
            const double Age = 1e-4;
            var left = (system.Mttf().Nominal() - (Age * R(Age / 2))) / R(Age);
            new Tolerance(1e-5).Equal("the mean remaining life", system.AtAge(Age).Mttf().Nominal(), left);
        });

    /// <summary>For the Weibull and the gamma distribution.</summary>
    public static Law HazardAtZeroFollowsTheShape { get; } =
        new Claim(
            "At time 0 a life of shape 1 has the hazard 1/scale, and one of a greater shape has none.",
            "h(0) = 1/θ for k = 1, and 0 for k > 1")
        {
            Cost = 10,
        }.ForAll(Between(1.01, 5), Between(0.01, 100), (shape, scale) =>
        {
            foreach (var life in new Func<FuzzyNumber, FuzzyNumber, Behaviour>[] { Failure.Weibull, Failure.Gamma })
            {
                Tail.Equal(
                    "the hazard for the shape 1",
                    Block.Component("unit", life(1, scale)).Hazard(0).Nominal(),
                    1 / scale);
                None.Equal(
                    "the hazard for a greater shape",
                    Block.Component("unit", life(shape, scale)).Hazard(0).Nominal(),
                    0);
            }
        });

    /// <summary>For Lomax's life, whose reliability falls as a power of the time.</summary>
    public static Law HeavyTailHasItsMean { get; } =
        new Claim(
            "A reliability that falls as t^−a has the mean θ/(a − 1), however near a is to 1, and no finite mean below that.",
            "∫(1 + t/θ)^−a dt = θ/(a − 1)")
        {
            Cost = 10,
        }.ForAll(Between(0.001, 2), Between(0.1, 100), (excess, scale) =>
        {
            double Mean(double shape) =>
                Block.Component("unit", Failure.Lifetime(new PowerTail(), shape, scale)).Mttf().Nominal();
            return Law.Equal(Mean(1 + excess), scale / excess, new(1e-6))
                & Law.Equal(Mean(1 / (1 + excess)), double.PositiveInfinity, None);
        });

    /// <summary>For every kind of life, with named parameters.</summary>
    public static Law LifeIsWhereEachEndFalls { get; } =
        new Claim(
            "The lower end of the reliability reaches its value at the lower end of the life, and the upper at the upper. A trace gives both.",
            "R_lower(L_lower) = r = R_upper(L_upper)")
        {
            Cost = 10,
        }.ForAll(CrispLives, plant =>
        {
            var (system, level) = (plant.System(PlantCase.Triangle), Level.Alpha(0.5));
            var life = system.Life(0.6).At(level);
            Law.Assume(life.IsExact);

            var trace = Core.Tracing.Traces.OfLife(life, time =>
                system.WithNamedInputs().Reliability(time).Trace(level));
            double LifeAt(bool upper) =>
                new Block(trace.At(system.WithNamedInputs().Structure, upper)).Life(0.6).Nominal();
            var near = new Tolerance(1e-5);

            return Law.Equal(system.Reliability(life.Lower).At(level).Lower, 0.6, near)
                & Law.Equal(system.Reliability(life.Upper).At(level).Upper, 0.6, near)
                & Law.Equal(life, (LifeAt(upper: false), LifeAt(upper: true)), near);
        });

    /// <summary>In exact fractions, on both sides of the table's middle row.</summary>
    public static Law RigorousTableHoldsItsLines { get; } =
        new Claim(
            "A rigorous cut of a table contains the exact point on each of its straight lines, and is within 1e-11 of it.",
            "A[α] = A[αᵢ] + (α − αᵢ)/(αᵢ₊₁ − αᵢ)·(A[αᵢ₊₁] − A[αᵢ])")
        {
            Cost = 3,
        }.ForAll(Between(0.01, 0.3), Between(0.1, 0.9), Shares, (foot, joint, alpha) =>
        {
            (double Level, Interval Cut)[] rows = [(0, new(foot, 0.999)), (joint, new(0.4, 0.9)), (1, new(0.7, 0.8))];
            var unit = Block.Component("unit", FuzzyNumber.FromCuts(rows));
            var cut = unit.Reliability(null, new() { Rigorous = true }).AlphaCut(alpha);
            var (below, above) = alpha < joint ? (rows[0], rows[1]) : (rows[1], rows[2]);
            var share =
                (Rational.Typed(alpha) - Rational.Typed(below.Level))
                / (Rational.Typed(above.Level) - Rational.Typed(below.Level));
            Rational Along(double from, double to) =>
                Rational.Typed(from) + (share * (Rational.Typed(to) - Rational.Typed(from)));

            var (lower, upper) = (Along(below.Cut.Lower, above.Cut.Lower), Along(below.Cut.Upper, above.Cut.Upper));
            RigourLaws.Encloses("the cut", cut, lower, upper);
            RigourLaws.Encloses("its complement", cut.Complement(), 1 - upper, 1 - lower);
        });

    /// <summary>The peak of 3x(1 − x) is ¾, at ½.</summary>
    public static Law RigorousSearchCutShortSaysSo { get; } =
        new Claim(
            "Under any budget a rigorous result is refused, marked as an enclosure, or within 1e-11 of the exact range.",
            "exact ⇒ upper − 1e-11 ≤ max ≤ upper")
        {
            Cost = 5,
        }.ForAll(
            Between(0.01, 0.45),
            Between(0.56, 0.99),
            Between(8e-4, 8e-2),
            Gen.Elements(true, false).ToArbitrary(),
            (low, high, effort, isPeak) =>
            {
                var x = FuzzyNumber.Interval(low, high).Named("x");
                var hump = 3 * x * (1 - x);
                var unit = Block.Component("unit", isPeak ? hump : 1 - hump);
                try
                {
                    var cut = unit.Reliability(null, new() { Rigorous = true, SearchEffort = effort }).AlphaCut(0);
                    var peak = (isPeak ? cut : cut.Complement()).Upper;
                    Demand(peak >= 0.75 && (!cut.IsExact || peak <= 0.75 + 1e-11), $"the peak of {cut} is {peak}");
                }
                catch (IfrException refusal) when (refusal.IsLimit)
                {
                    // A refusal claims nothing.
                    throw new SkippedException();
                }
            });

    /// <summary>Against the definitions.</summary>
    public static Law SampleHasItsMeanAndDeviation { get; } =
        new Claim(
            "A sample of values has their mean, and their deviation on n − 1 degrees of freedom.",
            "s² = Σᵢ<ⱼ (xᵢ − xⱼ)²/(n(n − 1))")
        {
            Cost = 3,
        }.ForAll(Between(-5, 5).Many(2, 9), values =>
        {
            var (sample, n, near) = (Sample.Of(values), values.Length, new Tolerance(1e-12, 1e-12));
            var squares = values.SelectMany(_ => values, (x, y) => (x - y) * (x - y)).Sum() / 2;
            return Law.Equal(sample.Mean, values.Sum() / n, near)
                & Law.Equal(sample.StandardDeviation, Math.Sqrt(squares / (n * (n - 1))), near);
        });

    /// <summary>The laws of this chapter.</summary>
    public static IReadOnlyList<Law> All { get; } =
    [
        WindowIsTheIntegralOfTheDensity,
        HazardAtZeroFollowsTheShape,
        HeavyTailHasItsMean,
        LifeIsWhereEachEndFalls,
        RigorousTableHoldsItsLines,
        RigorousSearchCutShortSaysSo,
        SampleHasItsMeanAndDeviation,
    ];

    private sealed class PowerTail : ILifetimeDistribution
    {
        public string Name => "lomax";

        public IReadOnlyList<LifetimeParameter> Parameters { get; } =
        [new("shape", ParameterEffect.Shortens), new("scale", ParameterEffect.Lengthens)];

        public double CumulativeHazard(double time, ReadOnlySpan<double> parameters) =>
            parameters[0] * Math.Log(1 + (time / parameters[1]));

        public double Hazard(double time, ReadOnlySpan<double> parameters) => parameters[0] / (parameters[1] + time);
    }
}
