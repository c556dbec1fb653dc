namespace IfrFunctional.Core.Structures;

/// <summary>
/// Computes over structures from the units up. A part that is shared is visited once, and no depth overflows the stack.
/// </summary>
internal static class Folds
{
    /// <summary>Gives each part a value from the values of its own parts, and returns the value of the whole.</summary>
    public static T Fold<T>(Structure structure, Func<Structure, ImmutableArray<T>, T> step)
    {
        var values = new Dictionary<Structure, T>(ReferenceEqualityComparer.Instance);
        foreach (var part in Parts(structure))
            values[part] = step(part, ImmutableArray.CreateRange(part.Parts, inner => values[inner]));
        return values[structure];
    }

    /// <summary>Every part of a structure, each after its own parts, ending with the structure itself.</summary>
    public static IReadOnlyList<Structure> Parts(Structure structure) =>
        Walk.PostOrder([structure], part => part.Parts);

    /// <summary>The physical units, in the order of their first use.</summary>
    public static ImmutableArray<Unit> Units(Structure structure) =>
        [.. Parts(structure).OfType<Unit>().DistinctBy(unit => unit.Identity)];

    /// <summary>Rebuilds a structure, rewriting each part after its own parts.</summary>
    internal static Structure Map(Structure structure, Func<Structure, Structure> rewrite) =>
        Fold<Structure>(structure, (part, inner) => rewrite(part.Over(inner)));
}
