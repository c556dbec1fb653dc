namespace IfrFunctional.Core.Designs;

/// <summary>The budget of one search for designs. It counts work and never time, so results repeat.</summary>
internal sealed class Work(SolveOptions options)
{
    /// <summary>The length to which fronts are thinned once the budget is spent.</summary>
    public const int ThinFront = 100;

    /// <summary>What measuring a structure costs for each of its parts, in steps of walking over a part.</summary>
    public const int StepsPerChance = 8,
        StepsPerOtherMeasure = 24;

    /// <summary>A unit that is solved as a Markov chain counts as so many parts.</summary>
    public const int PartsPerChain = 100;

    // Each is some ten or twenty seconds of one processor.
    private const double Steps = 1.2e7;
    private const double Pairs = 1e9;

    // The designs that are kept along the way, over all the parts of one series.
    private const double KeptDesigns = 2e7;
    private const double MostListed = 1e6;

    private double pairsLeft = Pairs * options.SearchEffort;

    public SolveOptions Options => options;

    public double StepsLeft { get; private set; } = Steps * options.SearchEffort;

    public void Spend(double steps)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        StepsLeft -= steps;
    }

    /// <summary>
    /// Takes so many comparisons of two designs from the budget, if they are there. A few are always free.
    /// </summary>
    public bool Affords(long pairs)
    {
        if (pairs > pairsLeft)
            return pairs <= ThinFront * ThinFront;
        pairsLeft -= pairs;
        return true;
    }

    public int LongestFront(int parts) =>
        (int)Math.Clamp(KeptDesigns * options.SearchEffort / parts, ThinFront, MostListed);
}
