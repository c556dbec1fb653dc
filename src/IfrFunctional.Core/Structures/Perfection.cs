using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Structures;

/// <summary>Units of a plant that never fail. A constant would do elsewhere, but here it would deliver without limit.</summary>
internal static class Perfection
{
    private const string Suffix = ", perfect";

    /// <summary>Whether a structure has capacities or crews.</summary>
    public static bool IsNeededIn(Structure structure) => !structure.IsStatic && Folds.Parts(structure).Any(part => part is Demand or Crew);

    /// <summary>The structure in which some units never fail, and deliver their best.</summary>
    public static Structure Of(Structure structure, Func<Unit, bool> isPerfect)
    {
        var changed = Folds.Units(structure).Where(isPerfect).Select(unit => unit.Component.Name).ToHashSet();

        Demand WithAliases(Demand demand)
        {
            var aliases = demand.Capacities
                .Where(each => changed.Contains(each.Component))
                .Select(each => (each.Component + Suffix, Capacity.Of(each.Capacity.Most)));
            return new(demand.Amount, demand.Capacities.Union(aliases));
        }

        return Folds.Map(structure, part => part switch
        {
            Unit unit when isPerfect(unit) => new Unit(new(unit.Component.Name + Suffix, Perfect(unit.Component.Behaviour)), unit.Copy),
            Demand demand => WithAliases(demand),
            _ => part,
        });
    }

    // A spare that never fails may still not start, and is then repaired as before.
    private static Behaviour Perfect(Behaviour unit)
    {
        var never = Trapezoidal.Point(WithComplement.Zero);
        return (unit is Repairable ? Repairable.Create(never, unit.Parameters[1])
            : unit.ChangesWithTime ? Lifetime.Create(Distributions.Exponential, [never])
            : FixedProbability.OfUnreliability(never)).Value();
    }
}
