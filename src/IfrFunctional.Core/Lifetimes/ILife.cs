using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>
/// A unit that fails at most once.
/// A coherent system of such units has a life, and so a hazard and a mean time to failure.
/// </summary>
internal interface ILife
{
    /// <summary>h(t): its rate of failing, given that it still works.</summary>
    T HazardAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>;

    /// <summary>
    /// The chance that it fails within a span after a time, given that it works at that time, which may be 0.
    /// The span is given as such, since the later time would have lost the digits of a short one.
    /// </summary>
    T RiskWithin<T>(double from, double span, ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>;

    /// <summary>The chance that it still works after the span, beside that risk.</summary>
    Chances<T> SurvivalOver<T>(double from, double span, ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var unit = (Behaviour)this;
        if (span == 0 || !unit.ChangesWithTime)
            return new(Works: 1, Fails: 0);

        // 1 minus the risk would have no digits late in life, where a mean life still needs them.
        var ratio = unit.ChancesAt(from + span, inputs).Works / unit.ChancesAt(from, inputs).Works;
        return new(Works: T.Within(ratio, Bounds.ZeroToOne), Fails: RiskWithin(from, span, inputs));
    }

    /// <summary>Which input is a time before which it cannot fail, if one is.</summary>
    int? Onset => null;

    /// <summary>Whether its hazard can jump at other times than that.</summary>
    bool HasCorners => false;

    /// <summary>Those times, for crisp inputs.</summary>
    double[] CornersAt(ReadOnlySpan<double> inputs) => [];

    /// <summary>
    /// Its chance of working on plain doubles, if it has a quicker way to that than its general formula.
    /// </summary>
    WithComplement? PlainChanceAt(double time, ReadOnlySpan<WithComplement> inputs) => null;

    /// <summary>
    /// The name of its distribution, if that is a user's and cannot bound its hazard, as a search needs.
    /// </summary>
    string? UnboundedDistribution => null;

    /// <summary>k, if over a box its cumulative hazard is c·t^k with only c left to vary, by the last input.</summary>
    double? PowerOfTime(ReadOnlySpan<Cut> box) => null;
}
