namespace IfrFunctional.Reports;

/// <summary>How the Monte Carlo run of a comparison draws.</summary>
public sealed record ComparisonOptions
{
    /// <summary>
    /// How many points are drawn. Null means 10,000 for a chance at one time, and 1,000 for other measures.
    /// </summary>
    public int? Draws { get; init; }

    /// <summary>The same seed gives the same draws.</summary>
    public int Seed { get; init; } = 1;
}
