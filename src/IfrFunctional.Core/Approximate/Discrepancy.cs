using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Approximate;

/// <summary>How an approximate cut stands to the exact one.</summary>
/// <param name="AddsValues">It holds values that the result cannot have.</param>
/// <param name="MissesValues">It leaves out values that the result can have.</param>
/// <param name="WidthRatio">Its width over the exact one; null where that is 0 or infinite.</param>
internal sealed record Discrepancy(bool AddsValues, bool MissesValues, double? WidthRatio)
{
    // A search finds an end to about this share of its size, so a smaller difference says nothing.
    private const double Tolerance = 2e-6;

    /// <summary>Compares two cuts. Beside an enclosure it reports only what is certain.</summary>
    public static Discrepancy Between(Cut exact, Cut approximate)
    {
        var ratio = exact.Width > 0 && double.IsFinite(exact.Width) ? approximate.Width / exact.Width : (double?)null;
        return new(SticksOut(approximate, exact), SticksOut(exact.Attained, approximate), ratio);
    }

    private static bool SticksOut(Cut cut, Cut other) =>
        !cut.IsEmpty && (other.IsEmpty || IsClearlyBelow(cut.Low, other.Low) || IsClearlyBelow(other.High, cut.High));

    private static bool IsClearlyBelow(WithComplement x, WithComplement y)
    {
        var size = Math.Min(Math.Abs(x.Value), Math.Abs(x.Complement));
        return x.IsBelow(y) && WithComplement.Distance(x, y) > Tolerance * size;
    }
}
