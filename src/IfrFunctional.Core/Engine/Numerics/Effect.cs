namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>What a greater value of one quantity is known to do to another, while all else is held fixed.</summary>
internal enum Effect
{
    /// <summary>It might do anything, so an extreme may lie anywhere in its range.</summary>
    Unknown,
    None,
    Raises,
    Lowers,

    /// <summary>
    /// It raises or it lowers, depending on the other quantities. So the extremes still lie at its ends.
    /// </summary>
    RaisesOrLowers,
}

/// <summary>The chain rule, on signs alone.</summary>
internal static class Effects
{
    public static Effect Reversed(this Effect effect) => effect.Then(Effect.Lowers);

    public static bool HasOneDirection(this Effect effect) => effect is Effect.None or Effect.Raises or Effect.Lowers;

    /// <summary>The effect of x on z, from that of x on y and that of y on z.</summary>
    public static Effect Then(this Effect first, Effect second) =>
        (first, second) switch
        {
            (Effect.None, _) or (_, Effect.None) => Effect.None,
            (Effect.Unknown, _) or (_, Effect.Unknown) => Effect.Unknown,
            (Effect.RaisesOrLowers, _) or (_, Effect.RaisesOrLowers) => Effect.RaisesOrLowers,
            _ => first == second ? Effect.Raises : Effect.Lowers,
        };

    /// <summary>The effect of a quantity that acts along two routes at once.</summary>
    public static Effect Plus(this Effect one, Effect other) =>
        (one, other) switch
        {
            (Effect.None, _) => other,
            (_, Effect.None) => one,
            _ => one == other && one.HasOneDirection() ? one : Effect.Unknown,
        };

    public static Effect OfSlope(Bounds slope) =>
        (slope.Low >= 0, slope.High <= 0) switch
        {
            (true, true) => Effect.None,
            (true, false) => Effect.Raises,
            (false, true) => Effect.Lowers,
            _ => Effect.Unknown,
        };

    /// <summary>The slopes that the effect allows.</summary>
    public static Bounds Slopes(this Effect effect) =>
        effect switch
        {
            Effect.None => 0,
            Effect.Raises => new(0, double.PositiveInfinity),
            Effect.Lowers => new(double.NegativeInfinity, 0),
            _ => Bounds.Entire,
        };
}
