using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Chains.Combined;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Lowering;

/// <summary>One chain with the states in which each phase works, and the chain's inputs.</summary>
internal sealed record PhaseChains(ImmutableArray<Chain> Chains, ModuleInputs Inputs)
{
    /// <summary>Null if the chain is too large.</summary>
    public static PhaseChains? Explored(Rules rules, IEnumerable<Func<int[], bool>> worksIn, ModuleInputs inputs)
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

/// <summary>The chain of some units that a repair ties together. A state is the states of them all.</summary>
internal static class RepairInPhases
{
    /// <param name="mission">What each phase needs of those units.</param>
    public static Validation<Problem, PhaseChains> Of(Structure mission)
    {
        var table = new StateTable(mission);
        var repaired = table.Units.First(unit => unit.Component.Behaviour.IsRepaired);
        if (table.Units.FirstOrDefault(unit => unit.Component.Behaviour.AsChain is null) is { } ageing)
            return Bad($"follows the repair of '{repaired}' beside '{ageing}', which needs constant rates, but that is '{ageing.Component.Behaviour}'; make it exponential, or gamma with a whole shape.");

        var tooLarge = Limit($"follows all states of the units round '{repaired}' together, and they pass the limit of {Chain.MostStates}; make like units one component with a count.");
        if (table.Units.Length > FirstFailureChain.MostUnits)
            return tooLarge;

        var inputs = new ModuleInputs();
        List<LikeUnits> sets = [];
        var placeOf = new Dictionary<(string, string), (int Place, Chain Chain)>();
        foreach (var like in table.LikeUnits())
        {
            var component = table.Units[like[0]].Component;
            sets.Add(new(component.Behaviour.AsChain!, inputs.Add(component, Effect.Raises), placeOf.Count, like.Length));
            foreach (var unit in like)
                placeOf[table.Units[unit].Identity] = (placeOf.Count, sets[^1].Chain);
        }

        Func<int[], bool> WorksIn(Structure phase)
        {
            var needs = new StateTable(phase);
            var places = needs.Units.Select(unit => placeOf[unit.Identity]).ToArray();
            return state => needs.Works(unit => places[unit].Chain.Works[state[places[unit].Place]]);
        }

        IEnumerable<(int[] State, Term Chance)> noUnits = [([], Term.One)];
        var starts = sets.Aggregate(noUnits, (sofar, set) =>
            sofar.SelectMany(_ => set.Start(), (earlier, own) => ((int[])[.. earlier.State, .. own.States], earlier.Chance * own.Chance)));
        var rules = new Rules(starts, Works: _ => true, state => sets.SelectMany(set => set.Moves(state)), Tests: []);
        return PhaseChains.Explored(rules, mission.Parts.Select(WorksIn), inputs) is { } chains ? Valid(chains) : tooLarge;
    }
}
