namespace IfrFunctional.Core.Tests;

/// <summary>Ranges and integrals by brute force, to hold the searches to.</summary>
internal static class Scan
{
    /// <summary>The least and the greatest value on a grid over a box, which is narrowed around its best point again and again.</summary>
    public static (double Lower, double Upper) Range(Func<double[], double> function, params (double Low, double High)[] box) =>
        (-Greatest(point => -function(point), box), Greatest(function, box));

    /// <summary>∫R(t)dt by the trapezoid rule in ln t, which converges very fast on a smooth life.</summary>
    public static double Mean(Func<double, double> reliability) =>
        Enumerable.Range(-500, 750).Select(i => Math.Exp(0.05 * i)).Sum(time => 0.05 * time * reliability(time));

    public static void Matches((double Lower, double Upper) range, FuzzyNumber number) => Spans(range.Lower, range.Upper, number.AlphaCut(0), 1e-6);

    private static double Greatest(Func<double[], double> function, (double Low, double High)[] box)
    {
        var best = 0.0;
        for (var (round, steps) = (0, 16); round < 14; (round, steps) = (round + 1, 4))
        {
            var points = box.Aggregate((IEnumerable<double[]>)[[]], (known, side) =>
                [.. from point in known from i in Enumerable.Range(0, steps
                    + 1) select (double[])[.. point, side.Low + ((side.High - side.Low) * i / steps)]]);
            (best, var at) = points.Select(point => (Value: function(point), point)).MaxBy(tried => tried.Value);
            box = [.. box.Select((side, i) =>
                (Math.Max(side.Low, at[i] - ((side.High - side.Low) / steps)), Math.Min(side.High, at[i] + ((side.High - side.Low) / steps))))];
        }

        return best;
    }
}
