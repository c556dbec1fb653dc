using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Chains.Combined;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Lowering;

/// <summary>One chain, once for each of several parts with the states in which that part works, and the chain's inputs.</summary>
internal sealed record WatchedChains(ImmutableArray<Chain> Chains, ModuleInputs Inputs)
{
    /// <summary>Null if the chain is too large.</summary>
    public static WatchedChains? Explored(Rules rules, IEnumerable<Func<int[], bool>> worksIn, ModuleInputs inputs)
    {
        // The states are asked whether they work once each, in the order of their numbers.
        List<int[]> states = [];
        bool Noted(int[] state)
        {
            states.Add(state);
            return true;
        }

        return (rules with { Works = Noted }).Explore() is { } chain
            ? new([.. worksIn.Select(works => chain with { Works = [.. states.Select(works)] })], inputs)
            : null;
    }
}

/// <summary>The chain of some independent units under static gates. A state is the states of them all.</summary>
internal static class JointChain
{
    /// <param name="watched">A structure whose parts are to be watched.</param>
    /// <param name="ordered">The chain of the parts in which order matters, if there are any.</param>
    /// <param name="standIns">The units that stand for those parts.</param>
    public static Validation<Problem, WatchedChains> Of(Structure watched, WatchedChains? ordered = null, Unit[]? standIns = null)
    {
        var table = new StateTable(watched);
        var units = table.Units.Except(standIns ?? []).ToArray();
        var named = Array.Find(units, unit => unit.Component.Behaviour.IsRepaired) ?? units[0];
        if (Array.Find(units, unit => unit.Component.Behaviour.AsChain is null) is { } ageing)
            return NoConstantRate(ageing, named);
        if (units.Length > FirstFailureChain.MostUnits)
            return TooLarge(named);

        var inputs = ordered?.Inputs ?? new();
        List<LikeUnits> sets = ordered is null ? [] : [new(ordered.Chains[0], FirstInput: 0, First: 0, Count: 1)];
        var placeOf = new Dictionary<(string, string), (int Place, Chain Chain)>();
        foreach (var (standIn, chain) in (standIns ?? []).Zip(ordered?.Chains ?? []))
            placeOf[standIn.Identity] = (0, chain);

        var signs = Signs.Of(Folds.Parts(watched)).ByComponent;
        var places = sets.Count;
        foreach (var like in Countable(table).Where(like => !placeOf.ContainsKey(like[0].Identity)))
        {
            var component = like[0].Component;
            var chain = component.Behaviour.AsChain!;
            sets.Add(new(chain, inputs.Add(component, EffectOf(signs[component.Name])), places, like.Length));
            foreach (var unit in like)
                placeOf[unit.Identity] = (places++, chain);
        }

        Func<int[], bool> WorksIn(Structure part)
        {
            var needs = new StateTable(part);
            var own = needs.Units.Select(unit => placeOf[unit.Identity]).ToArray();
            return state => needs.Works(unit => own[unit].Chain.Works[state[own[unit].Place]]);
        }

        return WatchedChains.Explored(RulesOf(sets), watched.Parts.Select(WorksIn), inputs) is { } chains ? Valid(chains) : TooLarge(named);
    }

    /// <summary>What a unit's working does to the whole.</summary>
    public static Effect EffectOf(Sign sign) =>
        sign switch
        {
            Sign.Helps => Effect.Raises,
            Sign.Harms => Effect.Lowers,
            _ => Effect.Unknown,
        };

    // Each unit's test goes wrong by its own chance, so such units are told apart.
    private static IEnumerable<Unit[]> Countable(StateTable table) =>
        table
            .LikeUnits()
            .Select(like => Array.ConvertAll(like, unit => table.Units[unit]))
            .SelectMany(like => like[0].Component.Behaviour.AsChain is { HasMishaps: true } ? like.Chunk(1) : [like]);

    private static Rules RulesOf(List<LikeUnits> sets)
    {
        IEnumerable<(int[] State, Term Chance)> starts = [([], Term.One)];
        foreach (var set in sets)
        {
            starts = from earlier in starts
                     from own in set.Start()
                     select ((int[])[.. earlier.State, .. own.States], earlier.Chance * own.Chance);
        }

        return new(starts, Works: _ => true, state => sets.SelectMany(set => set.Moves(state)), Tests: [])
        {
            FallibleTests = [.. sets.SelectMany(set => set.Tests())],
        };
    }

    private static Problem NoConstantRate(Unit ageing, Unit named)
    {
        var life = ageing.Component.Behaviour;
        var tie = named.Component.Behaviour.IsRepaired ? $"the repair of '{named}'" : "a not or an xor";
        return Bad(
            $"follows {tie} beside '{ageing}', which needs constant rates, but that is '{life}'; make it exponential, or gamma with a whole shape.");
    }

    private static Problem TooLarge(Unit named) =>
        Limit(
            $"follows all states of the units round '{named}' together, and they pass the limit of {Chain.MostStates}; make like units one component with a count.");
}
