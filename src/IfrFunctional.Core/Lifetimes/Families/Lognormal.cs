using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Lifetimes.Families;

/// <summary>ln(life) is normal, with the mean ln(median) and the deviation sigma.</summary>
internal sealed class Lognormal : Distribution
{
    public override string Name => "lognormal";

    public override IReadOnlyList<LifetimeParameter> Parameters { get; } =
    [new("median", ParameterEffect.Lengthens, MayBeZero: true), new("sigma", ParameterEffect.Reshapes)];

    public override T CumulativeHazard<T>(Real time, ReadOnlySpan<T> parameters) =>
        time.IsZero ? 0 : StandardNormal.CumulativeHazard(Score(time, parameters));

    public override T Hazard<T>(Real time, ReadOnlySpan<T> parameters)
    {
        if (time.IsZero)
            return 0;

        var sigma = parameters[1];
        return StandardNormal.Hazard(Score(time, parameters)) / (sigma * T.Of(time));
    }

    public override T HazardGain<T>(double from, double span, ReadOnlySpan<T> parameters)
    {
        var sigma = parameters[1];
        var logRatio = Precise.LogOnePlus(span / from);
        return StandardNormal.HazardGain(Score(from, parameters), length: logRatio / sigma);
    }

    public override T[] Hastened<T>(T haste, ReadOnlySpan<T> parameters) => [parameters[0] / haste, parameters[1]];

    /// <summary>z = ln(t/median)/sigma.</summary>
    private static T Score<T>(Real time, ReadOnlySpan<T> parameters)
        where T : IReal<T> => T.Log(T.Of(time) / parameters[0]) / parameters[1];
}
