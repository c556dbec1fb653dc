using IfrFunctional.Core.Estimation;

namespace IfrFunctional;

/// <summary>
/// Numbers from data: triangles with their peak at the point estimate.
/// Add heights with <see cref="FuzzyNumber.WithHeights"/>.
/// </summary>
public static class Estimate
{
    /// <summary>
    /// (v(1−s), v, v(1+s); v(1−S), v, v(1+S)) around a crisp value, clipped at 0, and for a probability at 1.
    /// S is s unless given.
    /// </summary>
    public static FuzzyNumber FromSpread(
        FuzzyNumber value,
        double spread,
        double? outerSpread = null,
        bool isProbability = false) =>
        new(Spreads.Around(NotNull(value).Typed("a spread"), spread, outerSpread ?? spread, isProbability).OrThrow());

    /// <summary>Student's t interval with equal tails.</summary>
    public static FuzzyNumber FromSample(Sample sample, double confidence) =>
        new(Estimates.FromSample(NotNull(sample), confidence).OrThrow());

    /// <summary>Student's t interval that leaves γ₁ below it and γ₂ above it.</summary>
    public static FuzzyNumber FromSampleTails(Sample sample, double lowerTail, double upperTail) =>
        new(Estimates.FromSampleTails(NotNull(sample), lowerTail, upperTail).OrThrow());

    /// <summary>The mean, less t₁ and plus t₂ standard errors, with quantiles taken from a table.</summary>
    public static FuzzyNumber FromSampleQuantiles(Sample sample, double lowerQuantile, double upperQuantile) =>
        new(Estimates.FromSampleQuantiles(NotNull(sample), lowerQuantile, upperQuantile).OrThrow());

    /// <summary>
    /// Passes an estimate from a sample if it stays inside (0, 1), and otherwise refuses it with the cause.
    /// </summary>
    public static FuzzyNumber AsProbability(FuzzyNumber estimate) =>
        new(Estimates.AsProbability(NotNull(estimate).Typed("this check")).OrThrow());

    /// <summary>A constant failure rate from complete lives, by the χ² interval.</summary>
    public static FuzzyNumber RateFromFailureTimes(IEnumerable<double> failureTimes, double confidence) =>
        new(Estimates.RateFromFailureTimes(NotNull(failureTimes), confidence).OrThrow());

    /// <summary>
    /// A constant failure rate from a test that was stopped by the clock. It may have seen no failure.
    /// </summary>
    public static FuzzyNumber RateFromFailures(int failures, double exposure, double confidence) =>
        new(Estimates.RateFromFailures(failures, exposure, confidence).OrThrow());

    /// <summary>
    /// A constant failure rate from field data, in which units may still be running or have entered late, by the χ²
    /// interval. Where failures were found at inspections, the interval is the likelihood ratio's.
    /// </summary>
    public static FuzzyNumber RateFromLives(IEnumerable<ObservedLife> lives, double confidence) =>
        new(Estimates.RateFromLives(NotNull(lives), confidence).OrThrow());

    /// <summary>
    /// Any of these estimates with its support at one confidence and its outer support at a greater one, so that the
    /// data give hesitation: <c>AtTwoLevels(0.9, 0.99, c => FromDemands(2, 400, c))</c>.
    /// </summary>
    public static FuzzyNumber AtTwoLevels(double confidence, double outerConfidence, Func<double, FuzzyNumber> estimate)
    {
        ArgumentNullException.ThrowIfNull(estimate);
        return new(Estimates.AtTwoLevels(confidence, outerConfidence, level => estimate(level).Typed("a second level")).OrThrow());
    }

    /// <summary>(m/f, m, m·f) for a median m and an error factor f. A probability's upper corner stops at 1.</summary>
    public static FuzzyNumber FromErrorFactor(double median, double errorFactor, bool isProbability = false) =>
        new(Handbooks.FromErrorFactor(median, errorFactor, isProbability).OrThrow());

    /// <summary>The chance of failing on demand: failures/demands, inside Clopper and Pearson's interval.</summary>
    public static FuzzyNumber FromDemands(int failures, int demands, double confidence) =>
        new(Handbooks.FromDemands(failures, demands, confidence).OrThrow());
}
