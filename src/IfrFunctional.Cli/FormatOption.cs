using System.CommandLine;
using IfrFunctional.Formats;

namespace IfrFunctional.Cli;

/// <summary>The option --format.</summary>
internal sealed class FormatOption
{
    public static readonly OutputFormat[] All = Enum.GetValues<OutputFormat>();
    public static readonly OutputFormat[] ForReading = [OutputFormat.Table, OutputFormat.Markdown, OutputFormat.Latex];

    private readonly Option<string> option;
    private readonly OutputFormat[] choices;

    public FormatOption(Command command, OutputFormat[] choices)
    {
        var names = Spelling
            .OneOf([.. choices.Select(choice => choice.ToString().ToLowerInvariant())])
            .Replace("table", "table (plain text)", StringComparison.Ordinal);
        (option, this.choices) = (command.Option<string>("--format", "name", $"{names}. [default: table]"), choices);
    }

    public OutputFormat Read(Arguments arguments) =>
        arguments.One(
            option,
            text => text == "text" ? OutputFormat.Table : Arguments.Choice(text, choices),
            OutputFormat.Table);
}
