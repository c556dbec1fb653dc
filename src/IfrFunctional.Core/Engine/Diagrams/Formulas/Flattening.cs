using System.Runtime.InteropServices;

namespace IfrFunctional.Core.Engine.Diagrams.Formulas;

/// <summary>and(a, and(b, c)) becomes and(a, b, c), where nothing else uses the inner gate.</summary>
internal static class Flattening
{
    public static BooleanFormula Apply(BooleanFormula formula)
    {
        var absorbed = Absorbed(formula);
        if (!absorbed.Contains(true))
            return formula;

        var pending = new Stack<Literal>();
        var flat = new List<Literal>();
        return formula.Rebuild(
            (rebuilt, gate, earlier) =>
            {
                // Nothing reads the literal of a gate that is absorbed.
                if (absorbed[gate])
                    return Literal.True;

                flat.Clear();
                PushAll(pending, formula.Gates[gate].Arguments);
                while (pending.TryPop(out var argument))
                {
                    if (absorbed[argument.Gate])
                        PushAll(pending, formula[argument].Arguments);
                    else
                        flat.Add(argument);
                }

                return rebuilt.Like(formula.Gates[gate], Literal.AllThrough(CollectionsMarshal.AsSpan(flat), earlier));
            });
    }

    private static bool[] Absorbed(BooleanFormula formula)
    {
        var uses = formula.Uses();
        var absorbed = new bool[uses.Length];
        for (var gate = 1; gate < uses.Length; gate++)
        {
            if (uses[gate] == 0 || formula.Gates[gate].Kind != GateKind.And)
                continue;
            foreach (var argument in formula.Gates[gate].Arguments)
            {
                var isConjunction = !argument.IsNegated && formula[argument].Kind == GateKind.And;
                absorbed[argument.Gate] = isConjunction && uses[argument.Gate] == 1;
            }
        }

        return absorbed;
    }

    /// <summary>The last goes in first, so that they come out in their order.</summary>
    private static void PushAll(Stack<Literal> pending, Literal[] arguments)
    {
        for (var i = arguments.Length - 1; i >= 0; i--)
            pending.Push(arguments[i]);
    }
}
