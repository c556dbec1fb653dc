using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Structures;

/// <summary>
/// A mission, which succeeds if each of its parts works throughout its own phase.
/// A unit keeps its age and its failure from phase to phase.
/// </summary>
internal sealed record Phased : DynamicPart
{
    internal Phased(ImmutableArray<Structure> parts, IEnumerable<Phase> phases, Tag tag)
        : base(parts, tag) => Phases = ValueList.Of(phases);

    /// <summary>The phases in their order: phase i needs part i.</summary>
    public IReadOnlyList<Phase> Phases { get; }

    /// <inheritdoc/>
    public override ImmutableArray<NamedParameter> Numbers =>
        [.. Phases.SelectMany(phase => phase.Stress.Select(phase.Named).Prepend(phase.NamedDuration))];

    internal override Structure Over(ImmutableArray<Structure> parts) => new Phased(parts, Phases, Tag);

    internal override DynamicPart WithNumbers(Func<NamedParameter, Number> change) =>
        new Phased(
            Parts,
            Phases.Select(phase =>
                new Phase(phase.Name, change(phase.NamedDuration), phase.Stress.Select(each => (each.Component, change(phase.Named(each)))))),
            Tag);
}

/// <summary>One phase of a mission.</summary>
internal sealed record Phase
{
    internal Phase(string name, Number duration, IEnumerable<(string Component, Number Factor)> stress) =>
        (Name, Duration, Stress) = (name, duration, ValueList.Of(stress));

    /// <summary>Its name.</summary>
    public string Name { get; }

    /// <summary>How long it lasts.</summary>
    public Number Duration { get; }

    /// <summary>The components that age so many times as fast in it.</summary>
    public IReadOnlyList<(string Component, Number Factor)> Stress { get; }

    internal NamedParameter NamedDuration => new($"{Name}.duration", Duration);

    internal NamedParameter Named((string Component, Number Factor) stress) =>
        new($"{Name}.stress.{stress.Component}", stress.Factor);
}
