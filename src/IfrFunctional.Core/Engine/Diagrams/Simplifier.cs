namespace IfrFunctional.Core.Diagrams;

/// <summary>Rewrites a formula so that it has as few shared variables as possible, and falls into many small modules.</summary>
internal static class Simplifier
{
    // Narrow modules keep an evaluation's lanes in the cache, and its rounding errors small.
    private const int WidestGroup = 32;

    public static BooleanFormula Simplify(BooleanFormula formula)
    {
        for (var round = 0; round < 8; round++)
        {
            var flat = Flatten(formula);
            formula = MergeTwins(flat);
            if (ReferenceEquals(formula, flat))
                break;
        }

        return GroupIndependent(formula);
    }

    /// <summary>and(a, and(b, c)) becomes and(a, b, c), where nothing else uses the inner gate.</summary>
    private static BooleanFormula Flatten(BooleanFormula formula)
    {
        var uses = formula.Uses();
        var absorbed = new bool[uses.Length];
        foreach (var literal in formula.Gates.Where((gate, i) => uses[i] > 0 && gate.Kind == GateKind.And).SelectMany(gate => gate.Arguments))
            absorbed[literal.Gate] = !literal.IsNegated && uses[literal.Gate] == 1 && formula[literal].Kind == GateKind.And;

        IEnumerable<Literal> Spread(Literal[] arguments)
        {
            for (var pending = new Stack<Literal>(Enumerable.Reverse(arguments)); pending.TryPop(out var literal);)
            {
                if (!absorbed[literal.Gate])
                    yield return literal;
                for (var i = absorbed[literal.Gate] ? formula[literal].Arguments.Length - 1 : -1; i >= 0; i--)
                    pending.Push(formula[literal].Arguments[i]);
            }
        }

        return formula.Rebuild((rebuilt, gate, translate) =>
            absorbed[gate] ? Literal.True : rebuilt.Like(formula.Gates[gate], Spread(formula.Gates[gate].Arguments).Select(translate)));
    }

    /// <summary>Arguments that always occur together, in several and-gates, become one gate.</summary>
    private static BooleanFormula MergeTwins(BooleanFormula formula)
    {
        var uses = formula.Uses();
        var twins = Enumerable.Range(0, uses.Length).Where(gate => uses[gate] > 0 && formula.Gates[gate].Kind == GateKind.And)
            .SelectMany(gate => formula.Gates[gate].Arguments.Where(literal => uses[literal.Gate] > 1).Select(literal => (literal, gate)))
            .GroupBy(use => use.literal, use => use.gate)
            .Where(parents => parents.Count() == uses[parents.Key.Gate])
            .GroupBy(parents => parents.ToArray(), parents => parents.Key, SequenceComparer<int>.Instance)
            .Select(group => group.ToArray()).Where(group => group.Length > 1)
            .SelectMany(group => group.Select(literal => (literal, group))).ToDictionary();
        if (twins.Count == 0)
            return formula;

        return formula.Rebuild((rebuilt, gate, translate) => rebuilt.Like(
            formula.Gates[gate],
            formula.Gates[gate].Arguments.Select(literal => !twins.TryGetValue(literal, out var group) ? translate(literal)
                : literal == group[0] ? rebuilt.And(group.Select(translate))
                : Literal.True)));
    }

    /// <summary>Within an and-gate, arguments that share only among themselves become a gate of their own, which is a module.</summary>
    private static BooleanFormula GroupIndependent(BooleanFormula formula)
    {
        var visits = new Visits(formula);
        return formula.Rebuild((rebuilt, gate, translate) =>
        {
            var arguments = formula.Gates[gate].Arguments;
            if (formula.Gates[gate].Kind != GateKind.And)
                return rebuilt.Like(formula.Gates[gate], arguments.Select(translate));

            var closed = Overlapping(arguments, visits).Where(group => visits.Encloses(gate, group.Span)).Select(group => group.Literals).ToList();
            Literal[] modules = [.. closed.Select(group => rebuilt.And(group.Select(translate)))];
            while (modules.Length > 1)
                modules = [.. modules.Chunk(WidestGroup).Select(rebuilt.And)];
            var grouped = closed.SelectMany(group => group).ToHashSet();
            return rebuilt.And(arguments.Select(literal => grouped.Contains(literal) ? modules[0] : translate(literal)));
        });
    }

    private static IEnumerable<(List<Literal> Literals, (int From, int To) Span)> Overlapping(Literal[] arguments, Visits visits)
    {
        (List<Literal> Literals, (int From, int To) Span) group = ([], default);
        foreach (var literal in arguments.OrderBy(literal => visits.Span(literal).From))
        {
            var span = visits.Span(literal);
            if (span.From > group.Span.To)
            {
                if (group.Literals.Count > 0)
                    yield return group;
                group = ([], span);
            }

            group.Literals.Add(literal);
            group.Span.To = Math.Max(group.Span.To, span.To);
        }

        yield return group;
    }
}
