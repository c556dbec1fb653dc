using IfrFunctional.Formats;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Specs;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>The sections of a report, in order: first what a manager needs, then what an engineer checks.</summary>
internal static class ReportPage
{
    public static string Of(Model model, SolveOptions options)
    {
        var ofEvidence = DiagnosisSection.OfEvidence(model, options);
        var study = new Study(Observations.Without(model), options);
        var sliders = new Sliders(study);
        var figures = new LiveFigures(sliders);
        var terms = new Terms();
        var notes = Notes(model, [.. study.Answer.Notes, .. Scope(study).Select(study.Model.Worded)]);
        string[] body =
        [
            ofEvidence,
            Opening.Of(study),
            notes,
            Section("The numbers", terms.Explained(ResultTable.Of(study.Answer.Results, study.Titles), above: notes)),
            SafetySection.Of(study, terms),
            ProductionSection.Of(study, terms),
            StructureSection.Of(study),
            ImportanceSection.Of(study, terms),
            ofEvidence.Length == 0 ? DiagnosisSection.OfTop(study) : "",
            "<div class=\"live\">\n",
            ResultsSection.Introduction(terms),
            sliders.Controls(),
            ResultsSection.Of(study, sliders, figures, terms),
            InputsSection.Of(study, figures, terms),
            "</div>\n",
            Assumptions(study.Grounds),
            OriginSection.Of(model, options),
        ];
        return Document(model, string.Concat(body), sliders.ToJson());
    }

    public static string Notes(Model model, IEnumerable<string> notes)
    {
        var list = List(model.NotesAndWarnings.Union(notes));
        return list.Length == 0 ? "" : $"<div class=\"notes\" role=\"note\"><b>Take note</b>\n{list}</div>\n";
    }

    public static string Assumptions(Grounds grounds) =>
        Section(
            "What this rests on",
            List([
                "Units fail independently of each other, unless the model itself ties them together.",
                $"A result's range holds only {grounds.Condition}.",
                grounds is { Estimates.Count: 0, DeviateShare: null }
                    ? "It is as good as those inputs, and no probability is attached to it."
                    : "The true value of an input may lie outside such a range. With several of them, the confidence that all hold at once is lower than each one's.",
            ]));

    public static string Document(Model model, string body, string? positions) =>
        $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{Svg.Escape(model.Name)}</title>
            <style>
            {Resource("report.css")}</style>
            </head>
            <body>
            <main>
            <h1>{Svg.Escape(model.Name)}</h1>
            {(model.Description is { } description ? Paragraph(description) : "")}{body}</main>
            {(positions is null ? "" : Scripts(positions))}</body>
            </html>

            """;

    private static string Scripts(string positions) =>
        $"<script type=\"application/json\" id=\"positions\">{positions}</script>\n<script>\n{Resource("report.js")}</script>\n";

    public static IEnumerable<string> Scope(Study study)
    {
        if (study.WhyUnranked is { } reason)
            yield return reason;
        if (study.Model.Tops.Count > 1)
        {
            var isRarest = study.Top.SumMeasure is Measure.Frequency or Measure.Probability
                && study.Lead.OuterSupport.Upper > 0;
            var why = isRarest ? ", the rarest outcome that can occur" : "";
            yield return $"The opening and the rankings are about “{study.Lead.Top}”{why}; {Remedy.Tops} chooses another.";
        }
    }
}
