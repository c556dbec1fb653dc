using IfrFunctional.Formats;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>Which units matter to the answer, which inputs to its width, and the likeliest ways to fail.</summary>
internal static class ImportanceSection
{
    private const int MostRows = 10,
        MostCutSets = 5,
        Digits = 3;

    public static string Of(Study study, Terms terms) =>
        study.Ranking.Count < 2 && study.Elasticities.Count < 2 && DistinctWidths(study).Length < 2
            ? ""
            : Section(
                "What matters most",
                terms.Explained(Units(study)),
                Elasticities(study),
                terms.Explained(Widths(study)),
                terms.Explained(CutSets(study)));

    private static string Units(Study study)
    {
        var when =
            study.Time is { } time ? $", {(study.Lead.IsMean ? "as means until" : "at")} t = {study.WithUnit(time)}"
            : study.Lead.IsMean ? ", as means in the long run"
            : "";
        (string Header, Func<Importance, string>? Cell)[] columns =
        [
            ("unit", unit => Named(study, unit.Unit)),
            ("criticality", unit => Bar(unit.Criticality)),
            ("chance failed", unit => Short(unit.Unreliability)),
            ("Birnbaum", unit => Short(unit.Birnbaum)),
            (
                "Fussell–Vesely",
                study.Ranking.Any(unit => unit.FussellVesely is not null)
                    ? unit => Short(unit.FussellVesely ?? double.NaN)
                    : null),
            ("RAW", unit => Short(unit.RiskAchievementWorth)),
            ("RRW", unit => Short(unit.RiskReductionWorth)),
        ];
        var shown = Array.FindAll(columns, column => column.Cell is not null);
        var rows = study.Ranking.Take(MostRows).Select(unit => Array.ConvertAll(shown, column => column.Cell!(unit)));
        return Subheading("Which units to improve")
            + HtmlTable("Importance", [.. shown.Select(column => column.Header)], rows)
            + Aside($"At the nominal values{when}.{More(study.Ranking.Count)}");
    }

    private static string Elasticities(Study study)
    {
        if (study.Elasticities.Count < 2)
            return "";

        var rows = study
            .Elasticities.Take(MostRows)
            .Select(input => new[] { Named(study, input.Input), Short(input.Nominal), $"{Short(input.Value)}%" });
        var result = study.Top.Outcome is null ? "chance of failure" : study.Lead.MeasureName;
        return Subheading("Which inputs to improve")
            + HtmlTable("Effects of the inputs", ["input", "nominal", "effect of 1% more"], rows)
            + Aside($"How much the {result} grows if this input alone grows by 1% of itself.{More(study.Elasticities.Count)}");
    }

    /// <summary>A component with one uncertain number has that number's share, and is not listed beside it.</summary>
    private static WidthShare[] DistinctWidths(Study study)
    {
        var ofInputs = study.Widths.Where(each => each.IsParameter).Select(each => each.Reduction).ToHashSet();
        return [.. study.Widths.Where(each => each.IsParameter || !ofInputs.Contains(each.Reduction))];
    }

    private static string Widths(Study study)
    {
        var widths = DistinctWidths(study);
        if (widths.Length < 2)
            return "";

        var rows = widths
            .Take(MostRows)
            .Select(share => new[] { Named(study, share.Component), Bar(share.Share, share.IsExact ? "" : "about ") });
        return Subheading("Which inputs to measure better")
            + HtmlTable("Shares of the range", ["input", "share of range"], rows)
            + Aside(
                $"How much narrower the outer support would be if this input alone were known exactly.{More(widths.Length)}");
    }

    private static string CutSets(Study study)
    {
        if (study.Census.HasNegation || study.Top.Outcome is not null)
            return "";

        try
        {
            var rows = study
                .CutSets(MostCutSets)
                .Select(set =>
                    new[]
                    {
                        Text(set.Units.Count == 0 ? "none: it has failed already" : string.Join(" and ", set.Units)),
                        Short(set.Probability),
                    });
            return Subheading("The likeliest ways to fail")
                + HtmlTable("Minimal cut sets", ["minimal cut set", "nominal chance"], rows);
        }
        catch (IfrException refusal) when (refusal.IsLimit)
        {
            return Aside($"The likeliest ways to fail are left out: {refusal.Message}");
        }
    }

    private static string Named(Study study, string name) =>
        Text(name)
        + (study.Model.Labels.TryGetValue(name, out var label) ? $"<div class=\"aside\">{Text(label)}</div>" : "");

    private static string More(int count) =>
        count > MostRows ? Refusal.Text($" These are the first {MostRows} of {count}; ifr importance lists more.") : "";

    private static string Short(double value) =>
        Text(
            double.IsPositiveInfinity(value) ? "∞"
            : double.IsNaN(value) ? "none"
            : NumberText.Rounded(value, Digits));

    private static string Bar(double share, string prefix = "") =>
        $"<span class=\"bar\"><i style=\"width:{Svg.N(100 * Math.Clamp(share, 0, 1))}%\"></i></span>{Text(prefix + Rounding.Share(share))}";
}
