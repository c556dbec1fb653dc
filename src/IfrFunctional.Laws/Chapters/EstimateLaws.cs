using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Claim;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Numbers from data. Each foot is put back into its distribution, and must leave the stated tail.</summary>
internal static class EstimateLaws
{
    private static readonly Tolerance Quantile = new(1e-8);
    private static readonly Tolerance Corner = new(1e-13);
    private static readonly Arbitrary<double> Confidences = Between(0.7, 0.99);
    private static readonly Arbitrary<double> Spreads = Between(0.01, 1.5);

    /// <summary>From raw values, with equal and with unequal tails.</summary>
    public static Law SampleLeavesItsTails { get; } =
        new Claim(
            "The feet of a sample's triangle leave the given tails of Student's distribution on n − 1 degrees of freedom, and its peak is the mean.",
            "P(T > (x̄ − a)·√n/s) = γ₁; P(T > (c − x̄)·√n/s) = γ₂",
            $"{KumarBajaj}, §IV")
        {
            Cost = 3,
        }.ForAll(Between(1, 100).Many(1, 30), Between(0.001, 0.4), Between(0.001, 0.4), (drawn, below, above) =>
        {
            double[] values = [0.5, .. drawn];
            var mean = values.Average();
            var error = Math.Sqrt(values.Sum(x => (x - mean) * (x - mean)) / (values.Length - 1) / values.Length);
            void Leaves(FuzzyNumber estimate, double lowerTail, double upperTail)
            {
                var (a, b, _, d) = estimate.Inner();
                Corner.Equal("the peak", b, mean);
                Quantile.Equal("the lower tail", Tails.StudentAbove((mean - a) / error, values.Length - 1), lowerTail);
                Quantile.Equal("the upper tail", Tails.StudentAbove((d - mean) / error, values.Length - 1), upperTail);
            }

            Leaves(Estimate.FromSampleTails(Sample.Of(values), below, above), below, above);
            Leaves(Estimate.FromSample(Sample.Of(values), 1 - (2 * below)), below, below);
        });

    /// <summary>For complete lives, for lives with survivors, and for a test that the clock stopped.</summary>
    public static Law RateLeavesItsTails { get; } =
        new Claim(
            "At the lower foot of a rate, r failures or more have the chance γ/2. At the upper foot r or fewer have it, or r − 1 or fewer where the last failure ended the test.",
            "P(N ≥ r | aT) = γ/2; P(N ≤ r | cT) = γ/2; peak r/T")
        {
            Cost = 3,
        }.ForAll(Between(1, 1e4).Many(1, 25), Between(1, 1e4), Confidences, (lives, survivor, confidence) =>
        {
            var tail = (1 - confidence) / 2;
            void Leaves(FuzzyNumber rate, int failures, int atMost, double exposure)
            {
                var (a, b, _, d) = rate.Inner();
                Corner.Equal("the peak", b, failures / exposure);
                Quantile.Equal("the upper tail", Tails.PoissonAtMost(atMost, d * exposure), tail);
                if (failures > 0)
                    Quantile.Equal("the lower tail", 1 - Tails.PoissonAtMost(failures - 1, a * exposure), tail);
                else
                    None.Equal("the lower foot", a, 0);
            }

            var (count, total) = (lives.Length, lives.Sum());
            ObservedLife[] observed =
            [
                .. lives.Select(time => new ObservedLife(time, HasFailed: true, Count: 2)),
                new(survivor, false, 3),
            ];
            Leaves(Estimate.RateFromFailureTimes(lives, confidence), count, count - 1, total);
            Leaves(Estimate.RateFromFailures(count - 1, total, confidence), count - 1, count - 1, total);
            Leaves(Estimate.RateFromLives(observed, confidence), 2 * count, 2 * count, (2 * total) + (3 * survivor));
        });

    /// <summary>Clopper and Pearson's interval.</summary>
    public static Law DemandsLeaveTheirTails { get; } =
        new Claim(
            "At the lower foot of a chance of failing on demand, r failures or more have the chance γ/2, and at the upper foot r or fewer.",
            "P(N ≥ r | a) = γ/2; P(N ≤ r | c) = γ/2; peak r/n")
        {
            Cost = 3,
        }.ForAll(Gen.Choose(1, 200).ToArbitrary(), Shares, Confidences, (demands, share, confidence) =>
        {
            var (failures, tail) = ((int)(share * demands), (1 - confidence) / 2);
            var (a, b, _, d) = Estimate.FromDemands(failures, demands, confidence).Inner();
            return Law.Equal(b, (double)failures / demands, Corner)
                & Law.Equal(failures == 0 ? tail + a : 1 - Tails.BinomialAtMost(failures - 1, demands, a), tail, Quantile)
                & Law.Equal(failures == demands ? tail * d : Tails.BinomialAtMost(failures, demands, d), tail, Quantile);
        });

    /// <summary>Spreads and error factors.</summary>
    public static Law SpreadScalesTheValue { get; } =
        new Claim(
            "A spread moves the feet by a share of the value and an error factor by a ratio, but not below 0, nor a probability above 1.",
            "(v(1 − s), v, v(1 + s); v(1 − S), v, v(1 + S)); (m/f, m, m·f)").ForAll(
            Between(1e-6, 0.99),
            Spreads,
            Spreads,
            Gen.Elements(true, false).ToArbitrary(),
            (value, spread, more, isProbability) =>
            {
                var most = isProbability ? 1 : double.PositiveInfinity;
                IsSpread(
                    "the value",
                    Estimate.FromSpread(value, spread, spread + more, isProbability),
                    value,
                    spread,
                    spread + more,
                    most);
                var factor = 1 + (10 * spread);
                var cut = Estimate.FromErrorFactor(value, factor, isProbability).AlphaCut(0);
                Corner.Equal("the support by an error factor", cut, value / factor, Math.Min(most, value * factor));
            });

    /// <summary>For each kind of unit.</summary>
    public static Law SpreadWidensWhatFails { get; } =
        new Claim(
            "Widening a model spreads each crisp failure probability, rate and scale, a reliability r through 1 − r, and leaves shapes, repair times and fuzzy values.",
            "q′ = spread(1 − r); λ′ = spread(λ)").ForAll(Between(0.001, 0.99), Between(0.01, 0.9), Spreads, (value, spread, more) =>
        {
            Block Widened(Behaviour unit) => Block.Component("unit", unit).WithSpread(spread, spread + more);
            FuzzyNumber Parameter(Behaviour unit, int place) =>
                new(Widened(unit).Components()[0].Behaviour.Parameters[place]);
            void Is(string what, FuzzyNumber wide, double centre, double most) =>
                IsSpread(what, wide, centre, spread, spread + more, most);

            Is("1 − r", Widened(Failure.Reliability(value)).Unreliability(), 1 - value, 1);
            Is("q", Widened(Failure.Unreliability(value)).Unreliability(), value, 1);
            Is("the rate", Parameter(Failure.Exponential(value), 0), value, double.PositiveInfinity);
            Is("the scale", Parameter(Failure.Weibull(2, value), 1), value, double.PositiveInfinity);
            Is(
                "the rate of a repairable unit",
                Parameter(Failure.Repairable(value, 8), 0),
                value,
                double.PositiveInfinity);

            var fuzzy = FuzzyNumber.Interval(value, 1);
            Demand(Parameter(Failure.Weibull(2, value), 0) == 2, $"the shape was widened");
            Demand(Parameter(Failure.Repairable(value, 8), 1) == 8, $"the repair time was widened");
            Demand(Parameter(Failure.Exponential(fuzzy), 0) == fuzzy, $"a fuzzy rate was widened");
            Demand(Widened(Failure.Reliability(0)).Reliability().BetaCut(1).Upper == 0, $"a switch was widened");
        });

    /// <summary>For a constant rate, and for a Weibull life of which the shape is fitted too.</summary>
    public static Law TwoLevelsAreTwoEstimates { get; } =
        new Claim(
            "An estimate or a fit at two levels of confidence has the α-cuts of the first level, and the β-cuts of the second.",
            "A(c, c′)[α] = A(c)[α]; A(c, c′)[β] = A(c′)[β]")
        {
            Cost = 100,
        }.ForAll(Between(1, 30).Many(1, 8), Between(0.7, 0.9), Between(0.9, 0.99), Shares, (ages, inner, outer, level) =>
        {
            ObservedLife[] lives = [.. ages.Concat([2, 5, 9]).Select(age => new ObservedLife(age, HasFailed: true))];
            FuzzyNumber Rate(double confidence) => Estimate.RateFromLives(lives, confidence);
            FuzzyNumber Fitted(double confidence, double? second = null) =>
                Block.Component("unit", Failure.WeibullFromLives(lives, confidence, outerConfidence: second)).Reliability(4);
            var (rate, fitted) = (Estimate.AtTwoLevels(inner, outer, Rate), Fitted(inner, outer));
            return Law.All([
                Law.Equal(rate.AlphaCut(level), Rate(inner).AlphaCut(level), Corner),
                Law.Equal(rate.BetaCut(level), Rate(outer).BetaCut(level), Corner),
                Law.Equal(fitted.AlphaCut(level), Fitted(inner).AlphaCut(level), Search),
                Law.Equal(fitted.BetaCut(level), Fitted(outer).BetaCut(level), Search),
            ]);
        });

    internal static Law[] All =>
        [
            SampleLeavesItsTails,
            RateLeavesItsTails,
            DemandsLeaveTheirTails,
            TwoLevelsAreTwoEstimates,
            SpreadScalesTheValue,
            SpreadWidensWhatFails,
        ];

    private static void IsSpread(
        string what,
        FuzzyNumber wide,
        double value,
        double spread,
        double outerSpread,
        double most)
    {
        var rounding = new Tolerance(1e-12, 1e-15 * value);
        double Moved(double share) => Math.Clamp(value * (1 + share), 0, most);
        rounding.Equal($"the core of {what}", wide.AlphaCut(1), value, value);
        rounding.Equal($"the support of {what}", wide.AlphaCut(0), Moved(-spread), Moved(spread));
        rounding.Equal($"the outer support of {what}", wide.BetaCut(1), Moved(-outerSpread), Moved(outerSpread));
    }
}
