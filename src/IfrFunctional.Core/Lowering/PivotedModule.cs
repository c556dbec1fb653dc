using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Aged;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Lowering;

/// <summary>
/// A module with <see cref="Bystanders"/> that wear out. Pivotal decomposition on each of their blocks leaves cases in
/// which every block is a constant, and each such case is a plain chain.
/// </summary>
internal sealed record PivotedModule : Behaviour, ILife
{
    // Each doubles the number of chains.
    private const int MostBlocks = 6;

    private readonly Governed module;
    private readonly ImmutableArray<Effect> effects;
    private readonly ImmutableArray<(Hazard Life, int[] Inputs)> blocks;

    // In case c, block b has failed if bit b of c is set.
    private readonly ImmutableArray<(DynamicModule Life, int[] Inputs)> cases;

    private PivotedModule(
        Governed module,
        ModuleInputs inputs,
        ImmutableArray<(Hazard, int[])> blocks,
        ImmutableArray<(DynamicModule, int[])> cases)
        : base([.. inputs.All.Select(input => input.Value)])
    {
        (this.module, effects, this.blocks, this.cases) = (module, inputs.Effects, blocks, cases);
        ParameterNames = [.. inputs.All.Select(input => input.Name)];
    }

    public override ImmutableArray<string> ParameterNames { get; }

    string? ILife.UnboundedDistribution =>
        blocks
            .SelectMany(block => block.Life.System.Inputs.Behaviours)
            .Select(unit => unit.Life!.UnboundedDistribution)
            .FirstOrDefault(name => name is not null);

    internal override ILife Life => this;

    /// <summary>Null unless the module has such blocks, and each of their units has a life that begins at once.</summary>
    public static Validation<Problem, Behaviour>? Of(Governed module, Bystanders bystanders, Dormancies dormancies)
    {
        var ageing = bystanders.Ageing();
        var units = ageing.SelectMany(each => Folds.Units(each.Block));
        if (ageing.Length == 0 || !units.All(unit => unit.Component.Behaviour.Life is { Onset: null }))
            return null;
        if (ageing.Length > MostBlocks)
            return Limit($"ties {ageing.Length} blocks without constant rates together, and the limit is {MostBlocks}; make some exponential.");

        Validation<Problem, DynamicModule> Case(int failed) =>
            ModuleLives.AsChain(bystanders.Given(ageing.Select((block, bit) => (block, int.IsEvenInteger(failed >> bit)))), dormancies);

        var inputs = new ModuleInputs();
        return from first in Case(failed: 0)
               from others in All(Enumerable.Range(1, (1 << ageing.Length) - 1).Select(Case))
               from lives in All(ageing.Select(each => LifeOf(each.Block, inputs)))
               let cases = others.Prepend(first).Select(chain => (chain, PlacesOf(chain, inputs))).ToImmutableArray()
               select (Behaviour)new PivotedModule(module, inputs, lives, cases);
    }

    public bool Equals(PivotedModule? other) => base.Equals(other) && module.Equals(other.module);

    public override int GetHashCode() => base.GetHashCode();

    public override string ToString() =>
        FormattableString.Invariant($"one of {cases.Length} chains, by which of its blocks without constant rates have failed");

    T ILife.HazardAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs) =>
        Folded<T, T>(
            time,
            inputs.ToArray(),
            (block, own) => (block with { Time = (double)time }).At<T>(own).Value,
            (chain, own) => chain.HazardAt<T>(time, own),
            ofLost: 0,
            Hazard.Pivot);

    T ILife.RiskWithin<T>(double from, double span, ReadOnlySpan<WithComplement<T>> inputs) => Life.SurvivalOver(from, span, inputs).Fails;

    Chances<T> ILife.SurvivalOver<T>(double from, double span, ReadOnlySpan<WithComplement<T>> inputs) =>
        Folded<T, Chances<T>>(
            from,
            inputs.ToArray(),
            (block, own) => Complements.AsChances(new Survival(block.System, block.Critical, from, span, block.Options).At<T>(own)),
            (chain, own) => chain.SurvivalOver<T>(from, span, own),
            ofLost: new(Works: 0, Fails: 1),
            Survival.Pivot);

    internal override Chances<T> ChancesAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs)
    {
        var point = inputs.ToArray();
        return ChancesOf(time, point, [.. cases.Select(each => each.Life.ChancesAt<T>(time, Own(point, each.Inputs)))]);
    }

    internal override Func<Real, Chances<T>> ChancesOverTime<T>(WithComplement<T>[] inputs)
    {
        var courses = cases.Select(each => each.Life.ChancesOverTime(Own(inputs, each.Inputs))).ToArray();
        return time => ChancesOf(time, inputs, Array.ConvertAll(courses, course => course(time)));
    }

    internal override Effect EffectOf(int input) => effects[input];

    internal override Number ChanceOfWorking(double time, SolveOptions options) =>
        ExtensionPrinciple.Apply(new CostlyChance(this, time), Inputs, options);

    // A spread widens the units that it is made of, before they are lowered.
    internal override Validation<Problem, Behaviour> Widened(Widen widen) => this;

    private static Validation<Problem, (Hazard, int[])> LifeOf(Structure block, ModuleInputs inputs) =>
        from system in CompiledSystem.Compile(block)
        from critical in CriticalDiagram.Of(system.Diagram, SolveOptions.Default)
        select (new Hazard(system, critical, Time: 0, SolveOptions.Default), inputs.PlacesOf(system.Components));

    private static int[] PlacesOf(DynamicModule chain, ModuleInputs inputs) =>
        [.. chain.ParameterNames.Select((name, input) => inputs.PlaceOf(new(name, chain.Inputs[input]), chain.EffectOf(input)))];

    private static WithComplement<T>[] Own<T>(WithComplement<T>[] inputs, int[] places) => Array.ConvertAll(places, place => inputs[place]);

    /// <summary>The chance that the module works with a block and fails without it, from the side that has the digits.</summary>
    private static T Critical<T>(Chances<T> ifWorks, Chances<T> ifFailed)
        where T : IReal<T>
    {
        var difference = T.RangeOf(ifWorks.Works).High < 0.5 ? ifWorks.Works - ifFailed.Works : ifFailed.Fails - ifWorks.Fails;
        return T.RangeOf(difference).High <= 0 ? 0 : T.Within(difference, Bounds.ZeroToOne);
    }

    private Chances<T> ChancesOf<T>(Real time, WithComplement<T>[] inputs, Chances<T>[] ofCases)
        where T : IReal<T>
    {
        foreach (var (life, places) in blocks)
        {
            var block = MeanTimeToFailure.ReliabilityAt<T>(life.System, time, Own(inputs, places));
            ofCases = [.. ofCases.Chunk(2).Select(pair => Reliability.Pivot(block, pair[0], pair[1], Effect.Raises))];
        }

        return ofCases[0];
    }

    /// <summary>Pivots on one block after another, for something that is known of a part given that it works.</summary>
    private TKnown Folded<T, TKnown>(
        Real time,
        WithComplement<T>[] inputs,
        Func<Hazard, WithComplement<T>[], TKnown> ofBlock,
        Func<ILife, WithComplement<T>[], TKnown> ofChain,
        TKnown ofLost,
        Func<Decision<T, TKnown>, TKnown> pivot)
        where T : IReal<T>
    {
        Part<T, TKnown> OfCase(DynamicModule chain, WithComplement<T>[] own) =>
            chain.Chain.Works.Contains(true)
                ? new(chain.ChancesAt<T>(time, own), ofChain(chain, own))
                : new(new(Works: 0, Fails: 1), ofLost);

        var parts = cases.Select(each => OfCase(each.Life, Own(inputs, each.Inputs))).ToArray();
        foreach (var (life, places) in blocks)
        {
            var own = Own(inputs, places);
            var block = new Part<T, TKnown>(MeanTimeToFailure.ReliabilityAt<T>(life.System, time, own), ofBlock(life, own));
            Part<T, TKnown> Joined(Part<T, TKnown> ifWorks, Part<T, TKnown> ifFailed)
            {
                var whole = Reliability.Pivot(block.Chances, ifWorks.Chances, ifFailed.Chances, Effect.Raises);
                return new(whole, pivot(new(whole, block, ifWorks, ifFailed, Critical(ifWorks.Chances, ifFailed.Chances))));
            }

            parts = [.. parts.Chunk(2).Select(pair => Joined(pair[0], pair[1]))];
        }

        return parts[0].Known;
    }
}
