using IfrFunctional.Core.Structures;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>A tested system against the safety integrity levels.</summary>
internal static class SafetySection
{
    public static string Of(Study study, Terms terms)
    {
        if (
            study.Lead is not { Sil: { } sil, Time: { } mission }
            || Upkeep.LongestTestInterval(study.System.Structure) is null)
        {
            return "";
        }

        var plot = new SawtoothPlot(study.System, mission, study.Options);
        var figure = StructureSection.Drawn(
            room =>
                plot.Draw(
                    study.Lead.Support,
                    new()
                    {
                        TimeUnit = study.Model.TimeUnit,
                        Width = (int)room,
                        Height = 340,
                    }),
            "The chance of being down over time, against the SIL bands");
        var caption = Aside(
            "The chance of being down climbs between tests and falls at each. A SIL is judged by its mean, the PFD, whose support is the bar at the right.");
        var levels = sil.Levels.Select(row =>
            new[]
            {
                Formats.Refusal.Text($"SIL {row.Level}"),
                Grade(row.Credibility.Possibility),
                Grade(row.Credibility.Necessity),
            });
        var shares = study
            .Lead.Shares.OrderByDescending(part => part.Share)
            .Select(part => new[] { part.Subsystem, NumberText.Rounded(part.Nominal, 3), Rounding.Share(part.Share) });
        return Section(
            "The safety level",
            terms.Explained(figure + caption + Table("The levels", ["level", "possibility", "necessity"], levels)),
            Table("The parts of the PFD", ["subsystem", "its nominal PFD", "share"], shares));
    }

    /// <summary>For the opening.</summary>
    public static string Verdict(SafetyIntegrity sil) =>
        sil switch
        {
            { Possible: 0 } => "It meets the numeric target of no safety integrity level.",
            { Certain: 0 } => Formats.Refusal.Text(
                $"It may meet safety integrity level {sil.Possible}, but no level is certain."),
            _ when sil.Certain == sil.Possible => Formats.Refusal.Text(
                $"It is sure to meet the numeric target of safety integrity level {sil.Certain}."),
            _ => Formats.Refusal.Text(
                $"It is sure to meet the numeric target of safety integrity level {sil.Certain}, and may meet level {sil.Possible}."),
        };

    private static string Grade(double grade) => NumberText.Rounded(grade, 2);
}
