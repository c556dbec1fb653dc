using IfrFunctional.Core.Units;

namespace IfrFunctional;

public sealed partial class FuzzyNumber
{
    /// <summary>This time in another unit.</summary>
    public FuzzyNumber ConvertTime(TimeUnit from, TimeUnit to) =>
        new(Conversion.OfTime(Number, NotNull(from), NotNull(to)).OrThrow());

    /// <summary>
    /// This rate in another unit, as in <c>ConvertRate(RateUnit.Fit, RateUnit.Per(TimeUnit.Year))</c>.
    /// </summary>
    public FuzzyNumber ConvertRate(RateUnit from, RateUnit to) =>
        new(Conversion.OfRate(Number, NotNull(from), NotNull(to)).OrThrow());
}
