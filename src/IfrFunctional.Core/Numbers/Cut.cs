using System.Text.Json.Serialization;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Json;

namespace IfrFunctional;

/// <summary>
/// The values that a fuzzy number allows at one level: an interval, or nothing where the level is beyond the number's
/// height.
/// </summary>
[JsonConverter(typeof(CutJsonConverter))]
public readonly partial record struct Cut
{
    // Two ends that miss each other by this share of their size have only been rounded apart.
    private const double RoundingGap = 1e-14;

    // A cut narrower than this share of its ends prints as a point.
    private const double VisibleWidth = 1e-11;
    private const int MostDigits = 12;

    private readonly bool hasEnds;
    private readonly Reach? attained;

    internal Cut(WithComplement low, WithComplement high, Provenance provenance = Provenance.Direct)
    {
        // Rounding can cross the ends of a cut that is almost one point.
        Low = WithComplement.Min(low, high);
        High = WithComplement.Max(high, low);
        Provenance = provenance;
        hasEnds = true;
    }

    private Cut(Cut enclosure, Reach? attained)
    {
        this = enclosure;
        this.attained = attained;
    }

    /// <summary>The cut that holds no value.</summary>
    public static Cut Empty => default;

    /// <summary>True above the height μ̂, below ν̂, and where an α-cut and a β-cut do not meet.</summary>
    public bool IsEmpty => !hasEnds;

    /// <summary>
    /// True when the ends are the true ones. False when a search ran out of budget: the cut then contains the true one.
    /// </summary>
    public bool IsExact => Provenance != Provenance.Enclosure;

    /// <summary>
    /// The widest range that was reached at real points, so the true cut lies between this and the cut itself.
    /// An exact cut is its own. It is empty where no point is known.
    /// </summary>
    public Cut Attained
    {
        get
        {
            if (IsExact)
                return this;
            return attained is null ? Empty : new Cut(attained.Low, attained.High);
        }
    }

    /// <summary>The least value.</summary>
    /// <exception cref="InvalidOperationException">The cut is empty.</exception>
    public double Lower => hasEnds ? Math.Min(Low.Value, High.Value) : throw NoEnds();

    /// <summary>The greatest value.</summary>
    /// <exception cref="InvalidOperationException">The cut is empty.</exception>
    public double Upper => hasEnds ? Math.Max(Low.Value, High.Value) : throw NoEnds();

    /// <summary>The distance between the ends, or 0 for an empty cut.</summary>
    public double Width => WithComplement.Distance(Low, High);

    internal WithComplement Low { get; }

    internal WithComplement High { get; }

    internal Provenance Provenance { get; }

    internal bool IsPoint => Low == High;

    internal Bounds Bounds => new(Lower, Upper);

    /// <summary>
    /// 1 minus this cut. The digits of a small failure probability survive, even where the reliability rounds to 1.
    /// </summary>
    public Cut Complement()
    {
        if (IsEmpty)
            return Empty;

        var complement = new Cut(High.Swapped, Low.Swapped, Provenance);
        return IsExact ? complement : complement.Attaining(Attained.Complement());
    }

    /// <summary>Whether a value lies in the cut.</summary>
    public bool Contains(double value) => hasEnds && Lower <= value && value <= Upper;

    /// <summary>The values in both cuts.</summary>
    public Cut Intersect(Cut other)
    {
        var low = WithComplement.Max(Low, other.Low);
        var high = WithComplement.Min(High, other.High);
        var areApart = low.Value - high.Value > RoundingGap * Math.Abs(high.Value);
        if (IsEmpty || other.IsEmpty || areApart)
            return Empty;

        var common = new Cut(low, high, Provenance.With(other.Provenance));
        return common.IsExact ? common : common.Attaining(Attained.Intersect(other.Attained));
    }

    /// <summary>
    /// The ends rounded outwards to four digits, or more where that would hide their distance from 1 or each other.
    /// </summary>
    public override string ToString() => ToString(4);

    /// <summary>
    /// The ends to at least so many significant digits, rounded outwards. An enclosure is marked <c>within</c>.
    /// </summary>
    public string ToString(int digits)
    {
        if (IsEmpty)
            return "empty";

        string Nearest(WithComplement end) => NumberText.Rounded(end.Value, digits, end.Complement);
        var size = Math.Min(Math.Abs(Low.Value), Math.Abs(Low.Complement));
        if (Nearest(Low) == Nearest(High) && digits < MostDigits && Width > VisibleWidth * size)
            return ToString(digits + 1);

        var low = NumberText.RoundedDown(Low.Value, digits, Low.Complement);
        var high = NumberText.RoundedUp(High.Value, digits, High.Complement);
        return $"{(IsExact ? "" : "within ")}[{low}, {high}]";
    }

    /// <summary>
    /// A cut whose complements are not known on their own, so that a few roundings' distance from 1 means nothing.
    /// </summary>
    internal static Cut Between(double one, double other, Provenance provenance = Provenance.Direct) =>
        new(WithComplement.Snapped(one), WithComplement.Snapped(other), provenance);

    internal WithComplement At(End end) => end == End.Lower ? Low : High;

    /// <summary>One end, as a cut of its own.</summary>
    internal Cut Only(End end) => new(At(end), At(end));

    /// <summary>The nearest value within the cut.</summary>
    internal WithComplement Clamp(WithComplement value) => WithComplement.Min(WithComplement.Max(value, Low), High);

    /// <summary>An enclosure with the range that was reached in it. An exact cut stays as it is.</summary>
    internal Cut Attaining(Cut reached)
    {
        if (IsExact)
            return this;
        return new(this, reached.IsEmpty ? null : new Reach(Clamp(reached.Low), Clamp(reached.High)));
    }

    private static InvalidOperationException NoEnds() =>
        new("The cut is empty, so it has no ends. Check IsEmpty, or choose a level within the number's heights.");

    private sealed record Reach(WithComplement Low, WithComplement High);
}
