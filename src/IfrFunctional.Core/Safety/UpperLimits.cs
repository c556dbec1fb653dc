using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Safety;

/// <summary>The twins of <see cref="Grades.AtLeast"/>, for numbers of which less is better.</summary>
internal static class UpperLimits
{
    /// <summary>
    /// The possibility and necessity that a number is at most a limit: that its negative is at least the limit's.
    /// </summary>
    public static Validation<Problem, Exceedance> AtMost(Number number, double limit) =>
        UnlessThen([Finite("the limit", limit)], () =>
            Arithmetic.LinearCombination([(-1, number)]).Bind(negative => Grades.AtLeast(negative, -limit)));

    /// <summary>That it is strictly below the limit.</summary>
    internal static Exceedance Below(Number number, double limit)
    {
        var (above, below) = Grades.Around(number, limit);
        return Grades.Credibility(number.Heights, inFavour: below, against: above);
    }
}
