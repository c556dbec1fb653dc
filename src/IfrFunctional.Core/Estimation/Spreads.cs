using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Estimation;

/// <summary>A crisp value into a number, by a relative spread.</summary>
public static class Spreads
{
    /// <summary>
    /// (v(1−s), v, v(1+s); v(1−S), v, v(1+S)) around a crisp number, under its heights.
    /// The corners are clipped at 0, and for a probability at 1 too.
    /// </summary>
    public static Validation<Problem, Trapezoidal> Around(
        Trapezoidal value,
        double spread,
        double outerSpread,
        bool isProbability)
    {
        var centre = value.Inner.A;
        WithComplement Corner(double share) =>
            centre.Plus(centre.Value * share) switch
            {
                { Value: <= 0 } => WithComplement.Zero,
                { Complement: <= 0 } when isProbability => WithComplement.One,
                var corner => DecimalText.Tidied(corner),
            };
        Corners Triangle(double share) => Corners.Through(Corner(-share), Corner(0), Corner(share));
        var terms = value.Derivation.Terms + ((value.Derivation.Terms + centre.Value) * outerSpread);
        return UnlessThen(
                [
                    value.IsPoint
                        ? NoProblem
                        : Bad(
                            $"a spread widens a crisp value, and {value} is not one; give one value, or leave out the spread."),
                    NotNegative("the value", centre.Value),
                    isProbability && centre.Complement < 0
                        ? Bad($"the value {value} is no probability; give one from 0 to 1.")
                        : NoProblem,
                    .. Unfit(spread, outerSpread),
                ],
                () =>
                    Trapezoidal.Create(
                        Triangle(spread),
                        Triangle(outerSpread),
                        value.Heights.Mu,
                        value.Heights.Nu,
                        value.Heights.Delta))
            .Derived(value.Derivation with { Terms = terms });
    }

    internal static Option<Problem>[] Unfit(double spread, double outerSpread) =>
        [
            NotNegative("the spread", spread),
            outerSpread.Equals(spread) ? NoProblem : NotNegative("the outer spread", outerSpread),
            outerSpread < spread
                ? Bad(
                    $"the outer spread {outerSpread} is less than the spread {spread}; give one that is at least as wide.")
                : NoProblem,
        ];
}
