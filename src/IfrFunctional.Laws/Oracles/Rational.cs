using System.Globalization;
using System.Numerics;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Laws.Oracles;

/// <summary>An exact fraction. Its exponential and logarithm are fractions too, right to about 80 digits.</summary>
internal readonly struct Rational(BigInteger numerator, BigInteger denominator) : IComparable<Rational>
{
    private const int Bits = 320;
    private const int Terms = 30;

    // A series is used for arguments below 2^−Reduced.
    private const int Reduced = 8;

    private readonly BigInteger top = denominator.Sign < 0 ? -numerator : numerator;
    private readonly BigInteger bottom = BigInteger.Abs(denominator);

    /// <summary>About log₂ of its size.</summary>
    private int Scale => (int)(BigInteger.Abs(top).GetBitLength() - bottom.GetBitLength());

    public static implicit operator Rational(int whole) => new(whole, 1);

    public static explicit operator double(Rational x) => Math.ScaleB((double)x.Shifted(64 - x.Scale), x.Scale - 64);

    public static Rational operator -(Rational x) => new(-x.top, x.bottom);

    public static Rational operator +(Rational x, Rational y) =>
        x.bottom == y.bottom
            ? new(x.top + y.top, x.bottom)
            : new((x.top * y.bottom) + (y.top * x.bottom), x.bottom * y.bottom);

    public static Rational operator -(Rational x, Rational y) => x + -y;

    public static Rational operator *(Rational x, Rational y) => new(x.top * y.top, x.bottom * y.bottom);

    public static Rational operator /(Rational x, Rational y) => new(x.top * y.bottom, x.bottom * y.top);

    public static bool operator <=(Rational x, Rational y) => x.CompareTo(y) <= 0;

    public static bool operator >=(Rational x, Rational y) => x.CompareTo(y) >= 0;

    /// <summary>The value that a finite double has.</summary>
    public static Rational Of(double value)
    {
        var exponent = value == 0 ? 0 : Math.ILogB(value) - 52;
        return new Rational(new(Math.ScaleB(value, -exponent)), 1) * PowerOfTwo(exponent);
    }

    /// <summary>The decimal that a double is written as.</summary>
    public static Rational Typed(double value) => Parse(NumberText.Exact(value));

    public static Rational Parse(string text)
    {
        var parts = text.Split('e');
        var digits = parts[0].Split('.');
        var exponent =
            (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0)
            - (digits.Length > 1 ? digits[1].Length : 0);
        var whole = BigInteger.Parse(string.Concat(digits), CultureInfo.InvariantCulture);
        return exponent < 0 ? new(whole, BigInteger.Pow(10, -exponent)) : new(whole * BigInteger.Pow(10, exponent), 1);
    }

    public static Rational PowerOfTwo(int exponent) =>
        exponent < 0 ? new(1, BigInteger.One << -exponent) : new(BigInteger.One << exponent, 1);

    /// <summary>The series for a small part of x, squared back up.</summary>
    public static Rational Exp(Rational x)
    {
        var halvings = Math.Max(0, x.Scale + Reduced);
        var power = 1 + SmallExpMinusOne(x * PowerOfTwo(-halvings));
        for (var i = 0; i < halvings; i++)
            power = (power * power).Shortened();
        return power;
    }

    /// <summary>Newton's method doubles the digits of the platform's value at each step.</summary>
    public static Rational Log(Rational x)
    {
        var log = Of(Math.Log((double)(x * PowerOfTwo(-x.Scale))) + (x.Scale * Math.Log(2)));
        for (var step = 0; step < 3; step++)
            log = (log + (x * Exp(-log)) - 1).Shortened();
        return log;
    }

    public static Rational Pow(Rational x, Rational exponent) =>
        x.top.IsZero || x.top == x.bottom || exponent.top == exponent.bottom ? x : Exp(exponent * Log(x));

    public int CompareTo(Rational other) => (top * other.bottom).CompareTo(other.top * bottom);

    /// <summary>Whether it lies from one double to another, either of which may be infinite.</summary>
    public bool IsBetween(double low, double high) =>
        (double.IsFinite(low) ? Of(low) <= this : low < 0) && (double.IsFinite(high) ? this <= Of(high) : high > 0);

    public override string ToString() => NumberText.Exact((double)this);

    private static Rational SmallExpMinusOne(Rational x)
    {
        var one = BigInteger.One << Bits;
        var scaled = x.Shifted(Bits);
        var bracket = one;
        for (var n = Terms; n >= 2; n--)
            bracket = one + (scaled * bracket / n >> Bits);
        return (x * new Rational(bracket, one)).Shortened();
    }

    private Rational Shortened() => new Rational(Shifted(Bits - Scale), 1) * PowerOfTwo(Scale - Bits);

    /// <summary>The whole part of it times 2^bits.</summary>
    private BigInteger Shifted(int bits) => bits < 0 ? top / (bottom << -bits) : (top << bits) / bottom;
}
