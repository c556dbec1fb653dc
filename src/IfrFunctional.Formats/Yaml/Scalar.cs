using System.Text.RegularExpressions;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Formats.Yaml;

/// <summary>Text as YAML takes it.</summary>
internal static partial class Scalar
{
    public static string Of(string text) =>
        Plain().IsMatch(text) && text is not ("null" or "Null" or "NULL") ? text : $"\"{Escape.Json(text)}\"";

    /// <summary>A mapping on one line, without the entries that have no value.</summary>
    public static string Mapping(params IEnumerable<(string Key, string? Value)> entries) =>
        $"{{{string.Join(", ", entries.Where(entry => entry.Value is not null).Select(entry => $"{entry.Key}: {entry.Value}"))}}}";

    public static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    /// <summary>A key with a line for each entry; nothing where it has none.</summary>
    public static IEnumerable<string> Section(string key, IReadOnlyCollection<(string Name, string Value)> entries) =>
        entries.Count == 0 ? [] : entries.Select(entry => $"  {Of(entry.Name)}: {entry.Value}").Prepend($"{key}:");

    /// <summary>The wanted name, or the first of its numbered variants that is not taken yet, which then is.</summary>
    public static string Fresh(string wanted, HashSet<string> taken)
    {
        var name = wanted;
        for (var number = taken.Count; !taken.Add(name); number++)
            name = FormattableString.Invariant($"{wanted}_{number}");
        return name;
    }

    [GeneratedRegex(@"^[A-Za-z0-9]([A-Za-z0-9_.#-]| [A-Za-z0-9])*\z")]
    private static partial Regex Plain();
}
