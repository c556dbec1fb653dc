using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Estimation;

/// <summary>
/// The Weibull log-likelihood of r failures among some lives t (Meeker and Escobar, Statistical Methods for Reliability
/// Data, chapter 8).
/// With the shape k and the offset u = ln(Σtᵏ/(r·scaleᵏ)) it falls apart into a term in k and a term in u:
/// <code>ℓ = r·(ln k + k·(mean ln t of the failures) − ln(Σtᵏ/r))  −  r·(eᵘ − u)  + a constant.</code>
/// Times are measured in the longest life, so that no power overflows.
/// </summary>
internal sealed class WeibullLikelihood
{
    // A series ends where its terms, which are those of logarithms, fall below this.
    private const double Tolerance = 1e-12;

    private readonly (double LogTime, double Count)[] lives;
    private readonly double meanLogFailureTime;

    public WeibullLikelihood(IEnumerable<ObservedLife> observed)
    {
        ObservedLife[] all = [.. observed.Where(life => life is { Count: > 0, Time: > 0 })];
        ObservedLife[] failed = [.. all.Where(life => life.HasFailed)];
        LogLongest = Math.Log(all.Max(life => life.Time));
        Failures = failed.Sum(life => (double)life.Count);
        lives = Array.ConvertAll(all, life => (Math.Log(life.Time) - LogLongest, (double)life.Count));
        meanLogFailureTime = failed.Sum(life => (Math.Log(life.Time) - LogLongest) * life.Count / Failures);
    }

    public double Failures { get; }

    public double LogLongest { get; }

    /// <summary>
    /// False when no life is longer than any failure's: the likelihood then rises with the shape for ever.
    /// </summary>
    public bool HasPeak => meanLogFailureTime < 0;

    /// <summary>ln(Σtᵏ/r) as a function of ln k, over some shapes. With no failure r counts as 1.</summary>
    public ChebyshevSeries? LogMoment(double leastShape, double greatestShape) =>
        ChebyshevSeries.Of(
            logShape => LogMoment(Math.Exp(logShape)),
            Math.Log(leastShape),
            Math.Log(greatestShape),
            Tolerance);

    /// <summary>
    /// The likeliest shape, and those below and above it at which the deviance of the shape reaches a limit.
    /// </summary>
    public (double Least, double Likeliest, double Greatest) Shapes(double limit)
    {
        var likeliest = Bisection.First(shape => ProfileSlope(shape) <= 0);
        var peak = Profile(likeliest, LogMoment(likeliest));
        bool IsWithin(double shape) => 2 * (peak - Profile(shape, LogMoment(shape))) <= limit;

        var least = Bisection.First(shape => shape >= likeliest || IsWithin(shape));
        var greatest = Bisection.First(shape => shape > likeliest && !IsWithin(shape));
        return (least, likeliest, greatest);
    }

    /// <summary>ln k as a function of the signed root of its deviance, from −reach to reach.</summary>
    public ChebyshevSeries? LogShape(
        ChebyshevSeries logMoment,
        (double Least, double Likeliest, double Greatest) shapes,
        double reach)
    {
        double ProfileAt(double shape) => Profile(shape, logMoment.At(Math.Log(shape)));
        var peak = ProfileAt(shapes.Likeliest);
        double SignedRoot(double shape) =>
            Math.Sign(shape - shapes.Likeliest) * Math.Sqrt(Math.Max(0, 2 * (peak - ProfileAt(shape))));
        double ShapeAt(double root) =>
            Bisection.First(shape => shape >= shapes.Greatest || (shape > shapes.Least && SignedRoot(shape) >= root));

        // The rounding of a deviance grows with r, and the shapes' range shrinks only with its square root.
        return ChebyshevSeries.Of(root => Math.Log(ShapeAt(root)), -reach, reach, 10 * Tolerance * Math.Sqrt(Failures));
    }

    /// <summary>The offset u as a function of the signed root of its deviance, 2r·(eᵘ − 1 − u).</summary>
    public ChebyshevSeries? Offset(double reach)
    {
        double Deviance(double offset) => 2 * Failures * (-Precise.OneMinusExp(-offset) - offset);
        double OffsetAt(double root) =>
            Math.Sign(root) * Bisection.First(size => !(Deviance(Math.Sign(root) * size) < root * root));
        return ChebyshevSeries.Of(OffsetAt, -reach, reach, Tolerance);
    }

    private double Profile(double shape, double logMoment) =>
        Failures * (Math.Log(shape) + (shape * meanLogFailureTime) - logMoment);

    private double ProfileSlope(double shape)
    {
        var (total, weighted) = (0.0, 0.0);
        foreach (var (logTime, count) in lives)
        {
            var power = count * Math.Exp(shape * logTime);
            total += power;
            weighted += power * logTime;
        }

        return (1 / shape) + meanLogFailureTime - (weighted / total);
    }

    private double LogMoment(double shape) =>
        Math.Log(lives.Sum(life => life.Count * Math.Exp(shape * life.LogTime)) / Math.Max(Failures, 1));
}
