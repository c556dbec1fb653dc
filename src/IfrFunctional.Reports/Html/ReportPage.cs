using IfrFunctional.Formats;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>The sections of a report, in order: first what a manager needs, then what an engineer checks.</summary>
internal static class ReportPage
{
    public static string Of(Model model, SolveOptions options)
    {
        var study = new Study(model, options);
        var sliders = new Sliders(study);
        var figures = new LiveFigures(sliders);
        var terms = new Terms();
        string[] body =
        [
            Opening.Of(study),
            Notes(study),
            Section("The numbers", terms.Explained(ResultTable.Of(study.Answer.Results, model.TimeUnit))),
            StructureSection.Of(study),
            ImportanceSection.Of(study, terms),
            "<div class=\"live\">\n",
            ResultsSection.Introduction(terms),
            sliders.Controls(),
            ResultsSection.Of(study, sliders, figures, terms),
            InputsSection.Of(study, figures, terms),
            "</div>\n",
            Assumptions(),
        ];
        return Document(model.Name, string.Concat(body), sliders.ToJson());
    }

    private static string Notes(Study study)
    {
        var model = study.Model;
        string[] others = model.Tops.Count > 1 ? [$"Apart from the table of numbers, this page is about “{study.Lead.Top}”; --top chooses another."] : [];
        var list = List([.. model.NotesAndWarnings.Union(study.Answer.Notes), .. others]);
        return list.Length == 0 ? "" : $"<div class=\"notes\" role=\"note\"><b>Take note</b>\n{list}</div>\n";
    }

    private static string Assumptions() => Section("What this rests on", List(
    [
        "Units fail independently of each other, unless the model itself ties them together.",
        "A range is what the result can be while every input stays within its own range. It is as good as those inputs, "
            + "and no probability is attached to it.",
    ]));

    private static string Document(string title, string body, string positions) => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">
        <title>{Svg.Escape(title)}</title>
        <style>
        {Resource("report.css")}</style>
        </head>
        <body>
        <main>
        <h1>{Svg.Escape(title)}</h1>
        {body}</main>
        <script type="application/json" id="positions">{positions}</script>
        <script>
        {Resource("report.js")}</script>
        </body>
        </html>

        """;
}
