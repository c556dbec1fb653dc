using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Models.Numbers;

/// <summary>Field data: the ages at which units failed, and those at which others were still running.</summary>
internal sealed record LifeData(IReadOnlyList<ObservedLife> Lives, Confidence Confidence)
{
    public static readonly string[] Keys = ["failure-times", "suspensions", "confidence"];

    /// <summary>How the lives were taken. Nothing else shows a column of codes that was read upside down.</summary>
    public string Note(string owner)
    {
        long Units(Func<ObservedLife, bool> counts) => Lives.Where(counts).Sum(life => (long)life.Count);
        var failed = Units(life => life.HasFailed);
        var working = Units(life => !life.HasFailed);
        var found = Units(life => life.FailedAfter < life.Time);
        var late = Units(life => life.Entry > 0);

        var ofFailed = found == 0 ? "" : Refusal.Text($" ({found} found at an inspection)");
        var ofAll = late == 0 ? "" : Refusal.Text($"; {late} entered the record late");
        return Refusal.Text($"The fit of '{owner}' takes {failed} as failed{ofFailed} and {working} as still working{ofAll}.");
    }

    /// <summary>
    /// The keys of field data that stand directly under a kind, as the mapping that they would be under its parameter.
    /// </summary>
    public static MapNode? Among(Fields fields)
    {
        (Word Key, Node Value)[] entries =
        [
            .. fields.All.Where(given => Keys.Contains(given.Name)).Select(given => (given.Key, given.Value)),
        ];
        if (entries.Length == 0)
            return null;

        // Where nothing has failed yet, there are only suspensions.
        var place = entries[0].Key.Place;
        var hasOnlySurvivors = fields["suspensions"] is not null && fields["failure-times"] is null;
        return new(
            place,
            hasOnlySurvivors ? [.. entries, (new(place, "failure-times"), new ListNode(place, []))] : entries);
    }

    /// <summary>Whether a mapping is field data, or the confidence that is waiting for a table of them.</summary>
    public static bool IsIn(MapNode map)
    {
        bool Has(string key) => map.Entries.Any(entry => Spelling.Same(entry.Key.Text, key));
        return Has("failure-times") || Has("suspensions") || (Has("confidence") && map.Entries.Count == 1);
    }

    public static LifeData? Read(MappedNumber given)
    {
        var before = given.Findings.ErrorCount;
        ObservedLife[] lives =
        [
            .. LifeRecords.Failures(given),
            .. LifeRecords.Suspensions(given),
        ];
        var confidence = given.Confidence();
        return given.Findings.ErrorCount > before || confidence is null ? null : new(lives, confidence);
    }
}
