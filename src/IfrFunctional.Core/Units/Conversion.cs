using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Units;

/// <summary>Numbers from one unit into another. A typed-in number stays one, with its corners converted.</summary>
internal static class Conversion
{
    /// <summary>A time in one unit, as a time in another.</summary>
    public static Validation<Problem, Number> OfTime(Number time, TimeUnit from, TimeUnit to) =>
        Scaled(time, from.Seconds, to.Seconds);

    /// <summary>A rate in one unit, as a rate in another.</summary>
    public static Validation<Problem, Number> OfRate(Number rate, RateUnit from, RateUnit to) =>
        Scaled(rate, to.Seconds, from.Seconds);

    // One of the two is nearly always a whole multiple of the other, and then there is one rounding.
    internal static double Scaled(double value, double numerator, double denominator)
    {
        if (numerator == denominator)
            return value;

        var scaled = numerator > denominator ? value * (numerator / denominator) : value / (denominator / numerator);
        return double.IsFinite(scaled) ? DecimalText.Tidied(DecimalText.Typed(scaled)).Value : scaled;
    }

    private static Validation<Problem, Number> Scaled(Number number, double numerator, double denominator)
    {
        if (numerator == denominator)
            return number;
        if (number is not Trapezoidal typed)
            return Arithmetic.LinearCombination([(numerator / denominator, number)]);

        double Corner(double value) => Scaled(value, numerator, denominator);
        Trapezoid Shape(Trapezoid old) => new(Corner(old.A), Corner(old.B), Corner(old.C), Corner(old.D));

        var heights = typed.Heights;
        var derivation = typed.Derivation.Through(origin =>
            Arithmetic.LinearCombination([(numerator / denominator, origin)]).Value());
        return Trapezoidal
            .Create(Shape(typed.Membership), Shape(typed.NonMembership), heights.Mu, heights.Nu, heights.Delta)
            .Derived(derivation with { Terms = Corner(typed.Derivation.Terms) })
            .Map<Number>(converted => converted);
    }
}
