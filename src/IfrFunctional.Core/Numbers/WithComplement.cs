using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Numbers;

/// <summary>
/// A value beside 1 minus it, each to full precision, so that a small one is never found by subtracting a large one
/// from 1.
/// </summary>
internal readonly record struct WithComplement(double Value, double Complement)
{
    // A value this close to 1 has no digits left in its complement.
    private const double RoundingsFromOne = 2e-15;

    // A complement below a half has at least the digits of the value.
    private const double Half = 0.5;

    // Two values are compared by their complements only well away from a half, where both ways give one order.
    private const double NearOne = 0.25;

    public static WithComplement Zero => new(0, 1);

    public static WithComplement One => new(1, 0);

    public WithComplement Swapped => new(Complement, Value);

    /// <summary>−ln of the value, as a reliability gives a cumulative hazard.</summary>
    public double NegativeLog => Complement < Half ? Math.Abs(Precise.LogOnePlus(-Complement)) : -Math.Log(Value);

    /// <summary>A computed value, about which nothing more is known.</summary>
    public static WithComplement Of(double value) => new(value, 1 - value);

    /// <summary>A value that has gathered some rounding, so that a tiny distance from 1 means nothing.</summary>
    public static WithComplement Snapped(double value) => Math.Abs(1 - value) < RoundingsFromOne ? One : Of(value);

    public static WithComplement From(WithComplement<Real> pair) => new((double)pair.Value, (double)pair.Complement);

    public static WithComplement<T>[] AllAs<T>(ReadOnlySpan<WithComplement> values)
        where T : IReal<T>
    {
        var all = new WithComplement<T>[values.Length];
        for (var i = 0; i < all.Length; i++)
            all[i] = values[i].As<T>();
        return all;
    }

    /// <summary>e^−x, as a cumulative hazard gives a reliability.</summary>
    public static WithComplement Exp(double x)
    {
        if (x > Half)
            return Of(Math.Exp(-x));
        return Of(Precise.OneMinusExp(x)).Swapped;
    }

    public static WithComplement Min(WithComplement x, WithComplement y) => y.IsBelow(x) ? y : x;

    public static WithComplement Max(WithComplement x, WithComplement y) => x.IsBelow(y) ? y : x;

    public static WithComplement Midpoint(WithComplement x, WithComplement y) =>
        new(Middle(x.Value, y.Value), Middle(x.Complement, y.Complement));

    /// <summary>|x − y|, taken on the side that has the digits.</summary>
    public static double Distance(WithComplement x, WithComplement y)
    {
        if (x == y)
            return 0;
        return Math.Abs(Math.Abs(x.Complement) < Half ? x.Complement - y.Complement : y.Value - x.Value);
    }

    /// <summary>Compares on the side that has the digits.</summary>
    public bool IsBelow(WithComplement other) =>
        Math.Abs(Complement) < NearOne && Math.Abs(other.Complement) < NearOne
            ? Complement > other.Complement
            : Value < other.Value;

    /// <summary>The same value in another arithmetic.</summary>
    public WithComplement<T> As<T>()
        where T : IReal<T> => new(Value, Complement);

    public WithComplement Plus(double shift) => new(Value + shift, Complement - shift);

    /// <summary>A probability whose larger side is taken from the smaller, which has gathered less rounding.</summary>
    public WithComplement Balanced() => Value <= Complement ? Of(Value) : Of(Complement).Swapped;

    private static double Middle(double x, double y) => x == y ? x : (x / 2) + (y / 2);
}
