using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Formats.Writers;

/// <summary>The sheets that every workbook has, and the columns that many sheets do.</summary>
internal static class Sheets
{
    /// <summary>The columns of a CSV table that hold numbers. Any other holds text, whatever it looks like.</summary>
    private static readonly string[] CsvNumbers =
    [
        "time", "alpha", "beta", "lower", "upper", "value", "x", "from", "to", "at", "cost", "nominal",
    ];

    /// <summary>The answers, and then the inputs and what a reader must know.</summary>
    public static byte[] Workbook(Model model, ModelOrigin origin, IEnumerable<Section> sheets, IEnumerable<string> notes) =>
        XlsxWriter.Write(new(model.Name, [.. sheets, About(model, origin, notes)]));

    /// <summary>A table that was made for CSV, with its numbers as numbers.</summary>
    public static TextTable Typed(TextTable csv, params IEnumerable<string> moreNumbers) =>
        csv.WithNumbers(CsvNumbers.Concat(moreNumbers).ToHashSet());

    public static (string, bool, Func<T, TextCell>) Column<T>(IReadOnlyCollection<T> items, string header, Func<T, TextCell> cell) =>
        (header, items.Any(item => cell(item).Text.Length > 0), cell);

    /// <summary>The two ends of a cut. An empty one has none.</summary>
    public static (string, bool, Func<T, TextCell>)[] Ends<T>(string name, Func<T, Cut?> cut) =>
        [
            ($"{name}, lower", true, item => TextCell.Of(cut(item) is { IsEmpty: false } range ? range.Lower : null)),
            ($"{name}, upper", true, item => TextCell.Of(cut(item) is { IsEmpty: false } range ? range.Upper : null)),
        ];

    public static TextCell YesOrNo(bool isSo) => isSo ? "yes" : "no";

    public static Section Inputs(Model model, string heading = "Inputs", params IReadOnlyList<string> lines)
    {
        var inputs = UsedInput.Of(model);
        var costs = (model.Openings?.Components ?? []).ToDictionary(each => each.Entry.Name.Text, each => each.Purchase.Cost);
        string Given(UsedInput used) => string.Join("; ", used.Given.Select(input => $"{input.Quantity.Name} {input.Given}"));
        string Places(UsedInput used) =>
            string.Join("; ", used.Given.Select(input => PlaceOf(input.Source.Place, model)).Distinct());

        var table = TextTable.Of(
            inputs,
            [
                ("name", true, used => used.Owner),
                Column(inputs, "units", used => TextCell.Of(used.Units)),
                Column(inputs, "cost", used => TextCell.Of(costs.GetValueOrDefault(used.Owner))),
                ("quantity", true, used => used.Quantity),
                ("nominal", true, used => TextCell.Of(used.Ranges?.Nominal)),
                .. Ends<UsedInput>("support", used => used.Ranges?.Support),
                .. Ends<UsedInput>("outer support", used => used.Ranges?.OuterSupport),
                ("as used", true, used => used.Description),
                Column(inputs, "as given", used => Given(used)),
                Column(inputs, "given at", used => Places(used)),
                Column(inputs, "label", used => model.Labels.GetValueOrDefault(used.Owner, "")),
            ]);
        string[] unit = model.TimeUnit is { } time ? [$"Times are in {time}, and rates per {time}."] : [];
        return new(heading, table, [.. unit, .. lines]);
    }

    private static string PlaceOf(Documents.Place place, Model model) =>
        place.Line == 0 ? model.Worded(place.File) : Path.GetFileName(place.ToString());

    private static Section About(Model model, ModelOrigin origin, IEnumerable<string> notes)
    {
        var fit = (model with { Notes = [.. model.Notes.Union(notes)], Origin = origin }).WithoutPaths();
        string[]?[] rows =
        [
            ["model", model.Name],
            model.Description is { } description ? ["description", description] : null,
            ["made by", ModelOrigin.Product],
            ["options", origin.OptionsIn(model)],
            .. origin.Files.Select(file => new[] { "input", file.Name, file.Sha256 }),
            model.TimeUnit is { } unit ? ["unit of time", unit] : null,
            ["nominal", "The result when every input has its most credible value."],
            ["support", "Its range over the values that the data speak for: the cut at α = 0."],
            ["outer support", "Its range while every input stays within its widest range: the cut at β = 1."],
            ["exact", "Where it is not, the ends enclose the true ones, and may be wider."],
        ];
        return new("About", new(["item", "value", "SHA-256"], rows.OfType<string[]>()), fit.NotesAndWarnings);
    }
}
