using System.Text.RegularExpressions;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Dft;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Tables;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Cli;

/// <summary>
/// Tells a model or a table from earlier output, with which it may share an extension.
/// It goes by signs and not by reading, since a model with errors is still somebody's work.
/// </summary>
internal static partial class InputSigns
{
    private const int HeaderLines = 20;

    // Every CSV that the command writes has these columns.
    private static readonly string[] ResultColumns = ["lower", "upper", "exact"];
    private static readonly string[] ModelSections = ["components", "system", "fault-tree", "gates", "event-trees"];

    /// <summary>"a model" or "a table", or null for a file that is neither.</summary>
    public static string? Of(string path)
    {
        // No input is so large, and a result may be.
        if (new FileInfo(path).Length > Limits.FileBytes)
            return null;

        var content = InputFile.Read(path).Content;
        if (Workbook.Holds(content))
            return XlsxWriter.Wrote(content) ? null : "a table";

        var plain = Gzip.Unpacked(content, path);
        var text = InputFile.Text(plain).TrimStart();
        return IsModel(path, text) ? "a model"
            : IsTable(path, text) ? "a table"
            : null;
    }

    private static bool IsModel(string path, string text) =>
        text switch
        {
            ['<', ..] => OpenPsaRoot().IsMatch(text),
            ['{' or '/', ..] => SectionInBraces().IsMatch(text) && !IsOtherDocument(path, text),
            _ => SectionLine().IsMatch(text) || Galileo.Holds(text, path),
        };

    private static bool IsOtherDocument(string path, string text)
    {
        try
        {
            return YamlDocument.Parse(text, path) is MapNode root && !root.Entries.Any(IsSection);
        }
        catch (IfrException)
        {
            // A model with a slip in it is a model still.
            return false;
        }
    }

    // Results list their components, and a model maps or names them.
    private static bool IsSection((Word Key, Node Value) entry) =>
        ModelSections.Any(section => Spelling.Same(entry.Key.Text, section))
        && entry.Value is not ListNode { Items: [] or [MapNode, ..] };

    private static bool IsTable(string path, string text)
    {
        if (text is ['<' or '{', ..])
            return false;

        string[][] rows =
        [
            .. text.Split('\n', HeaderLines + 1)
                .Take(HeaderLines)
                .Select(line => line.Split([',', ';', '\t']).Select(cell => cell.Trim().Trim('"')).ToArray()),
        ];
        if (ResultColumns.All(rows[0].Contains))
            return false;

        // A CSV file may have headers of its own, or be one column of lives. In other text commas say nothing.
        return path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase)
            ? rows.Any(cells => cells.Length > 1 || Header.Read(cells[0]) is not null)
            : text.Contains('\t', StringComparison.Ordinal)
                || rows.Any(cells => cells.Count(cell => Header.Read(cell) is not null) > 1);
    }

    [GeneratedRegex(@"<(\w+:)?(opsa-mef|open-psa)\b")]
    private static partial Regex OpenPsaRoot();

    [GeneratedRegex("""\b(components|system|fault.?tree|gates|event.?trees)["']?\s*:""", RegexOptions.IgnoreCase)]
    private static partial Regex SectionInBraces();

    [GeneratedRegex(
        """^[ \t]*["']?(components|system|fault-tree|gates|event-trees)["']?:[ \t]*([\[{#]|\r?$)""",
        RegexOptions.Multiline)]
    private static partial Regex SectionLine();
}
