namespace IfrFunctional.Core.Numbers;

internal static class CutHalves
{
    /// <summary>The lower half of a cut and the upper. One that spans more than a factor of 2 is halved in its logarithm.</summary>
    public static Cut[] Of(Cut cut)
    {
        var isWide = cut.Lower > 0 && cut.Upper > 2 * cut.Lower;
        var middle = isWide ? WithComplement.Of(Math.Sqrt(cut.Lower) * Math.Sqrt(cut.Upper)) : WithComplement.Midpoint(cut.Low, cut.High);
        return [new(cut.Low, middle), new(middle, cut.High)];
    }
}
