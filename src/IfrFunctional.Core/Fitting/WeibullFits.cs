using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Estimation;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Extension.Operations;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Core.Fitting;

/// <summary>
/// Weibull lives from field data, which may hold survivors, failures found at inspections and late entries.
/// The α-cut of a fit is the region in which the log-likelihood is within
/// (1 − α)²·χ²(confidence; 1)/2 of its peak, so the support of a measure of one unit is its likelihood-ratio interval.
/// The β-cut is the same at 1 − β, with the outer confidence.
/// </summary>
internal static class WeibullFits
{
    // The shapes are bracketed a little beyond the region, so that its rim is no end of the bracket.
    private const double Margin = 1.01;

    // A series ends where its terms, which are those of logarithms, fall below this.
    private const double Tolerance = 1e-12;

    /// <summary>
    /// Fits shape and scale together. The deviance is x² + y², where x² is that of the shape and y² that of the scale at
    /// this shape, so each region is a disc in x and y. Shape and scale are formulas of two triangles, whose cuts are
    /// folded onto that disc.
    /// </summary>
    public static Validation<Problem, Behaviour> FromLives(IEnumerable<ObservedLife> lives, double confidence, double outerConfidence) =>
        With(lives, confidence, outerConfidence, (likelihood, innerReach, reach) =>
        {
            if (likelihood.Failures == 0)
                return Bad($"no unit has failed, so the lives say nothing of the shape; give the shape, as in shape: 2.");
            if (ShapeProfile.Of(likelihood) is not { } profile)
                return NoShape(outerConfidence);
            if (profile.LogShape(-Margin * reach) is not { } least || profile.LogShape(Margin * reach) is not { } most)
                return NoShape(outerConfidence);
            if (profile.HasRivalOutside(least, most, reach))
                return Bad($"the lives fit two separate ranges of shapes; give the shape, as in shape: 2.");

            // The rounding of a deviance grows with the failures, and the shapes' range shrinks only with their root.
            var tolerance = 10 * Tolerance * Math.Sqrt(likelihood.Failures);
            var logShape = ChebyshevSeries.Of(root => profile.LogShape(root) ?? double.NaN, -reach, reach, tolerance);
            if (logShape is null)
                return NoShape(outerConfidence);
            if (Scales(likelihood, least, most, reach) is not { } scales || !scales.AreFiniteAt(least, reach))
                return TooFew(outerConfidence);

            var x = NamedParameters.Nameless(AroundZero(innerReach, reach));
            var w = NamedParameters.Nameless(AroundZero(innerReach, reach));
            var y = ExtensionPrinciple.Apply(
                new Call("disc", OntoDisc.Height, [Effect.Unknown, Effect.Raises]),
                [x, w]);

            var shape = Arithmetic.Exp(ExtensionPrinciple.Apply(new Call("log-shape", logShape, [Effect.Raises]), [x]));
            return Lifetime.Create(Distributions.Weibull, [shape, ExtensionPrinciple.Apply(scales, [shape, y])]);
        });

    /// <summary>
    /// Fits only the scale, for each value that the shape may have (Weibayes). There need be no failure.
    /// </summary>
    public static Validation<Problem, Behaviour> FromLives(
        IEnumerable<ObservedLife> lives,
        double confidence,
        double outerConfidence,
        Number shape) => With(lives, confidence, outerConfidence, (likelihood, innerReach, reach) =>
        {
            var shapes = Cuts.OuterSupport(shape);
            if (!(shapes.Lower > 0) || !double.IsFinite(shapes.Upper))
                return Bad($"the shape {shape} ranges over {shapes}; keep all of it finite and well above 0.");
            if (Scales(likelihood, Math.Log(shapes.Lower), Math.Log(shapes.Upper), reach) is not { } scales)
            {
                return Bad(
                    $"the lives bound the scale too loosely at some shape in {shapes}; add the units that still worked, narrow the shape, or lower the confidence.");
            }

            // The scale depends on the shape, so both must see the same value of it.
            var shared =
                shapes.IsPoint || shape is Formula { IsOneValue: true } ? shape : NamedParameters.Nameless(shape);
            if (likelihood.Failures == 0)
                return WithoutFailures(shared, ExtensionPrinciple.Apply(scales, [shared, Between(0, 0)]), innerReach, reach);

            var scale = ExtensionPrinciple.Apply(scales, [shared, AroundZero(innerReach, reach)]);
            return Lifetime.Create(Distributions.Weibull, [shared, scale]);
        });

    private static Validation<Problem, Behaviour> With(
        IEnumerable<ObservedLife> lives,
        double confidence,
        double outerConfidence,
        Func<WeibullLikelihood, double, double, Validation<Problem, Behaviour>> fit)
    {
        ObservedLife[] all = [.. lives];
        return UnlessThen([.. LifeChecks.Of(all), Estimates.TwoLevels(confidence, outerConfidence)], () =>
            fit(new(all), Estimates.Reach(confidence), Estimates.Reach(outerConfidence)));
    }

    /// <summary>The scale for each ln k of a range, and each y. With no failure it is that at which c·E = 1.</summary>
    private static FittedScale? Scales(WeibullLikelihood likelihood, double least, double most, double reach)
    {
        var tolerance = Tolerance * (1 + Math.Sqrt(likelihood.FoundFailures));
        ChebyshevSeries? LogCoefficients(double logShape)
        {
            var shape = Math.Exp(logShape);
            return likelihood.Failures == 0
                ? ChebyshevSeries.Of(_ => -likelihood.LogExposure(shape), 0, 0, tolerance)
                : ChebyshevSeries.Of(new LikelihoodAtShape(likelihood, shape).LogCoefficient, -reach, reach, tolerance);
        }

        return ChebyshevSurface.Of(LogCoefficients, least, most, tolerance) is { } surface
            ? new(surface, likelihood.LogLongest)
            : null;
    }

    // The likeliest scale is infinite. In the coefficient c = scale⁻ᵏ the deviance is y² = 2c·E, for the exposure E.
    private static Validation<Problem, Behaviour> WithoutFailures(Number shape, Number rootOfSum, double innerReach, double reach) =>
        from sumOfPowers in Arithmetic.Pow(rootOfSum, shape)
        from root in Trapezoidal.Create(new(0, 0, 0, innerReach), new Trapezoid(0, 0, 0, reach))
        from deviance in Arithmetic.Pow(root, Between(2, 2))
        from coefficient in Arithmetic.Divide(deviance, Arithmetic.Multiply(Between(2, 2), sumOfPowers))
        from life in Lifetime.Create(Distributions.WeibullByCoefficient, [shape, coefficient])
        select life;

    private static Trapezoidal AroundZero(double innerReach, double reach) =>
        Trapezoidal.Create(new(-innerReach, 0, 0, innerReach), new Trapezoid(-reach, 0, 0, reach)).Value();

    private static Trapezoidal Between(double a, double b) =>
        Trapezoidal.Create(new(a, a, b, b), new Trapezoid(a, a, b, b)).Value();

    private static Problem NoShape(double confidence) =>
        Bad(
            $"at a confidence of {confidence} the lives put no bound on the shape, which takes failures at several ages and units that outlived some of them; give the shape, as in shape: 2, or lower the confidence.");

    private static Problem TooFew(double confidence) =>
        Bad(
            $"at a confidence of {confidence} so few failures put no bound on the scale; lower the confidence, or give the shape, as in shape: 2.");

    /// <summary>The scale c^(−1/k), from the shape k and the signed root y of the deviance at that shape.</summary>
    private sealed record FittedScale(ChebyshevSurface LogCoefficient, double LogLongest) : IOperation
    {
        public Precedence Precedence => Precedence.Atom;

        public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
            where T : IReal<T>
        {
            var shape = inputs[0].Value;
            var root = inputs[1].Value;
            var logCoefficient = T.Apply(LogCoefficient, T.Log(shape), root);
            return Complements.Of(T.Exp(LogLongest - (logCoefficient / shape)));
        }

        public bool AreFiniteAt(double logShape, double reach)
        {
            double Scale(double root) => Math.Exp(LogLongest - (LogCoefficient.At(logShape, root) / Math.Exp(logShape)));
            return double.IsNormal(Scale(-reach)) && double.IsNormal(Scale(reach));
        }

        public Effect EffectOf(int input) => input == 0 ? Effect.Unknown : Effect.Lowers;

        public string Print(Func<int, Precedence, string> operand) => $"fitted({operand(0, Precedence.Sum)})";
    }
}
