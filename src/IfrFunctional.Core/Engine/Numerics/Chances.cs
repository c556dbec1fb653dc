namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>
/// The chance that a part works, beside the chance that it has failed.
/// Neither is found by subtracting the other from 1.
/// </summary>
internal readonly record struct Chances<T>(T Works, T Fails)
{
    public Chances<T> Swapped => new(Fails, Works);
}

/// <summary>A value beside 1 minus it, each to full precision.</summary>
internal readonly record struct WithComplement<T>(T Value, T Complement)
{
    public WithComplement<T> Swapped => new(Complement, Value);
}

internal static class Complements
{
    /// <summary>A computed value, about whose complement nothing more is known.</summary>
    public static WithComplement<T> Of<T>(T value)
        where T : IReal<T> => new(value, 1 - value);

    public static WithComplement<T> Of<T>(Chances<T> chances) => new(chances.Works, chances.Fails);

    /// <summary>A value that is known to be a probability.</summary>
    public static Chances<T> AsChances<T>(WithComplement<T> chance)
        where T : IReal<T> =>
        new(T.Within(chance.Value, Bounds.ZeroToOne), T.Within(chance.Complement, Bounds.ZeroToOne));

    public static T[] Values<T>(ReadOnlySpan<WithComplement<T>> pairs)
    {
        var values = new T[pairs.Length];
        for (var i = 0; i < values.Length; i++)
            values[i] = pairs[i].Value;
        return values;
    }
}
