using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Reports.Html;

/// <summary>Why the sliders do what they do.</summary>
internal static class CutReasons
{
    /// <summary>Why a number has no cut at these levels; nothing where it has one.</summary>
    public static string Missing(Heights heights, double alpha, double beta)
    {
        if (!heights.Admits(alpha, beta))
            return $"Its δ is {Short(heights.Delta)}, which does not allow α and β to be this high together.";
        if (alpha > heights.Mu)
            return $"The cut is empty because no value has that much membership: μ reaches only {Short(heights.Mu)}. Lower α.";
        if (beta < heights.Nu)
            return $"The cut is empty because every value has more non-membership: ν never falls below {Short(heights.Nu)}. Raise β.";
        return "";
    }

    /// <summary>Why one slider has pushed the other down.</summary>
    public static string Pushed(string slider, Heights heights)
    {
        var sum = heights.Delta == 1 ? "α + β" : $"α^δ + β^δ, with δ = {Short(heights.Delta)},";
        return $"{slider} moved down because {sum} may not exceed 1: strong evidence for a value leaves little room for evidence against it.";
    }

    private static string Short(double value) => NumberText.Rounded(value);
}
