using IfrFunctional.Reports.Diagrams;
using IfrFunctional.Reports.Figures;

namespace IfrFunctional.Reports;

/// <summary>
/// A picture of a number, a band, a structure or a ranking, as SVG. A bad option throws an <see cref="IfrException"/>.
/// </summary>
public sealed partial class Figure
{
    private readonly Drawing drawing;
    private readonly string description;

    private Figure(Drawing drawing, string? title, string description) =>
        (this.drawing, this.description) = (drawing.Titled(title), title ?? description);

    /// <summary>μ and ν, with the hesitation shaded. A number very near 1 is drawn as its distance from 1.</summary>
    public static Figure Of(FuzzyNumber number, FigureOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(number);
        var valid = (options ?? new()).Checked(number.Heights);
        var shape = Shape.Of(number, Shape.Grid(40, valid.Cut?.Alpha ?? 0), Shape.Grid(40, valid.Cut?.Beta ?? 0));
        return new(
            new NumberPlot(shape, valid).Drawing,
            valid.Title,
            $"Membership and non-membership of {valid.Quantity ?? "a number"}");
    }

    /// <summary>The bands of the core, of α = 0 and of β = 1 over time.</summary>
    public static Figure Of(Band band, FigureOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(band);
        if (band.Times.Distinct().Count() < 2)
        {
            throw new IfrException(
                new Problem("a band needs at least two different times; give more, or draw the number at that time."));
        }

        var valid = (options ?? new()).Checked(band.Values[0].Heights);
        var samples = Shape
            .Of(band, [valid.Cut?.Alpha ?? 0], [valid.Cut?.Beta ?? 1])
            .Select((shape, i) => (Time: band.Times[i], shape));
        return new(
            new BandPlot([.. samples.OrderBy(sample => sample.Time)], valid).Drawing,
            valid.Title,
            $"{valid.Quantity ?? "A band"} over time");
    }

    /// <summary>The criticality of the first twelve units of a ranking from <see cref="Block.Importance"/>.</summary>
    public static Figure Of(IReadOnlyList<Importance> ranking, FigureOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(ranking);
        return ranking.Count == 0
            ? throw new IfrException(new Problem("the ranking is empty; rank a system that has at least one unit."))
            : new(ImportancePlot.Of(ranking, (options ?? new()).Checked()), options?.Title, "The units by criticality");
    }

    /// <summary>
    /// The reliability block diagram.
    /// In a large one, the lower parts are closed boxes that say how many units they hold.
    /// </summary>
    public static Figure BlockDiagram(Block system, FigureOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(system);
        return new(
            BlockLayout.Of(Outline.Of(system.Structure, BlockLayout.MostBoxes)),
            options?.Title,
            "Reliability block diagram");
    }

    /// <summary>
    /// The fault tree of the system's failure.
    /// In a large one, the lower gates are triangles that say how many events they hold.
    /// </summary>
    public static Figure FaultTree(Block system, FigureOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(system);
        return new(TreeLayout.Of(Outline.Of(system.Structure, TreeLayout.MostEvents)), options?.Title, "Fault tree");
    }

    /// <summary>Figures as the panels of one, row by row.</summary>
    public static Figure Grid(int columns, params IEnumerable<Figure> panels)
    {
        Figure[] all = [.. panels];
        if (columns < 1 || all.Length == 0)
        {
            throw new IfrException(
                new Problem($"a grid has {columns} columns and {all.Length} figures; give at least one of each."));
        }

        var rows = all.Select(panel => panel.drawing)
            .Chunk(columns)
            .Select(row =>
            {
                var height = row.Max(panel => panel.Height);
                return new Drawing(
                    row.Sum(panel => panel.Width),
                    height,
                    string.Concat(
                        row.Select(
                            (panel, i) => panel.At(row.Take(i).Sum(left => left.Width), (height - panel.Height) / 2))));
            })
            .ToList();
        var width = rows.Max(row => row.Width);
        var body = string.Concat(
            rows.Select((row, i) => row.At((width - row.Width) / 2, rows.Take(i).Sum(above => above.Height))));
        return new(
            new(width, rows.Sum(row => row.Height), body),
            null,
            string.Join("; ", all.Select(panel => panel.description)));
    }

    /// <summary>The text of an SVG file, which can also stand inside HTML as it is.</summary>
    public string ToSvg() => drawing.ToSvg(description);
}
