using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models.Designs;

/// <summary>A test interval that is left open among listed values: <c>interval: {choose: [6 months, 1 yr]}</c>.</summary>
/// <param name="Options">Each as it was written, and in the model's unit of time.</param>
/// <param name="Place">Where it stands.</param>
internal sealed record OpenInterval(IReadOnlyList<(string Text, double Value)> Options, Place Place)
{
    private const string Key = "choose";

    /// <summary>The component with its first interval, and all of them where there are several.</summary>
    public static (ComponentEntry Example, OpenInterval? Open) Read(ComponentEntry entry, Reading reading)
    {
        var name = TestedKind.Interval.Name;
        if (entry[name] is not MapNode { Entries: [var (key, list)] } map || !Spelling.Same(key.Text, Key))
            return (entry, null);

        var findings = reading.Findings;
        var before = findings.ErrorCount;
        var items = findings.Items(list, $"'{Key}'", $"{Key}: [6 months, 1 yr]");
        if (items is [])
            findings.Error(map.Place, $"the interval of {entry.Name} has no options; list some, as in choose: [6 months, 1 yr].");

        List<(string Text, double Value)> options = [];
        foreach (var item in items ?? [])
        {
            if (reading.Real(item, TestedKind.Interval) is not { } value)
                continue;
            if (value <= 0 || item is not Word word)
                findings.Error(item.Place, $"the interval is {item}; give a time above 0, such as 6 months.");
            else if (options.Exists(option => option.Value == value))
                findings.Error(item.Place, $"the interval {item} is listed twice; list it once.");
            else
                options.Add((word.Text, value));
        }

        var others = entry.Parameters.Where(given => given.Name != name);
        return findings.ErrorCount > before || items is null
            ? (entry with { Parameters = [.. others] }, null)
            : (entry with { Parameters = [(name, items[0]), .. others] }, options.Count > 1 ? new(options, map.Place) : null);
    }

    /// <summary>The component with each interval in turn. Its first test follows the interval, unless it is given.</summary>
    public IEnumerable<(string Text, ReadComponent Component)> Variants(ReadComponent component)
    {
        var unit = (TestedUnit)((Unit)component.One!.Structure).Component.Behaviour;
        foreach (var (text, interval) in Options)
        {
            var times = new TestTimes(component.Entry["first-test"] is null ? interval : unit.FirstTest, interval);
            yield return (text, component with { One = Block.Component(component.Entry.Name.Text, unit.TestedAt(times)), Interval = null });
        }
    }
}
