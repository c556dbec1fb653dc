using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// A tested chain has no steady state, but it forgets its start: in the long run each cycle of its tests is like the
/// last. Seen only at the beginning of each cycle, it does have a steady state.
/// </summary>
internal static class Periodic
{
    /// <summary>The chances of the states that one more cycle of tests leaves as they are.</summary>
    public static T[] ChancesAtCycleStart<T>(Chain chain, T[] rates, WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        var cycle = chain.Cycle!.Value;
        var start = chain.StartAt<T>(inputs);
        var transient = new Transient<T>(chain, rates, start);

        // A chain whose rates are the chances of going from state to state in one cycle has the same steady state.
        var steps = MovesOfCycle(transient.Onward(Vectors.EachSurely<T>(chain.States), 0, cycle));
        var byCycles = chain with { Moves = [.. steps.Select(step => step.Move)], Tests = [] };
        var elimination = new Elimination<T>(byCycles, [.. steps.Select(step => step.Chance)], start);
        return elimination.MayJump
            ? Array.ConvertAll(start, _ => T.Within(new(0, 1), inputs))
            : Vectors.Shares(elimination.LongRunWeights());
    }

    /// <summary>The moves of a chain whose rates are the chances of going from each state to each other in one cycle.</summary>
    public static List<(Move Move, T Chance)> MovesOfCycle<T>(T[][] aCycleLater)
        where T : INonNegative<T>
    {
        List<(Move Move, T Chance)> moves = [];
        foreach (var (from, chances) in aCycleLater.Index())
        {
            var targets = Enumerable.Range(0, chances.Length).Where(to => to != from && !chances[to].IsZero);
            moves.AddRange(targets.Select(to => (new Move(from, to, Term.One), chances[to])));
        }

        return moves;
    }
}
