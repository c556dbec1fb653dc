namespace IfrFunctional;

/// <summary>
/// The single figures by which papers report a number. Each is a summary, which hides the band, and none is a
/// statistical mean. The scores take the corners a, b, c and d of the support and the core, whatever the sides do.
/// </summary>
/// <param name="Centroid">The centre of the area under μ; null where an end is infinite or needs a search.</param>
/// <param name="Score">(a + b + c + d)/4, which for a triangle is (a + 2b + c)/4; null where a corner is infinite or only enclosed.</param>
/// <param name="OuterScore">The same of the corners of ν.</param>
/// <param name="Accuracy">The mean of the two scores.</param>
public sealed record Summary(double? Centroid, double? Score, double? OuterScore, double? Accuracy)
{
    /// <summary>μ − ν, for a probability that is an interval, and so the pair ⟨μ, ν⟩ = ⟨lower, 1 − upper⟩; else null.</summary>
    public double? PairScore { get; init; }

    /// <summary>μ + ν of that pair.</summary>
    public double? PairAccuracy { get; init; }
}
