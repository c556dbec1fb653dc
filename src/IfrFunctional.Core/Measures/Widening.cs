using IfrFunctional.Core.Estimation;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Analysis;

/// <summary>Makes a crisp model fuzzy.</summary>
public static class Widening
{
    /// <summary>
    /// Widens each crisp failure probability, rate, mean, scale, coefficient and median as <see cref="Spreads.Around"/>
    /// does.
    /// A crisp reliability r widens through 1 − r.
    /// Shapes, repair times, fuzzy values and probabilities of exactly 0 or 1 stay.
    /// A formula of crisp parameters widens as its value would, for each component on its own.
    /// </summary>
    public static Validation<Problem, Structure> WithSpread(Structure structure, double spread, double outerSpread) =>
        UnlessThen(Spreads.Unfit(spread, outerSpread), () =>
        {
            Validation<Problem, Number> Widen(Number number, bool isProbability) =>
                Crisp(number) is { } crisp
                    ? Spreads.Around(crisp, spread, outerSpread, isProbability).Map<Number>(wide => wide)
                    : number;

            var behaviours = Folds
                .Parts(structure)
                .OfType<Unit>()
                .Select(unit => unit.Component.Behaviour)
                .Distinct()
                .ToArray();
            return All(behaviours.Select(behaviour => behaviour.Widened(Widen)))
                .Map(wide =>
                {
                    var widened = behaviours.Zip(wide).ToDictionary();
                    Unit Widened(Unit unit) =>
                        new(new Component(unit.Component.Name, widened[unit.Component.Behaviour]), unit.Copy);
                    return Folds.Map(structure, part => part is Unit unit ? Widened(unit) : part);
                });
        });

    private static Trapezoidal? Crisp(Number number) =>
        number switch
        {
            Trapezoidal { IsPoint: true } typed => typed,
            Formula { IsPlainSet: true } when Cuts.OuterSupport(number) is { IsPoint: true } value => Trapezoidal.Point(
                value.Low),
            _ => null,
        };
}
