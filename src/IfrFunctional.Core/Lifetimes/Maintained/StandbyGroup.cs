using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Lifetimes.Maintained;

/// <summary>A member of a standby group.</summary>
/// <param name="Name">The unit's name, such as <c>pump#2</c>.</param>
/// <param name="Component">The name of its component.</param>
/// <param name="Behaviour">An exponential life, or a repairable unit.</param>
internal sealed record StandbyMember(string Name, string Component, Behaviour Behaviour);

/// <summary>
/// Units of which the first k sound ones run while the others wait, with crews that repair the first failed ones.
/// Its parameters are the dormancy, the switch's chance, and then those of each component among its members.
/// </summary>
internal sealed record StandbyGroup : ChainBehaviour
{
    private const int DormancyInput = 0;
    private const int SwitchInput = 1;

    private StandbyGroup(
        int k,
        ImmutableArray<StandbyMember> members,
        int crews,
        ImmutableArray<Number> parameters,
        Chain chain,
        bool isMonotone)
        : base(parameters, chain, EffectsOf(members, isMonotone))
    {
        (K, Members, Crews) = (k, members, crews);
        var shared = Kinds(members)
            .SelectMany(kind =>
                kind.Behaviour.ParameterNames.Zip(kind.Behaviour.Parameters, (quantity, number) =>
                    Shared(kind.Component, quantity, number)));
        Inputs = [parameters[DormancyInput], parameters[SwitchInput], .. shared];
    }

    /// <summary>How many members must not have failed.</summary>
    public int K { get; }

    /// <summary>The members, in the order in which they run and are repaired.</summary>
    public ImmutableArray<StandbyMember> Members { get; }

    /// <summary>How many members can be under repair at once.</summary>
    public int Crews { get; }

    /// <summary>The share of its rate at which a waiting member fails.</summary>
    public Number Dormancy => Parameters[DormancyInput];

    /// <summary>The chance that a waiting member starts when it is called.</summary>
    public Number SwitchChance => Parameters[SwitchInput];

    /// <inheritdoc/>
    public override ImmutableArray<string> ParameterNames =>
        [
            "dormancy",
            "switch",
            .. Kinds(Members)
                .SelectMany(kind => kind.Behaviour.ParameterNames.Select(name => $"{kind.Component}.{name}")),
        ];

    internal override ImmutableArray<Number> Inputs { get; }

    /// <summary>Whether both have the same members, rules and parameters.</summary>
    public bool Equals(StandbyGroup? other) =>
        base.Equals(other) && K == other.K && Crews == other.Crews && Members.SequenceEqual(other.Members);

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    /// <summary>For example <c>standby, 2 of 3, dormancy 0.2, switch 0.99, crews 1</c>.</summary>
    public override string ToString() =>
        FormattableString.Invariant(
            $"standby, {K} of {Members.Length}, dormancy {Dormancy}, switch {SwitchChance}{(IsRepaired ? $", crews {Crews}" : "")}");

    internal static Validation<Problem, Behaviour> Create(
        int k,
        ImmutableArray<StandbyMember> members,
        Number dormancy,
        Number switchChance,
        int crews)
    {
        var description = new StandbyChain(
            k,
            Counted(members),
            Share.Of(DormancyInput, Cuts.OuterSupport(dormancy)),
            Share.Of(SwitchInput, Cuts.OuterSupport(switchChance)),
            crews);
        ImmutableArray<Number> parameters =
        [
            dormancy,
            switchChance,
            .. Kinds(members).SelectMany(kind => kind.Behaviour.Parameters),
        ];
        return description.Build() is { } chain
            ? Valid<Behaviour>(new StandbyGroup(k, members, crews, parameters, chain, description.IsMonotone))
            : TooLarge(members, description);
    }

    /// <summary>Whether a unit can be a member: it fails, and perhaps is repaired, at a constant rate.</summary>
    internal static bool Takes(Behaviour unit) => unit is Repairable or Lifetime && unit.AsChain is { States: 2 };

    internal override Validation<Problem, Behaviour> Widened(Widen widen) =>
        All(Kinds(Members).Select(kind => kind.Behaviour.Widened(widen)))
            .Bind(wide => With(wide, Dormancy, SwitchChance));

    internal override Behaviour WithParameters(ImmutableArray<Number> parameters)
    {
        var rest = new Queue<Number>(parameters[(SwitchInput + 1)..]);
        var behaviours = Kinds(Members)
            .Select(kind => kind.Behaviour.WithParameters([.. kind.Behaviour.Parameters.Select(_ => rest.Dequeue())]));
        return With([.. behaviours], parameters[DormancyInput], parameters[SwitchInput]).Value();
    }

    private Validation<Problem, Behaviour> With(ImmutableArray<Behaviour> ofKinds, Number dormancy, Number switchChance)
    {
        var behaviours = Kinds(Members).Zip(ofKinds, (kind, behaviour) => (kind.Component, behaviour)).ToDictionary();
        return Create(
            K,
            [.. Members.Select(member => member with { Behaviour = behaviours[member.Component] })],
            dormancy,
            switchChance,
            Crews);
    }

    private static IEnumerable<StandbyMember> Kinds(ImmutableArray<StandbyMember> members) =>
        members.DistinctBy(member => member.Component);

    private static Problem TooLarge(ImmutableArray<StandbyMember> members, StandbyChain description)
    {
        var remedy =
            description.Members.Length > 1
                ? "make like members one component with a count, list them next to each other, or split the group"
                : "use fewer members, or a switch of 1";
        return Limit(
            $"is a standby group of {members.Length} members with more than {Chain.MostStates} states or {Chain.MostMoves} transitions, which are the limits; {remedy}.");
    }

    /// <summary>
    /// Each member's own chain fails by its first move and, if it is repaired, returns by its second.
    /// </summary>
    private static ImmutableArray<LikeMembers> Counted(ImmutableArray<StandbyMember> members)
    {
        Dictionary<string, int> firstInputs = [];
        var inputs = SwitchInput + 1;
        List<LikeMembers> sets = [];
        foreach (var (place, (_, component, behaviour)) in members.Index())
        {
            if (firstInputs.TryAdd(component, inputs))
                inputs += behaviour.Parameters.Length;

            Term[] rates = [.. behaviour.AsChain!.Moves.Select(move => move.Rate.After(firstInputs[component]))];
            if (place > 0 && members[place - 1].Component == component)
                sets[^1] = sets[^1] with { Count = sets[^1].Count + 1 };
            else
                sets.Add(new(1, rates[0], rates.ElementAtOrDefault(1)));
        }

        return [.. sets];
    }

    private static ImmutableArray<Effect> EffectsOf(ImmutableArray<StandbyMember> members, bool isMonotone)
    {
        var ofMembers = Kinds(members)
            .SelectMany(kind => kind.Behaviour.Parameters.Select((_, input) => kind.Behaviour.EffectOf(input)));
        Effect[] effects = [Effect.Lowers, Effect.Raises, .. ofMembers];
        return [.. effects.Select(effect => isMonotone ? effect : Effect.Unknown)];
    }
}
