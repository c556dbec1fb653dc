using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;

namespace IfrFunctional.Formats.Tables;

/// <summary>
/// A SIL calculator's table has a row and a β for each channel, but only the copies of one component share a cause.
/// Between two rows that back each other up, that β would be lost.
/// </summary>
internal static class LoneCauses
{
    public static void Refuse(IEnumerable<ReadComponent> components, IEnumerable<Block> tops, Findings findings)
    {
        // A counted block gives its components their copies, and so their causes.
        var present = components.Any(IsAlone)
            ? tops.SelectMany(top => Folds.Units(top.Structure)).Select(unit => unit.Component.Name).ToHashSet()
            : [];
        var lone = components
            .Where(component => IsAlone(component) && !present.Contains(CommonCause.NameFor(component.Entry.Name.Text)))
            .Where(component => component.Cause!.Beta.BetaCut(1).Upper > 0)
            .ToDictionary(component => component.Entry.Name.Text, component => component.Cause!.Place);

        // Two such names for each part are enough to find a pair.
        string[] NamesIn(Structure part, IReadOnlyList<string[]> inner)
        {
            if (part is Unit { Component.Name: var name })
                return lone.ContainsKey(name) ? [name] : [];

            string[] names = [.. inner.SelectMany(each => each).Distinct().Take(2)];
            var isRedundant = part is Network or StandbyGate || (part is AtLeast voting && voting.K < inner.Count);
            if (isRedundant && names is [var one, var other] && inner.Count(each => each.Length > 0) > 1)
            {
                findings.Error(
                    lone[other],
                    $"'{one}' and '{other}' back each other up, and each has a β, but only the copies of one component share a common cause; make them one component with a count, or clear their β.");
            }

            return names;
        }

        foreach (var top in tops.Where(_ => lone.Count > 1))
            Folds.Fold<string[]>(top.Structure, (part, inner) => NamesIn(part, inner));
    }

    // A count that the model states may be 1 for the moment, as in a sweep.
    private static bool IsAlone(ReadComponent component) =>
        component is { Count: 1, Cause: not null, Entry.Count: null or { Place: { Line: > 0, Column: 0 } } };
}
