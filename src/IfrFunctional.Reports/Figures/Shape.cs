using IfrFunctional.Core.Approximate;

namespace IfrFunctional.Reports.Figures;

/// <summary>
/// A number's cuts at a grid of levels: all that a figure or a report knows of it, so that it is evaluated once.
/// </summary>
internal sealed record Shape(Heights Heights, bool IsComputed, IReadOnlyDictionary<Level, Cut> Cuts)
{
    public Cut Core => Cuts[Level.Alpha(Heights.Mu)];

    public Cut Support => Cuts[Level.Alpha(0)];

    public Cut Outer => Cuts[Level.Beta(1)];

    public bool IsExact => Cuts.Values.All(cut => cut.IsExact);

    /// <summary>So near 1 that only the distance from 1 can be read off an axis.</summary>
    public bool IsNearOne => Outer.Lower > 0.999 && Outer.Complement().Lower >= 0;

    /// <summary>0 to 1 in equal steps, and any other levels, in rising order.</summary>
    public static double[] Grid(int steps, params IEnumerable<double> others) =>
        [.. others.Concat(Enumerable.Range(0, steps + 1).Select(i => (double)i / steps)).Distinct().Order()];

    /// <summary>A pair of levels half way up each height, in twentieths, as far as δ allows.</summary>
    public static (double Alpha, double Beta) HalfWay(Heights heights)
    {
        var alpha = Grid(20).Last(level => level <= heights.Mu / 2);
        return (alpha, Grid(20).Last(level => level <= (1 + heights.Nu) / 2 && heights.Admits(alpha, level)));
    }

    public static Shape Of(FuzzyNumber number, IEnumerable<double> alphas, IEnumerable<double> betas)
    {
        var levels = Levels(number.Heights, alphas, betas);
        return Of(number, levels, number.Cuts(levels));
    }

    public static Shape[] Of(Band band, IEnumerable<double> alphas, IEnumerable<double> betas)
    {
        var levels = Levels(band.Values[0].Heights, alphas, betas);
        return [.. band.Cuts(levels).Select((cuts, i) => Of(band.Values[i], levels, cuts))];
    }

    /// <summary>The (α, β)-cut, or null where the number's δ does not allow the pair.</summary>
    public Cut? At(double alpha, double beta) =>
        Heights.Admits(alpha, beta) ? Cuts[Level.Alpha(alpha)].Intersect(Cuts[Level.Beta(beta)]) : null;

    public Shape Complement() =>
        this with
        {
            Cuts = Cuts.ToDictionary(pair => pair.Key, pair => pair.Value.Complement()),
        };

    /// <summary>
    /// The graph of μ or of ν from left to right: in along the lower ends of the cuts, and out along the upper ones.
    /// </summary>
    public (double Value, double Grade)[] Graph(bool membership)
    {
        var inwards = Cuts.Where(pair => pair.Key.IsAlpha == membership && !pair.Value.IsEmpty)
            .OrderBy(pair => membership ? pair.Key.Value : -pair.Key.Value)
            .ToList();
        return
        [
            .. inwards.Select(pair => (pair.Value.Lower, pair.Key.Value)),
            .. Enumerable.Reverse(inwards).Select(pair => (pair.Value.Upper, pair.Key.Value)),
        ];
    }

    /// <summary>The triangle through the ends, at the same levels.</summary>
    public Shape Triangle()
    {
        var triangle = Approximations
            .Triangle(Heights, Core, Support, Cuts[Level.Beta(Heights.Nu)], Outer)
            .Match(number => new FuzzyNumber(number), problems => throw new IfrException(problems));
        Level[] levels = [.. Cuts.Keys];
        return Of(triangle, levels, triangle.Cuts(levels));
    }

    private static Level[] Levels(Heights heights, IEnumerable<double> alphas, IEnumerable<double> betas) =>
        [
            .. alphas.Concat([0, heights.Mu]).Distinct().Select(Level.Alpha),
            .. betas.Concat([heights.Nu, 1]).Distinct().Select(Level.Beta),
        ];

    private static Shape Of(FuzzyNumber number, Level[] levels, IReadOnlyList<Cut> cuts) =>
        new(
            number.Heights,
            number.MembershipCorners is null,
            levels.Index().ToDictionary(level => level.Item, level => cuts[level.Index]));
}
