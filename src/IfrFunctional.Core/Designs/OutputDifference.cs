using IfrFunctional.Core.Analysis.Production;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lowering.Plants;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Designs;

/// <summary>
/// The difference of two productions under one demand. The stages C that both plants have in series are taken out:
/// P₁ − P₂ = Σ (lⱼ − lⱼ₋₁)/demand · P(C ≥ lⱼ)·[P(X₂ &lt; lⱼ) − P(X₁ &lt; lⱼ)], where X is what only one of them has.
/// </summary>
internal sealed record OutputDifference : IMeasure, IIsWorthAProof
{
    private readonly Plant[] plants;
    private readonly (double Step, int[] Places)[] levels;

    private OutputDifference(Plant[] plants)
    {
        this.plants = plants;
        decimal[] all = [.. plants.SelectMany(plant => plant.Whole.Levels).Distinct().Order()];
        levels =
        [
            .. all.Zip(all.Prepend(0), (level, below) =>
                ((double)((level - below) / plants[0].Demand), Array.ConvertAll(plants, plant => plant.Whole.PlaceOf(level)))),
        ];
    }

    /// <summary>Null unless both are plants with the same demand. Their values must have their <see cref="CommonValues"/>.</summary>
    public static Validation<Problem, Number>? Of(Structure first, Structure second, double time, SolveOptions options)
    {
        if (Demand.In(first)?.Amount is not { } demand || Demand.In(second)?.Amount != demand)
            return null;

        return from ones in StagesOf(first)
               from others in StagesOf(second)
               let common = ones.Intersect(others).ToArray()
               let parts = new[] { common, ones.Except(common), others.Except(common) }
               from plants in All(parts.Select(stages => InSeries(stages, demand, options)))
               from chances in All(plants.Select(plant => plant.ChancesAt(time, options)))
               select ExtensionPrinciple.Apply(new OutputDifference([.. plants]), [.. chances.SelectMany(own => own)], options);
    }

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var reaching = new Chances<T>[plants.Length][];
        foreach (var (place, plant) in plants.Index())
        {
            reaching[place] = plant.Reaching(inputs);
            inputs = inputs[plant.Components.Length..];
        }

        T difference = 0;
        foreach (var (step, places) in levels)
        {
            Chances<T> Of(int plant) => Stage.At(reaching[plant], places[plant]);

            difference += step * Of(0).Works * (Of(2).Fails - Of(1).Fails);
        }

        return Complements.Of(difference);
    }

    public Effect EffectOf(int input) => Effect.Unknown;

    /// <summary>The parts in series that share no component, each under its own rules and capacities.</summary>
    private static Validation<Problem, Governed[]> StagesOf(Structure plant) =>
        PlantForm.Gathered(ChanceForm.Of(plant)).Map(system =>
        {
            static bool IsSeries(Structure part) => part is Named || (part is AtLeast { IsVote: false } all && all.K == all.Parts.Length);
            static IEnumerable<string> ComponentsOf(Structure part) => Folds.Units(part).Select(unit => unit.Component.Name);

            var demand = Demand.In(system.Whole)!;
            var whole = Demand.Holder(system.Whole).Parts[0];
            var members = Walk.PostOrder([whole], part => IsSeries(part) ? part.Parts : []).FindAll(part => !IsSeries(part));
            (Structure Part, bool IsRule)[] all = [.. members.Select(part => (part, false)), .. system.Rules.Select(rule => (rule, true))];

            Governed Stage((Structure Part, bool IsRule)[] linked)
            {
                var byKind = linked.ToLookup(each => each.IsRule, each => each.Part);
                var names = linked.SelectMany(each => ComponentsOf(each.Part)).ToHashSet();
                var own = new Demand(demand.Amount, demand.Capacities.Where(each => names.Contains(each.Component)));
                return new(Series(byKind[false]), [own, .. byKind[true]]);
            }

            return Connected.Groups(all, each => ComponentsOf(each.Part)).Select(Stage).ToArray();
        });

    private static Validation<Problem, Plant> InSeries(IEnumerable<Governed> stages, double demand, SolveOptions options)
    {
        var whole = new Demand(demand, stages.SelectMany(stage => Demand.On(stage)!.Capacities));
        var otherRules = stages.SelectMany(stage => stage.Rules[1..]);
        return Plant.Of(new Governed(Series(stages.Select(stage => stage.Whole)), [whole, .. otherRules]), options);
    }

    private static Structure Series(IEnumerable<Structure> parts) =>
        parts.ToImmutableArray() is [_, ..] some ? new AtLeast(some.Length, some) : Blocks.Constant(works: true);
}
