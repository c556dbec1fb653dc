using IfrFunctional.Core.Lowering.Plants;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Designs;

/// <summary>Open structures whose designs must deliver a demand.</summary>
internal static class OpenPlants
{
    /// <summary>Each design takes the capacities of the components that it has.</summary>
    public static Validation<Problem, OpenStructure> WithCapacities(
        OpenStructure whole,
        IReadOnlyDictionary<string, Capacity> capacities,
        double demand)
    {
        var known = Sharing.Components(Deciding.Parts(whole)).Select(component => component.Name);
        var given = capacities.ToDictionary();
        Option<Problem>[] problems =
        [
            OpenStructures.NotSingle(whole),
            Capacities.UnfitDemand(demand),
            .. given.Keys.Except(known).Select(name => Bad($"'{name}' has a capacity, but is a component of no design; name one that is.")),
        ];

        Validation<Problem, Structure> AsPlant(Structure design)
        {
            var names = Folds.Units(design).Select(unit => unit.Component.Name).Intersect(given.Keys);
            return Capacities.With(design, names.ToDictionary(name => name, name => given[name]), demand);
        }

        return Unless(problems, () => Delivering(whole, AsPlant));
    }

    public static OpenStructure Delivering(OpenStructure whole, Func<Structure, Validation<Problem, Structure>> asPlant) =>
        new Assembly(new(JointKind.Demand, only => asPlant(only[0])), [whole]);
}
