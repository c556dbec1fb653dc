using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using static IfrFunctional.Reports.Figures.Svg;

namespace IfrFunctional.Reports.Figures;

/// <summary>
/// The nominal value of a measure and its nested cuts, the widest first, at one place along the horizontal axis.
/// </summary>
internal sealed record Station(double Place, double Nominal, double NominalComplement, IReadOnlyList<Cut> Cuts);

/// <summary>A measure as nested bands against a setting or a cost, with any targets as lines.</summary>
/// <param name="Stations">By rising place.</param>
/// <param name="Across">The label of the horizontal axis.</param>
/// <param name="CutNames">The names of each station's cuts.</param>
internal sealed record RangePlot(IReadOnlyList<Station> Stations, string Across, IReadOnlyList<string> CutNames)
{
    // Values that all lie this near 1 are drawn as their distance from it.
    private const double NearOne = 0.01;
    private const int MostMarkers = 40;
    private const string Dark = "#003f63";

    public string? AcrossUnit { get; init; }

    public IReadOnlyList<double> Targets { get; init; } = [];

    /// <summary>True where a value holds until the next station, as the best design for a budget does.</summary>
    public bool IsStepped { get; init; }

    /// <summary>The names of the places 0, 1, 2 and so on, where the values are no numbers.</summary>
    public IReadOnlyList<string>? Names { get; init; }

    public Drawing Draw(FigureOptions options)
    {
        var isComplement =
            options.Range is null
            && Stations.All(IsNearOne)
            && Stations.Any(station => station.Cuts[0].Complement().Upper > 0);
        Cut Shown(Cut cut) => isComplement ? cut.Complement() : cut;
        double Nominal(Station station) => isComplement ? station.NominalComplement : station.Nominal;
        double[] targets = [.. Targets.Select(target => isComplement ? 1 - target : target)];
        double[] range = options.Range is var (from, to) ? [from, to] : [];
        var ends = Stations.Select(station => Shown(station.Cuts[0])).SelectMany(cut => new[] { cut.Lower, cut.Upper });

        var scale = Scale.Of([.. ends, .. targets, .. range], options.LogScale, 0.04);
        var isWhole =
            !IsStepped
            && Stations.All(station => double.IsInteger(station.Place))
            && Stations[^1].Place - Stations[0].Place <= 12;
        var places = Scale.Of(Stations.Select(station => station.Place), IsStepped || isWhole ? false : null, 0.03);
        DataPoint[] Curve(Func<Station, double> value) => Points(places, station => scale.Place(value(station)));

        AreaSeries? Band(int i)
        {
            bool IsHidden(Station station) =>
                station.Cuts[i].Width <= station.Cuts.ElementAtOrDefault(i + 1).Width * (1 + 1e-5);
            if (Stations.Any(station => station.Cuts[i].IsEmpty) || Stations.All(IsHidden))
                return null;
            var (lower, upper) = (
                Curve(station => Shown(station.Cuts[i]).Lower),
                Curve(station => Shown(station.Cuts[i]).Upper));
            return i == 0 && CutNames.Count > 1 ? Chart.Area(CutNames[i], lower, upper, Pale, Vermilion, [6, 2, 1.5, 2])
                : i <= 1 ? Chart.Area(CutNames[i], lower, upper, Sky, Blue)
                : Chart.Area(CutNames[i], lower, upper, Chart.CutFill, Chart.CutColour);
        }

        LineSeries Target(double value, int i) =>
            Chart.Line(
                i == 0 ? "target" : null,
                [new(places.Least, scale.Place(value)), new(places.Greatest, scale.Place(value))],
                Ink,
                1.4,
                [4, 3]);

        var quantity = options.Quantity ?? "Value";
        var isExact = Stations.All(station => station.Cuts.All(cut => cut.IsExact));
        var up = scale.ToAxis(
            AxisPosition.Left,
            (isComplement ? $"1 − {quantity}" : quantity) + (isExact ? "" : ", enclosed"),
            options.Unit);
        (up.MajorGridlineStyle, up.MajorGridlineColor) = (LineStyle.Solid, OxyColor.Parse("#eceff2"));
        var across = Horizontal(places, isWhole);
        var plot = Chart.Of(
            across,
            up,
            [
                .. CutNames.Select((_, i) => Band(i)),
                Chart.Line("nominal", Curve(Nominal), Dark, 2),
                .. targets.Select(Target),
            ]);

        var drawing = SvgCanvas.Render(plot, options.Width, options.Height);
        string Marker(Station station) =>
            $"<circle cx=\"{N(across.Transform(places.Place(station.Place)))}\" cy=\"{N(up.Transform(scale.Place(Nominal(station))))}\" r=\"2.6\" fill=\"{Dark}\"/>";
        return drawing with
        {
            Body = drawing.Body + string.Concat(Stations.Where(_ => Stations.Count <= MostMarkers).Select(Marker)),
        };
    }

    private static bool IsNearOne(Station station) => station.Cuts[0] is { Lower: >= 1 - NearOne, Upper: <= 1 };

    private Axis Horizontal(Scale places, bool isWhole)
    {
        var axis = places.ToAxis(AxisPosition.Bottom, Across, AcrossUnit);
        if (isWhole && places.Exponent == 0)
            axis.MajorStep = 1;
        if (Names is not null)
        {
            axis.MinimumMajorStep = 1;
            axis.LabelFormatter = place => SvgCanvas.Literal(Names.ElementAtOrDefault((int)Math.Round(place)) ?? "");
        }

        return axis;
    }

    private DataPoint[] Points(Scale places, Func<Station, double> height)
    {
        var points = new List<DataPoint>();
        foreach (var station in Stations)
        {
            if (IsStepped && points.Count > 0)
                points.Add(new(places.Place(station.Place), points[^1].Y));
            points.Add(new(places.Place(station.Place), height(station)));
        }

        return IsStepped ? [.. points, new(places.Greatest, points[^1].Y)] : [.. points];
    }
}
