using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Units;
using IfrFunctional.Formats.Tables;

namespace IfrFunctional.Formats;

/// <summary>
/// Components' values from CSV, TSV or xlsx, to lay over a model or to use on their own. It is immutable.
/// A bad table makes an <see cref="IfrException"/>; a bad value does so when its component is used.
/// </summary>
public sealed class ComponentTable
{
    private readonly Lazy<string?> timeUnit;

    internal ComponentTable(IEnumerable<TableRow> rows, IReadOnlyList<SkippedSheet> skipped)
    {
        Rows = rows.GroupBy(row => row.Name.Text)
            .ToDictionary(group => group.Key, IReadOnlyList<TableRow> (group) => [.. group]);
        (Names, Skipped, Warnings) = ([.. Rows.Keys], skipped, [.. skipped.Select(sheet => sheet.Warning)]);
        timeUnit = new(ImpliedUnit);
    }

    /// <summary>The components that have a row.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>The sheets that were skipped, as they are hidden or hold no table.</summary>
    public IReadOnlyList<Problem> Warnings { get; }

    /// <summary>
    /// The unit of the times and rates of <see cref="Component"/>: the one that the table names, or hours if it names
    /// several.
    /// </summary>
    public string? TimeUnit => timeUnit.Value;

    internal Dictionary<string, IReadOnlyList<TableRow>> Rows { get; }

    internal IReadOnlyList<SkippedSheet> Skipped { get; }

    internal ModelOrigin Origin { get; private init; } = ModelOrigin.None;

    /// <summary>Reads files as one table.</summary>
    public static ComponentTable Read(params IEnumerable<string> paths) => Parse(paths.Select(InputFile.Read));

    /// <summary>Reads files as one table, with a choice of their sheets and columns.</summary>
    public static ComponentTable Read(IEnumerable<string> paths, ComponentTableOptions options) =>
        Parse(paths.Select(InputFile.Read), options);

    /// <summary>Reads the contents of files as one table, and tells a workbook from text by its content.</summary>
    public static ComponentTable Parse(IEnumerable<(string Name, byte[] Content)> files) => Parse(files, []);

    /// <summary>Reads the contents of files that have headers of their own.</summary>
    /// <param name="files">The names, for messages, and the contents.</param>
    /// <param name="columns">
    /// Each such header with the one that it stands for, such as <c>count</c>, <c>rate (FIT)</c> or <c>note</c>.
    /// </param>
    public static ComponentTable Parse(
        IEnumerable<(string Name, byte[] Content)> files,
        IEnumerable<KeyValuePair<string, string>> columns) =>
        Parse(files, new ComponentTableOptions { Columns = [.. columns] });

    /// <summary>Reads the contents of files, with a choice of their sheets and columns.</summary>
    public static ComponentTable Parse(IEnumerable<(string Name, byte[] Content)> files, ComponentTableOptions options)
    {
        ArgumentNullException.ThrowIfNull(files);
        ArgumentNullException.ThrowIfNull(options);
        return ParseApart([[.. files]], options)[0];
    }

    /// <summary>One unit of a component.</summary>
    public Block Component(string name) => Build(name).One!;

    /// <summary>All units of a component: as many as its <c>count</c> column says.</summary>
    public IReadOnlyList<Block> Units(string name) => Build(name).Units!;

    /// <summary>Several tables under one set of options, each of which need fit only one of them.</summary>
    internal static ComponentTable[] ParseApart((string Name, byte[] Content)[][] groups, ComponentTableOptions options)
    {
        var tables = new TableFiles(options).Read(groups);
        return [.. tables.Zip(groups, (read, files) => new ComponentTable(read.Rows, read.Skipped) { Origin = ModelOrigin.Of(files).With(options) })];
    }

    internal ComponentTable Only(Func<string, bool> isKept) =>
        new(Rows.Where(rows => isKept(rows.Key)).SelectMany(rows => rows.Value), Skipped);

    /// <summary>
    /// The table under the names that a model uses. Where its first column of names matches none of them, another such
    /// column serves; and field data with no names at all belong to the only component.
    /// </summary>
    internal ComponentTable NamedFor(IReadOnlyCollection<string> components)
    {
        var wanted = components.ToHashSet(StringComparer.OrdinalIgnoreCase);
        IEnumerable<TableRow> Renamed(IGrouping<string, TableRow> sheet)
        {
            if (sheet.Any(row => wanted.Contains(row.Name.Text)))
                return sheet;
            if (sheet.First().OtherNames is not { } others)
            {
                return components.Count == 1
                    ? sheet.Select(row => row with { Name = new(row.Name.Place, components.First()) })
                    : sheet;
            }

            var column = Enumerable
                .Range(0, others.Length)
                .FirstOrDefault(i => sheet.Any(row => wanted.Contains(row.OtherNames![i])), -1);
            return column < 0
                ? sheet
                : sheet.Select(row => row with { Name = new(row.Name.Place, row.OtherNames![column]) });
        }

        var all = Rows.Values.SelectMany(rows => rows);
        return all.All(row => row.OtherNames is [])
            ? this
            : new(all.GroupBy(row => row.Name.Place.File).SelectMany(Renamed), Skipped);
    }

    private string? ImpliedUnit()
    {
        var reading = new Reading(new(), new(null));
        foreach (
            var value in Rows.Values.SelectMany(rows => rows).SelectMany(row => new RowValues(row, reading).Read()))
        {
            reading.Findings.Try(value.Word.Place, () =>
                reading.Clock.Number(value.Word.Text, new("value", Dimension.Any)));
        }

        return reading.Clock.ResultUnit;
    }

    private ReadComponent Build(string name)
    {
        if (!Rows.TryGetValue(name, out var rows))
        {
            throw Refusal.Bad(
                $"the table has no row '{name}'; {(Spelling.Nearest(name, Names) is { } near ? $"did you mean '{near}'?" : "add one.")}");
        }

        return Build(rows, new(TimeUnit));
    }

    private static ReadComponent Build(IReadOnlyList<TableRow> rows, Clock clock)
    {
        var findings = new Findings();
        var reading = new Reading(findings, clock);
        var component = new ComponentSet(reading).Add(new RowReader(reading).Over(new(rows[0].Name, null, []), rows));
        if (!component.Entry.IsBroken && component.Entry.Lack() is { } lack)
            findings.Error(rows[0].Name.Place, $"the component {rows[0].Name} {lack}.");
        findings.ThrowIfAny();
        return component;
    }
}
