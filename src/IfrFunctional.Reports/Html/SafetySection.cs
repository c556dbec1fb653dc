using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Writing;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>A tested system against the safety integrity levels.</summary>
internal static class SafetySection
{
    public const int HighestLevel = 4;

    private const int Digits = 3;

    public static string Of(Study study, Terms terms)
    {
        if (study.Lead.Sil is not { } sil)
            return "";

        var levels = sil.Levels.Select(row =>
            new[]
            {
                Refusal.Text($"SIL {row.Level}"),
                NumberText.RoundedUp(row.Credibility.Possibility, Digits),
                NumberText.RoundedDown(row.Credibility.Necessity, Digits),
                NumberText.RoundedUp(row.Credibility.OuterPossibility, Digits),
                NumberText.RoundedDown(row.Credibility.OuterNecessity, Digits),
            });
        string[] header = ["level", "possibility by μ", "necessity by μ", "possibility by ν", "necessity by ν"];
        var certain = study.Grounds.Doubt(study.Lead.Value.Heights.Mu) is { } doubt
            ? $"No level is certain, since {doubt}."
            : $"A level is certain only where both necessities are 1, and only {study.Grounds.Condition}.";
        certain += sil.Architecture is null ? "" : " This table is of the PFD alone; the architecture follows.";
        var rule =
            $"By μ counts the values that the data speak for, and by ν also those that they do not wholly speak against. {certain}";
        var shares = study
            .Lead.Shares.OrderByDescending(part => part.Share)
            .Select(part =>
                new[] { part.Subsystem, NumberText.Rounded(part.Nominal, Digits), Rounding.Share(part.Share) });
        return Section(
            "The safety level",
            terms.Explained(Sawtooth(study) + HtmlWriter.Write(new Section(null, new(header, levels), rule), "The levels")),
            HtmlWriter.Write(new TextTable(["subsystem", "its nominal PFD", "share"], shares), "The parts of the PFD"))
            + AssessmentSection.Of(study, terms);
    }

    /// <summary>For the opening.</summary>
    public static string Verdict(SafetyIntegrity sil, Study study)
    {
        var why = study.Grounds.Doubt(study.Lead.Value.Heights.Mu) is { } doubt ? $": {doubt}" : "";
        var higher = sil.Possible > sil.Certain ? Refusal.Text($" It may meet level {sil.Possible}.") : "";
        return sil switch
        {
            { Architecture: 0 } => "Its architecture allows no safety integrity level, whatever its PFD.",
            { Architecture: { } allowed, Certain: > 0 } => Refusal.Text(
                $"It is sure to meet safety integrity level {sil.Overall} {study.Grounds.Condition}: its PFD meets level {sil.Certain}, and its architecture allows level {allowed}."),
            { Possible: 0 } => "It meets the numeric target of no safety integrity level.",
            { Certain: 0 } => Refusal.Text(
                $"It may meet safety integrity level {Math.Min(sil.Possible, sil.Architecture ?? HighestLevel)}, but no level is certain{why}."),
            _ => Refusal.Text(
                $"It is sure to meet the numeric target of safety integrity level {sil.Certain} {study.Grounds.Condition}.{higher}"),
        };
    }

    // A mean over phases has no one curve.
    private static string Sawtooth(Study study)
    {
        if (study.Top is { Outcome: not null } or { IsTested: false })
            return "";

        var plot = new SawtoothPlot(study.System, study.Time, study.Options);
        var options = new FigureOptions { TimeUnit = study.Model.TimeUnit, Height = 340 };
        var figure = StructureSection.Drawn(
            room => plot.Draw(study.Lead.Support, study.Lead.OuterSupport, options with { Width = (int)room }),
            "The chance of being down over time, against the SIL bands");
        var (drawn, mean) =
            study.Time is null ? (" The first two test intervals are drawn.", "mean in the long run") : ("", "mean");
        return figure
            + Aside(
                $"The chance of being down climbs between tests and falls at each.{drawn} "
                    + $"A SIL is judged by its {mean}, the PFD, whose range is the bar at the right.");
    }
}
