using System.Numerics;
using static IfrFunctional.Core.Engine.Numerics.Rounding.Directed;

namespace IfrFunctional.Core.Engine.Numerics.Rounding;

/// <summary>
/// An interval that rounds outwards, so that it holds the exact result of a formula whatever the rounding does.
/// </summary>
internal readonly record struct Outward(double Low, double High)
    : IReal<Outward>, IMultiplicativeIdentity<Outward, Outward>
{
    /// <summary>
    /// How far a double may lie from the decimal that it stands for, as a share of its size: 32 roundings.
    /// Reading takes one, and a change of unit, a reciprocal, a spread and the tidying of a corner take under eight
    /// each.
    /// </summary>
    public const double ReadingError = 32 * UnitRoundoff;

    /// <summary>2^−53, the most that one rounding changes a value by, as a share of it.</summary>
    public const double UnitRoundoff = 1.0 / (1L << 53);

    // Whole numbers and halves of up to this size are meant as they stand.
    private const double LargestConstant = 1 << 30;

    public static Outward Entire => new(double.NegativeInfinity, double.PositiveInfinity);

    public static Outward MultiplicativeIdentity => 1;

    public bool IsZero => Low == 0 && High == 0;

    public double Magnitude => Math.Max(-Low, High);

    /// <summary>A constant of a formula. Any but a whole number or a half has been rounded.</summary>
    public static implicit operator Outward(double value) =>
        double.IsInteger(2 * value) && Math.Abs(value) <= LargestConstant ? Exactly(value) : Read(value);

    public static Outward operator -(Outward x) => new(-x.High, -x.Low);

    public static Outward operator +(Outward x, Outward y) => new(SumDown(x.Low, y.Low), SumUp(x.High, y.High));

    public static Outward operator -(Outward x, Outward y) => x + -y;

    public static Outward operator *(Outward x, Outward y)
    {
        if (x.Low >= 0 && y.Low >= 0)
            return new(ProductDown(x.Low, y.Low), ProductUp(x.High, y.High));

        static double Least(Outward x, Outward y) =>
            Math.Min(
                Math.Min(ProductDown(x.Low, y.Low), ProductDown(x.Low, y.High)),
                Math.Min(ProductDown(x.High, y.Low), ProductDown(x.High, y.High)));
        return new(Least(x, y), -Least(-x, y));
    }

    public static Outward operator /(Outward x, Outward y)
    {
        if (y.Low < 0)
        {
            return y.High <= 0 ? -(x / -y)
                : x.IsZero ? x
                : Entire;
        }

        var low = QuotientDown(x.Low, x.Low >= 0 ? y.High : y.Low);
        var high = QuotientUp(x.High, x.High >= 0 ? y.Low : y.High);
        return new(low, high);
    }

    public static Outward Exactly(double value) => new(value, value);

    /// <summary>
    /// The decimal that a double stands for. Where it is a sum, its error is a share of its terms' size too.
    /// </summary>
    public static Outward Read(double value, double terms = 0)
    {
        if (double.IsInfinity(value))
            return Exactly(value);
        return Around(value, ProductUp(ReadingError, SumUp(Math.Abs(value), terms)));
    }

    public static Outward Around(double value, double error) => new(SumDown(value, -error), SumUp(value, error));

    /// <summary>A time, which was typed too.</summary>
    public static Outward Of(Real value) => Read((double)value);

    public static Bounds RangeOf(Outward x) => new(x.Low, x.High);

    public static Outward Exp(Outward x) => x.Rising(OutwardSeries.Exp);

    public static Outward OneMinusExp(Outward x) => -(-x).Rising(OutwardSeries.ExpMinusOne);

    public static Outward Log(Outward x) => x.Rising(OutwardSeries.Log);

    /// <summary>
    /// x^y. Unless y is one whole number, the part of x below 0 is only an overestimate, and is left out.
    /// </summary>
    public static Outward Pow(Outward x, Outward exponent)
    {
        if (exponent == 1)
            return x;

        var positive = Exp(exponent * Log(x));
        if (x.Low >= 0)
            return positive;

        // A negative base has passed the check for a whole exponent, which is the one within the exponent's bounds.
        var whole = Math.Round(exponent.Low);
        if (!(exponent.Low <= whole && whole <= exponent.High && exponent.High - exponent.Low < 0.5))
            return positive;

        var mirrored = Exp(exponent * Log(-x));
        var negative = double.IsEvenInteger(whole) ? mirrored : -mirrored;
        return x.High < 0 ? negative : negative.Hull(positive);
    }

    public static Outward Apply(IFunction function, params ReadOnlySpan<Outward> arguments) =>
        function.Enclose(arguments) ?? Entire;

    /// <summary>Each weight's share is written so that the weight occurs once, which keeps it tight.</summary>
    public static Outward Mean(Outward xWeight, Outward x, Outward yWeight, Outward y)
    {
        if (xWeight.IsZero)
            return y;
        if (xWeight.Low <= 0 && yWeight.Low <= 0)
            return x.Hull(y);

        var xShare = 1 / (1 + (yWeight / xWeight));
        var yShare = 1 / (1 + (xWeight / yWeight));
        return (xShare * x) + (yShare * y);
    }

    public static Outward Within(Outward value, Bounds known) =>
        value.Clamped(new((double)known.Low, (double)known.High));

    public Outward Hull(Outward other) => new(Math.Min(Low, other.Low), Math.Max(High, other.High));

    /// <summary>The part of it that lies within other bounds on the same value.</summary>
    public Outward Clamped(Outward known) =>
        new(Math.Clamp(Low, known.Low, known.High), Math.Clamp(High, known.Low, known.High));

    /// <summary>The range of a rising function, from bounds on it at each end.</summary>
    public Outward Rising(Func<double, Outward> function) =>
        Low == High ? function(Low) : new(function(Low).Low, function(High).High);
}
