using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Lifetimes.Families;

/// <summary>
/// Weibull's distribution with three parameters: nothing fails before the location, and then H(t) = ((t −
/// location)/scale)^shape.
/// </summary>
internal sealed class LocatedWeibull : Distribution
{
    private const int Shape = 0;
    private const int Scale = 1;
    private const int Location = 2;

    private static readonly Curve LogOnePlus = new(Precise.LogOnePlus, x => 1 / (1 + x));

    public override string Name => "weibull";

    public override int? Onset => Location;

    public override IReadOnlyList<LifetimeParameter> Parameters { get; } =
    [
        new("shape", ParameterEffect.Reshapes),
        new("scale", ParameterEffect.Lengthens, MayBeZero: true),
        new("location", ParameterEffect.Lengthens, MayBeZero: true),
    ];

    public override T CumulativeHazard<T>(Real time, ReadOnlySpan<T> parameters) =>
        HasBegun(time, parameters) ? T.Pow(Wear(time, parameters), parameters[Shape]) : 0;

    public override T Hazard<T>(Real time, ReadOnlySpan<T> parameters)
    {
        var shape = parameters[Shape];
        var begun = T.Apply(UnitStep.Function, T.Of(time) - parameters[Location]);
        return begun * shape / parameters[Scale] * T.Pow(Wear(time, parameters), shape - 1);
    }

    /// <summary>H(to)·(1 − (wear at from/wear at to)^shape), which has no difference of nearly equal numbers.</summary>
    public override T HazardGain<T>(double from, double span, ReadOnlySpan<T> parameters)
    {
        var sinceLocation = from - parameters[Location];
        if (T.RangeOf(sinceLocation).Low <= 0)
            return base.HazardGain(from, span, parameters);

        var logRatio = T.Apply(LogOnePlus, span / sinceLocation);
        return CumulativeHazard(from + span, parameters) * T.OneMinusExp(parameters[Shape] * logRatio);
    }

    public override T[] Hastened<T>(T haste, ReadOnlySpan<T> parameters) =>
        [parameters[Shape], parameters[Scale] / haste, parameters[Location] / haste];

    public override bool SetsSize(int parameter) => parameter == Scale;

    private static bool HasBegun<T>(Real time, ReadOnlySpan<T> parameters)
        where T : IReal<T> => time > T.RangeOf(parameters[Location]).Low;

    /// <summary>The time since the location, in units of the scale.</summary>
    private static T Wear<T>(Real time, ReadOnlySpan<T> parameters)
        where T : IReal<T> => T.Apply(Greater.OfTwo, T.Of(time) - parameters[Location], 0) / parameters[Scale];

    /// <summary>0 below 0, and 1 from there on.</summary>
    private sealed class UnitStep : IFunction
    {
        public static UnitStep Function { get; } = new();

        public Real At(ReadOnlySpan<Real> point) => point[0] < 0 ? 0 : 1;

        public Bounds Over(ReadOnlySpan<Bounds> box) => new(At([box[0].Low]), At([box[0].High]));

        public Bounds SlopeOver(ReadOnlySpan<Bounds> box, int argument) => Over(box).IsPoint ? 0 : Bounds.NotNegative;
    }
}
