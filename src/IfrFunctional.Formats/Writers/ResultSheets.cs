using IfrFunctional.Formats.Writing;
using static IfrFunctional.Formats.Writers.Sheets;

namespace IfrFunctional.Formats.Writers;

/// <summary>The sheets of an analysis: a row for each result, a row for each level, and all that CSV holds.</summary>
internal static class ResultSheets
{
    public static Section[] Of(Analysis analysis) =>
        [
            new("Results", Results(analysis), $"A range, a necessity or a certain SIL holds only {analysis.Condition}."),
            new("Cuts", Cuts(analysis)),
            .. Outputs(analysis) is { Rows.Count: > 0 } outputs ? [new("Output", outputs)] : Array.Empty<Section>(),
            new("All values", Typed(CsvResults.Table(analysis), SweptNumbers(analysis))),
        ];

    private static IEnumerable<string> SweptNumbers(Analysis analysis) =>
        analysis.Sweeps
            .Where((_, i) => analysis.Results.All(result => result.Set[i].Number is not null))
            .Select(sweep => $"set {sweep.Name}");

    private static TextTable Results(Analysis analysis)
    {
        var (results, request) = (analysis.Results, analysis.Request);
        return TextTable.Of(
            results,
            [
                .. Subject(analysis),
                ("nominal", true, result => TextCell.Of(result.Nominal)),
                .. Ends<Result>("support", result => result.Support),
                .. Ends<Result>("outer support", result => result.OuterSupport),
                .. request.Cuts.SelectMany((cut, i) =>
                    Ends<Result>(Refusal.Text($"cut (α = {cut.Alpha}, β = {cut.Beta})"), result => result.Cuts[i].Cut)),
                .. request.Targets.SelectMany((target, i) =>
                    Credibility(Refusal.Text($"at least {target}"), result => result.Targets[i].Exceedance)),
                .. request.AtMost.SelectMany((limit, i) =>
                    Credibility(Refusal.Text($"at most {limit}"), result => result.AtMost[i].Credibility)),
                Column(results, "SIL that is certain", result => TextCell.Of(result.Sil?.Overall)),
                Column(results, "SIL that the architecture allows", result => TextCell.Of(result.Sil?.Architecture)),
                Column(results, "numeric SIL that is certain", result => TextCell.Of(result.Sil?.Architecture is null ? null : result.Sil.Certain)),
                Column(results, "numeric SIL that is possible", result => TextCell.Of(result.Sil?.Possible)),
                Column(results, "expected by α", result => TextCell.Of(result.Expected?.Alpha)),
                Column(results, "expected by β", result => TextCell.Of(result.Expected?.Beta)),
                ("exact", true, result => YesOrNo(result.IsExact)),
            ]);
    }

    private static TextTable Cuts(Analysis analysis) =>
        Table(
            analysis,
            result => result.Levels,
            [
                ("level", true, row => TextCell.Of(row.Level)),
                .. Ends<LevelRow>("α-cut", row => row.Alpha),
                .. Ends<LevelRow>("β-cut", row => row.Beta),
                ("exact", true, row => YesOrNo(row.Alpha.IsExact && row.Beta.IsExact)),
            ]);

    private static TextTable Outputs(Analysis analysis) =>
        Table(
            analysis,
            result => result.Outputs,
            [
                ("output", true, level => TextCell.Of(level.Output)),
                ("share of the demand", true, level => TextCell.Of(level.Share)),
                ("nominal chance", true, level => TextCell.Of(level.Chance)),
                ("chance of at least this", true, level => TextCell.Of(level.AtLeast)),
                .. Ends<OutputLevel>("its support", level => level.Support),
                .. Ends<OutputLevel>("its outer support", level => level.OuterSupport),
            ]);

    /// <summary>A row for each item of each result.</summary>
    private static TextTable Table<T>(
        Analysis analysis,
        Func<Result, IEnumerable<T>> items,
        (string Header, bool IsShown, Func<T, TextCell> Cell)[] columns)
    {
        var subject = Array.FindAll(Subject(analysis), column => column.IsShown);
        var rows = analysis.Results.SelectMany(items, TextCell[] (result, item) =>
            [.. subject.Select(column => column.Cell(result)), .. columns.Select(column => column.Cell(item))]);
        return new([.. subject.Select(column => column.Header), .. columns.Select(column => column.Header)], rows);
    }

    /// <summary>The columns that say which result a row is of.</summary>
    private static (string Header, bool IsShown, Func<Result, TextCell> Cell)[] Subject(Analysis analysis)
    {
        static TextCell Swept(SweptValue value) => value.Number is null ? value.Text : TextCell.Of(value.Number);
        var (results, titles) = (analysis.Results, new Titles(analysis.Model));
        return
        [
            .. analysis.Sweeps.Select((sweep, i) => Column(results, sweep.Name, result => Swept(result.Set[i]))),
            Column(results, "top", result => result.Top ?? ""),
            ("measure", true, result => titles.Heading(result)),
            Column(results, analysis.Model.TimeUnit is { } unit ? $"time ({unit})" : "time", result => TextCell.Of(result.Time)),
        ];
    }

    private static (string, bool, Func<Result, TextCell>)[] Credibility(string claim, Func<Result, Exceedance> chance) =>
        [
            ($"{claim}: possibility by μ", true, result => TextCell.Of(chance(result).Possibility)),
            ($"{claim}: necessity by μ", true, result => TextCell.Of(chance(result).Necessity)),
            ($"{claim}: possibility by ν", true, result => TextCell.Of(chance(result).OuterPossibility)),
            ($"{claim}: necessity by ν", true, result => TextCell.Of(chance(result).OuterNecessity)),
        ];
}
