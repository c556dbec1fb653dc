using IfrFunctional.Formats;

namespace IfrFunctional.Cli;

/// <summary>The command's words for the remedies of the library.</summary>
internal static class Flags
{
    // Any other is its name in lower case with dashes, as --search-effort is.
    private static readonly Dictionary<string, string> Irregular = new()
    {
        [nameof(Remedy.Columns)] = "--column",
        [nameof(Remedy.Sheets)] = "--sheet",
        [nameof(Remedy.Tops)] = "--top",
        [nameof(Remedy.Times)] = "--time",
        [nameof(Remedy.MemoryMegabytes)] = "--memory",
        [nameof(Remedy.Sweeps)] = "--sweep",
        [nameof(Remedy.Analyze)] = "`ifr analyze`",
        [nameof(Remedy.Design)] = "`ifr design`",
        [nameof(Remedy.Summary)] = "`ifr check --all`",
        [nameof(Remedy.ToHtml)] = "`ifr report`",
    };

    public static string Of(Remedy remedy)
    {
        var flag = Irregular.GetValueOrDefault(remedy.Name) ?? $"-{string.Concat(remedy.Name.Select(Dashed))}";
        return remedy.Value is { } value ? $"{flag} {Escape.Argument(value)}" : flag;
    }

    private static string Dashed(char letter) => char.IsUpper(letter) ? $"-{char.ToLowerInvariant(letter)}" : $"{letter}";
}
