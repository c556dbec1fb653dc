using IfrFunctional.Formats;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>Which units matter to the answer, which inputs to its width, and the likeliest ways to fail.</summary>
internal static class ImportanceSection
{
    private const int MostRows = 10, MostCutSets = 5, Digits = 3;

    public static string Of(Study study, Terms terms) => study.Ranking.Count < 2
        ? ""
        : Section("What matters most", terms.Explained(Units(study)), terms.Explained(Widths(study)), terms.Explained(CutSets(study)));

    private static string Units(Study study)
    {
        var when = study.Time is { } time ? $" and t = {study.WithUnit(time)}" : "";
        var rows = study.Ranking.Take(MostRows).Select(unit => (string[])
        [
            Text(unit.Unit),
            Bar(unit.Criticality),
            .. new[] { unit.Unreliability, unit.Birnbaum, unit.FussellVesely, unit.RiskAchievementWorth, unit.RiskReductionWorth }.Select(Short),
        ]);
        return Subheading("Which units to improve")
            + HtmlTable("Importance", ["unit", "criticality", "chance failed", "Birnbaum", "Fussell–Vesely", "RAW", "RRW"], rows)
            + Aside($"At the nominal values{when}.{More(study.Ranking.Count)}");
    }

    private static string Widths(Study study)
    {
        if (study.Widths.Count < 2)
            return "";

        var rows = study.Widths.Take(MostRows).Select(share => new[] { Text(share.Component), Bar(share.Share, share.IsExact ? "" : "about ") });
        return Subheading("Which inputs to measure better")
            + HtmlTable("Shares of the range", ["input", "share of range"], rows)
            + Aside($"How much narrower the outer support would be if this input alone were known exactly.{More(study.Widths.Count)}");
    }

    private static string CutSets(Study study)
    {
        if (study.Census.HasNegation)
            return "";

        try
        {
            var rows = study.System.CutSets(MostCutSets, study.Time, study.Options).Select(set => new[]
            {
                Text(set.Units.Count == 0 ? "none: it has failed already" : string.Join(" and ", set.Units)), Short(set.Probability),
            });
            return Subheading("The likeliest ways to fail") + HtmlTable("Minimal cut sets", ["minimal cut set", "nominal chance"], rows);
        }
        catch (IfrException refusal) when (refusal.IsLimit)
        {
            return Aside($"The likeliest ways to fail are left out: {refusal.Message}");
        }
    }

    private static string More(int count) => count > MostRows ? Refusal.Text($" These are the first {MostRows} of {count}; ifr importance lists more.") : "";

    private static string Short(double value) =>
        Text(double.IsPositiveInfinity(value) ? "∞" : double.IsNaN(value) ? "none" : NumberText.Rounded(value, Digits));

    private static string Bar(double share, string prefix = "") =>
        $"<span class=\"bar\"><i style=\"width:{Svg.N(100 * Math.Clamp(share, 0, 1))}%\"></i></span>{Text(prefix + Rounding.Share(share))}";
}
