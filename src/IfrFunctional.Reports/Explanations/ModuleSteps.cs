using IfrFunctional.Core.Lifetimes.Maintained;
using IfrFunctional.Core.Lowering;
using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Reports.Explanations;

/// <summary>Says which units the later steps use in place of the parts in which order matters.</summary>
internal static class ModuleSteps
{
    private const int MostNames = 8;

    /// <summary>The block with those units. One that has no such form is refused by its first measure.</summary>
    public static Block Lowered(Block block) =>
        block.Structure.IsStatic ? block : new(StaticForm.Of(block.Structure).IfFail(block.Structure));

    /// <summary>Nothing where the only such parts are plain standby groups, whose own steps say what they are.</summary>
    public static Section[] Of(Block written)
    {
        var structure = written.Structure;
        if (Missions.In(structure) is not null)
        {
            return
            [
                new(
                    "The phases",
                    null,
                    "The mission succeeds if each phase's structure works throughout that phase.",
                    "A unit is a series of pieces, one for each phase so far. A piece fails with the chance that the unit does in that phase, given that it has lasted until then.",
                    "Units that a repair or an order ties together are followed from phase to phase as one Markov chain."),
            ];
        }

        string[] modules =
        [
            .. Folds
                .Units(Lowered(written).Structure)
                .Select(unit => unit.Component)
                .Where(component => component is { Origin: not null, IsChance: false, Behaviour: not StandbyGroup })
                .DistinctBy(component => component.Name)
                .Select(Described),
        ];
        string[] dependencies = Folds.Parts(structure).OfType<Dependency>().Any()
            ? ["Where no order depends on it, a dependent unit is that unit or its trigger."]
            : [];
        return modules.Length + dependencies.Length == 0
            ? []
            :
            [
                new(
                    "Order and dependence",
                    null,
                    ["Each smallest part in which the order of failures, a crew or a degraded state matters, and that shares no unit with the rest, is solved as one unit.", .. modules, .. dependencies]),
            ];
    }

    private static string Described(Component helper)
    {
        if (helper.Origin is Dependency)
            return $"  {helper.Name}: the chance that this dependency acts.";

        string[] names = [.. Folds.Units(helper.Origin!).Select(unit => unit.Component.Name).Distinct()];
        return $"  {helper.Name}: {helper.Behaviour}, over {string.Join(", ", names.Take(MostNames))}{(names.Length > MostNames ? ", …" : "")}.";
    }
}
