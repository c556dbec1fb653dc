using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;

namespace IfrFunctional.Formats.Specs;

/// <summary>Lays settings such as <c>ignition.leak</c> and <c>alarm.row-2</c> over the chances of the named gates.</summary>
internal static class GateSettings
{
    /// <summary>
    /// The spec as if the settings had been written in it. Each such gate gets a node of its own, so that two names
    /// are two events even where one is a YAML alias of the other.
    /// </summary>
    public static ModelSpec Applied(ModelSpec spec, Settings settings)
    {
        Node? Set(string gate, string quantity) => settings.Take($"{gate}.{quantity}");
        Node Laid(string gate, Node definition) =>
            definition is MapNode map && map.Entries.Any(entry => HasChances(entry.Key))
                ? Map(map, (key, fields) => HasChances(key) ? Fields(fields, (quantity, own) => Set(gate, quantity) ?? own) : fields)
                : definition;

        if (!spec.IsFaultTree)
            return spec;

        var gates = spec.Definitions.ToDictionary(each => each.Key, each => (each.Value.Name, Value: Laid(each.Key, each.Value.Value)));
        Node Section(Word key, Node section) =>
            Is(key, "gates") ? Map(section, (name, own) => gates.TryGetValue(name.Text, out var laid) ? laid.Value : own) : section;
        return spec with { Definitions = gates, Root = (MapNode)Map(spec.Root, Section) };
    }

    /// <summary>The chances that can be set.</summary>
    public static IEnumerable<string> NamesIn(ModelSpec spec, Reading reading) =>
        from input in reading.Inputs
        where spec.Definitions.ContainsKey(input.Owner) && input.Quantity.IsProbability
        select $"{input.Owner}.{input.Quantity.Name}";

    private static Node Fields(Node fields, Func<string, Node?, Node?> valueOf)
    {
        Node Row(Node row, int place) => Map(row, (key, own) => Is(key, "probability") ? valueOf(ChanceGates.OfRow(place), own)! : own);
        var laid = Map(fields, (key, own) =>
            Is(key, "of") ? Map(own, (cause, chance) => valueOf(ChanceGates.OfCause(cause.Text), chance)!)
            : Is(key, "rows") && own is ListNode rows ? new ListNode(rows.Place, [.. rows.Items.Select(Row)])
            : Is(key, ChanceGates.Leak) ? valueOf(ChanceGates.Leak, own)!
            : Is(key, ChanceGates.Otherwise) ? valueOf(ChanceGates.Otherwise, own)!
            : own);

        // A noisy-or that leaves its leak out has one of 0, which can be set too.
        return laid is MapNode { Entries: [(_, MapNode) causes] } && valueOf(ChanceGates.Leak, null) is { } leak
            ? new MapNode(laid.Place, [causes, (new(leak.Place, ChanceGates.Leak), leak)])
            : laid;
    }

    private static bool HasChances(Word key) => Is(key, "noisy-or") || Is(key, "conditional");

    private static bool Is(Word key, string name) => Spelling.Same(key.Text, name);

    private static Node Map(Node node, Func<Word, Node, Node> change) =>
        node is MapNode map
            ? new MapNode(map.Place, [.. map.Entries.Select(entry => (entry.Key, change(entry.Key, entry.Value)))])
            {
                Warnings = map.Warnings,
            }
            : node;
}
