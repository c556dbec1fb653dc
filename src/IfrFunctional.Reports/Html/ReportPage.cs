using IfrFunctional.Core.Structures;
using IfrFunctional.Formats;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>The sections of a report, in order.</summary>
internal sealed class ReportPage
{
    private const int MostInputs = 12, MostUnitsForHazard = 200;

    // A band of hazards is a search at each of a thousand points, so each gets a share of the usual work.
    private const double HazardEffort = 0.002;

    private readonly Model model;
    private readonly SolveOptions options;
    private readonly Block system;
    private readonly Census census;
    private readonly Analysis answer;
    private readonly Sliders sliders;
    private readonly LiveFigures figures;

    public ReportPage(Model model, SolveOptions options)
    {
        (this.options, system) = (options, model.Tops[0].Block);
        census = Census.Of(system);
        var isTimed = model.Tops.Any(top => Census.Of(top.Block).ChangesWithTime);
        var times = isTimed ? Timeline.For(system, model.Times, options) : [];
        this.model = model with
        {
            Times = !isTimed || (census.HasRepair && model.Times.Count == 0)
                ? []
                : model.Times.Count == 0 ? [times[times.Length / 4]] : [model.Times.Max()],
        };
        answer = Analysis.Of(this.model, new() { Levels = 2 }, options);
        sliders = new(
            answer.Results[0].Value.Heights,
            census.ChangesWithTime ? times : [],
            this.model.Times is [var time] ? Array.IndexOf(times, time) : times.Length - 1);
        figures = new(sliders);
    }

    private Result Lead => answer.Results[0];

    public string ToHtml()
    {
        var body = string.Concat(Answer(), Structure(), Cuts(), ImportanceSection.Of(model, options), Reading());
        return $"""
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
            {body}</main>
            <script type="application/json" id="positions">{sliders.ToJson()}</script>
            <script>
            {Resource("report.js")}</script>
            </body>
            </html>

            """;
    }

    private static string Reading() => Section(
        "How to read this",
        Paragraph("μ(x) says how far the data speak for a value x, and ν(x) how far against it; the shaded hesitation is what they leave open. "
            + "The α-cut holds the values with μ ≥ α, the β-cut those with ν ≤ β, and the marked cut is their intersection."),
        Paragraph("A cut of a result is its exact range while every input stays within its own cut at the same levels. It is not a confidence interval: "
            + "no probability is attached to it. Units are taken to fail independently. The dashed triangle is the usual approximation, for comparison."));

    private string Answer()
    {
        static string Range(Cut cut) =>
            cut.ToString().Replace("within ", "", StringComparison.Ordinal).Trim('[', ']').Replace(", ", " and ", StringComparison.Ordinal);
        var range = Lead.OuterSupport.Width == 0 ? "; the inputs leave it no range."
            : $". The inputs place it {(Lead.IsExact ? "" : "somewhere ")}between {Range(Lead.Support)}"
                + (Range(Lead.OuterSupport) == Range(Lead.Support) ? "." : $", and rule out all that is not between {Range(Lead.OuterSupport)}.");
        var rows = answer.Results.Select(result => new[]
        {
            ReadableResults.Title(result, model.TimeUnit), ReadableResults.Nominal(result),
            result.Support.ToString(), result.OuterSupport.ToString(), result.Expected?.ToString() ?? "none",
        });
        string[] others = model.Tops.Count > 1 ? [$"The rest of this page is about {Lead.Top}; --top chooses another."] : [];
        return $"<p class=\"answer\">{Svg.Escape($"{ReadableResults.Title(Lead, model.TimeUnit)} is nominally {ReadableResults.Nominal(Lead)}{range}")}</p>\n"
            + Table("The answer", ["measure", "nominal", "support (α = 0)", "outer support (β = 1)", "expected"], rows)
            + string.Concat(answer.Notes.Concat(others).Select(Paragraph));
    }

    private string Structure() => model.IsFaultTree
        ? Section("Fault tree", Scrolling(Figure.FaultTree(system).ToSvg(), "The fault tree"))
        : Section("Block diagram", Scrolling(Figure.BlockDiagram(system).ToSvg(), "The block diagram"));

    private string Cuts() => $"<div class=\"live\">\n{sliders.Controls(model.TimeUnit)}\n{Section("Results", Results())}{Inputs()}</div>\n";

    private IEnumerable<string> Results()
    {
        var (labels, name) = (Labels.Of(Lead.Measure, model.TimeUnit), Lead.Measure.ToString());
        if (sliders.Times.Length == 0)
            return [Grid(figures.Number(Lead.Value, labels, name))];

        var shapes = Shape.Of(Bands.Of(system, Lead.Measure, sliders.Times, options), Sliders.Levels, Sliders.Levels);
        var timeless = answer.Results.Where(result => result.Time is null && result.Top == Lead.Top)
            .Select(result => figures.Number(
                result.Value, Labels.Of(result.Measure, model.TimeUnit), ReadableResults.Heading(result, model.TimeUnit)));
        var moving = figures.AtEachTime(
            "div", (i, _) => figures.Number(shapes[i], labels, $"{name} at t = {NumberText.Exact(sliders.Times[i])} {model.TimeUnit}".TrimEnd()));
        var (hazard, remark) = Hazard();
        return [Grid([figures.Band(shapes, labels, name), moving, hazard, .. timeless]), remark];
    }

    private (string Figure, string Remark) Hazard()
    {
        if (!census.HasLife || system.Reliability(0, options).Nominal() == 0)
            return ("", "");
        if (Folds.Units(system.Structure).Length > MostUnitsForHazard)
            return ("", Paragraph(Refusal.Text($"The hazard is left out above {MostUnitsForHazard} units; ifr analyze --measure hazard gives it.")));

        var sparing = options with { SearchEffort = options.SearchEffort * HazardEffort };
        Band band;
        try
        {
            band = Bands.Of(system, Measure.Hazard, sliders.Times, sparing);
        }
        catch (IfrException refusal) when (!refusal.IsLimit)
        {
            return ("", Paragraph($"The hazard is left out: {refusal.Message}"));
        }

        var shapes = Shape.Of(band, Sliders.Levels, Sliders.Levels);
        return (
            figures.Band(shapes, Labels.Of(Measure.Hazard, model.TimeUnit), "Hazard"),
            shapes.All(shape => shape.IsExact)
                ? ""
                : Paragraph("Some cuts of the hazard are enclosures, which contain the true ones; a higher --search-effort narrows them."));
    }

    private string Inputs()
    {
        Component[] components = [.. Folds.Units(system.Structure).Select(unit => unit.Component).DistinctBy(component => component.Name)];
        var fuzzy = components.SelectMany(component => Parameters.Of(component.Behaviour).Select(each => (component, each.Name, each.Number)))
            .Where(input => input.Number.Form != NumberForm.Crisp)
            .GroupBy(input => (input.Name, input.Number), input => input.component.Name).ToArray();
        var drawn = fuzzy.Take(MostInputs).Select(same =>
        {
            var ((quantity, number), owners) = (same.Key, same.ToArray());
            var name = owners.Length <= 3 ? string.Join(", ", owners) : Refusal.Text($"{owners[0]} and {owners.Length - 1} others");
            var hasCorollary = components.Length == 1 && number.Heights is { Mu: 1, Nu: 0 } && number.Corollary(0, 1).Eta is not null;
            return figures.Number(
                number, Labels.Of(quantity, model.TimeUnit) with { Width = 360, Height = 240 }, $"{name}: {quantity}", hasCorollary);
        });
        const int MostRows = 3 * MostInputs;
        return Section(
            "Inputs",
            Grid(drawn).Replace("class=\"grid\"", "class=\"grid small\"", StringComparison.Ordinal),
            components.Length == 0 ? "" : Table(
                "The components",
                ["component", "as given"],
                components.Take(MostRows).Select(component => new[] { component.Name, Parameters.Described(component.Behaviour) })),
            fuzzy.Length > MostInputs || components.Length > MostRows
                ? Paragraph(Refusal.Text($"These are the first of {components.Length} components; ifr check --all lists them all."))
                : "");
    }
}
