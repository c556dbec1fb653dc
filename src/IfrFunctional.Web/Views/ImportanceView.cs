using IfrFunctional.Formats;
using IfrFunctional.Reports;
using IfrFunctional.Web.Protocol;

namespace IfrFunctional.Web.Views;

/// <summary>Which unit matters most, which input to improve, and which to measure better.</summary>
internal sealed class ImportanceView : View
{
    private const int MostPictures = 4;

    public override IEnumerable<Piece> Pieces(Inquiry inquiry)
    {
        var analysis = Rank(inquiry);
        var latest = analysis.Rankings.GroupBy(ranking => ranking.Top, (_, same) => same.Last());
        foreach (var ranking in latest.Where(ranking => ranking.Units is [_, ..]).Take(MostPictures))
            yield return Piece.Picture(Figure.Of(ranking.Units!, new() { Title = Title(ranking, analysis.Model), Width = 420 }));

        var tables = analysis.ToString(OutputFormat.Markdown);
        yield return Piece.Markdown(Slot.Numbers, tables);
        yield return Piece.Terms(tables);
    }

    public override Piece File(Inquiry inquiry, string format)
    {
        var analysis = Rank(inquiry);
        return File(format, analysis.ToString, () => analysis.ToWorkbook(inquiry.Solving));
    }

    private static RankingAnalysis Rank(Inquiry inquiry) => inquiry.Study.Rank(inquiry.Ranking(), inquiry.Solving);

    private static string Title(Ranking ranking, Model model)
    {
        var time = ranking.Time is { } at ? Refusal.Text($"t = {at} {model.TimeUnit}").TrimEnd() : null;
        return string.Join(", ", new[] { "The units by criticality", ranking.Top, time }.OfType<string>());
    }
}
