using IfrFunctional.Core;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Reports.Diagrams;

/// <summary>A cause that fails every channel of a vote is drawn once, in series with the vote. The function is the same.</summary>
internal static class CausesOnce
{
    public static Structure In(Structure structure) =>
        Folds.Units(structure).Any(unit => CommonCause.IsCause(unit.Component)) ? Folds.Map(structure, Gathered) : structure;

    private static Structure Gathered(Structure part)
    {
        if (part is not AtLeast { Parts.Length: > 1 } block)
            return part;

        var leastUses = IsSeries(block) ? 2 : block.Parts.Length;
        var uses = block.Parts.SelectMany(CausesIn).CountBy(cause => cause);
        Structure[] causes = [.. uses.Where(use => use.Value >= leastUses).Select(use => use.Key)];
        if (causes.Length == 0)
            return part;

        var channels = block.Over([.. block.Parts.Select(channel => Without(channel, causes) ?? new Constant(works: true))]);
        return new AtLeast(1 + causes.Length, [channels, .. causes]);
    }

    private static bool IsSeries(Structure part) =>
        part is Named || (part is AtLeast { IsUnanimousVote: false } block && block.K == block.Parts.Length);

    /// <summary>A channel's parts that stand in series with all the rest of it, each after its own parts.</summary>
    private static List<Structure> InSeries(Structure channel) => Walk.PostOrder([channel], part => IsSeries(part) ? part.Parts : []);

    private static IEnumerable<Structure> CausesIn(Structure channel) =>
        InSeries(channel).Where(part => part is Unit unit && CommonCause.IsCause(unit.Component)).Distinct();

    /// <summary>Null where nothing is left.</summary>
    private static Structure? Without(Structure channel, Structure[] causes)
    {
        var left = new Dictionary<Structure, Structure?>(ReferenceEqualityComparer.Instance);
        foreach (var part in InSeries(channel))
        {
            Structure[] kept = IsSeries(part) ? [.. part.Parts.Select(inner => left[inner]).OfType<Structure>()] : [];
            left[part] = (part, kept) switch
            {
                _ when !IsSeries(part) => causes.Contains(part) ? null : part,
                (_, []) => null,
                (Named, _) => part.Over([.. kept]),
                (_, [var only]) => only,
                _ => new AtLeast(kept.Length, [.. kept]),
            };
        }

        return left[channel];
    }
}
