namespace IfrFunctional.Formats;

/// <summary>Field data: the ages at which units failed, and those at which others were still running.</summary>
internal sealed record LifeData(IReadOnlyList<ObservedLife> Lives, double Confidence)
{
    public static readonly string[] Keys = ["failure-times", "suspensions", "confidence"];

    /// <summary>The keys of a record that several units share.</summary>
    public static readonly string[] GroupKeys = ["time", "count"];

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
            .. Records(given, "failure-times", Quantity.Time("failure time"), hasFailed: true),
            .. Records(given, "suspensions", Quantity.Time("suspension's time"), hasFailed: false),
        ];
        var confidence = given.Confidence();
        return given.Findings.ErrorCount > before || confidence is null ? null : new(lives, confidence.Value);
    }

    private static IEnumerable<ObservedLife> Records(MappedNumber given, string key, Quantity quantity, bool hasFailed)
    {
        var (reader, findings) = (given.Reader.For(quantity), given.Findings);
        foreach (var item in reader.Items(given.Fields[key], $"'{key}'", "[4500, 23000]") ?? [])
        {
            var group = item is MapNode ? Fields.Of(item, "a group of lives", GroupKeys, findings) : null;
            var time = reader.Real(group is null ? item : group.Required("time", "4500"));
            var count = findings.Whole(group?["count"], "the count") ?? 1;
            if (time < 0 || (time == 0 && hasFailed))
                findings.Error(item.Place, $"a {quantity.Name} is {time}; give a finite number above 0.");
            if (count < 0)
                findings.Error(item.Place, $"the count is {count}; give 0 or more.");
            yield return new(time ?? 0, hasFailed, count);
        }
    }
}
