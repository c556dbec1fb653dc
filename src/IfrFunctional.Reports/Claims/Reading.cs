using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Reports.Claims;

/// <summary>A printed figure, beside the value that a result has in its place.</summary>
internal sealed record ReadFigure(string Name, PrintedFigure Printed, double Value, double Error = ReadFigure.Rounding)
{
    public const double Rounding = 1e-11;

    public double StepsOff => Printed.StepsFrom(Value, Error);

    public bool Agrees => StepsOff <= 0.5;
}

/// <summary>One thing that a printed number may be of a result, such as its support or its centroid.</summary>
internal sealed record Reading(string Name, ReadFigure[] Figures)
{
    // A search finds an end to this share of its size.
    private const double OfSearch = 1e-6;

    public bool Agrees => Figures.All(figure => figure.Agrees);

    /// <summary>As cutting digits off, or rounding the steps on the way, would give.</summary>
    public bool IsNear => Figures.All(figure => figure.StepsOff <= 1.5);

    public bool IsSearched => Figures.Any(figure => figure.Error == OfSearch);

    /// <summary>The greatest distance of a figure from its value.</summary>
    public double Distance => Figures.Max(figure => Math.Abs(figure.Value - figure.Printed.Value));

    /// <summary>All that a number in this notation may be.</summary>
    /// <param name="printed">The number.</param>
    /// <param name="result">The result, in the model's unit.</param>
    /// <param name="cut">The levels that an interval is said to be a cut at.</param>
    /// <param name="isProbability">Whether the result may be a pair of grades.</param>
    public static IEnumerable<Reading> All(PrintedNumber printed, FuzzyNumber result, (double Alpha, double Beta)? cut, bool isProbability)
    {
        var heights = result.Heights;
        var ofHeights = printed.Heights.Zip([("μ̂", heights.Mu), ("ν̂", heights.Nu), ("δ", heights.Delta)], (figure, height) =>
            new ReadFigure(height.Item1, figure, height.Item2)).ToArray();
        var readings = printed.Groups switch
        {
            [[var one]] => OfValue(one, printed.Unit, result, isProbability),
            [[_, _]] => Cuts(result, cut).Where(each => !each.Cut.IsEmpty).Select(each => OfCut(each.Name, printed, each.Cut)),
            _ => [OfCorners(printed, result)],
        };
        return readings.Select(reading => reading with { Figures = [.. reading.Figures, .. ofHeights] });
    }

    private static IEnumerable<Reading> OfValue(PrintedFigure figure, double unit, FuzzyNumber result, bool isProbability)
    {
        var expected = result.TryExpected(out var mean) ? mean : null;
        var summary = result.Summarize(isProbability);
        (string Name, double? Value)[] values =
        [
            ("nominal value", result.Nominal()),
            ("expected value by α", expected?.Alpha),
            ("expected value by β", expected?.Beta),
            ("centroid", summary.Centroid),
            ("score", summary.Score),
            ("outer score", summary.OuterScore),
            ("accuracy", summary.Accuracy),
            ("score μ − ν", summary.PairScore),
            ("accuracy μ + ν", summary.PairAccuracy),
        ];

        // All summaries of a crisp result are that value.
        return values
            .Take(result.Form == NumberForm.Crisp ? 1 : values.Length)
            .Where(each => each.Value is not null)
            .Select(each => new Reading(each.Name, [new(each.Name, figure, each.Value!.Value / unit)]));
    }

    private static (string Name, Cut Cut)[] Cuts(FuzzyNumber result, (double Alpha, double Beta)? cut) =>
        cut is var (alpha, beta)
            ?
            [
                ($"({NumberText.Exact(alpha)}, {NumberText.Exact(beta)})-cut", result.Cut(alpha, beta)),
                ($"α-cut at {NumberText.Exact(alpha)}", result.AlphaCut(alpha)),
                ($"β-cut at {NumberText.Exact(beta)}", result.BetaCut(beta)),
            ]
            : [("support", result.AlphaCut(0)), ("outer support", result.BetaCut(1)), ("core", result.CoreCut())];

    private static Reading OfCut(string name, PrintedNumber printed, Cut cut)
    {
        var (first, second) = (printed.Groups[0][0], printed.Groups[0][1]);
        var lower = End(printed.IsPair ? $"μ of the {name}" : $"lower end of the {name}", first, cut, cut.Lower / printed.Unit);
        var upper = printed.IsPair
            ? End($"ν of the {name}", second, cut, cut.Complement().Lower)
            : End($"upper end of the {name}", second, cut, cut.Upper / printed.Unit);
        return new(name, [lower, upper]);
    }

    private static Reading OfCorners(PrintedNumber printed, FuzzyNumber result)
    {
        var heights = result.Heights;
        var cuts = result.Cuts(Level.Alpha(0), Level.Alpha(heights.Mu), Level.Beta(1), Level.Beta(heights.Nu));
        ReadFigure Lower(string name, PrintedFigure figure, Cut cut) =>
            End($"lower end of the {name}", figure, cut, cut.Lower / printed.Unit);
        ReadFigure Upper(string name, PrintedFigure figure, Cut cut) =>
            End($"upper end of the {name}", figure, cut, cut.Upper / printed.Unit);

        // Inputs of unlike heights leave the result a wide core, and papers then print its nominal value as the peak.
        ReadFigure[] Side(PrintedFigure[] figures, string outer, Cut support, Cut core)
        {
            ReadFigure[] top = figures.Length == 4
                ? [Lower($"{outer}core", figures[1], core), Upper($"{outer}core", figures[2], core)]
                : [new($"{outer}peak", figures[1], result.Nominal() / printed.Unit)];
            return [Lower($"{outer}support", figures[0], support), .. top, Upper($"{outer}support", figures[^1], support)];
        }

        ReadFigure[] figures = printed.Groups switch
        {
            [[var first, .. { Length: 4 } inner, var last, var delta]] =>
            [
                Lower("outer support", first, cuts[2]),
                .. Side(inner, "", cuts[0], cuts[1]),
                Upper("outer support", last, cuts[2]),
                new("δ", delta, heights.Delta),
            ],
            [var inner, var outer] => [.. Side(inner, "", cuts[0], cuts[1]), .. Side(outer, "outer ", cuts[2], cuts[3])],
            var only => Side(only[0], "", cuts[0], cuts[1]),
        };
        return new("corners", figures);
    }

    private static ReadFigure End(string name, PrintedFigure figure, Cut cut, double value) =>
        new(name, figure, value, cut.Provenance == Provenance.Direct ? ReadFigure.Rounding : OfSearch);
}
