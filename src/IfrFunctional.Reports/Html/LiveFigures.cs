using IfrFunctional.Reports.Explanations;
using IfrFunctional.Reports.Figures;

namespace IfrFunctional.Reports.Html;

/// <summary>Figures whose marks and captions follow the sliders.</summary>
internal sealed class LiveFigures(Sliders sliders)
{
    private int count;

    public static string Still(string svg, string caption) => $"<figure>{svg}<figcaption>{Svg.Escape(caption)}</figcaption></figure>\n";

    public string Number(FuzzyNumber number, FigureOptions options, string name, bool withCorollary = false) =>
        Number(Shape.Of(number, Sliders.Levels, Sliders.Levels), options, name, withCorollary ? number : null);

    public string Number(Shape shape, FigureOptions options, string name, FuzzyNumber? corollaryOf = null)
    {
        var (id, plot) = (NextId(), new NumberPlot(shape, options with { Cut = sliders.Start }, "cut"));
        sliders.ByCut($"#{id} .cut", "d", (alpha, beta) => plot.Strip(shape.At(alpha, beta)));
        sliders.Bind($"#{id} .alpha", "d", "alpha", Sliders.Levels.Select(level => plot.Bar(Level.Alpha(level))));
        sliders.Bind($"#{id} .beta", "d", "beta", Sliders.Levels.Select(level => plot.Bar(Level.Beta(level))));
        var ends = sliders.ByCut($"#{id} .ends", "text", (alpha, beta) => shape.At(alpha, beta)?.ToString(5) ?? "not allowed by its δ");
        var branch = corollaryOf is null ? null : sliders.ByCut($"#{id} .branch", "text", (alpha, beta) =>
            shape.At(alpha, beta) is { IsEmpty: false } ? NumberSteps.Branch(corollaryOf.Corollary(alpha, beta)) : "");
        return $"""
            <figure id="{id}">{plot.Drawing.ToSvg($"Membership and non-membership of {name}")}<figcaption>{Svg.Escape(name)}. The cut is <b class="ends">{ends}</b>.
            {(branch is null ? "" : $"<span class=\"branch\">{Svg.Escape(branch)}</span>")}</figcaption></figure>

            """;
    }

    /// <summary>A band. It may leave out the first of the sliders' times, as a hazard that is infinite at 0 does.</summary>
    public string Band(Shape[] shapes, FigureOptions options, string name)
    {
        var skipped = sliders.Times.Length - shapes.Length;
        (double Time, Shape Shape)[] samples = [.. sliders.Times[skipped..].Zip(shapes)];
        var (id, plot) = (NextId(), new BandPlot(samples, options with { Cut = sliders.Start }, "cut"));
        string[] cursors = [.. sliders.Times.Select(plot.Cursor)];
        sliders.ByCut($"#{id} .cut", "d", (alpha, beta) => plot.Outline(samples, alpha, beta));
        sliders.Bind($"#{id} .cursor", "d", "time", cursors);

        var cursor = Svg.Path(cursors[sliders.FirstTime], style: " class=\"cursor\" stroke-dasharray=\"3 3\"");
        var captions = AtEachTime("span", (i, span) => i < skipped
            ? "not defined"
            : sliders.ByCut($"#{span}", "text", (alpha, beta) => shapes[i - skipped].At(alpha, beta)?.ToString(5) ?? ""));
        return $"""
            <figure id="{id}">{(plot.Drawing with { Body = plot.Drawing.Body + cursor }).ToSvg($"{name} over time")}
            <figcaption>{Svg.Escape(name)} over time. At the dashed line the cut is <b>{captions}</b>.</figcaption></figure>

            """;
    }

    /// <summary>One element for each time, of which only the chosen time's is shown.</summary>
    public string AtEachTime(string tag, Func<int, string, string> content) => string.Concat(sliders.Times.Select((_, i) =>
    {
        var id = NextId();
        return FormattableString.Invariant(
            $"<{tag} id=\"{id}\" data-time=\"{i}\"{(i == sliders.FirstTime ? "" : " hidden")}>{content(i, id)}</{tag}>");
    }));

    private string NextId() => FormattableString.Invariant($"f{++count}");
}
