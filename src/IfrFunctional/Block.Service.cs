using IfrFunctional.Core.Structures;

namespace IfrFunctional;

// Units that wait, share crews or share a cause, and the measures of systems that fail and are restored.
public sealed partial class Block
{
    /// <summary>
    /// A group that works while k members have not failed. The first k of those run, and the others wait.
    /// </summary>
    /// <param name="k">How many members run.</param>
    /// <param name="members">Units or whole blocks. A spare of several groups goes to the first that needs it.</param>
    /// <param name="dormancy">
    /// The share of its rate at which a waiting member fails; by default 0. With 1, all members run.
    /// </param>
    /// <param name="switchChance">
    /// The chance that a waiting member starts, or else has failed too; by default 1.
    /// </param>
    /// <param name="crews">How many of the first failed members are repaired at once; by default all.</param>
    /// <param name="dormancies">The components that have a dormancy of their own, by name.</param>
    public static Block Standby(
        int k,
        IEnumerable<Block> members,
        FuzzyNumber? dormancy = null,
        FuzzyNumber? switchChance = null,
        int? crews = null,
        IReadOnlyDictionary<string, FuzzyNumber>? dormancies = null) =>
        new(
            Core.Structures.Standby.Group(k, Unwrap(members), dormancy?.Number, switchChance?.Number, crews, Unwrap(dormancies))
                .OrThrow());

    /// <summary>Copies of this unit, of whose failures the share β has a cause that fails them all.</summary>
    /// <param name="count">How many copies there are.</param>
    /// <param name="beta">β.</param>
    /// <param name="detectedBeta">
    /// For a tested unit, β of the failures that diagnostics find; by default the same.
    /// </param>
    public IReadOnlyList<Block> CopiesWithCommonCause(int count, FuzzyNumber beta, FuzzyNumber? detectedBeta = null) =>
        [
            .. CommonCause
                .Copies(Structure, count, NotNull(beta).Number, detectedBeta?.Number)
                .OrThrow()
                .Select(copy => new Block(copy)),
        ];

    /// <summary>
    /// A coherent system's failures per unit of time: at a time, or with no time in the steady state.
    /// </summary>
    public FuzzyNumber Frequency(double? time = null, SolveOptions? options = null) =>
        Ask(Query.Frequency(time), options);

    /// <summary>
    /// The mean time from one failure of the system to the next in the long run, which includes the time down.
    /// </summary>
    public FuzzyNumber Mtbf(SolveOptions? options = null) =>
        Ask(Query.Mtbf(), options);

    /// <summary>The mean time that a failure of the system lasts, in the long run.</summary>
    public FuzzyNumber Mdt(SolveOptions? options = null) =>
        Ask(Query.Mdt(), options);

    /// <summary>The expected number of the system's failures from time 0 to a time.</summary>
    public FuzzyNumber Failures(double time, SolveOptions? options = null) =>
        Ask(Query.Failures(time), options);

    /// <summary>
    /// The mean unavailability from time 0 to a time, or with no time in the long run. See <see cref="Sil"/>.
    /// </summary>
    public FuzzyNumber Pfd(double? time = null, SolveOptions? options = null) =>
        Ask(Query.Pfd(time), options);

    /// <summary>
    /// The mean frequency of failure from time 0 to a time, or with no time in the long run.
    /// </summary>
    public FuzzyNumber Pfh(double? time = null, SolveOptions? options = null) =>
        Ask(Query.Pfh(time), options);

    /// <summary>As <see cref="Importance"/>, for the PFD: each chance is a mean over the mission.</summary>
    public IReadOnlyList<Importance> PfdImportance(double? time = null, SolveOptions? options = null) =>
        Rank(Query.Pfd(time), options).Units();

    /// <summary>
    /// The mean over the mission of Birnbaum's measure of one unit, as a fuzzy number.
    /// </summary>
    public FuzzyNumber PfdBirnbaum(string unit, double? time = null, SolveOptions? options = null) =>
        Rank(Query.Pfd(time), options).Birnbaum(unit);

    /// <summary>As <see cref="WidthShares"/>, for the PFD.</summary>
    public IReadOnlyList<WidthShare> PfdWidthShares(Level level, double? time = null, SolveOptions? options = null) =>
        Rank(Query.Pfd(time), options).WidthShares(level);

    /// <summary>
    /// As <see cref="CutSets"/>, by the mean over the mission of the chance that all of a set's units are down.
    /// </summary>
    public IReadOnlyList<MinimalCutSet> PfdCutSets(int count, double? time = null, SolveOptions? options = null) =>
        Rank(Query.Pfd(time), options).CutSets(count);
}
