using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Chains.Combined;
using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Lifetimes.Maintained;
using IfrFunctional.Core.Lowering;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Analysis.Maintained;

/// <summary>
/// The life of a system with repair is the time until it first fails, while its parts are repaired.
/// Independent blocks in series fail at the first of their own first failures. So each such block that has repair
/// becomes one unit that fails for good, and what is left is a system without repair.
/// </summary>
internal static class FirstFailure
{
    // Up to this size, one chain for the whole system gives its MTTF sooner than an integral of its reliability does.
    private const int FewStates = 256;

    // Without repair the integral is quick, but its bounds over a box are not.
    private const int FewStatesToSearch = 32;

    /// <summary>The system without repair whose life is the time to this coherent one's first failure.</summary>
    public static Validation<Problem, CompiledSystem> WithoutRepair(
        CompiledSystem system,
        Query query,
        SolveOptions options) =>
        system.HasRepair
            ? All(SeriesFactors.Of(system.Structure).Select(factor => WithoutRepair(factor, query)))
                .Bind(factors => CompiledSystem.Compile(new AtLeast(factors.Length, factors), options))
            : system;

    /// <summary>The whole system as one unit, where that is the quicker way to its mean life; else null.</summary>
    public static UntilFirstFailure? AsOneChain(CompiledSystem system, Query query)
    {
        var hasChain = system.First(unit => unit is ChainBehaviour || unit.IsRepaired) is not null;
        if (system.First(unit => unit.AsChain is null) is not null)
            return null;
        if (!hasChain)
            return HasTiedRates(system) ? AsOneUnit(system.Structure, query, FewStatesToSearch) : null;

        // A large module is its own chain already.
        if (query.Age is null && SeriesFactors.Of(system.Structure) is [{ Parts: [Unit { Component.Behaviour: DynamicModule only }] }] && only.States > FewStates && MoveLists.Of(only.Chain).Order is not null)
            return new(only.Inputs, only.Chain, [.. only.Inputs.Select((_, input) => only.EffectOf(input))]);

        var isOneBlock = SeriesFactors.Of(system.Structure) is [{ Parts.Length: 1 }] && system.HasRepair;
        var whole = AsOneUnit(system.Structure, query, system.IsTested || isOneBlock || IsSearched(system) ? Chain.MostStates : FewStates);
        return whole?.Chain is { Tests.IsEmpty: false, Cycle: null } ? null : whole;
    }

    /// <summary>A system of chains as independent units in series; null if they have more working states together.</summary>
    public static ImmutableArray<UntilFirstFailure>? AsBlocks(Structure system, Query query, int mostStates)
    {
        UntilFirstFailure? InSeries(Structure[] factors) => AsOneUnit(SeriesFactors.InSeries(factors), query, mostStates + 1);
        static int WorkingStates(UntilFirstFailure? unit) => unit?.Chain.Works.Count(works => works) ?? int.MaxValue;

        var bySize = SeriesFactors.Of(system).Select(factor => (Factor: factor, Unit: InSeries([factor])))
            .OrderBy(block => WorkingStates(block.Unit))
            .ToArray();
        if (bySize.Aggregate(1.0, (states, block) => states * WorkingStates(block.Unit)) > mostStates)
            return null;

        // A factor that works in one state only adds no state to another.
        var joined = 1 + bySize.SkipLast(1).Count(block => WorkingStates(block.Unit) <= 1);
        var first = InSeries([.. bySize[..joined].Select(block => block.Factor)]);
        return first is null ? null : [first, .. bySize[joined..].Select(block => block.Unit!)];
    }

    // Without repair one pass bounds a chain's mean and its slopes, which a search needs at every step.
    private static bool IsSearched(CompiledSystem system) =>
        !system.HasRepair
        && system.Inputs.Numbers.Where((number, input) => !system.Inputs.EffectOnUnit(input).HasOneDirection() && Cuts.OuterSupport(number).Width > 0).Any();

    /// <summary>A unit that is no chain, in one block with a repaired one; null if there is none.</summary>
    public static (Component Repaired, Component Ageing)? AgeingBesideRepair(CompiledSystem system)
    {
        if (!system.HasRepair)
            return null;

        foreach (var components in SeriesFactors.Of(system.Structure).Select(ComponentsOf))
        {
            var repaired = Array.Find(components, component => component.Behaviour.IsRepaired);
            var ageing = Array.Find(components, component => component.Behaviour.AsChain is null);
            if (repaired is not null && ageing is not null)
                return (repaired, ageing);
        }

        return null;
    }

    private static Validation<Problem, Structure> WithoutRepair(Structure series, Query query)
    {
        if (Array.Find(ComponentsOf(series), component => component.Behaviour.IsRepaired) is not { } repaired)
            return series;

        // Copies of one block in series need only that block's chain.
        var areCopies = series.Parts.Length > 1 && StateTable.AreCopies(series.Parts);
        var count = areCopies ? series.Parts.Length : 1;
        if (AsOneUnit(areCopies ? series.Parts[0] : series, query, Chain.MostStates) is not { } unit)
        {
            return Limit(
                $"{query.Name} with repair follows all working states of the block that holds '{repaired.Name}' together, and they pass the limit of {Chain.MostStates} states or {FirstFailureChain.MostUnits} units; make like units one component with a count, analyse a smaller part, or ask for frequency or mtbf, which have no such limit.");
        }

        var block = new Unit(new($"the block with {repaired.Name}", unit), "");
        return Blocks.Copies(block, count).Map(Structure (copies) => new AtLeast(count, copies));
    }

    /// <summary>A block of chains as one; null if that has too many states.</summary>
    public static UntilFirstFailure? AsOneUnit(Structure block, Query query, int mostStates)
    {
        var components = ComponentsOf(block);
        var inputs = new ComponentInputs([.. components.Select(component => component.Behaviour)]);
        var places = components
            .Index()
            .ToDictionary(each => each.Item.Name, each => inputs.PlacesOf(each.Index).Start.Value);
        var chain = FirstFailureChain.Of(
            block,
            component => (component.Behaviour.AsChain!, places[component.Name]),
            mostStates,
            kindOf: component => CountsWithItsEquals(component.Behaviour, query) ? component.Behaviour : component.Name);

        ImmutableArray<Effect> effects = [.. inputs.Numbers.Select((_, input) => inputs.EffectOnUnit(input))];
        return chain is null ? null : new UntilFirstFailure(inputs.Numbers, chain, effects);
    }

    /// <summary>
    /// Equal units under different names are alike where each input has one value for them all. They are also alike at
    /// both ends of a monotone measure's cut, where each input with a known direction is at the same end for them all.
    /// </summary>
    private static bool CountsWithItsEquals(Behaviour unit, Query query) =>
        unit
            .Inputs.Index()
            .All(input =>
                input.Item is Trapezoidal { IsPoint: true } or Formula { IsOneValue: true }
                || (input.Item is Trapezoidal && query.IsMonotone && unit.EffectOf(input.Index).HasOneDirection()));

    /// <summary>Whether all inputs are rates above 0, which a shared parameter may pull in opposite ways.</summary>
    private static bool HasTiedRates(CompiledSystem system) =>
        !Independence.Holds(new ReliabilityAtTime(system, 1), system.Inputs.Numbers)
        && system.First(unit => !unit.ChangesWithTime) is null
        && system.Inputs.Numbers.All(input => Cuts.OuterSupport(input).Lower > 0);

    private static Component[] ComponentsOf(Structure block) =>
        [.. Folds.Units(block).Select(unit => unit.Component).DistinctBy(component => component.Name)];
}
