using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Writing;
using static IfrFunctional.Formats.Writers.Sheets;

namespace IfrFunctional.Formats.Writers;

/// <summary>The sheets of rankings, with every row. One that would have none is left out.</summary>
internal static class RankingSheets
{
    public static IEnumerable<Section> Of(IReadOnlyList<Ranking> rankings)
    {
        Section[] all = [Units(rankings), Losses(rankings), Members(rankings), Elasticities(rankings), Widths(rankings), CutSets(rankings)];
        return all.Where(sheet => sheet.Table!.Rows.Count > 0);
    }

    private static Section Units(IReadOnlyList<Ranking> rankings)
    {
        Cut? Range(Row<Importance> row) => row.Of.BirnbaumRanges.TryGetValue(row.Item.Unit, out var cut) ? cut : null;
        (string, bool, Func<Row<Importance>, TextCell>) Measure(string header, int i) =>
            (header, true, row => TextCell.Of(RankingTables.Measures(row.Item)[i]));

        var hasRanges = rankings.Any(ranking => ranking.BirnbaumRanges.Count > 0);
        var table = Table(
            rankings,
            ranking => ranking.Units ?? [],
            [
                ("unit", true, row => row.Item.Unit),
                .. RankingTables.Headers.Select(Measure),
                ("Fussell–Vesely", rankings.Any(ranking => ranking.HasFussellVesely), row => TextCell.Of(row.Item.FussellVesely)),
                .. hasRanges ? Ends<Row<Importance>>("Birnbaum at the cut", Range) : [],
                ("exact", hasRanges, row => Range(row) is { } cut ? YesOrNo(cut.IsExact) : ""),
            ]);
        return new("Ranking", table, "At the nominal values. Criticality is the share of the result that would go if the unit never failed.");
    }

    private static Section Losses(IReadOnlyList<Ranking> rankings) =>
        new(
            "Lost production",
            Table(
                rankings,
                ranking => ranking.Losses,
                ("component", true, row => row.Item.Component),
                ("gain if it never failed", true, row => TextCell.Of(row.Item.Gain)),
                ("share", true, row => TextCell.Of(row.Item.Share))));

    private static Section Members(IReadOnlyList<Ranking> rankings)
    {
        static Cut? Range(Row<MemberImportance> row) => row.Of.MemberRanges.TryGetValue(row.Item.Unit, out var cut) ? cut : null;

        var hasRanges = rankings.Any(ranking => ranking.MemberRanges.Count > 0);
        var table = Table(
            rankings,
            ranking => ranking.Members,
            [
                ("unit", true, row => row.Item.Unit),
                ("if it never failed", true, row => TextCell.Of(row.Item.IfPerfect)),
                ("relative change", true, row => TextCell.Of(row.Item.Change)),
                .. hasRanges ? Ends<Row<MemberImportance>>("if it never failed, at the cut", Range) : [],
                ("exact", hasRanges, row => Range(row) is { } cut ? YesOrNo(cut.IsExact) : ""),
            ]);
        return new("Within groups", table);
    }

    private static Section Elasticities(IReadOnlyList<Ranking> rankings) =>
        new(
            "To improve",
            Table(
                rankings,
                ranking => ranking.Elasticities,
                ("input", true, row => row.Item.Input),
                ("nominal", true, row => TextCell.Of(row.Item.Nominal)),
                ("elasticity", true, row => TextCell.Of(row.Item.Value))),
            "The elasticity is by how many % the result grows if the input grows by 1%.");

    private static Section Widths(IReadOnlyList<Ranking> rankings) =>
        new(
            "To measure",
            Table(
                rankings,
                ranking => ranking.Widths.Where(share => share.Share > 0),
                ("name", true, row => row.Item.Component),
                ("kind", true, row => row.Item.IsParameter ? "input" : "component"),
                ("cut", true, row => row.Of.WidthLevel.ToString()),
                ("narrows by", true, row => TextCell.Of(row.Item.Reduction)),
                ("share", true, row => TextCell.Of(row.Item.Share)),
                ("exact", true, row => YesOrNo(row.Item.IsExact))),
            "How much the cut would narrow if this alone were known. An input's share is part of its component's.");

    private static Section CutSets(IReadOnlyList<Ranking> rankings) =>
        new(
            "Cut sets",
            Table(
                rankings,
                ranking => ranking.CutSets ?? [],
                ("probability", true, row => TextCell.Of(row.Item.Probability)),
                ("units", true, row => string.Join(" & ", row.Item.Units))));

    private static TextTable Table<T>(
        IReadOnlyList<Ranking> rankings,
        Func<Ranking, IEnumerable<T>> items,
        params IEnumerable<(string, bool, Func<Row<T>, TextCell>)> columns) =>
        TextTable.Of(
            rankings.SelectMany(items, (ranking, item) => new Row<T>(ranking, item)),
            [
                ("top", rankings.Any(ranking => ranking.Top is not null), row => row.Of.Top ?? ""),
                ("measure", true, row => row.Of.Measure.Kind().Name),
                ("time", rankings.Any(ranking => ranking.Time is not null), row => TextCell.Of(row.Of.Time)),
                .. columns,
            ]);

    private sealed record Row<T>(Ranking Of, T Item);
}
