using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Lowering;

/// <summary>
/// A mission as one static structure, after Esary and Ziehms (1975). A unit without repair is a series of pieces, one
/// for each phase, and piece i fails with the chance that the unit does in phase i, given that it has lasted so far.
/// Parts in series that repair or order tie together are followed as one chain, and are one such unit.
/// </summary>
internal sealed class PhasedForm(Phased mission, Stresses stresses, Dormancies dormancies)
{
    private static readonly Behaviour AnyChance = FixedProbability.OfReliability(Trapezoidal.Point(WithComplement.Of(0.5))).Value();

    private readonly ModuleInputs inputs = new();
    private readonly List<IPhasedPart> parts = [];
    private readonly Dictionary<string, (int Part, int Phase)> pieces = [];

    private int Phases => mission.Phases.Count;

    private double Longest => mission.Phases.Sum(phase => Cuts.OuterSupport(phase.Duration).Upper);

    /// <summary>The mission as one unit, which has failed if the mission is lost.</summary>
    /// <param name="system">The mission and its rules, with every module within one phase's structure lowered.</param>
    public Validation<Problem, Behaviour> Of(Governed system)
    {
        var groups = Tied(system).ToLookup(group => group.Any(each => NeedsChain(each.Part)));
        var apart = groups[false].SelectMany(group => group).ToLookup(each => each.Phase, each => each.Part);
        var components = Walk.PostOrder(apart.SelectMany(factors => factors), part => part.Parts)
            .OfType<Unit>()
            .Select(unit => unit.Component)
            .DistinctBy(component => component.Name)
            .ToArray();
        var signs = Signs.Of(Folds.Parts(system.Whole)).ByComponent;

        Validation<Problem, CompiledSystem> Until(int last, Dictionary<string, int> partOf, ImmutableArray<int> ofGroups)
        {
            var needs = Enumerable.Range(0, last + 1).SelectMany(phase => apart[phase].Select(factor => InPieces(factor, phase, partOf)));
            ImmutableArray<Structure> all = [.. needs, .. ofGroups.Select(part => Pieces(part, last, ""))];
            return CompiledSystem.Compile(all.IsEmpty ? new Constant(works: true) : new AtLeast(all.Length, all));
        }

        var units = Folds.Units(system);
        var tooManyTests = Upkeep.TooManyTests([.. units.Select(unit => unit.Component)], Longest);
        return (
            from _ in Unless([FirstOf(units.Select(Unfit)), tooManyTests], () => system)
            from ofUnits in All(components.Select(component => Alone(component, JointChain.EffectOf(signs[component.Name]))))
            from ofGroups in All(groups[true].Select(Together))
            let partOf = components.Zip(ofUnits, (component, part) => (component.Name, part)).ToDictionary()
            from whole in Until(Phases - 1, partOf, ofGroups)
            let form = new MissionForm([.. parts], Durations(Effect.None), pieces, last => Until(last, partOf, ofGroups))
            select (Behaviour)new PhasedMission(system, inputs, form, whole)
        ).MapFail(problem => mission.Naming(problem));
    }

    /// <summary>
    /// A part that can fail and work again must be watched all through a phase. For any other, the phase's end tells.
    /// </summary>
    private static bool NeedsChain(Structure part) =>
        !part.IsStatic || Traits.Of(part).HasRepair || Folds.Parts(part).Any(gate => gate is Not or Xor && Traits.Of(gate).ChangesWithTime);

    private Option<Problem> Unfit(Unit unit)
    {
        var behaviour = unit.Component.Behaviour;
        if (behaviour is { Life: null, AsChain: null })
            return Bad($"holds '{unit}', which is '{behaviour}'; give it a lifetime, a fixed probability or a repair-time above 0.");

        // The chance of success jumps where the end of a phase passes a test.
        var vague = mission.Phases.SkipLast(1).FirstOrDefault(phase => !Cuts.OuterSupport(phase.Duration).IsPoint);
        return behaviour.Tests.Any() && vague is not null
            ? Bad($"cannot tell in which phase each test of '{unit}' comes, since the duration of '{vague.Name}' is uncertain; make it one number.")
            : NoProblem;
    }

    /// <summary>The parts in series of each phase, and the rules, in groups that share no unit. A rule has the phase −1.</summary>
    private static IEnumerable<(Structure Part, int Phase)[]> Tied(Governed system)
    {
        static bool IsSeries(Structure part) => part is Named || (part is AtLeast vote && vote.K == vote.Parts.Length);
        static IEnumerable<Structure> Factors(Structure whole) =>
            Walk.PostOrder([whole], part => IsSeries(part) ? part.Parts : []).Where(part => !IsSeries(part));

        (Structure Part, int Phase)[] all =
        [
            .. system.Whole.Parts.SelectMany((whole, phase) => Factors(whole).Select(part => (part, phase))),
            .. system.Rules.Select(rule => (rule, -1)),
        ];
        var units = Array.ConvertAll(all, each => Folds.Units(each.Part));
        var holders = units
            .SelectMany((own, place) => own.Select(unit => (unit.Identity, place)))
            .ToLookup(each => each.Identity, each => each.place);

        var groupOf = new int?[all.Length];
        System.Collections.Generic.HashSet<(string, string)> followed = [];
        for (var first = 0; first < all.Length; first++)
        {
            for (var pending = new Stack<int>([first]); pending.TryPop(out var place);)
            {
                groupOf[place] ??= first;
                foreach (var other in units[place].Where(unit => followed.Add(unit.Identity)).SelectMany(unit => holders[unit.Identity]))
                    pending.Push(other);
            }
        }

        return all.Index().GroupBy(each => groupOf[each.Index], each => each.Item).Select(group => group.ToArray());
    }

    private Structure InPieces(Structure factor, int phase, Dictionary<string, int> partOf) =>
        Folds.Map(factor, part => part is Unit unit ? Pieces(partOf[unit.Component.Name], phase, unit.Copy) : part);

    /// <summary>A part works at the end of a phase if all its pieces so far do.</summary>
    private AtLeast Pieces(int part, int lastPhase, string copy)
    {
        Structure Piece(int phase)
        {
            var name = FormattableString.Invariant($"{part} in {phase}");
            pieces.TryAdd(name, (part, phase));
            return new Unit(new(name, AnyChance), copy);
        }

        return new AtLeast(lastPhase + 1, [.. Enumerable.Range(0, lastPhase + 1).Select(Piece)]);
    }

    private Validation<Problem, int> Alone(Component component, Effect ofWorking)
    {
        if (component.Behaviour is { AsChain: { } chain, ChangesWithTime: true })
        {
            var own = new ModuleInputs();
            own.Add(component, Effect.Raises);
            return AsChain([.. Enumerable.Repeat(chain, Phases)], own, canRecover: false);
        }

        var members = StaticForm.WrittenUnits(new Unit(component, "")).Where(unit => unit.Component.Behaviour.ChangesWithTime);
        var ofMembers = members.Select(unit => stresses.On(unit.Component.Name)).ToArray();
        if (ofMembers.DistinctBy(own => ValueList.Of(own.Select(stress => stress?.Value))).Count() > 1)
            return Bad($"stresses the members of '{component.Name}' differently, which is followed only for constant rates; give them one stress, as a parameter.");

        var factors = PlacesOf(ofMembers.FirstOrDefault() ?? new NamedParameter?[Phases], Effect.Lowers);
        return Added(new LifeInPhases(component.Behaviour, inputs.Add(component, ofWorking), Durations(Effect.Lowers), factors));
    }

    private Validation<Problem, int> Together((Structure Part, int Phase)[] group)
    {
        var factors = group.ToLookup(each => each.Phase, each => each.Part);
        Structure NeedOf(int phase) =>
            factors[phase].Any() ? new AtLeast(factors[phase].Count(), [.. factors[phase]]) : new Constant(works: true);

        ImmutableArray<Structure> needs = [.. Enumerable.Range(0, Phases).Select(NeedOf)];
        var block = new Governed(mission.Over(needs), factors[-1]);
        var isStatic = Array.TrueForAll(group, each => each.Part.IsStatic);
        var chains = isStatic ? JointChain.Of(block.Whole) : ModuleLives.Watching(block, dormancies);
        var canRecover = isStatic || Folds.Units(block).Any(unit => unit.Component.Behaviour.IsRepaired);
        return chains.Map(found => AsChain(found.Chains, found.Inputs, canRecover));
    }

    /// <summary>
    /// A longer phase is worse, unless it gives a part more time to recover, or lets a stress change an order.
    /// The last phase has nothing after it that could gain.
    /// </summary>
    private int AsChain(ImmutableArray<Chain> chains, ModuleInputs own, bool canRecover)
    {
        ChainInput Input(NamedParameter number, Effect effect)
        {
            var place = inputs.PlaceOf(number, effect);
            if (stresses.Scaling(number.Value) is not var (component, isRate))
                return new(place, new int?[Phases], IsRate: true);

            var ofStress = isRate ? effect : effect.Reversed();
            return new(place, PlacesOf(stresses.On(component), ofStress), isRate);
        }

        ImmutableArray<ChainInput> places = [.. own.All.Zip(own.Effects, Input)];
        var isStressed = places.Any(input => input.Stresses.Any(stress => stress is not null));
        var mayGain = canRecover || (isStressed && !own.Effects.All(effect => effect.HasOneDirection()));
        return Added(new ChainInPhases(chains, places, Durations(mayGain ? Effect.Unknown : Effect.Lowers)));
    }

    private int?[] PlacesOf(NamedParameter?[] stressByPhase, Effect effect) =>
        Array.ConvertAll(stressByPhase, stress => stress is null ? (int?)null : inputs.PlaceOf(stress, effect));

    private int[] Durations(Effect effect) =>
        [.. mission.Phases.Select((phase, place) => inputs.PlaceOf(phase.NamedDuration, place == Phases - 1 ? Effect.Lowers : effect))];

    private int Added(IPhasedPart part)
    {
        parts.Add(part);
        return parts.Count - 1;
    }
}
