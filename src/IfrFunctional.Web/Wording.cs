using System.Text.Json;

namespace IfrFunctional.Web;

/// <summary>The page's words for the remedies of the library: the labels of its fields and tabs.</summary>
internal static class Wording
{
    private static readonly Dictionary<string, string> Labels = ReadLabels();

    public static string Of(string message) => Remedy.Reword(message, Of);

    public static string Of(Remedy remedy) =>
        remedy.Value is { } value ? $"“{Label(remedy.Name)}: {value}”" : $"“{Label(remedy.Name)}”";

    public static string Label(string name) => Labels.GetValueOrDefault(name, name);

    private static Dictionary<string, string> ReadLabels()
    {
        using var file = typeof(Wording).Assembly.GetManifestResourceStream("fields.json")!;
        using var fields = JsonDocument.Parse(file);
        return fields.RootElement.EnumerateObject()
            .ToDictionary(field => field.Name, field => field.Value.GetProperty("label").GetString()!);
    }
}
