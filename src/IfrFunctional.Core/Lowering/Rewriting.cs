using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Lowering;

internal static class Rewriting
{
    /// <summary>
    /// Rewrites each part of a system, given as it was and over its rewritten parts.
    /// A part in which nothing changes stays the same object, so whatever was shared still is.
    /// </summary>
    public static Governed Of(Governed system, Func<Structure, Structure, Structure> rewrite) =>
        (Governed)Folds.Fold<Structure>(system, (part, inner) =>
        {
            var isSame = inner.SequenceEqual<Structure>(part.Parts, ReferenceEqualityComparer.Instance);
            var rebuilt = isSame ? part : part.Over(inner);
            return ReferenceEquals(part, system) ? rebuilt : rewrite(part, rebuilt);
        });

    /// <summary>Every part at or under some parts.</summary>
    public static HashSet<Structure> Under(IEnumerable<Structure> parts) =>
        new(Walk.PostOrder(parts, part => part.Parts), ReferenceEqualityComparer.Instance);
}
