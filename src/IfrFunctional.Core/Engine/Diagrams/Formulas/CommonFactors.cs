namespace IfrFunctional.Core.Engine.Diagrams.Formulas;

/// <summary>
/// The distributive law: or(and(a, b), and(a, c)) becomes and(a, or(b, c)), and likewise with the two swapped.
/// </summary>
internal static class CommonFactors
{
    // Each factor takes a pass over the gate's terms, so a gate of very many terms gives up only its commonest.
    private const int MostFactorsOfGate = 16;

    public static BooleanFormula Apply(BooleanFormula formula)
    {
        var uses = formula.Uses();
        var counts = new int[2 * uses.Length];
        var groups = new List<Literal[]>?[uses.Length];
        for (var gate = 1; gate < uses.Length; gate++)
        {
            if (uses[gate] > 0 && formula.Gates[gate].Kind == GateKind.And)
                groups[gate] = Groups(formula, gate, uses, counts);
        }

        if (Array.TrueForAll(groups, found => found is null))
            return formula;

        return formula.Rebuild(
            (rebuilt, gate, earlier) =>
            {
                var arguments = formula.Gates[gate].Arguments;
                var translated = Literal.AllThrough(arguments, earlier);
                foreach (var terms in groups[gate] ?? [])
                {
                    Literal Conjunction(IEnumerable<Literal> factors) =>
                        rebuilt.And(Literal.AllThrough([.. factors], earlier));

                    var factorsOf = Array.ConvertAll(terms, term => formula[term].Arguments);
                    var common = factorsOf.Aggregate((shared, factors) => [.. shared.Intersect(factors)]);
                    var anyRest = rebuilt.Or(
                        Array.ConvertAll(factorsOf, factors => Conjunction(factors.Except(common))));
                    var anyTerm = rebuilt.And([Conjunction(common), anyRest]);

                    // One gate now stands for all the terms, and a conjunction drops what is repeated.
                    var members = terms.ToHashSet();
                    for (var i = 0; i < arguments.Length; i++)
                    {
                        if (members.Contains(arguments[i]))
                            translated[i] = anyTerm.Negated;
                    }
                }

                return rebuilt.Like(formula.Gates[gate], translated);
            });
    }

    /// <summary>
    /// The groups of a gate's terms that have a factor in common.
    /// A term is a negated conjunction that nothing else uses.
    /// </summary>
    private static List<Literal[]>? Groups(BooleanFormula formula, int gate, int[] uses, int[] counts)
    {
        bool IsTerm(Literal argument) =>
            argument.IsNegated && uses[argument.Gate] == 1 && formula[argument].Kind == GateKind.And;

        var terms = Array.FindAll(formula.Gates[gate].Arguments, IsTerm);
        List<Literal[]>? groups = null;
        while (
            terms.Length > 1
            && groups?.Count is null or < MostFactorsOfGate
            && Commonest(formula, terms, counts) is { } factor)
        {
            bool HasFactor(Literal term) => formula[term].Arguments.AsSpan().Contains(factor);
            (groups ??= []).Add(Array.FindAll(terms, HasFactor));
            terms = Array.FindAll(terms, term => !HasFactor(term));
        }

        return groups;
    }

    /// <summary>The factor that most terms have, if several have one. The counts are zero before and after.</summary>
    private static Literal? Commonest(BooleanFormula formula, Literal[] terms, int[] counts)
    {
        (Literal? Factor, int Count) best = (null, 1);
        foreach (var term in terms)
        {
            foreach (var factor in formula[term].Arguments)
            {
                if (++counts[factor.Index] > best.Count)
                    best = (factor, counts[factor.Index]);
            }
        }

        foreach (var term in terms)
        {
            foreach (var factor in formula[term].Arguments)
                counts[factor.Index] = 0;
        }

        return best.Factor;
    }
}
