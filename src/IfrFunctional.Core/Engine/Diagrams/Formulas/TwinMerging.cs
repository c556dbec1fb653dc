using System.Runtime.InteropServices;
using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Engine.Diagrams.Formulas;

/// <summary>Arguments that always occur together, in several and-gates, become one gate.</summary>
internal static class TwinMerging
{
    public static BooleanFormula Apply(BooleanFormula formula)
    {
        var twinsOf = Twins(formula);
        if (Array.TrueForAll(twinsOf, twins => twins is null))
            return formula;

        return formula.Rebuild(
            (rebuilt, gate, earlier) =>
            {
                var arguments = formula.Gates[gate].Arguments;
                var merged = Literal.AllThrough(arguments, earlier);
                for (var i = 0; i < arguments.Length; i++)
                {
                    // The first twin stands for them all.
                    if (twinsOf[arguments[i].Index] is { } twins)
                    {
                        merged[i] =
                            arguments[i] == twins[0] ? rebuilt.And(Literal.AllThrough(twins, earlier)) : Literal.True;
                    }
                }

                return rebuilt.Like(formula.Gates[gate], merged);
            });
    }

    /// <summary>For each literal, all those that have the same parents; null where it is alone.</summary>
    private static Literal[]?[] Twins(BooleanFormula formula)
    {
        var uses = formula.Uses();
        var parents = new List<int>?[2 * uses.Length];
        var shared = new List<Literal>();
        for (var gate = 1; gate < uses.Length; gate++)
        {
            if (uses[gate] == 0 || formula.Gates[gate].Kind != GateKind.And)
                continue;
            foreach (var argument in formula.Gates[gate].Arguments)
            {
                if (uses[argument.Gate] == 1)
                    continue;
                var found = parents[argument.Index] ??= new(uses[argument.Gate]);
                found.Add(gate);

                // Only if every use of its gate is of this kind can it be merged.
                if (found.Count == uses[argument.Gate])
                    shared.Add(argument);
            }
        }

        var byParents = new Dictionary<int[], List<Literal>>(SequenceComparer<int>.Instance);
        foreach (var literal in shared)
        {
            ref var group = ref CollectionsMarshal.GetValueRefOrAddDefault(
                byParents,
                [.. parents[literal.Index]!],
                out _);
            (group ??= []).Add(literal);
        }

        var twinsOf = new Literal[]?[parents.Length];
        foreach (var group in byParents.Values.Where(group => group.Count > 1))
        {
            Literal[] twins = [.. group];
            foreach (var twin in twins)
                twinsOf[twin.Index] = twins;
        }

        return twinsOf;
    }
}
