using System.CommandLine;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Studies;
using IfrFunctional.Formats.Tables;

namespace IfrFunctional.Cli;

/// <summary>The options that name tables of components' values, and say how to read them.</summary>
internal sealed class TableOptions
{
    private readonly Option<string[]> data = new("--data")
    {
        HelpName = "table",
        Description = "Components' values from CSV, TSV or xlsx, over the model's own; may be repeated.",
    };
    private readonly Option<string[]> column = new("--column")
    {
        HelpName = "theirs=ours",
        Description = "What a header of the table means, as in Anzahl=count; may be repeated.",
    };
    private readonly Option<string[]> ignoreColumns = new("--ignore-columns")
    {
        HelpName = "headers",
        Description = "Columns of the table to leave out, with commas between them; may be repeated.",
    };
    private readonly Option<string[]> sheet = new("--sheet")
    {
        HelpName = "name",
        Description = "The sheet of a workbook to read; may be repeated. [default: all that are visible]",
    };

    public IReadOnlyList<Option> All => [data, column, ignoreColumns, sheet];

    public string[] Paths(ParseResult call) => call.GetValue(data) ?? [];

    /// <summary>The study of a model's files with the tables over it. Where those files are a parts list, the options hold for them too.</summary>
    public Study Load((string Name, byte[] Content)[] files, StudyOptions reading, ParseResult call, Terminal terminal, Arguments arguments)
    {
        const StringSplitOptions Trimmed = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        var options = new ComponentTableOptions
        {
            Columns = arguments.Each(column, text => Arguments.Assignment(text, "Anzahl=count")),
            IgnoreColumns = [.. (call.GetValue(ignoreColumns) ?? []).SelectMany(list => list.Split(',', Trimmed))],
            Sheets = call.GetValue(sheet) ?? [],
        };
        var tables = Array.ConvertAll(Paths(call), path => ModelInput.Read(path, terminal));
        if (files.All(PartsList.Is))
        {
            var read = ComponentTable.ParseApart([files, tables], options);
            return Study.OfParts(read[0], tables.Length == 0 ? null : read[1], reading);
        }

        var isAskedFor = All.Any(option => call.GetResult(option) is { Implicit: false });
        return Study.Parse(files, isAskedFor ? ComponentTable.Parse(tables, options) : null, reading);
    }
}
