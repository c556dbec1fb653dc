using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Designs;

/// <summary>
/// The states in which two static structures differ. Each event is a structure that has failed when the event occurs.
/// Q₁ − Q₂ = P(only the first has failed) − P(only the second has), so what both share never has to cancel in numbers.
/// Where one design holds the other, as with one more spare, one of the two events is impossible.
/// </summary>
internal sealed record Departure(Structure OnlyFirst, Structure OnlySecond)
{
    // No file and no message can hold this character, so no component of a user's has it.
    private const string OtherMark = "\0";

    public static Departure Of(Structure first, Structure second)
    {
        // Both differ only while what they share in series works, and what they share in parallel has failed.
        List<Structure> conditions = [];
        var (one, other) = (first, WithOwnNames(second, first));
        for (var isPeeled = true; isPeeled && one != other;)
        {
            (var inSeries, one, other) = Peel(one, other, inSeries: true);
            (var inParallel, one, other) = Peel(one, other, inSeries: false);
            conditions.AddRange([.. inSeries.Select(part => new Not(part)), .. inParallel]);
            isPeeled = inSeries.Length + inParallel.Length > 0;
        }

        Structure Only(Structure failed, Structure working) =>
            failed == working ? new Constant(works: true) : new AtLeast(1, [.. conditions, failed, new Not(working)]);
        return new(Only(one, other), Only(other, one));
    }

    /// <summary>A component that differs from its namesake is another one, which fails independently.</summary>
    private static Structure WithOwnNames(Structure structure, Structure beside)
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
