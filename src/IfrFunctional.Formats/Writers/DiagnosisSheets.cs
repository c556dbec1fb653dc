using IfrFunctional.Formats.Writing;
using static IfrFunctional.Formats.Writers.Sheets;

namespace IfrFunctional.Formats.Writers;

/// <summary>The sheets of a diagnosis: a row for each cause, and all that CSV holds.</summary>
internal static class DiagnosisSheets
{
    private const int ItemColumn = 4;

    public static Section[] Of(DiagnosisAnalysis diagnosis)
    {
        Row[] rows =
        [
            .. from result in diagnosis.Results
            from cause in result.Causes.Prepend(result.TopEvent).OfType<CauseRow>()
            select new Row(result, cause),
        ];
        var table = TextTable.Of(
            rows,
            [
                Column(rows, "top", row => row.Of.Top ?? ""),
                Column(rows, "time", row => TextCell.Of(row.Of.Time)),
                ("given", true, row => row.Of.Evidence),
                ("name", true, row => row.Cause.Name),
                ("nominal after", true, row => TextCell.Of(row.Cause.After.Nominal)),
                .. Ends<Row>("outer support after", row => row.Cause.After.OuterSupport),
                ("nominal before", true, row => TextCell.Of(row.Cause.Before.Nominal)),
                .. Ends<Row>("outer support before", row => row.Cause.Before.OuterSupport),
                ("exact", true, row => YesOrNo(row.Cause.After.IsExact && row.Cause.Before.IsExact)),
                Column(rows, "inspect next", row => row.Of.InspectNext.Take(1).Contains(row.Cause.Name) ? "yes" : ""),
                Column(rows, "more probable than", row => string.Join(", ", row.Cause.MoreProbableThan)),
            ]);

        // These rows have a name for a value, and the first sheet has them already.
        var csv = DiagnosisData.Table(diagnosis);
        var numbers = csv.Escaped(text => text).Skip(1).Where(row => row[ItemColumn] != "moreProbableThan");
        var all = Typed(new(csv.Header, numbers), "level");
        return [new("Causes", table, $"A range or an order holds only {diagnosis.Condition}."), new("All values", all)];
    }

    private sealed record Row(DiagnosisResult Of, CauseRow Cause);
}
