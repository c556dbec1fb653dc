using System.CommandLine;
using IfrFunctional.Formats;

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

    public IReadOnlyList<Option> All => [data, column];

    public string[] Paths(ParseResult call) => call.GetValue(data) ?? [];

    /// <summary>The tables, which are read when first asked for; null where no option names any.</summary>
    public Lazy<ComponentTable>? Read(ParseResult call, Terminal terminal, Arguments arguments)
    {
        var paths = Paths(call);
        var columns = arguments.Each(column, text => Arguments.Assignment(text, "Anzahl=count"));
        return paths.Length + columns.Count == 0
            ? null
            : new(() => ComponentTable.Parse(paths.Select(path => ModelInput.Read(path, terminal)), columns));
    }
}
