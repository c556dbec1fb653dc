namespace IfrFunctional.Core.Diagrams;

/// <summary>Rewrites a formula so that it has as few shared variables as possible, and falls into many small modules.</summary>
internal static class Simplifier
{
    // One rewriting can open the way to another, but real trees stop changing after a few rounds.
    private const int MostRounds = 8;

    public static BooleanFormula Simplify(BooleanFormula formula)
    {
        for (var round = 0; round < MostRounds; round++)
        {
            var flat = Flattening.Apply(formula);
            formula = TwinMerging.Apply(flat);
            if (ReferenceEquals(formula, flat))
                break;
        }

        return IndependentGroups.Apply(formula);
    }
}
