using System.Text.Json.Serialization;
using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Rankings;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Queries;
using IfrFunctional.Json;
using LanguageExt;

namespace IfrFunctional;

/// <summary>
/// A question that can be put to any system: a measure, with its time or its other values. A system has a course, in
/// which it fails and is restored, and a life, which ends at its first failure. Each measure is of one of the two.
/// </summary>
[JsonConverter(typeof(QueryJsonConverter))]
public abstract record Query
{
    private protected Query(string name) => Name = name;

    /// <summary>The measure's name in lower case, such as <c>mttf</c>.</summary>
    public string Name { get; private init; }

    /// <summary>The time, for a measure that has one. Null is the steady state or the long run.</summary>
    public double? Time { get; internal init; }

    /// <summary>The window of time of <see cref="Between"/>.</summary>
    public virtual (double From, double To)? Window => null;

    /// <summary>The reliability at which a <see cref="Life"/> ends.</summary>
    public virtual double? EndOfLife => null;

    /// <summary>The age at which the system is known to work, if one is given.</summary>
    public double? Age { get; private init; }

    /// <summary>True where more is better, as for reliability; false for a chance or a rate of failing.</summary>
    public bool MoreIsBetter { get; private init; }

    /// <summary>True where making a part perfect never makes the result worse.</summary>
    public virtual bool IsMonotone => false;

    /// <summary>True for 1 minus the formula, which loses no digits.</summary>
    internal bool IsComplement { get; init; }

    /// <summary>
    /// The chance that the system has not failed yet, while any parts that can be repaired are.
    /// The time may be left out where no component changes with it.
    /// </summary>
    public static Query Reliability(double? time = null) => new ReliabilityQuery { Time = time, MoreIsBetter = true };

    /// <summary>The chance that it has failed, to full precision however small: that of a fault tree's top event.</summary>
    public static Query Unreliability(double? time = null) => Reliability(time).OfFailing();

    /// <summary>Its rate of failing for the first time, given that it has lasted until a time.</summary>
    public static Query Hazard(double? time = null) => new HazardQuery { Time = time };

    /// <summary>P(from ≤ life ≤ to). From 0 it counts a system that has failed from the start.</summary>
    public static Query Between(double from, double to) => new BetweenQuery(from, to);

    /// <summary>The mean time to its first failure. It is infinite where the system may last for ever.</summary>
    public static Query Mttf() => new MttfQuery { MoreIsBetter = true };

    /// <summary>The time at which its reliability falls to a value, if it ever does; 0.9 gives the B10 life.</summary>
    public static Query Life(double reliability) => new LifeQuery(reliability) { MoreIsBetter = true };

    /// <summary>
    /// The chance that it works at a time, or with no time in the steady state, in which every unit that is not
    /// repaired has worn out.
    /// </summary>
    public static Query Availability(double? time = null) => new AvailabilityQuery { Time = time, MoreIsBetter = true };

    /// <summary>The chance that it is down at a time, or with no time in the steady state.</summary>
    public static Query Unavailability(double? time = null) => Availability(time).OfFailing();

    /// <summary>The mean share of its demand that it delivers: at a time, or with no time in the steady state.</summary>
    public static Query Production(double? time = null) => new ProductionQuery { Time = time, MoreIsBetter = true };

    /// <summary>The mean share of its demand that it does not deliver, to full precision however small.</summary>
    public static Query Shortfall(double? time = null) => Production(time).OfFailing();

    /// <summary>Its failures per unit of time: at a time, or with no time in the steady state.</summary>
    public static Query Frequency(double? time = null) => new FrequencyQuery { Time = time };

    /// <summary>The mean time from one of its failures to the next in the long run, with the time down.</summary>
    public static Query Mtbf() => new MtbfQuery { MoreIsBetter = true };

    /// <summary>The mean time that one of its failures lasts, in the long run.</summary>
    public static Query Mdt() => new MdtQuery();

    /// <summary>The expected number of its failures from time 0 to a time, which must be given.</summary>
    public static Query Failures(double? time) => new FailuresQuery { Time = time };

    /// <summary>Its mean unavailability from time 0 to a time, or with no time in the long run.</summary>
    public static Query Pfd(double? time = null) => new PfdQuery { Time = time };

    /// <summary>Its mean frequency of failure from time 0 to a time, or with no time in the long run.</summary>
    public static Query Pfh(double? time = null) => new PfhQuery { Time = time };

    /// <summary>The steady frequency with which the safe failures of its units trip the plant.</summary>
    public static Query SpuriousTrips() => new SpuriousTripsQuery();

    /// <summary>
    /// The same measure of a life, for a system that has not failed by an age. Times then count from that age.
    /// Which of its redundant units still work is not known.
    /// </summary>
    public Query AtAge(double age) => this with { Age = age };

    /// <summary>The measure's name and its values.</summary>
    public sealed override string ToString()
    {
        static string Text(double value) => NumberText.Exact(value);
        var time = Time is { } at ? $" at {Text(at)}" : "";
        var window = Window is var (from, to) ? $" {Text(from)} and {Text(to)}" : "";
        var endOfLife = EndOfLife is { } reliability ? $" until {Text(reliability)}" : "";
        var age = Age is { } known ? $" after the age {Text(known)}" : "";
        return Name + time + window + endOfLife + age;
    }

    /// <summary>Every measure, with those of these values that it takes.</summary>
    internal static Query[] All(double? time, (double From, double To) window, double endOfLife) =>
        [
            Reliability(time),
            Unreliability(time),
            Hazard(time),
            Between(window.From, window.To),
            Life(endOfLife),
            Mttf(),
            Availability(time),
            Unavailability(time),
            Pfd(time),
            Frequency(time),
            Failures(time),
            Pfh(time),
            Mtbf(),
            Mdt(),
            Production(time),
            Shortfall(time),
            SpuriousTrips(),
        ];

    /// <summary>What the measure asks of this kind of system.</summary>
    internal abstract IEnumerable<Need> NeedsOf(CompiledSystem system);

    /// <summary>What is wrong with the query's own values, for this system.</summary>
    internal abstract IEnumerable<Option<Problem>> Problems(CompiledSystem system);

    /// <summary>True where the result is the system's structure over its units' chances at one time.</summary>
    internal virtual bool IsChanceOfWorking(CompiledSystem system) => false;

    /// <summary>For a chance of being down or of working, when it is taken; else null.</summary>
    internal virtual Period? PeriodFor(CompiledSystem system) =>
        IsChanceOfWorking(system) ? new(Time, IsMean: false) : null;

    /// <summary>The chance of failing in place of a chance of working, whose changes are lost in its nines.</summary>
    internal virtual Query OfFailing() => this;

    /// <summary>The formula's range, for a system that meets the needs.</summary>
    internal abstract Validation<Problem, Number> Solve(CompiledSystem system, SolveOptions options);

    /// <summary>The same at many times.</summary>
    internal virtual Validation<Problem, TimeBand> Solve(
        CompiledSystem system,
        ImmutableArray<double> times,
        SolveOptions options) =>
        TimeBand.Of(times, time => (this with { Time = time }).Solve(system, options));

    private protected Query Opposite(string name) => this with { Name = name, IsComplement = true, MoreIsBetter = false };
}
