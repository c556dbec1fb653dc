using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional;

/// <summary>
/// An option or a call of the library that a message advises. In a text it stands in backticks, as in
/// <c>`Tops = pump`</c>, so that it stays with its sentence wherever that is quoted or stored.
/// A front end puts its own words in that place, as the command does with its flags.
/// </summary>
/// <param name="Name">The name of a property of some options or of a request, or that of a call of a study.</param>
/// <param name="Value">A value to give it, as text, if the message names one.</param>
public sealed partial record Remedy(string Name, string? Value = null)
{
    private static readonly List<string> Known = [];

    /// <summary>The names that a remedy can have.</summary>
    public static IReadOnlyList<string> Names => Known.AsReadOnly();

    internal static Remedy Data { get; } = Declared();
    internal static Remedy Columns { get; } = Declared();
    internal static Remedy IgnoreColumns { get; } = Declared();
    internal static Remedy Sheets { get; } = Declared();
    internal static Remedy Set { get; } = Declared();
    internal static Remedy TimeUnit { get; } = Declared();
    internal static Remedy Sequences { get; } = Declared();
    internal static Remedy Deviates { get; } = Declared();
    internal static Remedy Histograms { get; } = Declared();
    internal static Remedy IncludeFrom { get; } = Declared();
    internal static Remedy Tops { get; } = Declared();
    internal static Remedy Given { get; } = Declared();
    internal static Remedy GivenNot { get; } = Declared();
    internal static Remedy Times { get; } = Declared();
    internal static Remedy Spread { get; } = Declared();
    internal static Remedy MemoryMegabytes { get; } = Declared();
    internal static Remedy SearchEffort { get; } = Declared();
    internal static Remedy Rigorous { get; } = Declared();
    internal static Remedy Measure { get; } = Declared();
    internal static Remedy Between { get; } = Declared();
    internal static Remedy LifeAt { get; } = Declared();
    internal static Remedy Age { get; } = Declared();
    internal static Remedy Instant { get; } = Declared();
    internal static Remedy Levels { get; } = Declared();
    internal static Remedy Sweeps { get; } = Declared();
    internal static Remedy Target { get; } = Declared();
    internal static Remedy AtMost { get; } = Declared();
    internal static Remedy Sil { get; } = Declared();
    internal static Remedy Cut { get; } = Declared();
    internal static Remedy CutSets { get; } = Declared();
    internal static Remedy Summaries { get; } = Declared();
    internal static Remedy Grades { get; } = Declared();
    internal static Remedy ByNominal { get; } = Declared();
    internal static Remedy Budget { get; } = Declared();
    internal static Remedy Rows { get; } = Declared();
    internal static Remedy First { get; } = Declared();
    internal static Remedy Second { get; } = Declared();
    internal static Remedy Analyze { get; } = Declared();
    internal static Remedy Rank { get; } = Declared();
    internal static Remedy Diagnose { get; } = Declared();
    internal static Remedy Design { get; } = Declared();
    internal static Remedy Summary { get; } = Declared();
    internal static Remedy ToHtml { get; } = Declared();

    /// <summary>A message or a note with each of its remedies in a front end's own words.</summary>
    public static string Reword(string text, Func<Remedy, string> wording)
    {
        ArgumentNullException.ThrowIfNull(wording);
        return Mark().Replace(text, mark => Read(mark) is { } remedy ? wording(remedy) : mark.Value);
    }

    /// <summary>The remedy as it stands in a text.</summary>
    public override string ToString() =>
        Value is null ? $"`{Name}`" : $"`{Name} = {Value.Replace("`", "``", StringComparison.Ordinal)}`";

    internal static IEnumerable<Remedy> In(string text) => Mark().Matches(text).Select(Read).OfType<Remedy>();

    internal Remedy With(string? value) => this with { Value = value };

    internal Remedy With(double value) => With(NumberText.Exact(value));

    private static Remedy Declared([CallerMemberName] string name = "")
    {
        Known.Add(name);
        return new(name);
    }

    private static Remedy? Read(Match mark)
    {
        var (name, value) = (mark.Groups["name"].Value, mark.Groups["value"]);
        return Known.Contains(name)
            ? new(name, value.Success ? value.Value.Replace("``", "`", StringComparison.Ordinal) : null)
            : null;
    }

    [GeneratedRegex("`(?<name>[A-Z][A-Za-z]+)( = (?<value>([^`]|``)*))?`")]
    private static partial Regex Mark();
}
