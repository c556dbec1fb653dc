namespace IfrFunctional;

/// <summary>The summary of repeated measurements.</summary>
/// <param name="Size">How many there were.</param>
/// <param name="Mean">Their mean.</param>
/// <param name="StandardDeviation">Their standard deviation, on n − 1 degrees of freedom.</param>
public sealed record Sample(int Size, double Mean, double StandardDeviation)
{
    /// <summary>The summary of raw values. Too few of them are refused where the sample is used.</summary>
    public static Sample Of(params IEnumerable<double> values)
    {
        double[] all = [.. values];

        // Offsets from the first value keep equal values exactly equal to their mean.
        var mean = all.Length == 0 ? 0 : all[0] + all.Average(value => value - all[0]);
        return new(
            all.Length,
            mean,
            all.Length < 2 ? 0 : Math.Sqrt(all.Sum(value => (value - mean) * (value - mean)) / (all.Length - 1)));
    }
}
