using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Extension;

/// <summary>The least or the greatest value of a measure over a box.</summary>
/// <param name="Attained">The most extreme value that was found.</param>
/// <param name="Point">The inputs that give it.</param>
/// <param name="Bound">The same value, or in an enclosure one that the measure is proved not to pass.</param>
/// <param name="Provenance">How it was found.</param>
internal readonly record struct RangeEnd(
    WithComplement Attained,
    WithComplement[] Point,
    WithComplement Bound,
    Provenance Provenance)
{
    /// <summary>Where the end lies: a point, unless it is only enclosed.</summary>
    public Cut AsCut => new Cut(Attained, Bound, Provenance).Attaining(new Cut(Attained, Attained));

    /// <summary>An end that is known to lie at a point.</summary>
    public static RangeEnd At(IMeasure measure, WithComplement[] point)
    {
        var value = measure.ValueAt(point);
        if (double.IsNaN(value.Value))
            throw CutArithmetic.NotDefinedAt(point.Select(input => input.Value));
        return new(value, point, value, Provenance.Direct);
    }
}
