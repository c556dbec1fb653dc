using IfrFunctional.Core.Engine.Diagrams.Building;
using IfrFunctional.Core.Engine.Diagrams.Formulas;

namespace IfrFunctional.Core.Engine.Diagrams.Bounding;

/// <summary>A guess at how much of an error in each choice of a recipe comes through to its root.</summary>
internal static class Influences
{
    /// <summary>For each variable and choice of a monotone recipe, a share from 0 to 1.</summary>
    public static double[] Of(Recipe recipe, double[] failing)
    {
        var chances = IfIndependent(recipe, failing);

        // Gates that share units fail together far more often than independent ones, so a gate hides less of its
        // sibling.
        double Lets(Literal sibling) =>
            sibling.Gate < recipe.FirstChoice ? chances[sibling.Index] : Math.Sqrt(chances[sibling.Index]);

        var influences = new double[recipe.Length];
        influences[recipe.Roots[0].Gate] = 1;
        for (var i = recipe.Choices.Count - 1; i >= 0; i--)
        {
            // A monotone choice is (condition and high) or low.
            var (condition, high, low, _) = recipe.Choices[i];
            var own = influences[recipe.FirstChoice + i] = Math.Min(1, influences[recipe.FirstChoice + i]);
            influences[condition.Gate] += own * Math.Min(Lets(high), Lets(low.Negated));
            influences[high.Gate] += own * Math.Min(Lets(condition), Lets(low.Negated));
            influences[low.Gate] += own;
        }

        return influences;
    }

    /// <summary>The chance of each literal, if no two gates had a unit in common.</summary>
    private static double[] IfIndependent(Recipe recipe, double[] failing)
    {
        var chances = new double[2 * recipe.Length];
        chances[Literal.True.Index] = 1;
        for (var level = 0; level < failing.Length; level++)
        {
            chances[Recipe.OfVariable(level).Index] = 1 - failing[level];
            chances[Recipe.OfVariable(level).Negated.Index] = failing[level];
        }

        foreach (var (i, (condition, high, low, _)) in recipe.Choices.Index())
        {
            var (p, q) = (chances[condition.Index], chances[condition.Negated.Index]);
            var choice = Literal.Of(recipe.FirstChoice + i);
            chances[choice.Index] = (p * chances[high.Index]) + (q * chances[low.Index]);
            chances[choice.Negated.Index] = (p * chances[high.Negated.Index]) + (q * chances[low.Negated.Index]);
        }

        return chances;
    }
}
