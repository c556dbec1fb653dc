namespace IfrFunctional;

public sealed partial class Block
{
    /// <summary>
    /// The chance that the system has not failed. The time may be left out where no component has a lifetime.
    /// </summary>
    public FuzzyNumber Reliability(double? time = null, SolveOptions? options = null) =>
        Ask(Query.Reliability(time), options);

    /// <summary>
    /// The chance that the system has failed, to full precision however small it is: the probability of a fault tree's
    /// top event.
    /// </summary>
    public FuzzyNumber Unreliability(double? time = null, SolveOptions? options = null) =>
        Ask(Query.Unreliability(time), options);

    /// <summary>The chance that the system works at a time, or with no time in the steady state.</summary>
    public FuzzyNumber Availability(double? time = null, SolveOptions? options = null) =>
        Ask(Query.Availability(time), options);

    /// <summary>The chance that the system is down at a time, or with no time in the steady state.</summary>
    public FuzzyNumber Unavailability(double? time = null, SolveOptions? options = null) =>
        Ask(Query.Unavailability(time), options);

    /// <summary>The failure rate of a coherent system at a time, given that it has lasted until then.</summary>
    public FuzzyNumber Hazard(double time, SolveOptions? options = null) =>
        Ask(Query.Hazard(time), options);

    /// <summary>P(from ≤ life ≤ to) for a coherent system.</summary>
    public FuzzyNumber Between(double from, double to, SolveOptions? options = null) =>
        Ask(Query.Between(from, to), options);

    /// <summary>
    /// The mean time to the first failure of a coherent system.
    /// A rate that can be 0 can make it infinite.
    /// </summary>
    public FuzzyNumber Mttf(SolveOptions? options = null) => Ask(Query.Mttf(), options);

    /// <summary>The time at which a coherent system's reliability falls to a value; 0.9 gives the B10 life.</summary>
    public FuzzyNumber Life(double reliability, SolveOptions? options = null) =>
        Ask(Query.Life(reliability), options);

    /// <summary>Reliability at many times, in one pass. Its complement is the band of unreliability.</summary>
    public Band ReliabilityBand(IEnumerable<double> times, SolveOptions? options = null) =>
        Ask(Query.Reliability(), times, options);

    /// <summary>Availability at many times, in one pass. Its complement is the band of unavailability.</summary>
    public Band AvailabilityBand(IEnumerable<double> times, SolveOptions? options = null) =>
        Ask(Query.Availability(), times, options);

    /// <summary>Hazard at many times.</summary>
    public Band HazardBand(IEnumerable<double> times, SolveOptions? options = null) =>
        Ask(Query.Hazard(), times, options);

    /// <summary>
    /// Birnbaum's measure, the risk worths and their kin, for every unit at the nominal values, by falling criticality.
    /// </summary>
    public IReadOnlyList<Importance> Importance(double? time = null, SolveOptions? options = null) =>
        RankAt(time, options).Units();

    /// <summary>Birnbaum's measure of one unit as a fuzzy number.</summary>
    public FuzzyNumber Birnbaum(string unit, double? time = null, SolveOptions? options = null) =>
        RankAt(time, options).Birnbaum(unit);

    /// <summary>
    /// How much of the width of the reliability's cut each component causes, the largest first: which one to measure
    /// better.
    /// </summary>
    public IReadOnlyList<WidthShare> WidthShares(Level level, double? time = null, SolveOptions? options = null) =>
        RankAt(time, options).WidthShares(level);

    /// <summary>The most probable minimal cut sets of a coherent system, found without listing them all.</summary>
    public IReadOnlyList<MinimalCutSet> CutSets(int count, double? time = null, SolveOptions? options = null) =>
        RankAt(time, options).CutSets(count);

    private ImportanceAnalysis RankAt(double? time, SolveOptions? options) =>
        Rank(Compiled(options).HasRepair ? Query.Unavailability(time) : Query.Unreliability(time), options);
}
