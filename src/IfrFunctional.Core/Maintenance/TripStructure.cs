using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Lifetimes.Maintained;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Maintenance;

/// <summary>
/// A safety function read the other way: as a system that "works" while the plant runs, and "fails" by a spurious trip.
/// Each unit with a safe rate is a repairable one in it, which demands a trip until it is repaired.
/// </summary>
internal static class TripStructure
{
    public static Structure Of(Structure function) => OfEach(function)[0];

    /// <summary>A component that several functions have is one component in their trips too.</summary>
    public static Structure[] OfEach(params Structure[] functions)
    {
        var components = functions
            .SelectMany(function => Folds.Units(function))
            .Where(unit => SafeRateOf(unit) is not null)
            .Select(unit => unit.Component)
            .Distinct()
            .ToDictionary(component => component, Failing);
        Structure Trips(Structure part, ImmutableArray<Structure> inner) =>
            part switch
            {
                Unit unit when components.TryGetValue(unit.Component, out var component) => new Unit(component, unit.Copy),
                Named => inner[0],
                AtLeast block => new AtLeast(inner.Length - NeededToTrip(block) + 1, inner),
                _ => new Constant(works: true),
            };
        return Array.ConvertAll(functions, function => Folds.Fold<Structure>(function, Trips));
    }

    /// <summary>What keeps a function from having a rate of spurious trips.</summary>
    public static Option<Problem> Obstacle(Structure function)
    {
        var parts = Folds.Parts(function);
        if (parts.FirstOrDefault(part => part is not (Unit or Named or AtLeast) && HasSafeRate(part)) is { } other)
            return Bad($"spurious-trips needs to know when a block trips, but '{other}' is no series, parallel block or vote; write it as one.");

        var voters = parts.OfType<AtLeast>().Where(block => NeededToTrip(block) > 1).SelectMany(block => Folds.Units(block));
        return voters.FirstOrDefault(IsRestoredAtOnce) is { } instant
            ? Bad(
                $"'{instant.Component.Name}' is in a vote, so spurious-trips depends on how long its safe failures last; give it a repair-time above 0, such as 8 h.")
            : NoProblem;
    }

    public static bool HasSafeRate(Structure part) => Folds.Units(part).Any(unit => SafeRateOf(unit) is not null);

    private static Number? SafeRateOf(Unit unit) => (unit.Component.Behaviour as TestedUnit)?[TestedPlan.SafeRate];

    private static bool IsRestoredAtOnce(Unit unit) =>
        SafeRateOf(unit) is not null && Cuts.OuterSupport(((TestedUnit)unit.Component.Behaviour)[TestedPlan.RepairTime]!).Upper == 0;

    /// <summary>A vote of k trips when k parts do. A series needs every part, so any of them can trip it.</summary>
    private static int NeededToTrip(AtLeast block) => block.K < block.Parts.Length || block.IsUnanimousVote ? block.K : 1;

    // The inputs, and not the parameters, have the names that tie a unit to its common cause.
    private static Component Failing(Component component)
    {
        var unit = (TestedUnit)component.Behaviour;
        Number Input(string name) => unit.Inputs[unit.Plan.Place(name)!.Value];
        var safeRate = Input(TestedPlan.SafeRate);
        var rate = unit.Plan.Role switch
        {
            CauseRole.Own => Arithmetic.Multiply(Arithmetic.Complement(Input(TestedPlan.Beta)), safeRate),
            CauseRole.Common => Arithmetic.Multiply(Input(TestedPlan.Beta), safeRate),
            _ => safeRate,
        };
        return new(component.Name, Repairable.Create(rate, Input(TestedPlan.RepairTime)).Value());
    }
}
