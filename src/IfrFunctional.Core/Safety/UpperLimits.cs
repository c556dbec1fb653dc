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

    /// <summary>That it is strictly below the limit. What is possible is what is not necessarily otherwise.</summary>
    internal static Exceedance Below(Number number, double limit)
    {
        var reaches = Grades.AtLeast(number, limit).Value();
        var height = number.Heights.Mu;
        var outerHeight = 1 - number.Heights.Nu;
        return new(
            Possibility: height - reaches.Necessity,
            Necessity: height - reaches.Possibility,
            OuterPossibility: Math.Max(0, outerHeight - reaches.OuterNecessity),
            OuterNecessity: Math.Max(0, outerHeight - reaches.OuterPossibility),
            reaches.IsExact);
    }
}
