using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Reports.Papers;

/// <summary>One line of a paper's table, or one value of a worked example.</summary>
internal sealed record Row(string Label, params IReadOnlyList<Entry> Entries)
{
    /// <summary>A formula for a grade, over the range of x that the paper gives for it.</summary>
    public static Row Grade(
        string formula,
        Func<double, double> printed,
        Func<double, double> computed,
        double from,
        double to) =>
        new($"{formula}, x = {NumberText.Rounded((from + to) / 2, 4)}", Entry.Curve(printed, computed, from, to));
}

/// <summary>
/// A table or a worked example.
/// With <see cref="Columns"/> it keeps the paper's layout, the computed line under the printed one.
/// </summary>
internal sealed record Exhibit(string Title, params IReadOnlyList<Row> Rows)
{
    public string[] Columns { get; init; } = [];

    public string[] Remarks { get; init; } = [];

    public Section ToSection()
    {
        string[] reasons =
        [
            .. Rows.SelectMany(row => row.Entries).Select(entry => entry.Reason).OfType<string>().Distinct(),
        ];
        string Erratum(string reason) =>
            reasons.Length == 1 ? "erratum" : Refusal.Text($"erratum {Array.IndexOf(reasons, reason) + 1}");
        string Judge(Row row) =>
            row.Entries.Any(entry => entry.Verdict == Verdict.Unexplained)
                ? "UNEXPLAINED"
                : string.Join(
                    ", ",
                    row.Entries.Select(entry => entry.Reason)
                        .OfType<string>()
                        .Distinct()
                        .Select(Erratum)
                        .DefaultIfEmpty("agrees"));

        TextTable table = Columns is [var first, .. var rest]
            ? new(
                [first, "", .. rest, ""],
                Rows.SelectMany(row =>
                    new string[][]
                    {
                        [row.Label, "printed", .. row.Entries.Select(entry => entry.Printed)],
                        [
                            "",
                            "computed",
                            .. row.Entries.Select(entry =>
                                entry.Computed + (entry.Verdict == Verdict.Agrees ? "" : "*")),
                            Judge(row),
                        ],
                    }))
            : new(
                ["", "printed", "computed", ""],
                Rows.Select(row => new[] { row.Label, row.Entries[0].Printed, row.Entries[0].Computed, Judge(row) }));
        return new(Title, table, [.. reasons.Select(reason => $"E{Erratum(reason)[1..]}: {reason}"), .. Remarks]);
    }
}
