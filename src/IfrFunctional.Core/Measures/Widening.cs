using IfrFunctional.Core.Estimation;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Analysis;

/// <summary>Makes a crisp model fuzzy.</summary>
public static class Widening
{
    /// <summary>
    /// Widens each crisp failure probability, rate, mean, scale, coefficient and median as <see cref="Spreads.Around"/> does.
    /// A crisp reliability r widens through 1 − r. Shapes, repair times, fuzzy values and probabilities of exactly 0 or 1 stay.
    /// </summary>
    public static Validation<Problem, Structure> WithSpread(Structure structure, double spread, double outerSpread) =>
        UnlessThen(Spreads.Unfit(spread, outerSpread), () =>
    {
        Validation<Problem, Number> Widen(Number number, bool isProbability = false) =>
            number is Trapezoidal { IsPoint: true } crisp
                ? Spreads.Around(crisp, spread, outerSpread, isProbability).Map<Number>(wide => wide)
                : number;

        Validation<Problem, Behaviour> Widened(Behaviour behaviour) => behaviour switch
        {
            FixedProbability { Switch: null, Reliability: Trapezoidal { IsPoint: true } crisp } =>
                Widen(crisp.Mirrored(), isProbability: true).Bind(FixedProbability.OfUnreliability),
            Lifetime life => All(life.Parameters.Select(
                (value, i) => life.Distribution.Parameters[i].Effect == ParameterEffect.Reshapes ? Valid(value) : Widen(value)))
                .Bind(values => Lifetime.Create(life.Distribution, values)),
            Repairable => Widen(behaviour.Parameters[0]).Bind(rate => Repairable.Create(rate, behaviour.Parameters[1])),
            VaryingProbability varying => new VaryingProbability(time => varying.At(time).Bind(Widened)),
            _ => behaviour,
        };

        var behaviours = Folds.Parts(structure).OfType<Unit>().Select(unit => unit.Component.Behaviour).Distinct().ToArray();
        return All(behaviours.Select(Widened)).Map(wide => behaviours.Zip(wide).ToDictionary()).Map(widened =>
            Folds.Map(structure, part => part is Unit unit
                ? new Unit(new(unit.Component.Name, widened[unit.Component.Behaviour]), unit.Copy)
                : part));
    });
}
