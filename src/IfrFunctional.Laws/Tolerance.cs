using IfrFunctional.Laws.Cases;

namespace IfrFunctional.Laws;

/// <summary>The comparisons of a check. Each throws when it fails, and NaN fails them all.</summary>
/// <param name="Relative">A share of the larger magnitude.</param>
/// <param name="Absolute">An allowance on top; by default the size below which no accuracy is promised.</param>
/// <param name="BothSides">Whether cuts are probabilities, whose complements must agree as closely.</param>
public sealed record Tolerance(double Relative, double Absolute = 1e-280, bool BothSides = false)
{
    /// <summary>To the last bit.</summary>
    public static Tolerance None { get; } = new(0, 0);

    /// <summary>For a probability made of fixed probabilities.</summary>
    public static Tolerance Chance { get; } = new(1e-12, BothSides: true);

    /// <summary>
    /// For a probability made of lifetimes. Far in a tail, exp multiplies the rounding of its argument by hundreds.
    /// </summary>
    public static Tolerance Tail { get; } = new(1e-10, BothSides: true);

    /// <summary>For an integral: 1e-9 from the library, and as much from the check.</summary>
    public static Tolerance Integral { get; } = new(2e-9);

    /// <summary>For an end that a search found.</summary>
    public static Tolerance Search { get; } = new(2e-6);

    /// <summary>
    /// A tolerance in x, for numbers that may cross 0: a share of the greatest magnitude that any of them reaches.
    /// </summary>
    public static Tolerance InX(params IEnumerable<FuzzyNumber> numbers) =>
        new(
            0,
            1e-12
                * numbers
                    .Select(number => number.BetaCut(1))
                    .Max(cut => Math.Max(Math.Abs(cut.Lower), Math.Abs(cut.Upper))));

    /// <summary>Fails the check, with what went wrong, unless a condition holds.</summary>
    public static void Demand(bool holds, FormattableString otherwise)
    {
        if (!holds)
            throw new ViolationException(FormattableString.Invariant(otherwise) + ".");
    }

    /// <summary>Two values agree.</summary>
    public void Equal(string what, double actual, double expected) =>
        Demand(Allows(actual, expected) && Allows(expected, actual), $"{what} is {actual}, not {expected}");

    /// <summary>A value is not above a bound.</summary>
    public void AtMost(string what, double actual, double bound) =>
        Demand(Allows(actual, bound), $"{what} is {actual}, above {bound}");

    /// <summary>A value is not below a bound.</summary>
    public void AtLeast(string what, double actual, double bound) =>
        Demand(Allows(bound, actual), $"{what} is {actual}, below {bound}");

    /// <summary>A cut has these ends.</summary>
    public void Equal(string what, Cut actual, double lower, double upper)
    {
        Equal($"the lower end of {what}", actual.Lower, lower);
        Equal($"the upper end of {what}", actual.Upper, upper);
    }

    internal void Equal(string what, Cut actual, Chance lower, Chance upper)
    {
        Equal(what, actual, lower.Works, upper.Works);
        Equal($"the complement of {what}", actual.Complement(), upper.Fails, lower.Fails);
    }

    /// <summary>Two cuts agree, or both are empty.</summary>
    public void Equal(string what, Cut actual, Cut expected)
    {
        Demand(actual.IsEmpty == expected.IsEmpty, $"{what} is {actual}, not {expected}");
        Inside(what, actual, expected);
        Inside($"the counterpart of {what}", expected, actual);
    }

    /// <summary>One cut lies in another.</summary>
    public void Inside(string what, Cut inner, Cut outer)
    {
        if (inner.IsEmpty)
            return;
        Holds($"the lower end of {what}", outer, Laws.Chance.Lower(inner));
        Holds($"the upper end of {what}", outer, Laws.Chance.Upper(inner));
    }

    /// <summary>Neither end of one cut is above that end of another.</summary>
    public void AtMost(string what, Cut actual, Cut bound)
    {
        AtMost($"the lower end of {what}", actual.Lower, bound.Lower);
        AtMost($"the upper end of {what}", actual.Upper, bound.Upper);
        if (!BothSides)
            return;
        AtLeast($"1 minus the lower end of {what}", actual.Complement().Upper, bound.Complement().Upper);
        AtLeast($"1 minus the upper end of {what}", actual.Complement().Lower, bound.Complement().Lower);
    }

    /// <summary>A cut holds a value.</summary>
    public void Holds(string what, Cut cut, double value) =>
        Demand(
            !cut.IsEmpty && Allows(cut.Lower, value) && Allows(value, cut.Upper),
            $"{what} is {value}, outside {new Shown(cut)}");

    internal void Holds(string what, Cut cut, Chance value)
    {
        Holds(what, cut, value.Works);
        if (BothSides)
            Holds($"1 minus {what}", cut.Complement(), value.Fails);
    }

    internal bool Allows(double low, double high) =>
        low <= high
        || (
            double.IsFinite(low - high) && low - high <= Absolute + (Relative * Math.Max(Math.Abs(low), Math.Abs(high))));
}

/// <summary>Ends a check at its first failed comparison. It never leaves the law.</summary>
internal sealed class ViolationException(string message) : Exception(message);
