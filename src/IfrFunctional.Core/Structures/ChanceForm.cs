namespace IfrFunctional.Core.Structures;

/// <summary>
/// The first step of lowering: each chance of a <see cref="ChanceGate"/> becomes a helper unit that has failed from
/// the start with that chance, and the gate becomes plain gates over its causes and those helpers.
/// </summary>
internal static class ChanceForm
{
    /// <summary>The structure without such gates. A part that holds none stays the same object.</summary>
    public static Structure Of(Structure written)
    {
        if (written.IsStatic || !Folds.Parts(written).OfType<ChanceGate>().Any())
            return written;

        return Folds.Fold<Structure>(written, (part, inner) =>
            part switch
            {
                NoisyOr gate => OfNoisyOr(gate, inner),
                ChanceTableGate gate => MonotoneTable.Of(gate, inner) ?? OfAnyTable(gate, inner),
                _ => inner.SequenceEqual<Structure>(part.Parts, ReferenceEqualityComparer.Instance) ? part : part.Over(inner),
            });
    }

    /// <summary>Two gates of one name would share their helpers.</summary>
    public static IEnumerable<Problem> Clashes(Structure written) =>
        from gate in Folds.Parts(written).OfType<ChanceGate>().Distinct()
        group gate by gate.ToString() into namesakes
        where namesakes.Count() > 1
        select Bad($"'{namesakes.Key}' names two different gates, and each is an event of its own; give each its own name.");

    /// <summary>For each row, the event that just its causes have occurred; and then the event that no row holds.</summary>
    public static Structure[] StatesOf(ChanceTableGate gate, ImmutableArray<Structure> causes)
    {
        Structure[] absent = [.. causes.Select(cause => new Not(cause))];
        Structure StateOf(IReadOnlyList<int> row) =>
            Events.All(causes.Select((cause, place) => row.Contains(place) ? cause : absent[place]));

        Structure[] listed = [.. gate.Rows.Select(StateOf)];
        return [.. listed, new Not(Events.Any(listed))];
    }

    // ⋁ (cause ∧ it acts) ∨ leak
    private static Structure OfNoisyOr(NoisyOr gate, ImmutableArray<Structure> causes)
    {
        var acting = causes.Zip(gate.Chances, (cause, chance) => Events.All([cause, Events.Helper(gate, chance)]));
        return Events.Any(gate.Leak is { } leak ? acting.Append(Events.Helper(gate, leak)) : acting);
    }

    // ⋁ (the row's state ∧ its chance). The states exclude each other, so one helper serves all that have no row.
    private static Structure OfAnyTable(ChanceTableGate gate, ImmutableArray<Structure> causes) =>
        Events.Any(StatesOf(gate, causes).Zip(gate.Chances, (state, chance) => Events.All([state, Events.Helper(gate, chance)])));
}
