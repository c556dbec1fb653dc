using IfrFunctional.Formats;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>Which units matter to the answer, and which to its width.</summary>
internal static class ImportanceSection
{
    // A share of the width costs an evaluation for each component.
    private const int MostComponentsForWidths = 2000;

    public static string Of(Model model, SolveOptions options)
    {
        var (system, time) = (model.Tops[0].Block, model.Times is [var only] ? only : (double?)null);
        if (system.Unavailability(time, options).Nominal() == 0 || system.Importance(time, options) is not { Count: > 1 } ranking)
            return "";

        var rows = ranking.Take(ImportancePlot.MostBars)
            .Select(unit => new[] { unit.Unit }.Concat(RankingTables.Measures(unit).Select(value => NumberText.Rounded(value, 4))).ToArray());
        var widths = ranking.Count > MostComponentsForWidths
            ? []
            : system.WidthShares(Level.Beta(1), time, options).Where(share => share.Share > 0).Take(5).ToArray();
        var causes = string.Join(
            ", ", widths.Select(share => $"{share.Component} ({(share.IsExact ? "" : "about ")}{NumberText.Rounded(100 * share.Share, 2)}%)"));
        var when = time is { } at ? $" and t = {NumberText.Exact(at)} {model.TimeUnit}".TrimEnd() : "";
        return Section(
            "What matters most",
            Grid(LiveFigures.Still(
                Figure.Of(ranking).ToSvg(), $"The share of the chance of failure that a perfect unit would remove, at the nominal values{when}.")),
            Table("Importance", ["unit", .. RankingTables.Headers], rows),
            widths.Length == 0 ? "" : Paragraph($"Knowing one component exactly would narrow the outer support most for {causes}."));
    }
}
