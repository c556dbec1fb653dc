using IfrFunctional.Formats;

namespace IfrFunctional.Reports.Papers;

/// <summary>One line of a paper's table, or one value of a worked example.</summary>
internal sealed record Row(string Label, params IReadOnlyList<Cell> Cells)
{
    /// <summary>A formula for a grade, over the range of x that the paper gives for it.</summary>
    public static Row Grade(string formula, Func<double, double> printed, Func<double, double> computed, double from, double to) =>
        new($"{formula}, x = {NumberText.Rounded((from + to) / 2, 4)}", Cell.Curve(printed, computed, from, to));
}

/// <summary>A table or a worked example. With <see cref="Columns"/> it keeps the paper's layout, the computed line under the printed one.</summary>
internal sealed record Exhibit(string Title, params IReadOnlyList<Row> Rows)
{
    public string[] Columns { get; init; } = [];

    public string[] Remarks { get; init; } = [];

    public Section ToSection()
    {
        string[] reasons = [.. Rows.SelectMany(row => row.Cells).Select(cell => cell.Reason).OfType<string>().Distinct()];
        string Erratum(string reason) => reasons.Length == 1 ? "erratum" : Refusal.Text($"erratum {Array.IndexOf(reasons, reason) + 1}");
        string Judge(Row row) => row.Cells.Any(cell => cell.Verdict == Verdict.Unexplained) ? "UNEXPLAINED"
            : string.Join(", ", row.Cells.Select(cell => cell.Reason).OfType<string>().Distinct().Select(Erratum).DefaultIfEmpty("agrees"));

        TextTable table = Columns is [var first, .. var rest]
            ? new([first, "", .. rest, ""], Rows.SelectMany(row => new string[][]
            {
                [row.Label, "printed", .. row.Cells.Select(cell => cell.Printed)],
                ["", "computed", .. row.Cells.Select(cell => cell.Computed + (cell.Verdict == Verdict.Agrees ? "" : "*")), Judge(row)],
            }))
            : new(["", "printed", "computed", ""], Rows.Select(row => new[] { row.Label, row.Cells[0].Printed, row.Cells[0].Computed, Judge(row) }));
        return new(Title, table, [.. reasons.Select(reason => $"E{Erratum(reason)[1..]}: {reason}"), .. Remarks]);
    }
}
