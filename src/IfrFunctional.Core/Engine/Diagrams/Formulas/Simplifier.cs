namespace IfrFunctional.Core.Engine.Diagrams.Formulas;

/// <summary>
/// Rewrites a formula so that it has as few shared variables as possible, and falls into many small modules.
/// </summary>
internal static class Simplifier
{
    // One rewriting can open the way to another, but real trees stop changing after a few rounds.
    private const int MostRounds = 8;

    public static BooleanFormula Simplify(BooleanFormula formula)
    {
        // Merging twins hides arguments in new gates, where the other two rules would not see them, so it comes last.
        var factored = UntilStill(formula, flat => CommonFactors.Apply(Absorption.Apply(flat)));
        var merged = UntilStill(factored, TwinMerging.Apply);
        return IndependentGroups.Apply(merged);
    }

    /// <summary>
    /// Flattens and rewrites in turn. A rewriting that finds nothing to do returns the very formula that it was given.
    /// </summary>
    private static BooleanFormula UntilStill(BooleanFormula formula, Func<BooleanFormula, BooleanFormula> rewrite)
    {
        for (var round = 0; round < MostRounds; round++)
        {
            var flat = Flattening.Apply(formula);
            formula = rewrite(flat);
            if (ReferenceEquals(formula, flat))
                break;
        }

        return formula;
    }
}
