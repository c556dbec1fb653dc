using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Dft;

/// <summary>Writes the mappings of a model file, at the place of the statement that they stand for.</summary>
internal static class Nodes
{
    public static MapNode Map(Place place, params (string Key, Node Value)[] entries) =>
        new(place, [.. entries.Select(entry => (new Word(place, entry.Key), entry.Value))]);
}
