using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Lifetimes.Families;

/// <summary>
/// H(t) = c·t^k, or factor·(t/scale)^k: the exponential (k = 1), Rayleigh (k = 2) and Weibull families of the papers.
/// The last parameter sets the size; the first is the shape k, unless the family fixes it.
/// </summary>
internal sealed class PowerLaw(string name, double? fixedShape, LifetimeParameter size, double factor = 1)
    : Distribution
{
    public override string Name => name;

    public override IReadOnlyList<LifetimeParameter> Parameters { get; } =
        fixedShape is null ? [new("shape", ParameterEffect.Reshapes), size] : [size];

    private bool ByScale => size.Effect == ParameterEffect.Lengthens;

    public override T CumulativeHazard<T>(Real time, ReadOnlySpan<T> parameters)
    {
        if (time.IsZero)
            return 0;

        var t = T.Of(time);
        return ByScale
            ? factor * ToTheShape(t / parameters[^1], parameters)
            : parameters[^1] * ToTheShape(t, parameters);
    }

    // The commonest case, H = λt, needs no wider arithmetic unless it overflows or underflows.
    public override double PlainCumulativeHazard(double time, ReadOnlySpan<double> parameters) =>
        fixedShape == 1 && !ByScale && double.IsNormal(parameters[0] * time)
            ? parameters[0] * time
            : base.PlainCumulativeHazard(time, parameters);

    /// <summary>h(t) = k·H(t)/t, which for k = 1 is the constant rate.</summary>
    public override T Hazard<T>(Real time, ReadOnlySpan<T> parameters)
    {
        var shape = Shape(parameters);
        if (fixedShape == 1 || (time.IsZero && T.RangeOf(shape) == 1))
            return ByScale ? factor / parameters[^1] : parameters[^1];
        if (time.IsZero)
            return T.RangeOf(shape).Low > 1 ? 0 : double.PositiveInfinity;
        return shape * CumulativeHazard(time, parameters) / T.Of(time);
    }

    /// <summary>H(to)·(1 − (from/to)^k), where to = from + span: no difference of nearly equal numbers.</summary>
    public override T HazardGain<T>(double from, double span, ReadOnlySpan<T> parameters)
    {
        var logRatio = Precise.LogOnePlus(span / from);
        return CumulativeHazard(from + span, parameters) * T.OneMinusExp(Shape(parameters) * logRatio);
    }

    public override T[] Hastened<T>(T haste, ReadOnlySpan<T> parameters) =>
        [.. parameters[..^1], ByScale ? parameters[^1] / haste : parameters[^1] * ToTheShape(haste, parameters)];

    public override double? PowerOfTime(ReadOnlySpan<Cut> box) => fixedShape ?? (box[0].IsPoint ? box[0].Lower : null);

    private T Shape<T>(ReadOnlySpan<T> parameters)
        where T : IReal<T> => fixedShape is { } shape ? shape : parameters[0];

    private T ToTheShape<T>(T x, ReadOnlySpan<T> parameters)
        where T : IReal<T> => fixedShape == 1 ? x : T.Pow(x, Shape(parameters));
}
