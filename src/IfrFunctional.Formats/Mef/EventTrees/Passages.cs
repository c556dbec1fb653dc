using IfrFunctional.Core.Structures;

namespace IfrFunctional.Formats.Mef.EventTrees;

/// <summary>What a path collects before its first fork and after each, for the numbers of a drawing.</summary>
internal static class Passages
{
    /// <summary>There are none where a collected value has an error, or changes with time.</summary>
    public static Passage[] Of(Route route, Flavours flavours)
    {
        int[] ends = [0, .. route.CollectedAtForks, route.Collected.Count];
        var passages = ends.Zip(ends[1..], (start, end) => Between(route.Collected.GetRange(start, end - start), flavours)).ToArray();
        return passages.Contains(null) ? [] : [.. passages.OfType<Passage>()];
    }

    private static Passage? Between(IEnumerable<Collected> collected, Flavours flavours)
    {
        var (factor, events) = (1.0, new List<Structure>());
        foreach (var (holder, flavour) in collected)
        {
            if (holder.Tag == "collect-formula" && flavours.Formula(holder, flavour) is { } formula)
                events.Add(formula.Structure);
            else if (holder.Tag == "collect-expression" && flavours.Value(holder, flavour)?.Value is { ChangesWithTime: false, Fault: null } value)
                factor *= value.Uncertain is { } number ? new FuzzyNumber(number).Nominal() : value.Constant!.Value;
            else
                return null;
        }

        return new(factor, events);
    }
}
