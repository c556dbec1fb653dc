using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Estimation;

/// <summary>
/// Data into numbers: a triangle with its peak at the point estimate and its feet at the ends of a confidence interval.
/// </summary>
public static class Estimates
{
    // With one degree of freedom, the square of a smaller tail's t would come near overflow.
    private const double SmallestTail = 1e-100;

    /// <summary>Student's t interval with equal tails.</summary>
    public static Validation<Problem, Trapezoidal> FromSample(Sample sample, double confidence) =>
        UnlessThen([Confidence(confidence), .. Unfit(sample)], () =>
            FromSampleTails(sample, Tail(confidence), Tail(confidence)));

    /// <summary>Student's t interval that leaves γ₁ below it and γ₂ above it, as Kumar and Bajaj take it.</summary>
    public static Validation<Problem, Trapezoidal> FromSampleTails(Sample sample, double lowerTail, double upperTail) =>
        UnlessThen(
            [
                .. new[] { lowerTail, upperTail }
                    .Where(tail => tail is not (>= SmallestTail and <= 0.5))
                    .Select(tail => Bad($"a tail is {tail}; give a probability above 0, up to 0.5, such as 0.01.")),
                .. Unfit(sample),
            ],
            () =>
                FromSampleQuantiles(
                    sample,
                    Quantiles.StudentUpper(lowerTail, sample.Size - 1),
                    Quantiles.StudentUpper(upperTail, sample.Size - 1)));

    /// <summary>The mean, less t₁ and plus t₂ standard errors, with quantiles taken from a table.</summary>
    public static Validation<Problem, Trapezoidal> FromSampleQuantiles(
        Sample sample,
        double lowerQuantile,
        double upperQuantile) =>
        UnlessThen(
            [NotNegative("a quantile", lowerQuantile), NotNegative("a quantile", upperQuantile), .. Unfit(sample)],
            () =>
            {
                var (mean, error) = (DecimalText.Typed(sample.Mean), sample.StandardDeviation / Math.Sqrt(sample.Size));
                var corners = Corners.Through(
                    DecimalText.Tidied(mean.Plus(-lowerQuantile * error)),
                    DecimalText.Tidied(mean),
                    DecimalText.Tidied(mean.Plus(upperQuantile * error)));
                return Trapezoidal.Create(corners, corners).Derived(Derivation.Quantile);
            });

    /// <summary>
    /// Passes an estimate from a sample only if it can be a probability: a t interval knows nothing of 0 and 1.
    /// </summary>
    public static Validation<Problem, Trapezoidal> AsProbability(Trapezoidal estimate) =>
        Unless(
            [
                estimate.Outer is { A.Value: > 0, D.Complement: > 0 }
                    ? NoProblem
                    : Bad(
                        $"the t interval {Cuts.OuterSupport(estimate)} leaves (0, 1), because the sample's mean is too near 0 or 1 for its scatter; lower the confidence, take a larger sample, or give the corners directly."),
            ],
            () => estimate);

    /// <summary>A constant failure rate from complete lives, by the χ² interval.</summary>
    public static Validation<Problem, Trapezoidal> RateFromFailureTimes(
        IEnumerable<double> failureTimes,
        double confidence) =>
        RateFromLives(failureTimes.Select(time => new ObservedLife(time, HasFailed: true)), confidence);

    /// <summary>
    /// A constant failure rate from failures and survivors.
    /// All time worked since each entry counts, and with a survivor the χ² interval's upper end has 2r + 2 d.f.
    /// Where failures were found at inspections that time is not known, and the interval is the likelihood ratio's.
    /// </summary>
    public static Validation<Problem, Trapezoidal> RateFromLives(IEnumerable<ObservedLife> lives, double confidence)
    {
        ObservedLife[] all = [.. lives];
        return UnlessThen([.. LifeChecks.Of(all), Confidence(confidence)], () =>
        {
            if (all.Any(life => life.WasFoundLater && life.Count > 0))
                return RateFromInspections(new(all), Reach(confidence));

            var failures = all.Where(life => life.HasFailed).Sum(life => (double)life.Count);
            var exposure = all.Sum(life => (life.Time - life.Entry) * life.Count);
            var hasSurvivors = all.Any(life => !life.HasFailed && life.Count > 0);
            return Rate(failures, hasSurvivors ? failures + 1 : failures, exposure, confidence);
        });
    }

    /// <summary>
    /// A constant failure rate from a test that was stopped by the clock. It may have seen no failure.
    /// </summary>
    public static Validation<Problem, Trapezoidal> RateFromFailures(int failures, double exposure, double confidence) =>
        UnlessThen(
            [
                NotNegative("the number of failures", failures),
                Positive("the exposure", exposure),
                Confidence(confidence),
            ],
            () => Rate(failures, failures + 1.0, exposure, confidence));

    /// <summary>
    /// One estimate at two levels of confidence: the first gives μ and the second ν, so that the data give hesitation.
    /// </summary>
    internal static Validation<Problem, Trapezoidal> AtTwoLevels(
        double confidence,
        double outerConfidence,
        Func<double, Trapezoidal> estimate) =>
        UnlessThen([TwoLevels(confidence, outerConfidence)], () =>
        {
            var (inner, outer) = (estimate(confidence), estimate(outerConfidence));
            var heights = inner.Heights;
            return Trapezoidal.Create(inner.Inner, outer.Outer, heights.Mu, heights.Nu, heights.Delta).Derived(Derivation.Quantile);
        });

    internal static Option<Problem> TwoLevels(double confidence, double outerConfidence) =>
        FirstOf(
            Confidence(confidence),
            Confidence(outerConfidence),
            outerConfidence < confidence
                ? Bad($"the outer confidence {outerConfidence} is below the confidence {confidence}; give the lesser one first.")
                : NoProblem);

    private static Validation<Problem, Trapezoidal> Rate(
        double failures,
        double upperEvents,
        double exposure,
        double confidence)
    {
        var (lower, upper) = (
            Quantiles.HalfChiSquaredLower(Tail(confidence), failures),
            Quantiles.HalfChiSquaredUpper(Tail(confidence), upperEvents));
        var triangle = new Trapezoid(lower / exposure, failures / exposure, failures / exposure, upper / exposure);
        return upper < failures
            ? Bad(
                $"at a confidence of {confidence} the interval does not hold the estimate {triangle.B}; raise the confidence, to 0.9 for example.")
            : Trapezoidal.Create(triangle, triangle).Derived(Derivation.Quantile);
    }

    private static Validation<Problem, Trapezoidal> RateFromInspections(WeibullLikelihood likelihood, double reach)
    {
        var exponential = new LikelihoodAtShape(likelihood, shape: 1);
        double RateAt(double root) => Math.Exp(exponential.LogCoefficient(root) - likelihood.LogLongest);
        var triangle = new Trapezoid(RateAt(-reach), RateAt(0), RateAt(0), RateAt(reach));
        return Trapezoidal.Create(triangle, triangle).Derived(Derivation.Quantile);
    }

    /// <summary>√χ²(confidence; 1): how far the root of the deviance goes in a likelihood-ratio interval.</summary>
    internal static double Reach(double confidence) =>
        Math.Sqrt(2 * Quantiles.HalfChiSquaredUpper(2 * Tail(confidence), events: 0.5));

    internal static double Tail(double confidence) => DecimalText.Typed(confidence).Complement / 2;

    internal static Option<Problem> Confidence(double confidence) => ProperFraction("the confidence", confidence);

    private static Option<Problem>[] Unfit(Sample sample) =>
        [
            sample.Size >= 2
                ? NoProblem
                : Bad($"the sample's size is {sample.Size}; a standard deviation needs 2 values or more."),
            Finite("the sample's mean", sample.Mean),
            NotNegative("the sample's standard deviation", sample.StandardDeviation),
        ];
}
