using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Extension;

/// <summary>
/// Samples a user's function along lines.
/// That cannot prove it monotone, but it catches the usual slips, such as a square across 0.
/// </summary>
internal static class Monotony
{
    private const int StepsAlongLine = 32;

    // Two values that agree to this share of their size may differ by rounding alone.
    private const double Rounding = 1e-12;

    // The other arguments stand at these shares of their ranges.
    private static readonly double[] Crossings = [0, 0.382, 1];

    /// <summary>The function's values as one argument runs through its range, for a few values of the others.</summary>
    public static double[][] Lines(Func<double[], double> function, Cut[] box, int argument) =>
        [
            .. Crossings
                .Take(box.Length == 1 ? 1 : Crossings.Length)
                .Select(crossing =>
                    Enumerable
                        .Range(0, StepsAlongLine + 1)
                        .Select(step =>
                            box.Select(
                                    (side, i) => Along(side, i == argument ? (double)step / StepsAlongLine : crossing))
                                .ToArray())
                        .Where(point => !point.Any(double.IsNaN))
                        .Select(function)
                        .ToArray()),
        ];

    /// <summary>What the values along a line do: <see cref="Effect.Unknown"/> where they both rise and fall.</summary>
    public static Effect Along(double[] line) => line.Zip(line.Skip(1), Change).Aggregate(Effect.None, Effects.Plus);

    private static Effect Change(double from, double to)
    {
        if (!(Math.Abs(to - from) > Rounding * Math.Min(Math.Abs(from), Math.Abs(to))))
            return Effect.None;
        return to > from ? Effect.Raises : Effect.Lowers;
    }

    private static double Along(Cut side, double share) =>
        share switch
        {
            0 => side.Lower,
            1 => side.Upper,
            _ => CutFormulas.Along(side.Lower, side.Upper, share),
        };
}
