using IfrFunctional.Core.Engine.Diagrams.Building;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Engine.Diagrams.Formulas;

/// <summary>Writes structures as one Boolean formula, with a root for each that is true when it works.</summary>
internal static class Translation
{
    /// <summary>The formula of the structures, in which a part that they share is translated once.</summary>
    /// <param name="structures">The tops.</param>
    /// <param name="ofUnit">Gives a unit its literal: a variable of the formula, or a constant.</param>
    /// <param name="budget">What the tables of networks may take.</param>
    public static BooleanFormula Of(
        IReadOnlyList<Structure> structures,
        Func<BooleanFormula, Unit, Literal> ofUnit,
        NodeBudget budget)
    {
        var formula = new BooleanFormula();
        var parts = Walk.PostOrder(structures, part => part.Parts);
        var literals = new Dictionary<Structure, Literal>(parts.Count, ReferenceEqualityComparer.Instance);
        foreach (var part in parts)
        {
            var inner = new Literal[part.Parts.Length];
            for (var i = 0; i < inner.Length; i++)
                inner[i] = literals[part.Parts[i]];

            literals[part] = part switch
            {
                Unit unit => ofUnit(formula, unit),
                Constant constant => Literal.True.NegatedIf(!constant.Works),
                AtLeast vote => formula.AtLeast(vote.K, inner),
                Not => inner[0].Negated,

                // It fails when an odd number of its parts have failed.
                Xor => formula.Xor(Literal.AllNegated(inner)).Negated,
                Network network => OfNetwork(formula, network, inner, budget),
                _ => inner[0],
            };
        }

        formula.Roots = [.. structures.Select(structure => literals[structure])];
        return formula;
    }

    private static Literal OfNetwork(BooleanFormula formula, Network network, Literal[] links, NodeBudget budget)
    {
        var (table, order) = NetworkTable.Of(network, budget.Nodes, budget.Options.Cancellation);
        return formula.Table(table, Array.ConvertAll(order, link => links[link]));
    }
}
