using IfrFunctional.Formats;
using IfrFunctional.Formats.Writers;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Reports.Html;

/// <summary>Every result in one table, without the columns that would only repeat another.</summary>
internal static class ResultTable
{
    private const int LeastDigits = 4;

    public static string Of(IReadOnlyList<Result> results, Titles titles)
    {
        Row[] rows = [.. results.Select(result => new Row(result, Value.Nominal(result)))];
        var hasRange = results.Any(result => result.OuterSupport.Width > 0);
        var hasOuter = results.Any(result => result.OuterSupport != result.Support);
        var hasExpected = hasRange && results.Any(result => result.Expected is not null);
        (string Header, bool IsShown, Func<Row, TextCell> Cell)[] columns =
        [
            ("measure", true, row => titles.Of(row.Result)),
            ("nominal", true, row => row.Rounding.Plain(row.Nominal)),
            ("support", hasRange, row => row.Rounding.Range(row.Result.Support)),
            ("outer support", hasOuter, row => row.Rounding.Range(row.Result.OuterSupport)),
            ("expected", hasExpected, row => row.Expected(mean => mean.Alpha)),
            ("outer expected", hasExpected && hasOuter, row => row.Expected(mean => mean.Beta)),
        ];
        return HtmlWriter.Write(TextTable.Of(rows, columns), "The results");
    }

    private sealed record Row(Result Result, Value Nominal)
    {
        public Rounding Rounding { get; } = Rounding.For(LeastDigits, Nominal, Result.Support, Result.OuterSupport);

        public string Expected(Func<ExpectedValue, double> part) =>
            Result.Expected is { } mean ? Rounding.Plain(new(part(mean), part(mean.Complement()))) : "not worked out";
    }
}
