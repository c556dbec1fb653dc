using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis.Aged;

/// <summary>The mean residual life: ∫₀^∞ R(age + t)/R(age) dt.</summary>
internal sealed record MeanRemainingLife(Survival Survival) : IMeasure, IHasFaces
{
    // A span is a double. After a longer one, as a heavy tail needs, the two reliabilities are simply divided.
    private const double LongestSpan = 1e300;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var point = inputs.ToArray();
        T R(Real time) => MeanTimeToFailure.ReliabilityAt(Survival.System, time, point).Works;
        T After(Real span) =>
            span <= LongestSpan
                ? (Survival with { Span = (double)span }).At<T>(point).Value
                : T.Within(R(span) / R(Survival.Age), Bounds.ZeroToOne);

        var onsets = Array.ConvertAll(Survival.System.Inputs.Onsets(point), onset => onset - Survival.Age);
        return Complements.Of(LifeIntegral.Of(After, onsets));
    }

    public Effect EffectOf(int input) => Effect.Unknown;

    IReadOnlyList<Cut[]> IHasFaces.Faces(Cut[] box, End end) => ((IHasFaces)Survival).Faces(box, end);
}

/// <summary>
/// (R(from) − R(to))/R(age): the system survives from its age to the start of a window, and then fails within it.
/// </summary>
internal sealed record LaterFailure(Survival ToStart, double Window) : IMeasure
{
    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var throughWindow = ToStart with { Age = ToStart.Age + ToStart.Span, Span = Window };
        return Complements.Of(ToStart.At(inputs).Value * throughWindow.At(inputs).Complement);
    }

    public Effect EffectOf(int input) => Effect.Unknown;
}
