namespace IfrFunctional.Formats.Mef;

/// <summary>What a reader of a sound model's results should still be told.</summary>
internal static class Notices
{
    private const int MostUnusedShown = 3;

    /// <summary>Warns of the parts of the file that have no share in the results.</summary>
    public static void Give(Symbols symbols, Flavours flavours, bool walksTrees, Remarks remarks)
    {
        if (!walksTrees && symbols.EventTreeParts is [var first, ..])
            remarks.Warn(first, "event trees are skipped; --sequences analyses them in place of the fault trees.");
        if (
            walksTrees
            && symbols.EventTreeParts.FirstOrDefault(part => part.Tag == "define-consequence") is { } consequence)
        {
            remarks.Warn(consequence, "consequences are not summed; each sequence has its own result.");
        }

        var unused = symbols
            .Definitions.Where(definition => definition.Kind == Kind.BasicEvent && !flavours.IsUsed(definition))
            .ToArray();
        var more = unused.Length > MostUnusedShown ? $" and {unused.Length - MostUnusedShown} more" : "";
        var list = string.Join(", ", unused.Take(MostUnusedShown).Select(definition => $"'{definition.Name}'"));
        if (unused.Length > 0)
        {
            remarks.Warn(
                unused[0].Element,
                $"no gate uses the basic {(unused.Length == 1 ? "event" : "events")} {list}{more}.");
        }
    }

    /// <summary>How the file's values were read, where there was a choice.</summary>
    public static IEnumerable<string> Notes(FileUnits units, Symbols symbols, BasicEvents events, ModelOptions options)
    {
        if (units.Note is { } note)
            yield return note;
        if (options.Deviates is { } confidence)
            yield return $"Each random deviate is the triangle of its median and its central {NumberText.Rounded(100 * confidence, 10)}% interval.";
        if (symbols.Alignments.Count > 0 && events.Probabilities.Count > 0)
            yield return "In a phase, the mission time is the phase's fraction of the time given.";
    }
}
