using System.Collections.Immutable;

namespace IfrFunctional.Formats.Mef.EventTrees;

/// <summary>
/// What is in force at one point of an event tree or in one phase, and changes what the definitions mean there.
/// </summary>
internal sealed record Flavour
{
    public static Flavour Plain { get; } = new();

    /// <summary>For each definition that an instruction has set, the one that stands in its place.</summary>
    public ImmutableDictionary<Definition, Definition> Settings { get; init; } =
        ImmutableDictionary<Definition, Definition>.Empty;

    /// <summary>The share of the mission time that the phase lasts.</summary>
    public double TimeFraction { get; init; } = 1;

    public string? Initiator { get; init; }

    /// <summary>The state of each functional event that the path has passed.</summary>
    public ImmutableDictionary<string, string> States { get; init; } = ImmutableDictionary<string, string>.Empty;

    /// <summary>The same flavour for definitions that never ask where the path has been.</summary>
    public Flavour WithoutHistory => this with { Initiator = null, States = Plain.States };

    /// <summary>Only the settings that change an event's probability.</summary>
    public Flavour ValuesOnly =>
        Plain with
        {
            Settings = Settings.RemoveRange(Settings.Keys.Where(key => key.Kind is Kind.Gate or Kind.HouseEvent)),
        };

    public Definition InForce(Definition original) =>
        Settings.IsEmpty ? original : Settings.GetValueOrDefault(original, original);

    public bool Equals(Flavour? other) =>
        other is not null
        && (TimeFraction, Initiator) == (other.TimeFraction, other.Initiator)
        && AreSame(Settings, other.Settings)
        && AreSame(States, other.States);

    public override int GetHashCode() => HashCode.Combine(TimeFraction, Initiator, HashOf(Settings), HashOf(States));

    private static bool AreSame<T>(ImmutableDictionary<T, T> one, ImmutableDictionary<T, T> other)
        where T : notnull => one == other || (one.Count == other.Count && one.All(other.Contains));

    private static int HashOf<T>(ImmutableDictionary<T, T> pairs)
        where T : notnull => pairs.Aggregate(0, (hash, pair) => hash ^ HashCode.Combine(pair.Key, pair.Value));
}
