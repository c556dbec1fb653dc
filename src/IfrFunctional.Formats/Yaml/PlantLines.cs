using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Formats.Yaml;

/// <summary>The demand and the capacities of a system. A file has one of each, for every part that it analyses.</summary>
internal sealed class PlantLines
{
    private readonly Demand[] demands;
    private readonly ILookup<string, Capacity> capacities;

    /// <param name="system">A series of what the file will analyse or ask.</param>
    public PlantLines(Structure system)
    {
        var parts = Folds.Parts(system);
        demands = [.. parts.OfType<Demand>().Where(demand => demand.Capacities.Count > 0)];
        capacities = demands.SelectMany(demand => demand.Capacities).Distinct().ToLookup(each => each.Component, each => each.Capacity);

        bool IsAsInFile(Structure root)
        {
            var own = Demand.In(root)?.Capacities.Select(each => each.Component) ?? [];
            var withCapacity = Folds.Units(root).Select(unit => unit.Component.Name).Where(capacities.Contains);
            return !withCapacity.Except(own).Any() && Folds.Parts(root).OfType<Demand>().Count() == (Demand.In(root) is null ? 0 : 1);
        }

        var isAlike = demands.DistinctBy(demand => demand.Amount).Count() == 1 && capacities.All(own => own.Count() == 1);
        if (demands.Length > 0 && !(isAlike && system.Parts.All(IsAsInFile)))
            throw Refusal.Bad($"a model file has one demand, which is that of the whole; give the capacities once, to the outermost block.");
    }

    public IEnumerable<string> Sections() => demands.Take(1).Select(demand => $"demand: {NumberText.Exact(demand.Amount)}");

    /// <summary>Null for a component that has none.</summary>
    public string? CapacityOf(string component) =>
        capacities[component].FirstOrDefault() switch
        {
            null => null,
            { States.Count: 0, Most: var amount } => NumberText.Exact(amount),
            { States: var states } =>
                Scalar.Mapping(states.Select(each => (Scalar.Of(each.State), (string?)NumberText.Exact(each.Amount)))),
        };
}
