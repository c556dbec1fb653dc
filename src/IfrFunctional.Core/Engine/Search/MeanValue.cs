using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Engine.Search;

/// <summary>
/// The mean-value bound on a function over a box: its value at a centre, plus the most that the slopes can add from
/// there.
/// </summary>
/// <param name="Centre">
/// Baumann's centre, which gives the least such bound and leans to the better end of each side.
/// </param>
/// <param name="Gain">The most that the slopes add, toward the end that is sought.</param>
/// <param name="Split">The side that is most worth halving.</param>
/// <param name="Sensitivity">The bounds that it was found from.</param>
/// <param name="End">The end that is sought.</param>
internal sealed record MeanValue(double[] Centre, Real Gain, int Split, Sensitivity Sensitivity, End End)
{
    // A slope may be unbounded at one face however thin the box, so its side is not halved far beyond the others.
    private const double MostSlender = 4;

    public static MeanValue Of(Side[] box, Sensitivity sensitivity, End end)
    {
        var centre = Array.ConvertAll(box, side => side.Low);
        Real gain = 0;
        var split = -1;
        var longest = box.Where(side => side.IsRelative).Select(side => side.Length).DefaultIfEmpty().Max();
        (double Doubt, double Length) worst = default;
        for (var i = 0; i < box.Length; i++)
        {
            if (box[i].IsPoint)
                continue;

            var slope = end == End.Upper ? sensitivity.Slopes[i] : -sensitivity.Slopes[i];
            var rise = Real.Max(slope.High, 0);
            var fall = Real.Max(-slope.Low, 0);
            var spread = rise + fall;
            var share = spread.IsFinite ? (double)(rise / spread) : 0.5;
            centre[i] = box[i].At(share);
            gain += box[i].Length * (spread.IsFinite ? fall * share : spread);

            // A side that adds little to the bound can still blur the slopes of the others, so the whole width of its slope counts.
            var width = spread.IsFinite ? slope.High - slope.Low : spread;
            var length = box[i].IsRelative ? box[i].Length : box[i].Length / Math.Max(-box[i].Low, box[i].High);
            var isSlender = !spread.IsFinite && box[i].IsRelative && MostSlender * length < longest;
            (double Doubt, double Length) claim = (isSlender ? 0 : (double)(box[i].Length * width), length);
            if (split < 0 || claim.CompareTo(worst) > 0)
                (split, worst) = (i, claim);
        }

        return new(centre, gain, split, sensitivity, end);
    }

    /// <summary>The better of this bound and the plain one, times the end's direction.</summary>
    public double Bound(Real atCentre)
    {
        var direction = End.Direction();
        var moved = Sensitivity.IsRelative ? atCentre * Real.Exp(direction * Gain) : atCentre + (direction * Gain);
        var plain = direction * (double)Sensitivity.Value.At(End);
        var isKnown = Gain.IsFinite && atCentre.IsFinite && !moved.IsNaN;
        return isKnown ? Math.Min(plain, direction * (double)moved) : plain;
    }
}
