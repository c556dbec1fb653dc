using System.Text.Json.Serialization;
using IfrFunctional.Core;
using IfrFunctional.Core.EventTrees;
using IfrFunctional.Core.Maintenance;
using IfrFunctional.Json;

namespace IfrFunctional;

/// <summary>
/// Where paths of event trees end. Its frequency is summed over its scenarios before the range is taken.
/// A barrier counts with its chance of being down at the time of the demand.
/// </summary>
[JsonConverter(typeof(SystemJsonConverter<Outcome>))]
public sealed record Outcome
{
    // Racing threads would only build equal diagrams.
    private volatile CompiledOutcome? compiled;

    /// <summary>An outcome of any scenarios. <see cref="EventTree.Outcomes"/> finds those of event trees.</summary>
    public Outcome(string name, IEnumerable<Scenario> scenarios) =>
        (Name, Scenarios) = (NotNull(name), ValueList.Of(NotNull(scenarios)));

    /// <summary>Its name.</summary>
    public string Name { get; }

    /// <summary>The ways to it: one for each event tree that has it, and in a bow-tie for each unit that can start the tree.</summary>
    public IReadOnlyList<Scenario> Scenarios { get; }

    /// <summary>
    /// The event that any of its scenarios leads here, to draw or to walk through.
    /// It leaves out how often each scenario begins, so it refuses every measure.
    /// </summary>
    public Block Event
    {
        get
        {
            var any = Scenarios switch
            {
                [] => Block.Constant(works: true),
                [var only] => new Block(only.Event),
                var all => FaultTree.Or(all.Select(scenario => new Block(scenario.Event).Named(scenario.Name))),
            };
            return new(any.Structure) { OfOutcome = Name };
        }
    }

    /// <summary>
    /// How often it occurs. Where a barrier holds a tested unit, this is the mean from 0 to the time, or with no time
    /// in the long run. The time is needed where a barrier can fail for good.
    /// </summary>
    public FuzzyNumber Frequency(double? time = null, SolveOptions? options = null) =>
        new(OutcomeMeasures.Frequency(During(time, IsMean, options).Compiled(options), time, options).OrThrow());

    /// <summary>How often it occurs at one instant, even behind a tested barrier.</summary>
    public FuzzyNumber FrequencyAt(double? time, SolveOptions? options = null) =>
        new(OutcomeMeasures.FrequencyAt(During(time, isMean: false, options).Compiled(options), time, options).OrThrow());

    /// <summary>What matters to its <see cref="Frequency"/>.</summary>
    public ImportanceAnalysis Rank(double? time = null, SolveOptions? options = null) =>
        new(OutcomeImportance.Of(During(time, IsMean, options).Compiled(options), time, options));

    /// <summary>What matters to its <see cref="FrequencyAt"/> one instant.</summary>
    public ImportanceAnalysis RankAt(double? time, SolveOptions? options = null) =>
        new(OutcomeImportance.At(During(time, isMean: false, options).Compiled(options), time, options));

    /// <summary>
    /// The importance of every unit at the nominal values, with the outcome's frequency in the place of Q.
    /// </summary>
    public IReadOnlyList<Importance> Importance(double? time = null, SolveOptions? options = null) =>
        Rank(time, options).Units();

    /// <summary>How much more often it occurs when one unit has failed than when that unit works.</summary>
    public FuzzyNumber Birnbaum(string unit, double? time = null, SolveOptions? options = null) =>
        Rank(time, options).Birnbaum(unit);

    /// <summary>
    /// How much of the width of the frequency's cut each component and each initiating event causes, the largest first.
    /// </summary>
    public IReadOnlyList<WidthShare> WidthShares(Level level, double? time = null, SolveOptions? options = null) =>
        Rank(time, options).WidthShares(level);

    /// <summary>Whether both have one name and equal scenarios.</summary>
    public bool Equals(Outcome? other) => Name == other?.Name && Scenarios.Equals(other.Scenarios);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Name, Scenarios);

    /// <summary>Its name.</summary>
    public override string ToString() => Name;

    /// <summary>True where it lies behind a tested unit, so that its frequency is a mean.</summary>
    internal bool IsMean => Scenarios.Any(each => each.InTestedTree || Upkeep.LongestTestInterval(each.Event) is not null);

    /// <summary>The same outcome, in which each scenario of a bow-tie has the rate of the unit that begins it.</summary>
    internal Outcome During(double? time, bool isMean, SolveOptions? options) =>
        Scenarios.Any(each => each.Trigger is { IsRated: false })
            ? new(Name, Triggers.Rated(Scenarios, new(time, isMean), options ?? SolveOptions.Default).OrThrow())
            : this;

    private CompiledOutcome Compiled(SolveOptions? options) =>
        compiled ??= CompiledOutcome.Compile(Scenarios, options).OrThrow();
}
