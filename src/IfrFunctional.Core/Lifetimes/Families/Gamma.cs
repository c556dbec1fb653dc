using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Lifetimes.Families;

/// <summary>
/// R(t) = Γ(shape, t/scale)/Γ(shape). With a whole shape k it is the time to the k-th of some random shocks.
/// </summary>
/// <param name="byRate">True where the second parameter is the rate of the shocks, 1/scale.</param>
internal sealed class Gamma(bool byRate) : Distribution
{
    private const int Shape = 0;
    private const int Size = 1;

    private const int MostStages = 1000;

    // Where the hazard changes by less than this share, two cumulative hazards cancel, and it is integrated instead.
    private const double ShortWindow = 0.05;

    public override string Name => "gamma";

    public override IReadOnlyList<LifetimeParameter> Parameters { get; } =
    [
        new("shape", ParameterEffect.Lengthens),
        byRate
            ? new("rate", ParameterEffect.Shortens, MayBeZero: true)
            : new("scale", ParameterEffect.Lengthens, MayBeZero: true),
    ];

    /// <summary>The chain of its stages, where the shape is one whole number; else null.</summary>
    public Chain? AsChain(Cut shape, Cut size) =>
        shape is { IsPoint: true, Lower: <= MostStages and var stages } && double.IsInteger(stages) && (byRate || size.Lower > 0)
            ? SimpleChains.InStages((int)stages, Term.Of(Size, byRate ? FactorForm.Itself : FactorForm.Reciprocal))
            : null;

    public override T CumulativeHazard<T>(Real time, ReadOnlySpan<T> parameters) =>
        time.IsZero
            ? 0
            : T.Exp(T.Apply(StandardGamma.LogCumulativeHazard, parameters[Shape], LogScaledTime(time, parameters)));

    public override T Hazard<T>(Real time, ReadOnlySpan<T> parameters)
    {
        var logMillsRatio = T.Apply(StandardGamma.LogMillsRatio, parameters[Shape], LogScaledTime(time, parameters));
        return OverScale(T.Exp(-logMillsRatio), parameters);
    }

    public override T HazardGain<T>(double from, double span, ReadOnlySpan<T> parameters)
    {
        var steepness = Real.Max(T.RangeOf(parameters[Shape]).High, 1);
        if (steepness * span > ShortWindow * from)
            return base.HazardGain(from, span, parameters);

        // Gauss and Legendre's rule with three nodes.
        var middle = from + (span / 2);
        var offset = Math.Sqrt(0.6) * span / 2;
        var outer = Hazard(middle - offset, parameters) + Hazard(middle + offset, parameters);
        return span / 18 * ((8 * Hazard(middle, parameters)) + (5 * outer));
    }

    public override T[] Hastened<T>(T haste, ReadOnlySpan<T> parameters) =>
        [parameters[Shape], byRate ? parameters[Size] * haste : parameters[Size] / haste];

    public override bool SetsSize(int parameter) => parameter == Size;

    private T OverScale<T>(T value, ReadOnlySpan<T> parameters)
        where T : IReal<T> => byRate ? value * parameters[Size] : value / parameters[Size];

    private T LogScaledTime<T>(Real time, ReadOnlySpan<T> parameters)
        where T : IReal<T> => time.IsZero ? double.NegativeInfinity : T.Log(OverScale(T.Of(time), parameters));
}
