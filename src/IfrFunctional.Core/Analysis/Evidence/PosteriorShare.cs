using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Diagrams.Ratios;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis.Evidence;

/// <summary>
/// Bayes' rule, P(x | E) = P(x)·P(E | x) / (P(x)·P(E | x) + P(not x)·P(E | not x)), from the chances that the
/// components work. The evidence E is that the system has failed, and x is the first state of a contest.
/// </summary>
/// <param name="System">The evidence.</param>
/// <param name="Contest">The two states.</param>
/// <param name="Usual">A value within every cut, which stands in at a point where the evidence cannot happen.</param>
internal sealed record PosteriorShare(CompiledSystem System, Contest Contest, WithComplement Usual) : IMeasure
{
    public bool IsProbability => true;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var components = Array.ConvertAll(inputs.ToArray(), Complements.AsChances);
        var first = Joint(components, inFirst: true);
        var second = Joint(components, inFirst: false);
        if (T.RangeOf(first + second).IsZero)
            return Usual.As<T>();

        return new(Share(first, second), Share(second, first));
    }

    /// <summary>A ratio of two straight lines moves one way. It is no such ratio in a chance that copies share.</summary>
    public Effect EffectOf(int input) => System.UnitCounts[input] == 1 ? Effect.RaisesOrLowers : Effect.Unknown;

    // With each value standing once, bounds on the share are as tight as those on the two parts.
    private static T Share<T>(T part, T rest)
        where T : IReal<T> =>
        T.Within(T.RangeOf(part).Low > 0 ? 1 / (1 + (rest / part)) : part / (part + rest), Bounds.ZeroToOne);

    /// <summary>P(state)·P(E | state).</summary>
    private T Joint<T>(Chances<T>[] components, bool inFirst)
        where T : IReal<T>
    {
        var units = Contest.Units;
        Chances<T> Own(int unit) => components[System.ComponentOf[unit]];
        Chances<T> Given(int unit) =>
            !units.Contains(unit) ? Own(unit)
            : Contest.Works(unit, inFirst) ? new(1, 0)
            : new(0, 1);

        var likelihood = Pivots.Through(System.Diagram, Given, Reliability.Pivot).Fails;
        return units.Aggregate(likelihood, (product, unit) => product * (Contest.Works(unit, inFirst) ? Own(unit).Works : Own(unit).Fails));
    }
}
