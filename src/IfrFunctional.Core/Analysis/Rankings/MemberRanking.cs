using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>
/// Ranks the units that went into the helper units of a static form. It matters when such a unit fails, and not only
/// whether, so it has no Birnbaum measure. The result is solved again without its failure instead.
/// </summary>
internal static class MemberRanking
{
    // Each takes a solution of the whole. So many units may be solved in all, which ranks every member of 100 units.
    private const int UnitsSolved = 10_000;
    private const int FewestRanked = 6;

    /// <summary>A unit without whose failure the system cannot be solved is left out.</summary>
    /// <param name="system">The system.</param>
    /// <param name="value">The result.</param>
    /// <param name="solve">The same measure of another structure.</param>
    /// <param name="byCriticality">The names of the static form's units, the most critical first, where that is known.</param>
    public static ImmutableArray<MemberImportance> Of(
        CompiledSystem system,
        Number value,
        Func<Structure, Validation<Problem, Number>> solve,
        Func<IEnumerable<string>> byCriticality)
    {
        var result = system.Written.IsStatic ? 0 : Cuts.Nominal(value);
        if (result == 0 || !double.IsFinite(result))
            return [];

        var ranked = system.Units.Select(unit => unit.Identity).ToHashSet();
        var units = Folds.Units(system.Written);
        Unit[] members = [.. units.Where(unit => !ranked.Contains(unit.Identity))];
        var most = Math.Max(FewestRanked, UnitsSolved / Math.Max(1, units.Length));
        var rows =
            from unit in members.Length <= most ? members : InOrderOfModules(members, system, byCriticality()).Take(most)
            let solved = solve(Perfect(system.Written, unit))
            where solved.IsSuccess
            let ifPerfect = Cuts.Nominal(solved.Value())
            select new MemberImportance(unit.Name, ifPerfect, (ifPerfect / result) - 1);

        // In single precision, units that differ only by rounding keep the order of the model.
        return [.. rows.OrderByDescending(row => (float)Math.Abs(row.Change))];
    }

    /// <summary>The result as a fuzzy number, if a unit never failed.</summary>
    public static Validation<Problem, Number> IfPerfect(
        CompiledSystem? system,
        string name,
        Func<Structure, Validation<Problem, Number>> solve) =>
        system is not null && Folds.Units(system.Written).FirstOrDefault(unit => unit.Name == name) is { } found
            ? solve(Perfect(system.Written, found))
            : Bad($"'{name}' is no unit of a system that is ranked; name one, and a copy with its number, as in pump#1.");

    /// <summary>The members of the first helper unit, then those of the next, and at last any others.</summary>
    private static IEnumerable<Unit> InOrderOfModules(Unit[] members, CompiledSystem system, IEnumerable<string> helpers)
    {
        var originsOf = system.Units.ToLookup(unit => unit.Name, unit => unit.Component.Origin);
        var membersOf = members.ToLookup(unit => unit.Component.Name);
        return helpers
            .SelectMany(helper => originsOf[helper].OfType<Structure>())
            .SelectMany(origin => Folds.Units(origin))
            .Select(unit => unit.Component.Name)
            .Distinct()
            .SelectMany(component => membersOf[component])
            .Union(members);
    }

    // A plant or a group with repair takes no constant as a member, so such a unit stays, with a rate of 0.
    private static Structure Perfect(Structure written, Unit unit) =>
        Perfection.IsNeededIn(written) || IsInRepairedGroup(written, unit)
            ? Perfection.Of(written, each => each.Identity == unit.Identity)
            : Folds.Map(written, part => part is Unit each && each.Identity == unit.Identity ? new Constant(works: true) : part);

    private static bool IsInRepairedGroup(Structure written, Unit unit) =>
        Folds.Parts(written).OfType<StandbyGate>().Any(group => group.Parts.Contains(unit) && Traits.Of(group).HasRepair);
}
