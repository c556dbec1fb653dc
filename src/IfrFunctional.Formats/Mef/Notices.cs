using IfrFunctional.Formats.Mef.EventTrees;
using IfrFunctional.Formats.Mef.Quantities;

namespace IfrFunctional.Formats.Mef;

/// <summary>What a reader of a sound model's results should still be told.</summary>
internal static class Notices
{
    private const int MostShown = 3;

    /// <summary>Warns of the parts of the file that have no share in the results.</summary>
    public static void Give(Symbols symbols, Flavours flavours, bool walksTrees, Remarks remarks)
    {
        if (!walksTrees && symbols.EventTreeParts is [var first, ..])
            remarks.Warn(first, $"event trees are skipped; {Remedy.Sequences} analyses them in place of the fault trees.");
        if (
            walksTrees
            && symbols.EventTreeParts.FirstOrDefault(part => part.Tag == "define-consequence") is { } consequence)
        {
            remarks.Warn(consequence, "consequences are not summed; each sequence has its own result.");
        }

        var unused = symbols
            .Definitions.Where(definition => definition.Kind == Kind.BasicEvent && !flavours.IsUsed(definition))
            .ToArray();
        if (unused.Length > 0)
        {
            remarks.Warn(
                unused[0].Element,
                $"no gate uses the basic {(unused.Length == 1 ? "event" : "events")} {Listed([.. unused.Select(definition => definition.Name)])}.");
        }
    }

    /// <summary>How the file's values were read, where there was a choice.</summary>
    public static IEnumerable<string> Notes(FileUnits units, DeviateReader deviates, Symbols symbols, BasicEvents events)
    {
        if (units.Note is { } onUnits)
            yield return onUnits;
        if (deviates.Note is { } onDeviates)
            yield return onDeviates;
        if (events.CutAtOne.Count > 0)
            yield return $"The range of {Listed(events.CutAtOne)} ends at a probability of 1, which the deviate passes.";
        if (symbols.Alignments.Count > 0 && events.Stated.Values.Any(probability => probability.ChangesWithTime))
            yield return "In a phase, the mission time is the phase's fraction of the time given.";
    }

    private static string Listed(List<string> names)
    {
        var more = names.Count > MostShown ? $" and {names.Count - MostShown} more" : "";
        return string.Join(", ", names.Take(MostShown).Select(name => $"'{name}'")) + more;
    }
}
