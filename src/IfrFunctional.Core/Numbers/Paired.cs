using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Numbers;

/// <summary>A value beside 1 minus it, each to full precision, so that a small one is never found by subtracting a large one from 1.</summary>
internal readonly record struct Paired(double Value, double Complement)
{
    // A value this close to 1 has no digits left in its complement.
    private const double RoundingsFromOne = 2e-15;

    public static Paired Zero => new(0, 1);

    public static Paired One => new(1, 0);

    public Paired Swapped => new(Complement, Value);

    /// <summary>−ln of the value, as a reliability gives a cumulative hazard.</summary>
    public double NegativeLog => Complement < 0.5 ? Math.Abs(Precise.LogOnePlus(-Complement)) : -Math.Log(Value);

    /// <summary>A computed value, about which nothing more is known.</summary>
    public static Paired Of(double value) => new(value, 1 - value);

    /// <summary>A value that has gathered some rounding, so that a tiny distance from 1 means nothing.</summary>
    public static Paired Snapped(double value) => Math.Abs(1 - value) < RoundingsFromOne ? One : Of(value);

    public static Paired From(Paired<Real> pair) => new((double)pair.Value, (double)pair.Complement);

    public static Paired<T>[] AllAs<T>(ReadOnlySpan<Paired> values)
        where T : IReal<T>
    {
        var all = new Paired<T>[values.Length];
        for (var i = 0; i < all.Length; i++)
            all[i] = values[i].As<T>();
        return all;
    }

    /// <summary>e^−x, as a cumulative hazard gives a reliability.</summary>
    public static Paired Exp(double x)
    {
        if (x > 0.5)
            return Of(Math.Exp(-x));
        return Of(Precise.OneMinusExp(x)).Swapped;
    }

    public static Paired Min(Paired x, Paired y) => y.IsBelow(x) ? y : x;

    public static Paired Max(Paired x, Paired y) => x.IsBelow(y) ? y : x;

    public static Paired Midpoint(Paired x, Paired y) => new(Middle(x.Value, y.Value), Middle(x.Complement, y.Complement));

    /// <summary>|x − y|, taken on the side that has the digits.</summary>
    public static double Distance(Paired x, Paired y)
    {
        if (x == y)
            return 0;
        return Math.Abs(Math.Abs(x.Complement) < 0.5 ? x.Complement - y.Complement : y.Value - x.Value);
    }

    /// <summary>Compares on the side that has the digits.</summary>
    public bool IsBelow(Paired other) =>
        Math.Abs(Complement) < 0.25 && Math.Abs(other.Complement) < 0.25 ? Complement > other.Complement : Value < other.Value;

    /// <summary>The same value in another arithmetic.</summary>
    public Paired<T> As<T>()
        where T : IReal<T> => new(Value, Complement);

    public Paired Plus(double shift) => new(Value + shift, Complement - shift);

    /// <summary>A probability whose larger side is taken from the smaller, which has gathered less rounding.</summary>
    public Paired Balanced() => Value <= Complement ? Of(Value) : Of(Complement).Swapped;

    private static double Middle(double x, double y) => x == y ? x : (x / 2) + (y / 2);
}
