using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Lifetimes.Families;

/// <summary>A normal life, given that it is above 0: R(t) = (1 − Φ((t − mean)/sd))/(1 − Φ(−mean/sd)).</summary>
internal sealed class Normal : Distribution
{
    private const int Mean = 0;
    private const int Deviation = 1;

    public override string Name => "normal";

    public override IReadOnlyList<LifetimeParameter> Parameters { get; } =
    [new("mean", ParameterEffect.Lengthens, MayBeZero: true), new("sd", ParameterEffect.Reshapes)];

    public override T CumulativeHazard<T>(Real time, ReadOnlySpan<T> parameters) =>
        time.IsZero ? 0 : StandardNormal.HazardGain(Score(0, parameters), length: T.Of(time) / parameters[Deviation]);

    public override T Hazard<T>(Real time, ReadOnlySpan<T> parameters) =>
        StandardNormal.Hazard(Score(time, parameters)) / parameters[Deviation];

    public override T HazardGain<T>(double from, double span, ReadOnlySpan<T> parameters) =>
        StandardNormal.HazardGain(Score(from, parameters), length: span / parameters[Deviation]);

    public override T[] Hastened<T>(T haste, ReadOnlySpan<T> parameters) => [parameters[Mean] / haste, parameters[Deviation] / haste];

    // A greater deviation brings early failures, until so much is cut off that it takes them away again.
    public override Effect EffectOnReliability(int parameter) => parameter == Mean ? Effect.Raises : Effect.Unknown;

    /// <summary>z = (t − mean)/sd.</summary>
    private static T Score<T>(Real time, ReadOnlySpan<T> parameters)
        where T : IReal<T> => (T.Of(time) - parameters[Mean]) / parameters[Deviation];
}
