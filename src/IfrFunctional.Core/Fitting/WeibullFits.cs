using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Core.Estimation;

/// <summary>
/// Weibull lives from field data with survivors. The α-cut of a fit is the region in which the log-likelihood is within
/// (1 − α)²·χ²(confidence; 1)/2 of its peak, so the support of a measure of one unit is its likelihood-ratio interval.
/// </summary>
public static class WeibullFits
{
    // The shapes are bracketed a little beyond the region, so that its rim is no end of the bracket.
    private const double Margin = 1.02;

    /// <summary>
    /// Fits shape and scale together. The deviance is x² + y², for the signed roots x and y of its two terms, so each
    /// region is a disc in x and y. Shape and scale are formulas of two triangles, whose cuts are folded onto that
    /// disc.
    /// </summary>
    public static Validation<Problem, Behaviour> FromLives(IEnumerable<ObservedLife> lives, double confidence) =>
        With(lives, confidence, (likelihood, reach) =>
        {
            if (!likelihood.HasPeak)
            {
                return Bad(
                    $"a shape can be fitted only where some unit has lived longer than one that failed; give the shape, as in shape: 2.");
            }

            var shapes = likelihood.Shapes(Margin * reach * reach);
            if (
                likelihood.LogMoment(shapes.Least, shapes.Greatest) is not { } logMoment
                || likelihood.LogShape(logMoment, shapes, reach) is not { } logShape
                || likelihood.Offset(reach) is not { } offset
                || !IsFinite(
                    likelihood.LogLongest + ((logMoment.At(Math.Log(shapes.Least)) - offset.At(-reach)) / shapes.Least)))
            {
                return TooFew(confidence);
            }

            var x = NamedParameters.Nameless(Triangle(-reach, 0, reach));
            var w = NamedParameters.Nameless(Triangle(-reach, 0, reach));
            var y = ExtensionPrinciple.Apply(
                new Call("disc", OntoDisc.Height, [Effect.Unknown, Effect.Raises]),
                [x, w]);

            var shape = Arithmetic.Exp(Rising("log-shape", logShape, x));
            var scale = Scale(likelihood, logMoment, shape, Rising("offset", offset, y));
            return Lifetime.Create(Distributions.Weibull, [shape, scale]);
        });

    /// <summary>
    /// Fits only the scale, for each value that the shape may have (Weibayes). There need be no failure.
    /// </summary>
    public static Validation<Problem, Behaviour> FromLives(
        IEnumerable<ObservedLife> lives,
        double confidence,
        Number shape) => With(lives, confidence, (likelihood, reach) =>
        {
            var shapes = Cuts.OuterSupport(shape);
            if (!(shapes.Lower > 0) || likelihood.LogMoment(shapes.Lower, shapes.Upper) is not { } logMoment)
                return Bad($"the shape {shape} ranges over {shapes}; keep all of it finite and well above 0.");

            // The scale depends on the shape, so both must see the same value of it.
            var shared =
                shapes.IsPoint || shape is Formula { IsOneValue: true } ? shape : NamedParameters.Nameless(shape);
            if (likelihood.Failures == 0)
                return WithoutFailures(shared, Scale(likelihood, logMoment, shared, Between(0, 0)), reach);
            if (likelihood.Offset(reach) is not { } offset)
                return TooFew(confidence);

            var scale = Scale(likelihood, logMoment, shared, Rising("offset", offset, Triangle(-reach, 0, reach)));
            return Lifetime.Create(Distributions.Weibull, [shared, scale]);
        });

    private static Validation<Problem, Behaviour> With(
        IEnumerable<ObservedLife> lives,
        double confidence,
        Func<WeibullLikelihood, double, Validation<Problem, Behaviour>> fit)
    {
        ObservedLife[] all = [.. lives];
        return UnlessThen([.. Estimates.Unfit(all), Estimates.Confidence(confidence)], () =>
        {
            // χ² on one degree of freedom, as twice the half that has half an event.
            var chiSquared = 2 * Quantiles.HalfChiSquaredUpper(2 * Estimates.Tail(confidence), events: 0.5);
            return fit(new(all), Math.Sqrt(chiSquared));
        });
    }

    // The likeliest scale is infinite. In the coefficient c = scale⁻ᵏ the deviance is y² = 2c·Σtᵏ.
    private static Validation<Problem, Behaviour> WithoutFailures(Number shape, Number rootOfSum, double reach) =>
        from sumOfPowers in Arithmetic.Pow(rootOfSum, shape)
        from deviance in Arithmetic.Pow(Triangle(0, 0, reach), Between(2, 2))
        from coefficient in Arithmetic.Divide(deviance, Arithmetic.Multiply(Between(2, 2), sumOfPowers))
        from life in Lifetime.Create(Distributions.WeibullByCoefficient, [shape, coefficient])
        select life;

    private static Number Scale(WeibullLikelihood likelihood, ChebyshevSeries logMoment, Number shape, Number offset) =>
        ExtensionPrinciple.Apply(new FittedScale(logMoment, likelihood.LogLongest), [shape, offset]);

    private static Number Rising(string name, IFunction function, Number argument) =>
        ExtensionPrinciple.Apply(new Call(name, function, [Effect.Raises]), [argument]);

    private static Trapezoidal Triangle(double a, double b, double c) =>
        Trapezoidal.Create(new(a, b, b, c), new Trapezoid(a, b, b, c)).Value();

    private static Trapezoidal Between(double a, double b) =>
        Trapezoidal.Create(new(a, a, b, b), new Trapezoid(a, a, b, b)).Value();

    private static bool IsFinite(double logScale) => double.IsFinite(Math.Exp(logScale));

    private static Problem TooFew(double confidence) =>
        Bad(
            $"at a confidence of {confidence} so few failures put no bound on the scale; lower the confidence, or give the shape, as in shape: 2.");

    /// <summary>The offset's definition, solved for the scale: ln scale = (ln(Σtᵏ/r) − u)/k.</summary>
    private sealed record FittedScale(ChebyshevSeries LogMoment, double LogLongest) : IOperation
    {
        public Precedence Precedence => Precedence.Atom;

        public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
            where T : IReal<T>
        {
            var shape = inputs[0].Value;
            var offset = inputs[1].Value;
            var logMoment = T.Apply(LogMoment, T.Log(shape));
            return Complements.Of(T.Exp(LogLongest + ((logMoment - offset) / shape)));
        }

        public Effect EffectOf(int input) => input == 0 ? Effect.Unknown : Effect.Lowers;

        public string Print(Func<int, Precedence, string> operand) => $"fitted({operand(0, Precedence.Sum)})";
    }
}
