using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Writers;
using IfrFunctional.Formats.Writing;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>Which units matter to the answer, which inputs to its width, and the likeliest ways to fail.</summary>
internal static class ImportanceSection
{
    public const int MostRows = 10;

    private const int MostCutSets = 5,
        Digits = 3;

    public static string Of(Study study, Terms terms) =>
        study.Ranking.Count + study.Members.Count < 2 && study.Elasticities.Count < 2 && DistinctWidths(study).Length < 2
            ? ""
            : Section(
                "What matters most",
                IsOneModule(study) ? "" : terms.Explained(Units(study)),
                terms.Explained(Members(study)),
                terms.Explained(Elasticities(study)),
                terms.Explained(Widths(study)),
                IsOneModule(study) ? "" : terms.Explained(CutSets(study)));

    // A ranking of that one would say nothing.
    private static bool IsOneModule(Study study) => study is { Ranking.Count: 1, Members.Count: > 0 };

    private static string Units(Study study)
    {
        var when =
            study.Time is { } time ? $", {(study.Lead.IsMean ? "as means until" : "at")} t = {study.WithUnit(time)}"
            : study.Lead.IsMean ? ", as means in the long run"
            : "";
        var hasFussellVesely = study.Ranking.Any(unit => unit.FussellVesely is not null);
        var table = TextTable.Of(
            study.Ranking.Take(MostRows),
            ("unit", true, unit => Named(study, unit.Unit)),
            ("criticality", true, unit => Bar(unit.Criticality)),
            ("chance failed", true, unit => Short(unit.Unreliability)),
            ("Birnbaum", true, unit => Short(unit.Birnbaum)),
            ("Fussell–Vesely", hasFussellVesely, unit => Short(unit.FussellVesely ?? double.NaN)),
            ("RAW", true, unit => Short(unit.RiskAchievementWorth)),
            ("RRW", true, unit => Short(unit.RiskReductionWorth)));
        var helps = study.Ranking.Take(MostRows).Any(unit => unit.Birnbaum < 0)
            ? " A negative value means that the unit's failure helps: it makes this result rarer, so a better unit would raise it."
            : "";
        var remark = $"At the nominal values{when}.{helps}{More(study, study.Ranking.Count)}";
        return HtmlWriter.Write(new Section("Which units to improve", table, remark), "Importance");
    }

    private static string Members(Study study)
    {
        if (study.Members.Count == 0)
            return "";

        var table = TextTable.Of(
            study.Members.Take(MostRows),
            ("unit", true, unit => Named(study, unit.Unit)),
            ("change", true, unit => $"{Short(100 * unit.Change)}%"),
            ("if it never failed", true, unit => Short(unit.IfPerfect)),
            ("outer support", study.MemberRanges.Count > 0, unit => study.MemberRanges[unit.Unit].WithAttained(Digits)));
        var remark = $"The chance of failure if this unit alone never failed, and its nominal change.{More(study, study.Members.Count)}";
        return HtmlWriter.Write(new Section("Which units within groups, modules and phases", table, remark), "Units within modules");
    }

    private static string Elasticities(Study study)
    {
        if (study.Elasticities.Count < 2)
            return "";

        var table = TextTable.Of(
            study.Elasticities.Take(MostRows),
            ("input", true, input => Named(study, input.Input)),
            ("nominal", true, input => Short(input.Nominal)),
            ("effect of 1% more", true, input => $"{Short(input.Value)}%"));
        var result = study.Top.Outcome is null ? "chance of failure" : study.Lead.MeasureName;
        var shown = study.Elasticities.Take(MostRows).ToArray();
        var lowers = shown.Any(input => input.Value < 0) ? $" A negative effect means that more of the input lowers the {result}." : "";
        var lacks = shown.Any(input => input.Input.StartsWith("1 − ", StringComparison.Ordinal))
            ? " A chance of success or a coverage counts by what it lacks, which is “1 −” its name."
            : "";
        var remark = $"How much the {result} grows if this input alone grows by 1% of itself.{lowers}{lacks}{More(study, study.Elasticities.Count)}";
        return HtmlWriter.Write(new Section("Which inputs to improve", table, remark), "Effects of the inputs");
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

        var table = TextTable.Of(
            widths.Take(MostRows),
            ("input", true, share => Named(study, share.Component)),
            ("share of range", true, share => Bar(share.Share, share.IsExact ? "" : "about ")));
        var remark = $"How much narrower the outer support would be if this input alone were known exactly.{More(study, widths.Length)}";
        return HtmlWriter.Write(new Section("Which inputs to measure better", table, remark), "Shares of the range");
    }

    private static string CutSets(Study study)
    {
        if (study.Census.HasNegation || study.Top.Outcome is not null)
            return "";

        try
        {
            var table = TextTable.Of(
                study.CutSets(MostCutSets),
                ("minimal cut set", true, set => set.Listed(" and ")),
                ("nominal chance", true, set => Short(set.Probability)));
            return HtmlWriter.Write(new Section("The likeliest ways to fail", table), "Minimal cut sets");
        }
        catch (IfrException refusal) when (refusal.IsLimit)
        {
            return Aside($"The likeliest ways to fail are left out: {refusal.Message}");
        }
    }

    private static TextCell Named(Study study, string name) => new(name) { Aside = study.Model.Labels.GetValueOrDefault(name) };

    private static string More(Study study, int count) =>
        count > MostRows
            ? study.Model.Worded(Refusal.Text($" These are the first {MostRows} of {count}; {Remedy.Rank} lists more."))
            : "";

    private static string Short(double value) =>
        double.IsPositiveInfinity(value) ? "∞"
        : double.IsNaN(value) ? "none"
        : NumberText.Rounded(value, Digits);

    private static TextCell Bar(double share, string prefix = "") => new(prefix + Rounding.Share(share)) { Bar = share };
}
