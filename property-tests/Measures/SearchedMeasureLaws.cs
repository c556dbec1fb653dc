using FsCheck;
using FsCheck.Fluent;
using IfrFunctional.Core.Engine.Numerics.Rounding;
using IfrFunctional.Core.Engine.Search;
using IfrFunctional.Laws.Cases;

namespace IfrFunctional.PropertyTests.Measures;

/// <summary>What the measures tell a search, and the search's own geometry. They are internal, so these laws are not in the package.</summary>
internal static class SearchedMeasureLaws
{
    private static readonly SolveOptions Brief = new() { SearchEffort = 0.002 };
    private static readonly Arbitrary<int> Seeds = Gen.Choose(0, 1 << 30).ToArbitrary();

    public static Law BoundsOfLivesHold { get; } = (Bounding("a system of lifetimes") with { Cost = 2 })
        .ForAll(PlantCase.Lives, Seeds, BoundsHold);

    public static Law BoundsInServiceHold { get; } = Bounding("a maintained system").ForAll(PlantCase.InService, Seeds, BoundsHold);

    public static Law BoundsOfEventsHold { get; } = (Bounding("a system of Open-PSA's events") with { Cost = 5 })
        .ForAll(PlantCase.Events, Seeds, BoundsHold);

    // A life's slopes come from those of R in the inputs and in the time, and a fixed probability enters R by its complement.
    public static Law BoundsOfTimesToFailHold { get; } = (Bounding("the life of a system beside a fixed probability") with { Cost = 2 }).ForAll(
        PlantCase.Any.Filter(plant => !plant.Kind.IsLarge && plant.Kind.Measures.Contains("mttf")), Seeds, (plant, seed) =>
        {
            var start = Block.Component("start", PlantCase.Triangle("start", new(0.8, 0.99)));
            BoundsHold(Block.Series(plant.System(PlantCase.Triangle), start).Life(seed % 2 == 0 ? 0.6 : 0.3, Brief), seed);
        });

    public static Law BoundsOfFitsHold { get; } = (Bounding("a fitted life") with { Cost = 5 }).ForAll(
        Arbitraries.Between(0.5, 3).Many(5, 9), Gen.Choose(0, 2).ToArbitrary(), Seeds, (times, kind, seed) =>
        {
            var lives = times.Select((time, i) => new ObservedLife(time + (0.2 * i), HasFailed: i != 1 && kind != 2));
            var unit = Block.Component("unit", Failure.WeibullFromLives(lives, 0.8, kind == 0 ? null : FuzzyNumber.Interval(0.8, 3)));
            BoundsHold(seed % 2 == 0 ? unit.Reliability(2, Brief) : unit.Hazard(1, Brief), seed);
        });

    public static Law KnowledgeOfAMeasureChangesNoRange { get; } = new Claim(
        "A range that is found with a measure's directions, faces and bounds agrees with that of a search that knows only its formula.",
        "attained(bare) ⊆ cut(own); attained(own) ⊆ cut(bare)")
    { Cost = 2 }
        .ForAll(PlantCase.Any.Filter(plant => !plant.Kind.IsLarge), plant =>
        {
            foreach (var (measure, box) in MeasureCheck.Within(plant.Measure(PlantCase.Triangle, Brief).Number).Take(1))
                new MeasureCheck(measure, box, new(1)).AgainstBareSearch(Brief);
        });

    public static Law BoundsAreTheRangeOfTheOperation { get; } = new Claim(
        "A sum, difference, product or quotient of bounds runs from its least value at their ends to its greatest.", "X ∘ Y = hull{x ∘ y}")
        .ForAll(Gen.Choose(-6, 6).ArrayOf(4).ToArbitrary(), ends =>
        {
            var (x, y) = (Bounds.Hull(ends[0], ends[1]), Bounds.Hull(ends[2], ends[3]));
            void Spans(string what, Bounds found, Func<double, double, double> operation)
            {
                double[] values = [.. ends[..2].SelectMany(one => ends[2..].Select(other => operation(one, other)))];
                None.Equal($"the least {what}", (double)found.Low, values.Min());
                None.Equal($"the greatest {what}", (double)found.High, values.Max());
            }

            Spans("sum", x + y, (one, other) => one + other);
            Spans("difference", x - y, (one, other) => one - other);
            Spans("product", x * y, (one, other) => one * other);
            if (ends[2] * ends[3] > 0)
                Spans("quotient", x / y, (one, other) => one / other);
        });

    public static Law IntervalsHoldTheirPointsAtZero { get; } = new Claim(
        "A weighted mean and a quotient of intervals hold their value at each corner, also where a weight or an end is 0.",
        "(u·x + v·y)/(u + v) ∈ Mean(U, X, V, Y)")
        .ForAll(Gen.Choose(0, 2).ArrayOf(4).ToArbitrary(), Gen.Choose(-2, 2).ArrayOf(4).ToArbitrary(), (weights, values) =>
        {
            int[][] sides = [weights[..2], values[..2], weights[2..], values[2..]];
            var o = Array.ConvertAll(sides, side => new Outward(side.Min(), side.Max()));
            var g = Array.ConvertAll(sides, side => Gradient.Constant(Bounds.Hull(side[0], side[1])));
            static void Holds(string what, Bounds bounds, double value) =>
                Demand((double)bounds.Low - 1e-15 <= value && value <= (double)bounds.High + 1e-15, $"{what} {bounds} lacks {value}");

            foreach (var (u, x, v, y) in from u in sides[0] from x in sides[1] from v in sides[2] from y in sides[3] select (u, x, v, y))
            {
                if (y != 0)
                    Holds("the quotient", Outward.RangeOf(o[1] / o[3]), (double)x / y);
                if (u + v == 0)
                    continue;
                var mean = (double)((u * x) + (v * y)) / (u + v);
                Holds("the outward mean", Outward.RangeOf(Outward.Mean(o[0], o[1], o[2], o[3])), mean);
                Holds("the search's mean", Tape.Record(0, () => Gradient.Mean(g[0], g[1], g[2], g[3])).Value, mean);
            }
        });

    public static Law SeriesBoundsItsValues { get; } = new Claim(
        "The bounds of a Chebyshev series over a side hold its value at each point of that side, also around a turning point.", "f(x) ∈ F(X)")
        .ForAll(Arbitraries.Between(-1.9, 1.9).Many(3, 3), drawn =>
        {
            var (series, sorted) = (ChebyshevSeries.Of(x => Math.Cos(2 * x) + (x / 3), -2, 2, 1e-13)!, drawn.Order().ToArray());
            var (bounds, near) = (series.Over([new Bounds(sorted[0], sorted[2])]), new Tolerance(0, 1e-10));
            foreach (var value in sorted.Select(x => Math.Cos(2 * x) + (x / 3)))
            {
                near.AtLeast("a value", value, (double)bounds.Low);
                near.AtMost("a value", value, (double)bounds.High);
            }
        });

    public static Law SideIsMeasuredByItsShares { get; } = new Claim(
        "The share of a side at which a value lies gives that value back.", "ShareOf(At(s)) = s")
        .ForAll(Arbitraries.Between(-3, 3), Arbitraries.Between(0.1, 9), Arbitraries.Shares, (low, length, share) =>
        {
            var side = new Side(low, low + length);
            new Tolerance(0, 1e-12).Equal("the share", side.ShareOf(side.At(share)), share);
        });

    public static Law HullLiesOverItsPoints { get; } = new Claim(
        "A hull lies over all its points and has only those for vertices. Its halves, a coarser hull, and what is left under a line lose nothing.",
        "height(x) ≥ hᵢ at each xᵢ")
        .ForAll(Arbitraries.Between(0.01, 0.99).With(Arbitraries.Between(0.1, 2)).Many(3, 14), Gen.Elements(0.4, 1).ToArbitrary(), (drawn, reach) =>
        {
            Vertex[] points = [.. drawn.Select(each => new Vertex(1 - (reach * each.Item1), reach * each.Item1, each.Item2))];
            var (hull, near) = (Hull.Over([.. points]), new Tolerance(1e-9));
            Law.Assume(hull.Vertices.Count >= 2);

            static double Line(Vertex vertex) => 0.6 + vertex.Fails;
            var (halves, coarse, lowered) = (hull.Halves(), hull.Coarsened(4), hull.Under(Line));
            Demand(hull.Vertices.All(points.Contains), $"a vertex is none of the points");
            foreach (var vertex in halves.Append(coarse).Append(lowered).SelectMany(each => each.Vertices))
                near.Equal("the sum of a vertex's chances", vertex.Works + vertex.Fails, 1);
            foreach (var point in points)
            {
                var height = HeightOf(hull, point);
                near.AtLeast("the hull", height, point.Height);
                near.AtLeast("the coarser hull", HeightOf(coarse, point), height);
                near.Equal("the halves", halves.Max(half => HeightOf(half, point)), height);
                near.Equal("the lowered hull", HeightOf(lowered, point), Math.Min(height, Line(point)));
            }
        });

    private static Claim Bounding(string subject) => new(
        $"Over any box, the bounds, slopes and directions that a measure of {subject} gives hold its values at points of that box.",
        "f(x) ∈ F(X); f(y) − f(x) ∈ F′(X)·(y − x)");

    private static void BoundsHold(PlantCase plant, int seed) => BoundsHold(plant.Measure(PlantCase.Triangle, Brief), seed);

    private static void BoundsHold(FuzzyNumber result, int seed)
    {
        var random = new Random(seed);
        foreach (var (measure, box) in MeasureCheck.Within(result.Number))
        {
            var check = new MeasureCheck(measure, box, random);
            check.AtPoint();
            check.OverPart(random.GetItems([1, 1, 0.3], 1)[0]);
            check.OverPart(random.GetItems([0.1, 0.01], 1)[0]);
        }
    }

    /// <summary>The height of a hull above a point's place, or 0 where it does not reach there.</summary>
    private static double HeightOf(Hull hull, Vertex point)
    {
        const double Rounding = 1e-12;
        var heights =
            from edge in hull.Vertices.Zip(hull.Vertices.Skip(1))
            let share = (point.Fails - edge.Item1.Fails) / (edge.Item2.Fails - edge.Item1.Fails)
            where share is >= -Rounding and <= 1 + Rounding
            select double.Lerp(edge.Item1.Height, edge.Item2.Height, share);
        return heights.DefaultIfEmpty().Max();
    }
}
