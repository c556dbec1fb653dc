namespace IfrFunctional;

/// <summary>The usual seven words for how likely a failure is, as trapezoids on a scale from 0 to 1.</summary>
public static class OpinionScale
{
    /// <summary>From <c>very low</c> to <c>very high</c>.</summary>
    public static ImmutableArray<(string Word, Trapezoid Score)> Words { get; } =
    [
        ("very low", new(0, 0, 0.1, 0.2)),
        ("low", new(0.1, 0.2, 0.2, 0.3)),
        ("fairly low", new(0.2, 0.3, 0.4, 0.5)),
        ("medium", new(0.4, 0.5, 0.5, 0.6)),
        ("fairly high", new(0.5, 0.6, 0.7, 0.8)),
        ("high", new(0.7, 0.8, 0.8, 0.9)),
        ("very high", new(0.8, 0.9, 1, 1)),
    ];
}

/// <summary>How much one expert counts in a consensus.</summary>
/// <param name="Weight">The given weight, scaled so that all add up to 1.</param>
/// <param name="MeanSimilarity">
/// The mean similarity of the expert's opinion to the others'; 1 for a lone expert.
/// </param>
/// <param name="Agreement">The mean similarity, scaled so that all add up to 1.</param>
/// <param name="Share">relaxation × weight + (1 − relaxation) × agreement.</param>
public sealed record ExpertShare(double Weight, double MeanSimilarity, double Agreement, double Share);
