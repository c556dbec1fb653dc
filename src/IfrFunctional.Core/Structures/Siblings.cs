using LanguageExt;

namespace IfrFunctional.Core.Structures;

/// <summary>Parts of one list that their writer took for independent, and that are the same units.</summary>
internal static class Siblings
{
    public static IEnumerable<Option<Problem>> Problems(ImmutableArray<Structure> parts) =>
        [.. Repeated(parts), .. MadeTwice(parts)];

    /// <summary>One unit, or one object, that stands twice.</summary>
    private static IEnumerable<Problem> Repeated(ImmutableArray<Structure> parts)
    {
        var units = new System.Collections.Generic.HashSet<(string, string)>();
        var others = new System.Collections.Generic.HashSet<Structure>(ReferenceEqualityComparer.Instance);
        return parts
            .Where(part => part is Unit unit ? !units.Add(unit.Identity) : part is not Constant && !others.Add(part))
            .Select(part =>
                Bad(
                    $"'{part}' stands twice in one list, but a name is one physical unit; for independent units use Copies(n), which is count: n in a model file."));
    }

    /// <summary>
    /// Equal blocks whose units were made anew for each, as by calling Copies twice.
    /// Equal blocks over the very same unit objects say what they mean, and so do gates of different names that repeat
    /// an event.
    /// </summary>
    private static IEnumerable<Option<Problem>> MadeTwice(ImmutableArray<Structure> parts)
    {
        var firsts = new Dictionary<Structure, Structure>();
        foreach (var part in parts.Where(part => !part.Parts.IsEmpty))
        {
            if (firsts.TryAdd(Unnamed(part), part))
                continue;

            // One object under two names has no unit that was made anew.
            var first = firsts[Unnamed(part)];
            if (ReferenceEquals(Unnamed(first), Unnamed(part)))
                continue;

            var known = Folds.Parts(first).ToHashSet<Structure>(ReferenceEqualityComparer.Instance);
            var remade = Folds.Units(part).Where(unit => !known.Contains(unit));
            if (remade.FirstOrDefault(unit => unit.Copy.Length > 0 || first == part) is { } unit)
            {
                yield return Bad(
                    $"two parts of one list are the same '{Unnamed(part)}' of the same units, such as '{unit}', so they fail together; for independent trains build one and copy it, as in Parallel(train.Copies(2)).");
            }
        }
    }

    private static Structure Unnamed(Structure part)
    {
        while (part is Named)
            part = part.Parts[0];
        return part;
    }
}
