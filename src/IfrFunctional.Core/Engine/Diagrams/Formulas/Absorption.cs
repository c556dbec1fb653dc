namespace IfrFunctional.Core.Engine.Diagrams.Formulas;

/// <summary>
/// and(a, f(a)) becomes and(a, f(true)), since f matters only while a holds.
/// A gate that is shared may assume only what all of its parents let it assume.
/// </summary>
internal static class Absorption
{
    // Real gates may assume a few dozen literals. Longer lists would make the work quadratic.
    private const int MostAssumptions = 128;

    public static BooleanFormula Apply(BooleanFormula formula)
    {
        var assumptions = Assumptions(formula);
        bool IsDecided(int gate, Literal argument) =>
            assumptions[gate].AsSpan().ContainsAny(argument.Index, argument.Negated.Index);

        var changes = false;
        for (var gate = 1; gate < assumptions.Length && !changes; gate++)
        {
            foreach (var argument in formula.Gates[gate].Arguments)
                changes |= IsDecided(gate, argument);
        }

        return !changes
            ? formula
            : formula.Rebuild(
                (rebuilt, gate, earlier) =>
                {
                    var arguments = formula.Gates[gate].Arguments;
                    var left = Literal.AllThrough(arguments, earlier);
                    for (var i = 0; i < arguments.Length; i++)
                    {
                        if (IsDecided(gate, arguments[i]))
                            left[i] = Literal.Constant(assumptions[gate].AsSpan().Contains(arguments[i].Index));
                    }

                    return rebuilt.Like(formula.Gates[gate], left);
                });
    }

    /// <summary>
    /// For each gate in use, the indices of the literals that hold wherever it matters, in rising order.
    /// </summary>
    private static int[]?[] Assumptions(BooleanFormula formula)
    {
        var uses = formula.Uses();
        var assumptions = new int[]?[uses.Length];
        foreach (var root in formula.Roots)
            assumptions[root.Gate] = [];
        for (var gate = uses.Length - 1; gate > 0; gate--)
        {
            if (assumptions[gate] is not { } inherited)
                continue;

            var offered = Offered(formula.Gates[gate], inherited, uses);
            foreach (var argument in formula.Gates[gate].Arguments)
            {
                if (formula[argument].Kind == GateKind.Unit)
                    continue;

                // Only earlier gates can lie under an argument, and so two arguments never lean on each other.
                var end = offered.AsSpan().BinarySearch(argument.Plain.Index);
                var earlier = offered.AsSpan(0, Math.Min(MostAssumptions, end < 0 ? ~end : end));
                ref var known = ref assumptions[argument.Gate];
                known = known is null ? [.. earlier] : Common(known, earlier);
            }
        }

        return assumptions;
    }

    /// <summary>What a gate assumes, and with it those arguments of a conjunction that occur elsewhere too.</summary>
    private static int[] Offered(Gate gate, int[] inherited, int[] uses)
    {
        if (gate.Kind != GateKind.And)
            return inherited;

        List<int> offered = [.. inherited];
        foreach (var argument in gate.Arguments)
        {
            if (uses[argument.Gate] > 1 && !inherited.AsSpan().ContainsAny(argument.Index, argument.Negated.Index))
                offered.Add(argument.Index);
        }

        offered.Sort();
        return [.. offered];
    }

    private static int[] Common(int[] some, ReadOnlySpan<int> others)
    {
        var count = 0;
        foreach (var index in some)
        {
            if (others.Contains(index))
                some[count++] = index;
        }

        return count == some.Length ? some : some[..count];
    }
}
