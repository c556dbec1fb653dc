using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>
/// The top of a report, for a reader who knows none of the terms: the answer, its range, and what to do next.
/// </summary>
internal static class Opening
{
    public static string Of(Study study) =>
        Sentence(study) + Points([.. Findings(study), .. NextSteps(study), ("The time", Time(study))]);

    /// <summary>The part that needs no ranking.</summary>
    public static string Answer(Study study) => Sentence(study) + Points([.. Findings(study), ("The time", Time(study))]);

    /// <summary>The rest.</summary>
    public static string Advice(Study study) => Points(NextSteps(study));

    private static string Sentence(Study study) =>
        $"<p class=\"answer\">{Text(ClaimOf(study).Sentence(Subject(study)))}</p>\n";

    private static Claim ClaimOf(Study study) => new(study.Lead, study.Model.TimeUnit);

    private static (string Heading, string? Text)[] Findings(Study study) =>
        [
            ("Its range", study.Model.Worded(ClaimOf(study).Range(study.Grounds))),
            ("Production", ProductionSection.Verdict(study)),
            ("Safety level", study.Lead.Sil is { } sil ? SafetySection.Verdict(sil, study) : null),
        ];

    private static (string Heading, string? Text)[] NextSteps(Study study) =>
        [("Improve first", Improve(study)), ("Measure first", MeasureFirst(study))];

    private static string Points(IEnumerable<(string Heading, string? Text)> points) =>
        Pairs("points", points.Where(point => point.Text is not null).Select(point => (point.Heading, Text(point.Text!))));

    private static string Subject(Study study)
    {
        var lead = study.Lead;
        var system =
            lead.Top is { } top ? $"“{top}”"
            : study.Model.IsFaultTree ? "the top event"
            : "the system";
        var time =
            lead.Time is { } at && (lead.IsMean || study.System.Traits.TakesTime)
                ? (study.Model.TimeUnit is null ? "time " : "") + study.WithUnit(at)
                : null;
        var (works, fails) = study.Model.IsFaultTree ? ("is absent", "is present") : ("is working", "is down");
        works = study.Production is null ? works : "meets its whole demand";
        var failsOnDemand = study.Model.IsFaultTree ? fails : $"{fails} when it is needed";
        var over = time is null ? "In the long run" : $"Over the time until {time}";
        return (lead.Measure, time) switch
        {
            (Measure.Reliability, null) => $"The chance that {system} works",
            (Measure.Reliability, _) => $"The chance that {system} lasts until {time} without failing",
            (Measure.Unreliability, null) => $"The chance that {system} occurs",
            (Measure.Unreliability, _) => $"The chance that {system} has occurred by {time}",
            (Measure.Availability, null) => $"In the long run, the share of the time in which {system} {works}",
            (Measure.Availability, _) => $"The chance that {system} {works} at {time}",
            (Measure.Unavailability, null) => $"In the long run, the share of the time in which {system} {fails}",
            (Measure.Unavailability, _) => $"The chance that {system} {fails} at {time}",
            (Measure.Pfd, _) => $"{over}, the mean chance that {system} {failsOnDemand}",
            (Measure.Frequency, _) when lead.IsMean => $"{over}, the mean frequency of {system}",
            (Measure.Probability, _) when lead.IsMean =>
                $"{over}, the mean chance of {system} once its initiating event has occurred",
            (Measure.Frequency, _) => $"The frequency of {system}{(time is null ? "" : $" at {time}")}",
            (Measure.Probability, _) => $"Once its initiating event has occurred, the chance of {system}",
            _ => study.Titles.Of(lead),
        };
    }

    private static string? Improve(Study study)
    {
        if (study.Lead.Sil is { Architecture: { } allowed } judged && allowed < judged.Certain)
            return $"“{judged.Constraints.First(row => row.Level == allowed).Subsystem}”. Its architecture limits the level, which more tests cannot raise.";
        if (study is { Limiter: { } limiter, Lead.Sil: { Certain: < SafetySection.HighestLevel } sil })
            return Limiting(limiter, sil, study);
        if (study.Lead.Shares.Count > 0 && study.Lead.Shares.MaxBy(part => part.Share) is var largest)
        {
            return Missions.In(study.System.Structure) is null
                ? $"“{largest.Subsystem}”. It causes {Rounding.Share(largest.Share)} of that chance."
                : $"The phase “{largest.Subsystem}”. {Rounding.Share(largest.Share)} of the missions that are lost are lost in it.";
        }

        if (study.Ranking is not [{ Criticality: > 0 } first, _, ..])
            return null;

        var components = Folds.Units(study.System.Structure).ToLookup(unit => unit.Name, unit => unit.Component.Name);
        string ComponentOf(Importance unit) => components[unit.Unit].FirstOrDefault(unit.Unit);

        // Units that differ only by rounding are named together.
        Importance[] tied = [.. study.Ranking.TakeWhile(unit => (float)unit.Criticality == (float)first.Criticality)];
        var which = tied.Length == 1 ? "it" : "any one of these units";
        return $"{Names([.. tied.Select(ComponentOf).Distinct()])}. If {which} never failed, "
            + $"{Rounding.Share(first.Criticality)} of {(study.Top.Outcome is null ? "the chance of failure" : $"that {study.Lead.MeasureName}")} would go.";
    }

    /// <summary>The certain level goes by the worst PFD, in which another part may lead than at the nominal values.</summary>
    private static string Limiting(Limiter limiter, SafetyIntegrity sil, Study study)
    {
        var ifNominal = (Sil.OfPfd(limiter.IfNominal.Upper) with { Constraints = sil.Constraints }).Overall;
        var isSure = study.Grounds.Doubt(study.Lead.Value.Heights.Mu) is null;
        var gain = isSure && ifNominal > sil.Certain
            ? Refusal.Text($" Were its nominal data shown to be right, level {ifNominal} would be certain {study.Grounds.Condition}.")
            : "";
        return $"“{limiter.Component}”. It limits the certain level: with every input at its worst, "
            + $"{Rounding.Share(limiter.Share)} of the PFD would go if it never failed.{gain}";
    }

    private static string? MeasureFirst(Study study)
    {
        // To name a component says less than which of its numbers to measure.
        var hasInputs = study.Widths.Any(each => each.IsParameter);
        WidthShare[] widths = [.. study.Widths.Where(each => each.IsParameter == hasInputs)];
        if (widths is not [var first, ..])
            return null;

        string[] tied =
        [
            .. widths.TakeWhile(each => (float)each.Share == (float)first.Share).Select(each => each.Component),
        ];
        var which = tied.Length == 1 ? "its data" : "the data of any one of these";
        return $"{Names(tied)}. Knowing {which} exactly would remove {(first.IsExact ? "" : "about ")}{Rounding.Share(first.Share)} of the range.";
    }

    private static string? Time(Study study) =>
        study.ChoseTime
            ? study.Model.Worded(
                $"The model names no time, so this page chose {study.WithUnit(study.Time!.Value)}. It is no requirement; {Remedy.Times} sets your own.")
            : null;

    private static string Names(string[] names) =>
        names.Length switch
        {
            1 => $"“{names[0]}”",
            <= 3 => $"{string.Join(", ", names[..^1].Select(name => $"“{name}”"))} or “{names[^1]}”",
            _ => Refusal.Text($"“{names[0]}”, or any of {names.Length - 1} others that matter as much"),
        };
}
