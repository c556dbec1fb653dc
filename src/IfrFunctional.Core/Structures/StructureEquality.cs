using System.Runtime.CompilerServices;

namespace IfrFunctional.Core.Structures;

/// <summary>Compares structures part by part with a stack of its own, and each pair of shared parts once.</summary>
internal static class StructureEquality
{
    public static bool OfParts(Structure one, Structure other)
    {
        if (one.Parts.SequenceEqual<Structure>(other.Parts, ReferenceEqualityComparer.Instance))
            return true;

        var seen = new HashSet<Match>();
        var pending = new Stack<Match>([new(one, other)]);
        while (pending.TryPop(out var match))
        {
            if (match.One.Parts.Length != match.Other.Parts.Length)
                return false;

            foreach (var (mine, theirs) in match.One.Parts.Zip(match.Other.Parts))
            {
                if (ReferenceEquals(mine, theirs) || !seen.Add(new(mine, theirs)))
                    continue;
                if (!AreAlikeButForParts(mine, theirs))
                    return false;
                pending.Push(new(mine, theirs));
            }
        }

        return true;
    }

    // Over the same parts, only a record's own fields are left to compare, so this goes no deeper.
    private static bool AreAlikeButForParts(Structure one, Structure other) =>
        one.Parts.Length == other.Parts.Length && one.Equals(other.Over(one.Parts));

    private readonly record struct Match(Structure One, Structure Other)
    {
        public bool Equals(Match other) => ReferenceEquals(One, other.One) && ReferenceEquals(Other, other.Other);

        public override int GetHashCode() =>
            HashCode.Combine(RuntimeHelpers.GetHashCode(One), RuntimeHelpers.GetHashCode(Other));
    }
}
