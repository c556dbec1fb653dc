using System.Runtime.CompilerServices;

namespace IfrFunctional.Core.Engine.Numerics.NonNegative;

// Step by step, the bounds on a weighted mean would forget that its shares add up to 1.
internal readonly partial record struct LogSloped
{
    public static LogSloped Mean(LogSloped xWeight, LogSloped x, LogSloped yWeight, LogSloped y)
    {
        if (xWeight.IsZero || yWeight.IsZero)
            return xWeight.IsZero ? y : x;

        var centre = Plain.Mean(xWeight.Centre, x.Centre, yWeight.Centre, y.Centre).Value;
        if (SlopedBox.Joined(SlopedBox.Joined(xWeight.Box, yWeight.Box), SlopedBox.Joined(x.Box, y.Box)) is not { } box)
            return centre;

        (xWeight, x, yWeight, y) = (xWeight.In(box), x.In(box), yWeight.In(box), y.In(box));
        var odds = Ratio(xWeight, yWeight);
        var shares = Split.Of(odds);
        var range = shares.Mean(x.Range, y.Range);
        var slopes = box.NewSlopes();
        if (x.IsZero || y.IsZero)
        {
            var (kept, byWeights) = x.IsZero ? (y, -shares.OfFirst) : (x, shares.OfSecond);
            for (var i = 0; i < slopes.Length; i++)
                slopes[i] = kept.Slope(i) + (byWeights * (xWeight.Slope(i) - yWeight.Slope(i)));
            return new(centre, range, slopes, box);
        }

        var (xPart, yPart) = (xWeight * x, yWeight * y);
        var parts = Split.Of(Ratio(xPart, yPart));
        var pull = Pull(odds, Ratio(x, y));
        for (var i = 0; i < slopes.Length; i++)
        {
            // Two forms of the same slope.
            // The first is the tighter while x and y are far apart, and the second once they are alike.
            var asQuotient =
                parts.Mean(xPart.Slope(i), yPart.Slope(i)) - shares.Mean(xWeight.Slope(i), yWeight.Slope(i));
            var asMean = parts.Mean(x.Slope(i), y.Slope(i)) + (pull * (xWeight.Slope(i) - yWeight.Slope(i)));
            slopes[i] = asQuotient.Intersect(asMean);
        }

        return new(centre, range, slopes, box);
    }

    public static LogSloped Step(LogSloped p, LogSloped x, LogSloped q, LogSloped y) =>
        x.IsZero || y.IsZero ? (p * x) + (q * y) : Mean(p, x, q, y);

    /// <summary>
    /// The slope of the mean's logarithm in that of the weights' odds: x's share of the mean less its share of the
    /// weight.
    /// It rises with the ratio x/y, and is greatest in size where the odds are 1/√ratio.
    /// </summary>
    private static Extent Pull(Extent odds, Extent ratio)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static double At(double odds, double ratio) =>
            (odds, ratio) switch
            {
                (_, 0) => -Split.Share(odds),
                (_, double.PositiveInfinity) => 1 / (1 + odds),
                _ => Split.Share(odds) * (ratio - 1) / (1 + (odds * ratio)),
            };

        double Strongest(double ratio) =>
            At(Math.Clamp(1 / Math.Sqrt(ratio), odds.Low, Math.Max(odds.Low, odds.High)), ratio);

        var low = ratio.Low < 1 ? Strongest(ratio.Low) : Math.Min(At(odds.Low, ratio.Low), At(odds.High, ratio.Low));
        var high =
            ratio.High > 1 ? Strongest(ratio.High) : Math.Max(At(odds.Low, ratio.High), At(odds.High, ratio.High));
        return new(low, high);
    }
}
