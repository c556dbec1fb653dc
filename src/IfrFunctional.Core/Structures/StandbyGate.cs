using System.Text.Json.Serialization;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Json;

namespace IfrFunctional.Core.Structures;

/// <summary>
/// Works while K of its members run. The first K run from the start, and the others wait to be called in their order.
/// </summary>
[JsonConverter(typeof(SystemJsonConverter<StandbyGate>))]
public sealed record StandbyGate : DynamicPart
{
    internal StandbyGate(
        int k,
        ImmutableArray<Structure> members,
        Number dormancy,
        Number switchChance,
        int crews,
        IEnumerable<(string Component, Number Dormancy)> dormancies,
        Tag tag)
        : base(members, tag)
    {
        (K, Dormancy, SwitchChance, Crews) = (k, dormancy, switchChance, crews);
        Dormancies = ValueList.Of(dormancies);
    }

    /// <summary>How many members must run.</summary>
    public int K { get; }

    /// <summary>The share of its rate at which a waiting unit ages.</summary>
    public Number Dormancy { get; }

    /// <summary>The chance that a waiting member starts when it is called.</summary>
    public Number SwitchChance { get; }

    /// <summary>How many members can be under repair at once.</summary>
    public int Crews { get; }

    /// <summary>The components that have a dormancy of their own.</summary>
    public IReadOnlyList<(string Component, Number Dormancy)> Dormancies { get; }

    /// <inheritdoc/>
    public override ImmutableArray<NamedParameter> Numbers =>
        [NamedDormancy, NamedSwitch, .. Dormancies.Select(Named)];

    internal NamedParameter NamedDormancy => new($"{Label}.dormancy", Dormancy);

    internal NamedParameter NamedSwitch => new($"{Label}.switch", SwitchChance);

    internal ImmutableArray<Structure> Spares => Parts[K..];

    internal bool HasSureSwitch => Cuts.OuterSupport(SwitchChance).Low.Complement == 0;

    internal static NamedParameter Named((string Component, Number Dormancy) own) =>
        new($"{own.Component}.dormancy", own.Dormancy);

    internal override Structure Over(ImmutableArray<Structure> parts) =>
        new StandbyGate(K, parts, Dormancy, SwitchChance, Crews, Dormancies, Tag);

    internal override DynamicPart WithNumbers(Func<NamedParameter, Number> change) =>
        new StandbyGate(
            K,
            Parts,
            change(NamedDormancy),
            change(NamedSwitch),
            Crews,
            Dormancies.Select(own => (own.Component, change(Named(own)))),
            Tag);
}
