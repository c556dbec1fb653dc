using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.Rounding;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Rigour;

/// <summary>A cut whose two ends are each known only within outward bounds.</summary>
/// <param name="Lower">Bounds on the lower end, and on 1 minus it.</param>
/// <param name="Upper">The same for the upper end.</param>
/// <param name="IsTight">False when a search left the bounds on an end wider than is promised.</param>
internal readonly record struct OutwardCut(
    WithComplement<Outward> Lower,
    WithComplement<Outward> Upper,
    bool IsTight = true)
{
    // Nearer to 1 than this, a corner's complement was read from its text.
    // Further off it may come from the rounded value.
    private const double OwnComplement = 1e-3;

    public bool IsPoint => Lower == Upper;

    /// <summary>The cut of a typed-in number, by the same <see cref="CutFormulas"/> as any other.</summary>
    public static OutwardCut Of(Trapezoidal number, Level level)
    {
        // An α-cut's share is counted from the feet, and a β-cut's from the shoulders.
        var (lower, upper) = CutFormulas.Ways(
            level.IsAlpha,
            number.Inner.All,
            number.Outer.All,
            fromFoot: level.IsAlpha);
        var share = Share(level, number.Heights);
        WithComplement<Outward> End(Way<WithComplement> way) =>
            Along(Read(way.From, number.Derivation), Read(way.To, number.Derivation), share);

        return new(End(lower), End(upper));
    }

    /// <summary>A value and its complement each bound the other.</summary>
    public static WithComplement<Outward> Tightened(WithComplement<Outward> pair) =>
        new(pair.Value.Clamped(1 - pair.Complement), pair.Complement.Clamped(1 - pair.Value));

    /// <summary>
    /// The point a share of the way from one end to another. Taken from both, it keeps the digits of the nearer one.
    /// </summary>
    public static WithComplement<Outward> Along(WithComplement<Outward> from, WithComplement<Outward> to, Outward share)
    {
        Outward Between(Outward start, Outward end) =>
            CutFormulas
                .Along(start, end, share)
                .Clamped(CutFormulas.Along(end, start, 1 - share))
                .Clamped(start.Hull(end));
        return new(Between(from.Value, to.Value), Between(from.Complement, to.Complement));
    }

    public static WithComplement<Outward> Read(WithComplement corner, Derivation derivation)
    {
        var value = Outward.Read(corner.Value, derivation.Terms);
        if (corner.Value is <= 0.5 or >= 1.5)
            return new(value, 1 - value);

        var complement = Outward.Read(corner.Complement, derivation.Terms);
        if (Math.Abs(corner.Complement) >= OwnComplement)
            complement += Outward.Around(0, 8 * Outward.UnitRoundoff);
        return Tightened(new(value, complement));
    }

    public WithComplement<Outward> At(End end) => end == End.Lower ? Lower : Upper;

    /// <summary>
    /// The outer bounds, each moved by one more double, so that the shortest decimal of each is a bound too.
    /// </summary>
    public Cut ToCut()
    {
        static double Down(double bound) => bound is 0 or 1 ? bound : Math.BitDecrement(bound);
        static double Up(double bound) => bound is 0 or 1 ? bound : Math.BitIncrement(bound);

        var low = new WithComplement(Down(Lower.Value.Low), Up(Lower.Complement.High));
        var high = new WithComplement(Up(Upper.Value.High), Down(Upper.Complement.Low));
        return new(low, high, IsTight ? Provenance.Direct : Provenance.Enclosure);
    }

    private static Outward Share(Level level, Heights heights)
    {
        static Outward Grade(double value) => value == 1 ? 1 : Outward.Read(value);
        Outward Power(Outward grade) => Outward.Pow(grade, heights.Delta == 1 ? 1 : Outward.Read(heights.Delta));

        // A level that is written as the height is the height.
        if (level.Value == (level.IsAlpha ? heights.Mu : heights.Nu))
            return level.IsAlpha ? 1 : 0;
        if (!level.IsAlpha && level.Value == 1)
            return 1;

        var share = level.IsAlpha
            ? CutFormulas.AlphaShare(Grade(level.Value), Grade(heights.Mu), Power)
            : CutFormulas.BetaShare(Grade(level.Value), Grade(heights.Nu), Power);
        return Outward.Within(share, Bounds.ZeroToOne);
    }
}
