using IfrFunctional.Reports.Explanations;
using IfrFunctional.Reports.Figures;

namespace IfrFunctional.Reports.Html;

/// <summary>Figures whose marks and captions follow the sliders.</summary>
internal sealed class LiveFigures(Sliders sliders)
{
    private const int Digits = 5;

    private int count;

    /// <summary>A size whose text is still legible when a phone shrinks it.</summary>
    public static FigureOptions Sized(FigureOptions options) => options with { Width = 420, Height = 280 };

    public static string StillBand((double Time, Shape Shape)[] samples, FigureOptions options, string name) =>
        Markup.Still(
            new BandPlot(samples, Sized(options)).Drawing.ToSvg($"{name} over time"),
            $"{name} over time. It does not follow the sliders.");

    public string Number(FuzzyNumber number, FigureOptions options, string name) =>
        Number(Shape.Of(number, Sliders.Levels, Sliders.Levels), options, name);

    public string Number(Shape shape, FigureOptions options, string name) => Number(shape, Sized(options), name, null);

    /// <summary>An input, whose caption says why it has no cut, or else which of its two cuts gives each end.</summary>
    public string Input(FuzzyNumber number, FigureOptions options, string name, bool withCorollary)
    {
        string Remark(double alpha, double beta) =>
            CutReasons.Missing(number.Heights, alpha, beta) is { Length: > 0 } reason ? reason
            : withCorollary ? NumberSteps.Branch(number.Corollary(alpha, beta))
            : "";

        var shape = Shape.Of(number, Sliders.Levels, Sliders.Levels);
        return Number(shape, options with { Width = 340, Height = 210, Triangle = false }, name, Remark);
    }

    /// <summary>
    /// A band. It may leave out the first of the sliders' times, as a hazard that is infinite at 0 does.
    /// </summary>
    public string Band(Shape[] shapes, FigureOptions options, string name)
    {
        var skipped = sliders.Times.Length - shapes.Length;
        (double Time, Shape Shape)[] samples = [.. sliders.Times[skipped..].Zip(shapes)];
        var (id, plot) = (NextId(), new BandPlot(samples, Sized(options) with { Cut = sliders.Start }, "cut"));
        string[] cursors = [.. sliders.Times.Select(plot.Cursor)];
        sliders.ByCut($"#{id} .cut", "d", (alpha, beta) => plot.Outline(samples, alpha, beta));
        sliders.Bind($"#{id} .cursor", "d", "time", cursors);

        var cursor = Svg.Path(cursors[sliders.FirstTime], style: " class=\"cursor\" stroke-dasharray=\"3 3\"");
        var drawing = plot.Drawing with { Body = plot.Drawing.Body + cursor };
        var captions = AtEachTime("span", (i, span) =>
            i < skipped
                ? "not defined"
                : sliders.ByCut($"#{span}", "text", (alpha, beta) => Ends(shapes[i - skipped], alpha, beta)));
        return $"""
            <figure id="{id}">{drawing.ToSvg($"{name} over time")}
            <figcaption>{Svg.Escape(name)} over time. At the dashed line the cut is <b>{captions}</b>.</figcaption></figure>

            """;
    }

    /// <summary>One element for each time, of which only the chosen time's is shown.</summary>
    public string AtEachTime(string tag, Func<int, string, string> content) =>
        string.Concat(
            sliders.Times.Select(
                (_, i) =>
                {
                    var id = NextId();
                    return FormattableString.Invariant(
                        $"<{tag} id=\"{id}\" data-time=\"{i}\"{(i == sliders.FirstTime ? "" : " hidden")}>{content(i, id)}</{tag}>");
                }));

    private static string Ends(Shape shape, double alpha, double beta) =>
        shape.At(alpha, beta)?.ToString(Digits) ?? "not allowed";

    private string Number(Shape shape, FigureOptions options, string name, Func<double, double, string>? remark)
    {
        var (id, plot) = (NextId(), new NumberPlot(shape, options with { Cut = sliders.Start }, "cut"));
        sliders.ByCut($"#{id} .cut", "d", (alpha, beta) => plot.Strip(shape.At(alpha, beta)));
        sliders.Bind($"#{id} .alpha", "d", "alpha", Sliders.Levels.Select(level => plot.Bar(Level.Alpha(level))));
        sliders.Bind($"#{id} .beta", "d", "beta", Sliders.Levels.Select(level => plot.Bar(Level.Beta(level))));
        var ends = sliders.ByCut($"#{id} .ends", "text", (alpha, beta) => Ends(shape, alpha, beta));
        var why = remark is null
            ? ""
            : $" <span class=\"why\">{Svg.Escape(sliders.ByCut($"#{id} .why", "text", remark))}</span>";
        return $"""
            <figure id="{id}">{plot.Drawing.ToSvg($"Membership and non-membership of {name}")}
            <figcaption>{Markup.Text(name)}. The cut is <b class="ends">{ends}</b>.{why}</figcaption></figure>

            """;
    }

    private string NextId() => FormattableString.Invariant($"f{++count}");
}
