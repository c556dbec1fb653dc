using IfrFunctional.Formats.Writing;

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
        [nameof(Remedy.Grades)] = "--grade",
        [nameof(Remedy.ByNominal)] = "--by nominal",
        [nameof(Remedy.Analyze)] = "ifr analyze",
        [nameof(Remedy.Rank)] = "ifr importance",
        [nameof(Remedy.Diagnose)] = "ifr diagnose",
        [nameof(Remedy.Design)] = "ifr design",
        [nameof(Remedy.Summary)] = "ifr check --all",
        [nameof(Remedy.ToHtml)] = "ifr report",
    };

    public static string Of(Remedy remedy)
    {
        var flag = Irregular.GetValueOrDefault(remedy.Name) ?? $"-{string.Concat(remedy.Name.Select(Dashed))}";
        return remedy switch
        {
            { Value: null } => flag,
            { Name: nameof(Remedy.Between) or nameof(Remedy.Cut) } => $"{flag} {remedy.Value}",

            // A list of headers holds nothing that double quotes would not protect, and those work in every shell.
            { Name: nameof(Remedy.IgnoreColumns) } => $"{flag} \"{remedy.Value}\"",
            _ => $"{flag} {Escape.Argument(remedy.Value)}",
        };
    }

    private static string Dashed(char letter) => char.IsUpper(letter) ? $"-{char.ToLowerInvariant(letter)}" : $"{letter}";
}
