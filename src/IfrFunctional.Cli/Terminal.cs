using IfrFunctional.Formats;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Cli;

/// <summary>
/// The outside world of one run. Results go to <paramref name="Out"/>, all else to <paramref name="Error"/>.
/// </summary>
internal sealed record Terminal(Stream In, TextWriter Out, TextWriter Error)
{
    private const int MostMessages = 200;

    public bool ShowsProgress { get; init; }

    public bool UsesColour { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>The folder that relative paths start from; null for the current one.</summary>
    public string? Folder { get; init; }

    public string PathOf(string path) => Folder is null ? path : Path.Combine(Folder, path);

    public void Warn(IReadOnlyList<Problem> warnings) => Tell(warnings, "warning", colour: 33);

    public void Refuse(IReadOnlyList<Problem> errors) => Tell(errors, "error", colour: 31);

    /// <summary>CSV has no place for notes, so they go beside it.</summary>
    public void Note(OutputFormat format, IEnumerable<string> notes)
    {
        foreach (var note in format == OutputFormat.Csv ? notes : [])
            Error.WriteLine($"ifr: note: {note}");
    }

    private void Tell(IReadOnlyList<Problem> problems, string kind, int colour)
    {
        var label = UsesColour ? $"\e[1;{colour}m{kind}:\e[0m" : $"{kind}:";
        static string Shown(string text) => Escape.Plain(Remedy.Reword(text, Flags.Of));
        foreach (var problem in problems.Take(MostMessages))
            Error.WriteLine($"{Shown(problem.Place ?? "ifr")}: {label} {Shown(problem.Message)}");
        if (problems.Count > MostMessages)
            Error.WriteLine($"ifr: and {problems.Count - MostMessages} more {kind}s.");
    }
}
