using System.Runtime.CompilerServices;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lowering;
using IfrFunctional.Core.Lowering.Plants;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Analysis.Production;

/// <summary>A system's output, as a function of its components' chances of working. Without capacities it is all or nothing.</summary>
internal sealed class Plant
{
    // A chain may take long to list, and a structure never changes.
    private static readonly ConditionalWeakTable<Structure, Plant> Known = [];

    private readonly (Stage Stage, int[] Parts)[] steps;

    private Plant(Stage whole, Staging staging, Outputs outputs, ImmutableArray<Number> numbers)
    {
        (Whole, Demand, Numbers) = (whole, outputs.Demand, numbers);
        Components = [.. staging.Components.Keys];
        Effects = [.. staging.Components.Values];

        var stages = Walk.PostOrder([whole], stage => stage.Parts);
        var places = stages.Index().ToDictionary(stage => stage.Item, stage => stage.Index);
        steps = [.. stages.Select(stage => (stage, stage.Parts.Select(part => places[part]).ToArray()))];
    }

    public Stage Whole { get; }

    public decimal Demand { get; }

    /// <summary>The written components that stand alone, and the helpers that stand for the others.</summary>
    public ImmutableArray<Component> Components { get; }

    /// <summary>What the working of each does to the output.</summary>
    public ImmutableArray<Effect> Effects { get; }

    /// <summary>The numbers of the written units that no level depends on.</summary>
    private ImmutableArray<Number> Numbers { get; }

    public static Validation<Problem, Plant> Of(Structure written, SolveOptions options) =>
        Known.TryGetValue(written, out var known)
            ? known
            : PlantForm.Gathered(ChanceForm.Of(written))
                .Bind(system => Staged(system, options))
                .Map(plant => Known.GetValue(written, _ => plant));

    /// <summary>The names of the written components that some components are, or stand for.</summary>
    public static IEnumerable<string> WrittenIn(IEnumerable<Component> components) =>
        components.SelectMany(component => StaticForm.WrittenUnits(new Unit(component, ""))).Select(unit => unit.Component.Name);

    /// <summary>Each component's chance of working at a time, as a fuzzy number.</summary>
    public Validation<Problem, ImmutableArray<Number>> ChancesAt(double time, SolveOptions options) =>
        All(Components.Select(component => component.Behaviour.InForceAt(time)))
            .Map(inForce => ImmutableArray.CreateRange(inForce, unit => DirectedChance.Of(unit, time, options)));

    /// <summary>The fuzzy value of a measure of the output. The idle numbers go in too, so that it has their heights and names.</summary>
    public Number Apply(OutputMeasure measure, ImmutableArray<Number> chances, SolveOptions options) =>
        ExtensionPrinciple.Apply(measure, [.. chances, .. Numbers], options);

    /// <summary>For each level, the chance of delivering at least that.</summary>
    public Chances<T>[] Reaching<T>(ReadOnlySpan<WithComplement<T>> chances)
        where T : IReal<T>
    {
        var components = Array.ConvertAll(chances[..Components.Length].ToArray(), Complements.AsChances);
        var results = new Chances<T>[steps.Length][];
        foreach (var (place, (stage, parts)) in steps.Index())
            results[place] = stage.Reaching(components, Array.ConvertAll(parts, part => results[part]));
        return results[^1];
    }

    private static Validation<Problem, Plant> Staged(Governed system, SolveOptions options)
    {
        var demand = Structures.Demand.In(system.Whole);
        var supplies = new Supplies(demand ?? new(amount: 1, []));
        var staging = new Staging(system.Rules, supplies.Outputs, options);
        return supplies
            .Of(demand is null ? system.Whole : Structures.Demand.Holder(system.Whole).Parts[0])
            .Bind(staging.Of)
            .Map(whole => new Plant(whole, staging, supplies.Outputs, Idle(system, staging)));
    }

    private static ImmutableArray<Number> Idle(Governed system, Staging staging)
    {
        var used = WrittenIn(staging.Components.Keys);
        var idle = Folds.Units(system).Select(unit => unit.Component).ExceptBy(used, each => each.Name);
        return [.. idle.SelectMany(component => component.Behaviour.Inputs)];
    }
}
