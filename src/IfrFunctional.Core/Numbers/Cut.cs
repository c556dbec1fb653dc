using IfrFunctional.Core.Numbers;

namespace IfrFunctional;

/// <summary>The values that a fuzzy number allows at one level: an interval, or nothing where the level is beyond the number's height.</summary>
public readonly record struct Cut
{
    private readonly bool hasEnds;

    internal Cut(Paired low, Paired high, Provenance provenance = Provenance.Direct)
    {
        // Rounding can cross the ends of a cut that is almost one point.
        (Low, High, Provenance, hasEnds) = (Paired.Min(low, high), Paired.Max(high, low), provenance, true);
    }

    /// <summary>The cut that holds no value.</summary>
    public static Cut Empty => default;

    /// <summary>True above the height μ̂, below ν̂, and where an α-cut and a β-cut do not meet.</summary>
    public bool IsEmpty => !hasEnds;

    /// <summary>True when the ends are the true ones. False when a search ran out of budget: the cut then contains the true one.</summary>
    public bool IsExact => Provenance != Provenance.Enclosure;

    /// <summary>The least value.</summary>
    /// <exception cref="InvalidOperationException">The cut is empty.</exception>
    public double Lower => hasEnds ? Math.Min(Low.Value, High.Value) : throw NoEnds();

    /// <summary>The greatest value.</summary>
    /// <exception cref="InvalidOperationException">The cut is empty.</exception>
    public double Upper => hasEnds ? Math.Max(Low.Value, High.Value) : throw NoEnds();

    /// <summary>The distance between the ends, or 0 for an empty cut.</summary>
    public double Width => Low == High ? 0 : Math.Abs(Math.Abs(Low.Complement) < 0.5 ? Low.Complement - High.Complement : High.Value - Low.Value);

    internal Paired Low { get; }

    internal Paired High { get; }

    internal Provenance Provenance { get; }

    /// <summary>1 minus this cut. The digits of a small failure probability survive, even where the reliability rounds to 1.</summary>
    public Cut Complement() => hasEnds ? new(High.Swapped, Low.Swapped, Provenance) : Empty;

    /// <summary>Whether a value lies in the cut.</summary>
    public bool Contains(double value) => hasEnds && Lower <= value && value <= Upper;

    /// <summary>The values in both cuts.</summary>
    public Cut Intersect(Cut other)
    {
        var (low, high) = (Paired.Max(Low, other.Low), Paired.Min(High, other.High));
        var apart = low.Value - high.Value > 1e-14 * Math.Abs(high.Value);
        return IsEmpty || other.IsEmpty || apart ? Empty : new(low, high, Provenance.With(other.Provenance));
    }

    /// <summary>The ends to four digits, or more where that would hide their distance from 1 or from each other.</summary>
    public override string ToString() => ToString(4);

    /// <summary>The ends to at least so many significant digits. An enclosure is marked <c>within</c>.</summary>
    public string ToString(int digits)
    {
        if (IsEmpty)
            return "empty";
        var (low, high) = (NumberText.Rounded(Low.Value, digits, Low.Complement), NumberText.Rounded(High.Value, digits, High.Complement));
        return low == high && digits < 12 && Width > 1e-11 * Math.Min(Math.Abs(Low.Value), Math.Abs(Low.Complement))
            ? ToString(digits + 1)
            : $"{(IsExact ? "" : "within ")}[{low}, {high}]";
    }

    /// <summary>A cut whose complements are not known on their own, so that a few roundings' distance from 1 means nothing.</summary>
    internal static Cut Between(double one, double other, Provenance provenance = Provenance.Direct)
    {
        static Paired End(double value) => Math.Abs(1 - value) < 2e-15 ? Paired.One : Paired.Of(value);
        return new(End(one), End(other), provenance);
    }

    private static InvalidOperationException NoEnds() =>
        new("The cut is empty, so it has no ends. Check IsEmpty, or choose a level within the number's heights.");
}
