using System.Text.Json.Serialization;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Json;

namespace IfrFunctional;

/// <summary>Which cut to take: the α-cut {x : μ(x) ≥ α} or the β-cut {x : ν(x) ≤ β}.</summary>
[JsonConverter(typeof(LevelJsonConverter))]
public readonly record struct Level : IFormattable
{
    private readonly double gapToOne;

    private Level(LevelKind kind, double value, double gapToOne = 0) =>
        (Kind, Value, this.gapToOne) = (kind, value, gapToOne);

    /// <summary>True for a level of membership, false for one of non-membership.</summary>
    public bool IsAlpha => Kind == LevelKind.Alpha;

    /// <summary>α or β. A value outside [0, 1] is refused where the cut is taken.</summary>
    public double Value { get; }

    /// <summary>Not a cut but a point: every typed-in number stands at the middle of its core.</summary>
    internal static Level Nominal => new(LevelKind.Nominal, 0);

    internal LevelKind Kind { get; }

    /// <summary>1 minus the level, where that is known more precisely than the level.</summary>
    internal double? GapToOne => gapToOne > 0 ? gapToOne : null;

    /// <summary>A level of membership. Cuts narrow as α rises.</summary>
    public static Level Alpha(double alpha) => new(LevelKind.Alpha, alpha);

    /// <summary>A level of non-membership. Cuts widen as β rises.</summary>
    public static Level Beta(double beta) => new(LevelKind.Beta, beta);

    /// <summary>For example <c>α = 0.5</c>.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>The same, with the value in a format of <see cref="double"/>.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider = null) =>
        $"{(IsAlpha ? "α" : "β")} = {NumberText.Formatted(Value, format)}";

    /// <summary>The same level, with the digits of its small distance from 1 kept.</summary>
    internal Level BelowOneBy(double gap) => new(Kind, Value, gap);
}
