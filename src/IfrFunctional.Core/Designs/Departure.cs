using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Designs;

/// <summary>
/// The states in which two static structures differ. Each event is a structure that has failed when the event occurs.
/// Q₁ − Q₂ = P(only the first has failed) − P(only the second has), so what both share never has to cancel in numbers.
/// Where one design holds the other, as with one more spare, one of the two events is impossible.
/// </summary>
/// <param name="First">The first structure.</param>
/// <param name="Second">The second, in which each component that differs from its namesake has a name of its own.</param>
/// <param name="Conditions">An event without which they cannot differ. It shares no unit with the next two.</param>
/// <param name="FirstThen">That only the first has failed, given the conditions.</param>
/// <param name="SecondThen">That only the second has.</param>
internal sealed record Departure(Structure First, Structure Second, Structure Conditions, Structure FirstThen, Structure SecondThen)
{
    // No file and no message can hold this character, so no component of a user's has it.
    private const string OtherMark = "\0";

    public Structure OnlyFirst => AllOf([Conditions, FirstThen]);

    public Structure OnlySecond => AllOf([Conditions, SecondThen]);

    /// <summary>The event that one has failed and the other has not.</summary>
    public Structure Either => AllOf([Conditions, new AtLeast(2, [FirstThen, SecondThen])]);

    public Structure[] Parts => [Conditions, FirstThen, SecondThen];

    public static Departure Of(Structure first, Structure second)
    {
        second = WithOwnNames(second, first);

        // Both differ only while what they share in series works, and what they share in parallel has failed.
        List<Structure> conditions = [];
        var (one, other) = (first, second);
        for (var isPeeled = true; isPeeled && one != other;)
        {
            (var inSeries, one, other) = Peel(one, other, inSeries: true);
            (var inParallel, one, other) = Peel(one, other, inSeries: false);
            conditions.AddRange([.. inSeries.Select(part => new Not(part)), .. inParallel]);
            isPeeled = inSeries.Length + inParallel.Length > 0;
        }

        var tied = TiedTo([one, other], conditions);
        Structure Only(Structure failed, Structure working) =>
            failed == working ? new Constant(works: true) : AllOf([.. tied, failed, new Not(working)]);
        return new(first, second, AllOf([.. conditions.Except(tied)]), Only(one, other), Only(other, one));
    }

    /// <summary>A component that differs from its namesake is another one, which fails independently.</summary>
    public static Structure WithOwnNames(Structure structure, Structure beside)
    {
        var namesakes = Folds.Units(beside).Select(unit => unit.Component).DistinctBy(component => component.Name);
        var behaviourOf = namesakes.ToDictionary(component => component.Name, component => component.Behaviour);
        bool Differs(Component component) =>
            behaviourOf.TryGetValue(component.Name, out var other) && other != component.Behaviour;

        return Folds.Map(structure, part =>
            part is Unit { Component: var component } unit && Differs(component)
                ? new Unit(new(component.Name + OtherMark, component.Behaviour), unit.Copy)
                : part);
    }

    private static Structure AllOf(ImmutableArray<Structure> events) =>
        events.IsEmpty ? new Constant(works: false) : new AtLeast(1, events);

    /// <summary>The conditions that share a unit with some parts, or with another such condition.</summary>
    private static List<Structure> TiedTo(Structure[] parts, List<Structure> conditions)
    {
        static IEnumerable<(string, string)> UnitsOf(Structure part) => Folds.Units(part).Select(unit => unit.Identity);
        var holders = conditions
            .SelectMany(UnitsOf, (condition, unit) => (condition, unit))
            .ToLookup(each => each.unit, each => each.condition);
        var reached = new HashSet<(string, string)>();
        ImmutableArray<Structure> Neighbours(Structure part) => [.. UnitsOf(part).Where(reached.Add).SelectMany(unit => holders[unit])];

        var tied = new HashSet<Structure>();
        for (var pending = new Stack<Structure>(parts); pending.TryPop(out var part);)
        {
            foreach (var neighbour in Neighbours(part).Where(tied.Add))
                pending.Push(neighbour);
        }

        return conditions.FindAll(tied.Contains);
    }

    /// <summary>The parts that both have in series, or in parallel, and what is left of each.</summary>
    private static (Structure[] Common, Structure One, Structure Other) Peel(Structure one, Structure other, bool inSeries)
    {
        int Needed(int parts) => inSeries ? parts : 1;
        bool IsOpened(Structure part) => part is Named || (part is AtLeast vote && vote.K == Needed(vote.Parts.Length));
        List<Structure> Members(Structure whole) =>
            Walk.PostOrder([whole], part => IsOpened(part) ? part.Parts : []).FindAll(part => !IsOpened(part));

        var (ones, others) = (Members(one), Members(other));
        Structure[] common = [.. ones.Intersect(others)];
        Structure Rest(List<Structure> members) =>
            members.Except(common).ToImmutableArray() is [_, ..] rest
                ? new AtLeast(Needed(rest.Length), rest)
                : new Constant(works: inSeries);
        return common.Length == 0 ? (common, one, other) : (common, Rest(ones), Rest(others));
    }
}
