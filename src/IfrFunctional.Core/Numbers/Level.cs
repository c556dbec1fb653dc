using IfrFunctional.Core.Numbers;

namespace IfrFunctional;

/// <summary>Which cut to take: the α-cut {x : μ(x) ≥ α} or the β-cut {x : ν(x) ≤ β}.</summary>
public readonly record struct Level
{
    private Level(LevelKind kind, double value) => (Kind, Value) = (kind, value);

    /// <summary>True for a level of membership, false for one of non-membership.</summary>
    public bool IsAlpha => Kind == LevelKind.Alpha;

    /// <summary>α or β. A value outside [0, 1] is refused where the cut is taken.</summary>
    public double Value { get; }

    /// <summary>Not a cut but a point: every typed-in number stands at the middle of its core.</summary>
    internal static Level Nominal => new(LevelKind.Nominal, 0);

    internal LevelKind Kind { get; }

    /// <summary>A level of membership. Cuts narrow as α rises.</summary>
    public static Level Alpha(double alpha) => new(LevelKind.Alpha, alpha);

    /// <summary>A level of non-membership. Cuts widen as β rises.</summary>
    public static Level Beta(double beta) => new(LevelKind.Beta, beta);

    /// <summary>For example <c>α = 0.5</c>.</summary>
    public override string ToString() => $"{(IsAlpha ? "α" : "β")} = {NumberText.Exact(Value)}";
}
