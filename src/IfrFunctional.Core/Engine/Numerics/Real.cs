using System.Numerics;
using System.Runtime.CompilerServices;

namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>
/// A double whose exponent cannot run out.
/// A reliability of e^−5000 still weighs a hazard, and a life of e^800 still adds to a mean.
/// In the everyday range it rounds exactly as a double does.
/// </summary>
internal readonly record struct Real : IReal<Real>, INonNegative<Real>, IComparisonOperators<Real, Real, bool>
{
    // The value is mantissa × Base^exponent.
    // The mantissa stays within the square root of Base, so that a product is still a double.
    private const double Base = 1.3407807929942597e154; // 2^512
    private const double Greatest = 1.157920892373162e77; // 2^256
    private const double Least = 1 / Greatest;
    private const double LogBase = 354.891356446692;

    // Up to this size, e^x is a normal double.
    private const double PlainExp = 700;

    private readonly double mantissa;
    private readonly double exponent;

    private Real(double mantissa, double exponent) => (this.mantissa, this.exponent) = (mantissa, exponent);

    public bool IsZero => mantissa == 0;

    public bool IsFinite => double.IsFinite(mantissa);

    public bool IsNaN => double.IsNaN(mantissa);

    /// <summary>Two doubles that tell it from every other.</summary>
    public double[] Digits => [mantissa, exponent];

    double INonNegative<Real>.Low => (double)this;

    double INonNegative<Real>.High => (double)this;

    public static implicit operator Real(double value) => Scaled(value, 0);

    public static explicit operator double(Real x) =>
        x.exponent switch
        {
            0 => x.mantissa,
            1 => x.mantissa * Base,
            -1 => x.mantissa / Base,
            2 => x.mantissa * Base * Base,
            -2 => x.mantissa / Base / Base,
            > 0 => x.mantissa * double.PositiveInfinity,
            _ => 0,
        };

    public static Real operator -(Real x) => new(-x.mantissa, x.exponent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator +(Real x, Real y) =>
        x.exponent == y.exponent ? Scaled(x.mantissa + y.mantissa, x.exponent) : AddUnlike(x, y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator -(Real x, Real y) => x + -y;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator *(Real x, Real y) =>
        x.IsZero || y.IsZero ? default : Scaled(x.mantissa * y.mantissa, x.exponent + y.exponent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator /(Real x, Real y) =>
        x.IsZero ? default : Scaled(x.mantissa / (y.mantissa + 0.0), x.exponent - y.exponent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator <(Real x, Real y) =>
        x.exponent == y.exponent ? x.mantissa < y.mantissa : AddUnlike(x, -y).mantissa < 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator <=(Real x, Real y) =>
        x.exponent == y.exponent ? x.mantissa <= y.mantissa : AddUnlike(x, -y).mantissa <= 0;

    public static bool operator >(Real x, Real y) => y < x;

    public static bool operator >=(Real x, Real y) => y <= x;

    public static Real Of(Real value) => value;

    public static Bounds RangeOf(Real x) => x;

    public static Real Min(Real x, Real y) => y < x ? y : x;

    public static Real Max(Real x, Real y) => x < y ? y : x;

    public static Real Exp(Real x)
    {
        var power = (double)x;
        if (Math.Abs(power) <= PlainExp || !double.IsFinite(power))
            return Math.Exp(power);

        var steps = Math.Round(power / LogBase);
        var rest = Math.Clamp(Math.FusedMultiplyAdd(-steps, LogBase, power), -LogBase, LogBase);
        return Scaled(Math.Exp(rest), steps);
    }

    public static Real OneMinusExp(Real x) => x.exponent < 0 ? x : Precise.OneMinusExp((double)x);

    /// <summary>The logarithm; −∞ for what rounding has pushed below 0.</summary>
    public static Real Log(Real x) => Math.Log(Math.Max(x.mantissa, 0)) + (x.exponent * LogBase);

    public static Real Pow(Real x, Real exponent)
    {
        var power = (double)exponent;
        if (power == 1)
            return x;
        if (power == 2)
            return x * x;
        if (x.mantissa < 0 && double.IsInteger(power))
            return double.IsEvenInteger(power) ? Pow(-x, exponent) : -Pow(-x, exponent);

        var plain = x.exponent == 0 ? Math.Pow(x.mantissa, power) : 0;
        return double.IsNormal(plain) ? plain : Exp(exponent * Log(x));
    }

    public static Real Apply(IFunction function, params ReadOnlySpan<Real> arguments) => function.At(arguments);

    public static Real Step(Chances<Real> unit, Real ifWorks, Real ifFailed, Effect effect) =>
        Mixture.Of(unit.Works, unit.Fails, ifWorks, ifFailed);

    public static Real Within(Real value, Bounds known) => known.Clamp(value);

    public static bool IsNumber(Real x) => true;

    static Real INonNegative<Real>.OneMinus(Real x) => 1 - x;

    static Real INonNegative<Real>.Pow(Real x, int power) => Pow(x, power);

    static WithComplement<Real> INonNegative<Real>.Of(IFormula formula, ReadOnlySpan<WithComplement<Real>> inputs) =>
        formula.At(inputs);

    public static Real Mean(Real xWeight, Real x, Real yWeight, Real y)
    {
        if (xWeight.IsZero || x == y)
            return y;
        return yWeight.IsZero ? x : ((xWeight * x) + (yWeight * y)) / (xWeight + yWeight);
    }

    public bool Equals(Real other) => mantissa == other.mantissa && exponent == other.exponent;

    public override int GetHashCode() => HashCode.Combine(mantissa, exponent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real Scaled(double mantissa, double exponent) =>
        Math.Abs(mantissa) is >= Least and < Greatest ? new(mantissa, exponent) : Rescaled(mantissa, exponent);

    private static Real Rescaled(double mantissa, double exponent)
    {
        if (mantissa == 0 || !double.IsFinite(mantissa))
            return new(mantissa, 0);

        for (; Math.Abs(mantissa) >= Greatest; exponent++)
            mantissa /= Base;
        for (; Math.Abs(mantissa) < Least; exponent--)
            mantissa *= Base;
        return new(mantissa, exponent);
    }

    private static Real AddUnlike(Real x, Real y)
    {
        if (x.IsZero || !y.IsFinite)
            return y;
        if (y.IsZero || !x.IsFinite)
            return x;

        var (large, small) = x.exponent > y.exponent ? (x, y) : (y, x);
        var isNegligible = large.exponent - small.exponent > 1;
        return isNegligible ? large : Scaled(large.mantissa + (small.mantissa / Base), large.exponent);
    }
}
