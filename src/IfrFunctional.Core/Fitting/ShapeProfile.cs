using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Estimation;

namespace IfrFunctional.Core.Fitting;

/// <summary>The profile of a Weibull likelihood: at each ln k, the best log-likelihood that any scale gives.</summary>
internal sealed record ShapeProfile(WeibullLikelihood Likelihood, double LikeliestLogShape, double Peak)
{
    // Lives that allow a shape beyond e to this power, or below its inverse, allow any.
    private const double FurthestLogShape = 32;

    // The shapes at which a second peak is looked for: from 0.001 to 1000, a tenth apart.
    private static readonly double[] TriedLogShapes = [.. Enumerable.Range(-70, 141).Select(step => step / 10.0)];

    /// <summary>Null if the likelihood rises for ever toward a shape of 0 or of infinity.</summary>
    public static ShapeProfile? Of(WeibullLikelihood likelihood)
    {
        LikelihoodAtShape At(double logShape) => new(likelihood, Math.Exp(logShape));
        return Crossing.Near(0, logShape => -At(logShape).PeakSlope, FurthestLogShape) is { } likeliest
            ? new(likelihood, likeliest, At(likeliest).Peak)
            : null;
    }

    /// <summary>The ln k at which the signed root of the deviance has a value; null if it never has.</summary>
    public double? LogShape(double root) =>
        Crossing.Near(LikeliestLogShape, logShape => SignedRoot(logShape) - root, FurthestLogShape);

    /// <summary>
    /// Whether a shape outside a range is within reach of the peak too.
    /// The profile is concave, and none is, unless the lives have both late entries and failures found at inspections.
    /// </summary>
    public bool HasRivalOutside(double leastLogShape, double greatestLogShape, double reach) =>
        Likelihood.FoundFailures > 0
        && TriedLogShapes
            .Where(logShape => logShape < leastLogShape || logShape > greatestLogShape)
            .Any(logShape => Math.Abs(SignedRoot(logShape)) < reach);

    private double SignedRoot(double logShape)
    {
        var deviance = 2 * (Peak - new LikelihoodAtShape(Likelihood, Math.Exp(logShape)).Peak);
        return LikelihoodAtShape.SignedRoot(deviance, logShape - LikeliestLogShape);
    }
}
