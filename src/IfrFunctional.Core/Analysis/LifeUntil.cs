using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// The time at which a reliability falls to a value, for crisp inputs: the root of R(t) = r.
/// <see cref="LifeQuantile"/> finds its cuts sooner; this is for a formula that shares a named parameter with it.
/// </summary>
/// <param name="reliabilityAt">R at a time, as a function of the inputs.</param>
/// <param name="reliability">r.</param>
internal sealed class LifeUntil(Func<double, IMeasure> reliabilityAt, WithComplement reliability) : IMeasure, IFunction
{
    // Each time that is tried for a bound is costly. So it is found only to a share of the box's own width,
    // and one that is later than a life by this factor is taken as infinite.
    private const double ShareOfWidth = 0.02;
    private const double LeastTolerance = 1e-9;
    private const double Farthest = 1e8;

    // What the roots at two corners count for in a search's budget: some for each input, and more for each state of a chain.
    private const int StepsPerInput = 100;
    private const int StepsPerState = 400;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => Complements.Of(T.Apply(this, Complements.Values(inputs)));

    /// <summary>What raises R at every time makes it fall later.</summary>
    public Effect EffectOf(int input) =>
        reliabilityAt(0).EffectOf(input) is var effect && effect.HasOneDirection() ? effect : Effect.Unknown;

    Real IFunction.At(ReadOnlySpan<Real> point)
    {
        var inputs = Array.ConvertAll(point.ToArray(), Complements.Of);
        var chanceAt = OverTime(inputs);
        return FallingTime.Of(time => WithComplement.From(chanceAt(time)), reliability, FallingTime.ToTheLastDigits);
    }

    Bounds IFunction.Over(ReadOnlySpan<Bounds> box)
    {
        var sides = box.ToArray();
        var effects = sides.Select((side, input) => side.IsPoint ? Effect.None : EffectOf(input)).ToArray();
        Real AtCorner(End end) =>
            ((IFunction)this).At([.. sides.Zip(effects, (side, effect) => side.At(effect == Effect.Lowers ? end.Opposite() : end))]);

        var chains = (reliabilityAt(0) as ReliabilityAtTime)?.System.Inputs.Behaviours.OfType<ChainBehaviour>() ?? [];
        Tape.Current.Operations += (StepsPerInput * sides.Length) + chains.Sum(chain => (long)StepsPerState * chain.States);
        return effects.All(Effects.HasOneDirection)
            ? Bounds.Hull(AtCorner(End.Lower), AtCorner(End.Upper))
            : BetweenBounds(sides, nearby: AtCorner(End.Lower));
    }

    Bounds IFunction.SlopeOver(ReadOnlySpan<Bounds> box, int argument) => EffectOf(argument).Slopes();

    /// <summary>R(t, x) = r holds all along, so ∂ ln t/∂x = −(∂R/∂x)/(∂R/∂ ln t), over the box and all its lives.</summary>
    Bounds[]? IFunction.SlopesOfLogOver(ReadOnlySpan<Gradient> arguments, Bounds value)
    {
        if (!(value.Low > 0 && value.High.IsFinite) || reliabilityAt((double)value.Low) is not ReliabilityAtTime earliest)
            return null;

        // On a tape of its own, each input that varies is a variable, and the time comes last.
        Gradient[] inputs = [.. arguments.ToArray().Select((input, place) => input.AsVariable(place))];
        var haste = Gradient.Variable(inputs.Length, new(1, value.High / value.Low), isRelative: true);

        // The lesser chance has the steadier logarithm. One that is not known has no slope in the time.
        Gradient Lesser(Chances<Gradient>? chances) => (reliability.Value < 0.5 ? chances?.Works : chances?.Fails) ?? 0;
        var found = Tape.Record(inputs.Length + 1, () => Lesser(earliest.Hastened(haste, Array.ConvertAll(inputs, Complements.Of))));
        Tape.Current.Operations += found.Operations;

        var inTime = found.Slopes[^1];
        var isSteep = inTime.Low > 0 || inTime.High < 0;
        return isSteep ? [.. found.Slopes[..^1].Select((inInput, input) => WithKnownSign(-inInput / inTime, input))] : null;
    }

    private Bounds WithKnownSign(Bounds slope, int input)
    {
        var allowed = EffectOf(input).Slopes();
        return new(allowed.Clamp(slope.Low), allowed.Clamp(slope.High));
    }

    /// <summary>The life is no shorter than that of the lower bound on R, and no longer than that of the upper one.</summary>
    private Bounds BetweenBounds(Bounds[] box, Real nearby)
    {
        var inputs = Array.ConvertAll(box, side => Complements.Of(Gradient.Constant(side)));
        var chanceAt = OverTime(inputs);
        var unit = nearby > 0 && nearby.IsFinite ? (double)nearby : 1;
        var width = box.Max(side => side.IsPoint ? 0 : (double)((side.High - side.Low) / Real.Max(side.High, -side.Low)));
        var tolerance = Math.Max(LeastTolerance, double.IsNaN(width) ? ShareOfWidth : ShareOfWidth * width);
        double LifeOf(End end)
        {
            WithComplement BoundAt(double units) =>
                units > Farthest && end == End.Upper && unit == nearby
                    ? WithComplement.One
                    : WithComplement.Of((double)chanceAt(Math.Min(units * unit, double.MaxValue)).Value.Value.At(end));

            return unit * FallingTime.Of(BoundAt, reliability, tolerance);
        }

        return new(LifeOf(End.Lower) * (1 - tolerance), LifeOf(End.Upper));
    }

    private Func<double, WithComplement<T>> OverTime<T>(WithComplement<T>[] inputs)
        where T : IReal<T> =>
        reliabilityAt(0) is ReliabilityAtTime ofSystem ? ofSystem.OverTime(inputs) : time => reliabilityAt(time).At<T>(inputs);
}
