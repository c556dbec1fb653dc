using IfrFunctional.Core.Estimation;
using IfrFunctional.Core.Lifetimes;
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
    /// A crisp named parameter that several values share is widened once, and they follow it. Any other formula of
    /// crisp numbers widens as its value would.
    /// </summary>
    public static Validation<Problem, Structure> WithSpread(Structure structure, double spread, double outerSpread) =>
        UnlessThen(Spreads.Unfit(spread, outerSpread), () =>
        {
            Validation<Problem, Number> Widen(Number number, bool isProbability) =>
                Crisp(number) is { } crisp
                    ? Spreads.Around(crisp, spread, outerSpread, isProbability).Map<Number>(wide => wide)
                    : number;

            // The chance of a gate widens as the unreliability of a component does.
            static Component AsComponent(NamedParameter chance) => new(chance.Name, FixedProbability.OfUnreliability(chance.Value).Value());

            var parts = Folds.Parts(structure);
            var chances = parts.OfType<ChanceGate>().SelectMany(gate => gate.Chances).Select(AsComponent);
            Component[] components = [.. parts.OfType<Unit>().Select(unit => unit.Component).Concat(chances).Distinct()];
            return from shared in SharedFailureData.Of([.. components.Select(each => each.Behaviour)], Widen)
                   from wide in All(Widened(components, shared, Widen))
                   let widened = components.Zip(wide).ToDictionary()
                   select Folds.Map(structure, part =>
                       part switch
                       {
                           Unit unit => new Unit(widened[unit.Component], unit.Copy),
                           ChanceGate gate => gate.WithNumbers(chance => widened[AsComponent(chance)].Behaviour.Parameters[0]),
                           _ => part,
                       });
        });

    // Equal behaviours are widened once, but for those that owe a value to a shared parameter.
    private static IEnumerable<Validation<Problem, Component>> Widened(
        Component[] components,
        SharedFailureData shared,
        Widen widen)
    {
        var alike = new Dictionary<Behaviour, Validation<Problem, Behaviour>>();
        foreach (var (name, behaviour) in components.Select(each => (each.Name, each.Behaviour)))
        {
            Validation<Problem, Behaviour> wide;
            if (shared.IsIn(behaviour))
                wide = shared.Widened(behaviour, widen);
            else if (!alike.TryGetValue(behaviour, out wide))
                wide = alike[behaviour] = behaviour.Widened(widen);
            yield return wide.Map(found => new Component(name, found));
        }
    }

    private static Trapezoidal? Crisp(Number number) =>
        number switch
        {
            Trapezoidal { IsPoint: true } typed => typed,
            Applied { IsPlainSet: true } when Cuts.OuterSupport(number) is { IsPoint: true } value => Trapezoidal.Point(
                value.Low),
            _ => null,
        };
}
