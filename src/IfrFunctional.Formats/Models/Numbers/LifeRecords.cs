using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models.Numbers;

/// <summary>Reads the items of <c>failure-times</c> and <c>suspensions</c>: each an age, or a mapping.</summary>
internal static class LifeRecords
{
    /// <summary>The keys of units that share an age.</summary>
    public static readonly string[] GroupKeys = ["at", "time", "count", "entry"];

    /// <summary>The keys of units that failed between two inspections.</summary>
    public static readonly string[] InspectedKeys = ["from", "to", "count", "entry"];

    private static readonly string[] FailureKeys = [.. GroupKeys.Union(InspectedKeys)];

    public static IEnumerable<ObservedLife> Failures(MappedNumber given) =>
        Read(given, "failure-times", Quantity.Time("failure time"), hasFailed: true);

    public static IEnumerable<ObservedLife> Suspensions(MappedNumber given) =>
        Read(given, "suspensions", Quantity.Time("suspension's time"), hasFailed: false);

    private static IEnumerable<ObservedLife> Read(MappedNumber given, string key, Quantity quantity, bool hasFailed)
    {
        var reader = given.Reader.For(quantity);
        foreach (var item in reader.Items(given.Fields[key], $"'{key}'", "[4500, 23000]") ?? [])
        {
            yield return item is MapNode
                ? Group(item, reader, hasFailed)
                : new(Age(item, reader, mayBeZero: !hasFailed) ?? 0, hasFailed);
        }
    }

    private static ObservedLife Group(Node item, NumberReader reader, bool hasFailed)
    {
        var findings = reader.Findings;
        var fields = Fields.Of(item, "a group of lives", hasFailed ? FailureKeys : GroupKeys, findings, Advise)!;
        var (to, from) = (fields["to"], fields["from"]);
        var end = fields.OneOf(hasFailed ? ["at", "time", "to"] : ["at", "time"], required: from is null) is { } key
            ? fields[key]
            : null;
        if (from is not null && to is null)
        {
            findings.Error(
                item.Place,
                $"the failures from {from} have no 'to'; add the age at which they were found, or list units that still worked among the suspensions.");
        }
        else if (to is not null)
        {
            fields.Required("from", "0, for units that had failed by their first inspection");
        }

        var time = Age(end, reader, mayBeZero: !hasFailed);
        var passed = Age(from, reader.For(Quantity.Time("last inspection")), mayBeZero: true);
        var entry = Age(fields["entry"], reader.For(Quantity.Time("entry")), mayBeZero: true);
        var count = findings.Whole(fields["count"], "the count") ?? 1;
        if (count < 0)
            findings.Error(item.Place, $"the count is {count}; give 0 or more.");
        if (passed > time)
            findings.Error(item.Place, $"the failures are from {from} to {end}; put the earlier age first.");
        if (entry > time || (hasFailed && entry is not null && entry == time))
        {
            findings.Error(
                item.Place,
                $"the entry {fields["entry"]} is not before the age {end}; give both as ages since new, and leave out units that failed before their record began.");
        }
        else if (passed > 0 && passed < entry)
        {
            findings.Error(
                item.Place,
                $"the inspection at {from} is before the entry {fields["entry"]}; give an entry no later than the first inspection.");
        }

        return new(time ?? 0, hasFailed, count) { FailedAfter = passed, Entry = entry ?? 0 };
    }

    private static double? Age(Node? node, NumberReader reader, bool mayBeZero)
    {
        var age = reader.Real(node);
        if (age is null || (double.IsFinite(age.Value) && (mayBeZero ? age >= 0 : age > 0)))
            return age;
        return reader.Findings.Fail<double?>(
            node!.Place,
            $"the {reader.Quantity.Name} is {age}; give a finite number {(mayBeZero ? "that is 0 or more" : "above 0")}.");
    }

    private static string? Advise(string key) =>
        Spelling.Same(key, "from") || Spelling.Same(key, "to")
            ? "a suspension has one age, 'at', when it was last seen working, and 'entry' if its record began late."
            : null;
}
