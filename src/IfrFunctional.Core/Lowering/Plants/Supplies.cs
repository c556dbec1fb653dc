using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Lowering.Plants;

/// <summary>What each kind of block delivers. A part in which nothing has a capacity limits nothing while it works.</summary>
internal sealed class Supplies(Demand demand)
{
    private readonly Dictionary<string, Capacity> capacities = demand.Capacities.ToDictionary();

    public Outputs Outputs { get; } = new((decimal)demand.Amount);

    public Validation<Problem, Supply> Of(Structure whole)
    {
        var found = new Dictionary<Structure, Supply>(ReferenceEqualityComparer.Instance);
        var limiting = new System.Collections.Generic.HashSet<Structure>(ReferenceEqualityComparer.Instance);
        foreach (var part in Walk.PostOrder([whole], Inside))
        {
            if (part is Unit unit ? capacities.ContainsKey(unit.Component.Name) : Inside(part).Any(limiting.Contains))
                limiting.Add(part);

            var supply = limiting.Contains(part)
                ? Of(part, [.. Inside(part).Select(inner => found[inner])])
                : Valid<Supply>(new AllOrNothing(part, Outputs.Demand));
            if (supply.IsFail)
                return supply;
            found[part] = supply.Value();
        }

        return found[whole];
    }

    // A plant within a plant only works or fails.
    private static ImmutableArray<Structure> Inside(Structure part) =>
        Demand.On(part) is not null ? [] : part is Governed governed ? [governed.Whole] : part.Parts;

    private static Validation<Problem, Supply> WithinLimit(Supply? supply, Structure part) =>
        supply is not null
            ? supply
            : Limit($"'{part}' has more than {Outputs.MostLevels} levels of output, or as a network more than {Flows.MostCuts} cuts, which are the limits; round the capacities, or analyse a smaller part.");

    /// <summary>Whether a part delivers one amount, and does so just while it works as it is written.</summary>
    private static bool IsAllOrNothing(Supply supply) =>
        supply is AllOrNothing
        || (supply.Levels.Length == 1
            && Walk.PostOrder([supply], each => each.Parts).TrueForAll(each => each is not (Graded or Running) && each.Most > 0));

    private Validation<Problem, Supply> Of(Structure part, ImmutableArray<Supply> inner) =>
        part switch
        {
            Unit unit => OfUnit(unit, capacities[unit.Component.Name]),
            Named or Governed => inner[0],
            AtLeast { IsVote: false } series when series.K == inner.Length => Least.Of(inner),
            AtLeast { K: 1 } => WithinLimit(Total.Of(inner, Outputs), part),
            AtLeast vote => WithinLimit(Total.Of(inner, Outputs), part).Map(sum => Least.Of([sum, Quorum(vote.K, inner)])),
            Network network => WithinLimit(Flows.Of(network, inner, Outputs), part),
            StandbyGate group => OfGroup(group, inner),
            _ => Bad($"'{part}' holds a component with a capacity, but such a gate delivers no amount; keep capacities out of it."),
        };

    private Supply OfUnit(Unit unit, Capacity capacity) =>
        capacity.States.Count == 0 ? new AllOrNothing(unit, Outputs.Of(capacity.Most)) : new Graded(unit, capacity, Outputs);

    /// <summary>Limits nothing while k parts deliver anything.</summary>
    private Tally Quorum(int k, ImmutableArray<Supply> parts) => new(parts, [.. Enumerable.Repeat(0m, k), Outputs.Demand]);

    private Validation<Problem, Supply> OfGroup(StandbyGate group, ImmutableArray<Supply> members) =>
        group.Parts.Where((_, place) => !IsAllOrNothing(members[place])).FirstOrDefault() is { } graded
            ? group.Naming(Bad($"has the member '{graded}', which can deliver a part of its capacity; a member delivers all or nothing, so put the members in parallel, or write the group as a markov component."))
            : WithinLimit(Running.Of(group, [.. members.Select(member => member.Most)], Outputs), group);
}
