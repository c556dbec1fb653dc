using System.CommandLine;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Cli;

/// <summary>The option --format. The extension of the file after -o says the same, and the two must agree.</summary>
internal sealed class FormatOption : Option<string>
{
    public static readonly OutputFormat[] All = Enum.GetValues<OutputFormat>();
    public static readonly OutputFormat[] ForReading = [OutputFormat.Table, OutputFormat.Markdown, OutputFormat.Latex];

    private static readonly (string Extension, OutputFormat Format)[] ByExtension =
    [
        (".txt", OutputFormat.Table),
        (".json", OutputFormat.Json),
        (".csv", OutputFormat.Csv),
        (".md", OutputFormat.Markdown),
        (".markdown", OutputFormat.Markdown),
        (".tex", OutputFormat.Latex),
    ];

    private readonly OutputFormat[] choices;

    public FormatOption(Command command, OutputFormat[] choices)
        : base("--format")
    {
        var names = Spelling
            .OneOf([.. choices.Select(NameOf)])
            .Replace("table", "table (plain text)", StringComparison.Ordinal);
        (HelpName, Description) = ("name", $"{names}. [default: by the extension after -o, or table]");
        this.choices = choices;
        command.Add(this);
    }

    /// <summary>The extensions of the formats that the command writes.</summary>
    public string[] Extensions =>
        [.. ByExtension.Where(each => choices.Contains(each.Format)).Select(each => each.Extension)];

    public OutputFormat Read(Arguments arguments)
    {
        var extension = Output.ExtensionOf(arguments.Call);
        var isKnown = Extensions.Contains(extension);
        var implied = Array.Find(ByExtension, each => isKnown && each.Extension == extension).Format;
        OutputFormat Named(string text)
        {
            if (text.Equals(Output.Workbook[1..], StringComparison.OrdinalIgnoreCase) && choices == All)
                return extension == Output.Workbook ? implied : throw Arguments.Bad("a workbook needs a file; write -o results.xlsx.");

            var named = text == "text" ? OutputFormat.Table : Arguments.Choice(text, choices);
            var fitting = Array.Find(ByExtension, each => each.Format == named).Extension;
            return extension != Output.Workbook && (!isKnown || named == implied)
                ? named
                : throw Arguments.Bad(
                    $"'{text}' does not go with a file that ends in {extension}; leave --format out, or end the file's name in {fitting}.");
        }

        return arguments.One(this, Named, implied);
    }

    private static string NameOf(OutputFormat format) => format.ToString().ToLowerInvariant();
}
