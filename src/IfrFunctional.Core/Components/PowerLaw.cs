using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>
/// H(t) = c·t^k, or factor·(t/scale)^k: the exponential (k = 1), Rayleigh (k = 2) and Weibull families.
/// The last parameter sets the size; the first is the shape, unless the family fixes it.
/// </summary>
internal sealed class PowerLaw(string name, double? fixedShape, LifetimeParameter size, double factor = 1) : ILifetimeDistribution, ISearchableLaw
{
    public string Name => name;

    public IReadOnlyList<LifetimeParameter> Parameters { get; } = fixedShape is null ? [new("shape", ParameterEffect.Reshapes), size] : [size];

    public double? FixedShape => fixedShape;

    private bool ByScale => size.Effect == ParameterEffect.Lengthens;

    public double CumulativeHazard(double time, ReadOnlySpan<double> parameters)
    {
        var (shape, value) = (fixedShape ?? parameters[0], parameters[^1]);
        return time == 0 ? 0 : ByScale ? factor * Power(time / value, shape) : Bounds.Times(value, Power(time, shape));
    }

    public double Hazard(double time, ReadOnlySpan<double> parameters) =>
        Hazard(time, [.. parameters.ToArray().Select(x => (Jet)Math.Max(x, ByScale ? BoxSearch.Floor : 0))]).Value.Low;

    public (LogChance Works, LogChance Fails) Survival(double time, Jet[] parameters) =>
        time == 0 ? (LogChance.One, LogChance.Zero) : LogChance.FromLogCumulativeHazard(LogCumulativeHazard(time, parameters));

    public Jet Hazard(double time, Jet[] parameters)
    {
        var shape = Shape(parameters);
        if (shape.Value == 1)
            return ByScale ? parameters[^1].Map(x => factor / x, x => -factor / x / x) : parameters[^1];
        if (time == 0)
            return shape.Value.Low > 1 ? 0 : double.PositiveInfinity;
        return (shape.Log() + LogCumulativeHazard(time, parameters) - Math.Log(time)).Exp();
    }

    // H(to)·(1 − (from/to)^k), which has no difference of nearly equal numbers.
    public Jet LogHazardGain(double from, double to, Jet[] parameters) =>
        LogCumulativeHazard(to, parameters)
        + LogChance.FromLogCumulativeHazard(Shape(parameters).Log() + Math.Log(Precise.LogOnePlus((to - from) / from))).Fails.Log;

    private static double Power(double x, double shape) => shape == 1 ? x : shape == 2 ? x * x : Math.Pow(x, shape);

    private Jet Shape(Jet[] parameters) => fixedShape is { } shape ? shape : parameters[0];

    private Jet LogCumulativeHazard(double time, Jet[] parameters) => ByScale
        ? Math.Log(factor) + (Shape(parameters) * (Math.Log(time) - parameters[^1].Log()))
        : parameters[^1].Log() + (Shape(parameters) * Math.Log(time));
}
