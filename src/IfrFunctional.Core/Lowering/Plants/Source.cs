using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Chains.Combined;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Lowering.Plants;

/// <summary>Units that move together as one chain, independent of all others.</summary>
/// <param name="Chain">The chain, over the inputs of its module.</param>
/// <param name="Units">The units.</param>
/// <param name="Works">For each state, which of them work.</param>
internal sealed record Source(Chain Chain, Unit[] Units, bool[][] Works)
{
    /// <summary>Null if the chain is too large.</summary>
    public static Source? Of(Rules rules, Unit[] units, Func<int[], bool[]> worksIn)
    {
        // The states are asked whether they work once each, in the order of their numbers.
        List<bool[]> works = [];
        bool Noted(int[] state)
        {
            works.Add(worksIn(state));
            return true;
        }

        return (rules with { Works = Noted }).Explore() is { } chain ? new(chain, units, [.. works]) : null;
    }

    /// <summary>Units of one component that can change places, so that only their number in each state matters.</summary>
    public static Source? OfLike(Unit[] units, int firstInput)
    {
        var chain = units[0].Component.Behaviour.AsChain!;
        var like = new LikeUnits(chain, firstInput, First: 0, units.Length);
        return Of(new(like.Start(), _ => true, like.Moves, Tests: []), units, state => Array.ConvertAll(state, own => chain.Works[own]));
    }

    /// <summary>The views of one <see cref="Graded"/> unit, whose chains differ only in the states that are up.</summary>
    public static Source OfViews(Unit[] views, ModuleInputs inputs, Effect ofWorking)
    {
        var name = Graded.SourceOf(views[0]).Component;
        var firstInput = views.Select(view => inputs.Add(new Component(name, view.Component.Behaviour), ofWorking)).ToArray()[0];
        var chains = Array.ConvertAll(views, view => view.Component.Behaviour.AsChain!);
        var moved = chains[0] with { Moves = [.. chains[0].Moves.Select(move => move with { Rate = move.Rate.After(firstInput) })] };
        var works = Enumerable.Range(0, moved.States).Select(state => Array.ConvertAll(chains, view => view.Works[state]));
        return new(moved, views, [.. works]);
    }

    /// <summary>The chain of some sources together, which is up while a structure of their units works; null if it is too large.</summary>
    public static Chain? Product(Source[] sources, StateTable structure)
    {
        var places = sources
            .SelectMany((source, place) => source.Units.Select((unit, own) => (unit.Identity, (Source: place, Unit: own))))
            .ToDictionary();
        var placeOf = structure.Units.Select(unit => places[unit.Identity]).ToArray();
        var movesFrom = Array.ConvertAll(sources, source => source.Chain.Moves.ToLookup(move => move.From));

        bool Works(int[] state, (int Source, int Unit) place) => sources[place.Source].Works[state[place.Source]][place.Unit];

        IEnumerable<(int[], Term)> Moves(int[] state) =>
            from source in Enumerable.Range(0, sources.Length)
            from move in movesFrom[source][state[source]]
            select ((int[])[.. state[..source], move.To, .. state[(source + 1)..]], move.Rate);

        IEnumerable<(int[] State, Term Chance)> ofNone = [([], Term.One)];
        var starts = sources.Aggregate(ofNone, (sofar, source) =>
            from earlier in sofar
            from own in source.Chain.Start
            select ((int[])[.. earlier.State, own.State], earlier.Chance * own.Chance));
        return new Rules(starts, state => structure.Works(unit => Works(state, placeOf[unit])), Moves, Tests: []).Explore();
    }
}
