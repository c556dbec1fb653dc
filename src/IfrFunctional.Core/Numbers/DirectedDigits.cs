using System.Globalization;

namespace IfrFunctional.Core.Numbers;

/// <summary>Rounds to so many significant decimal digits in one direction: −1 for down, and 1 for up.</summary>
internal static class DirectedDigits
{
    public const int Down = -1;
    public const int Up = 1;

    // A computed value that misses a short decimal by less than this share of itself is that decimal.
    private const double Noise = 2e-13;

    // With more digits than these, the noise is among those that are shown.
    private const int MostQuietDigits = 12;
    private const int MostDigits = 17;

    /// <summary>The nearest short decimal on that side of a value, or the value itself if it is one.</summary>
    public static double Strictly(double value, int direction, int digits)
    {
        var kept = Math.Clamp(digits, 1, MostDigits);
        var format = FormattableString.Invariant($"E{kept - 1}");
        double Nearest(double x) =>
            double.Parse(x.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

        // Steps of half the last digit at most, until the rounding falls on the right side.
        var size = Math.Abs(value);
        var step = direction * Math.Max(size - Math.BitDecrement(size), size * Math.Pow(10, -kept) / 2);
        var moved = value;
        while (direction * (Nearest(moved) - value) < 0)
            moved += step;
        return Nearest(moved);
    }

    /// <summary>The same for a computed value, so that 0.9 less a rounding error is not rounded down to 0.8999.</summary>
    public static double BeyondNoise(double value, int direction, int digits)
    {
        var noise = digits > MostQuietDigits ? 0 : Noise;
        var forgiven = value * (1 - (direction * double.CopySign(noise, value)));
        return Strictly(forgiven, direction, digits);
    }
}
