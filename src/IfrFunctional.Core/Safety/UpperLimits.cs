using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Safety;

/// <summary>The twins of <see cref="Grades.AtLeast"/>, for numbers of which less is better.</summary>
internal static class UpperLimits
{
    /// <summary>The possibility and necessity that a number is at most a limit.</summary>
    public static Validation<Problem, Exceedance> AtMost(Number number, double limit) =>
        Unless([Finite("the limit", limit)], () =>
        {
            var (below, above) = Grades.UpTo(number, limit);
            return Grades.Credibility(number.Heights, inFavour: below, against: above);
        });

    /// <summary>That it is strictly below the limit.</summary>
    internal static Exceedance Below(Number number, double limit)
    {
        var (above, below) = Grades.Around(number, limit);
        return Grades.Credibility(number.Heights, inFavour: below, against: above);
    }
}
