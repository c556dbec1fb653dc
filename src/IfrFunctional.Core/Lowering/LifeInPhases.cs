using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Lowering;

/// <summary>A life of any kind. In each phase it ages by the phase's duration times its stress.</summary>
/// <param name="Unit">The life.</param>
/// <param name="FirstInput">Where its inputs begin among the mission's.</param>
/// <param name="Durations">The place of each phase's duration.</param>
/// <param name="Stresses">The place of its stress in each phase, if it has one.</param>
internal sealed record LifeInPhases(Behaviour Unit, int FirstInput, int[] Durations, int?[] Stresses) : IPhasedPart
{
    private const long OperationsOfLife = 20;

    public Chances<T>[] Through<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var own = inputs.Slice(FirstInput, Unit.Inputs.Length);
        var chances = new Chances<T>[Durations.Length];
        T age = 0;
        for (var phase = 0; phase < chances.Length; phase++)
        {
            var duration = Unit.ChangesWithTime ? inputs[Durations[phase]].Value : 0;
            var ageing = Stresses[phase] is { } stress ? duration * inputs[stress].Value : duration;
            if (!T.IsNumber(age) || !T.IsNumber(ageing))
                chances[phase] = OverUncertainAges(phase == 0 ? 0 : CumulativeHazard(age, own), CumulativeHazard(age + ageing, own));
            else if (phase == 0)
                chances[phase] = Unit.ChancesAt(T.RangeOf(ageing).Low, own);
            else
                chances[phase] = Unit.Life!.SurvivalOver((double)T.RangeOf(age).Low, (double)T.RangeOf(ageing).Low, own);
            age += ageing;
        }

        return chances;
    }

    private static Chances<T> OverUncertainAges<T>(T hazardBefore, T hazardAfter)
        where T : IReal<T>
    {
        var gain = T.Within(hazardAfter - hazardBefore, Bounds.NotNegative);
        return new(Works: T.Exp(-gain), Fails: T.OneMinusExp(gain));
    }

    // A life's formulas take one time, so a search over ages needs its values.
    private T CumulativeHazard<T>(T age, ReadOnlySpan<WithComplement<T>> own)
        where T : IReal<T>
    {
        double LogHazard(double[] point)
        {
            var (works, fails) = Unit.ChancesAt<Real>(point[0], Array.ConvertAll(point[1..], value => Complements.Of((Real)value)));
            return (double)Real.Log(new LifeAt(works, fails, Density: 0).CumulativeHazard);
        }

        return T.RangeOf(age).IsZero
            ? -T.Log(Unit.ChancesAt(0, own).Works)
            : T.Exp(T.Apply(new SampledFunction(LogHazard, OperationsOfLife), [age, .. Complements.Values(own)]));
    }
}
