using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Estimation;

/// <summary>Numbers from the forms that data handbooks print.</summary>
internal static class Handbooks
{
    /// <summary>(m/f, m, m·f) for a median m and an error factor f. A probability's upper corner stops at 1.</summary>
    public static Validation<Problem, Trapezoidal> FromErrorFactor(
        double median,
        double errorFactor,
        bool isProbability)
    {
        Option<Problem>[] problems =
        [
            isProbability ? Fraction("the median", median) : NotNegative("the median", median),
            double.IsFinite(errorFactor * median) && errorFactor >= 1
                ? NoProblem
                : Bad(
                    $"the error factor is {errorFactor}; give the upper bound divided by the median, which is 1 or more."),
        ];
        return UnlessThen(problems, () =>
        {
            var upper = isProbability ? Math.Min(1, median * errorFactor) : median * errorFactor;
            return Triangle(Tidied(median / errorFactor), median, Tidied(upper));
        });
    }

    /// <summary>The chance of failing on demand: r/n, inside Clopper and Pearson's interval.</summary>
    public static Validation<Problem, Trapezoidal> FromDemands(int failures, int demands, double confidence)
    {
        Option<Problem>[] problems =
        [
            NotNegative("the number of failures", failures),
            Positive("the number of demands", demands),
            failures > demands
                ? Bad($"there are {failures} failures in {demands} demands; give no more failures than demands.")
                : NoProblem,
            Estimates.Confidence(confidence),
        ];
        return UnlessThen(problems, () =>
        {
            var tail = Estimates.Tail(confidence);
            var lower = Quantiles.BinomialLower(tail, failures, demands);
            var upper = Quantiles.BinomialUpper(tail, failures, demands);
            return Triangle(lower, (double)failures / demands, upper).Derived(Derivation.Quantile);
        });
    }

    private static double Tidied(double corner) => DecimalText.Tidied(DecimalText.Typed(corner)).Value;

    private static Validation<Problem, Trapezoidal> Triangle(double lower, double peak, double upper)
    {
        var triangle = new Trapezoid(Math.Min(lower, peak), peak, peak, Math.Max(upper, peak));
        return Trapezoidal.Create(triangle, triangle);
    }
}
