using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Tests;

/// <summary>The parts that decide where a search looks and for how long. A fault in them costs work, or makes an enclosure of an exact cut.</summary>
public class SearchPartTests
{
    private static readonly Block A = Ages("a", "[1, 2]"), B = Ages("b", "[1, 2]"), C = Ages("c", "[1, 2]"), D = Ages("d", "[1, 2]");

    [Fact]
    public void Only_power_laws_that_are_always_in_series_are_twins()
    {
        Block Pairs(Block one, Block other) => Block.Parallel(Block.Series(one, other).Copies(2));
        var (a, b, c) = (A.Copies(3), B.Copies(3), C.Copies(3));
        (Block System, int Faces)[] cases =
        [
            (Block.Parallel(A, B), 1),
            (Block.AtLeast(2, A, B, C), 1),
            (Block.Series(A, B, C), 3),
            (Block.Parallel(Block.Series(A, B), Block.Series(C, D)), 4),
            (Block.Parallel(Block.Series(A, B), C), 2),
            (Block.Series(A, Block.Parallel(B, C), D), 2),
            (Block.Series(A, B, Ages("crisp", "1"), Block.Component("lognormal", Failure.Lognormal(1, N("[1, 2]")))), 2),
            (Pairs(A, B), 2),
            (Block.Series([.. a, B]), 2),
            (Block.Parallel(Block.Series(a[0], b[0]), Block.Series(a[1], c[0])), 1),
            (Block.Parallel(Block.Series(a[0], b[0], c[0]), Block.Series(a[1], b[1], b[2], c[1])), 2),
            (Block.Parallel(Block.Series(a[0], b[0]), a[1], b[1]), 1),
            (Block.Parallel(Enumerable.Range(0, 8).Select(i => Block.Series(Ages($"x{i}", "[1, 2]"), Ages($"y{i}", "[1, 2]")))), 256),
        ];
        Assert.Equal(cases.Select(each => each.Faces), cases.Select(each => Faces(each.System, 1).Count));
    }

    [Fact]
    public void The_greatest_hazard_fills_the_steepest_twin_first()
    {
        var system = Block.Series(
            Ages("flat", "[5, 6]"),
            Block.Component("steep", Failure.Weibull(3, N("[1, 2]"))),
            Block.Component("middle", Failure.Rayleigh(N("[7, 8]"))));
        Bounds[][] Sizes(int sign) => [.. Faces(system, sign).Select(face => Array.ConvertAll(face, box => box[^1]))];
        Assert.Equal([[5, new(1, 2), 8], [5, 1, new(7, 8)], [new(5, 6), 1, 7]], Sizes(1));
        Assert.Equal([[new(5, 6), 2, 8], [6, 2, new(7, 8)], [6, new(1, 2), 7]], Sizes(-1));
    }

    // The work of an end is 6e8 for up to four sides and 2e6 beyond, and a box costs the nodes times 8 plus the sides.
    [Theory]
    [InlineData(4, 1_000_000, 1, 50)]
    [InlineData(4, 2_500_000, 2, 40)]
    [InlineData(4, 5_000_000, 2, 30)]
    [InlineData(12, 1000, 1, 100)]
    public void The_budget_counts_boxes(int sides, long nodes, double effort, int boxes)
    {
        var looks = 0;
        Bounds[][] box = [[.. Enumerable.Repeat(new Bounds(1, 2), sides)]];
        var (value, provenance) = new ParameterSearch(nodes, new() { SearchEffort = effort })
            .End(box, parameters => Unknowable(parameters, ref looks), x => x, 1);
        Assert.Equal((2, Provenance.Enclosure, boxes), (value, provenance, looks));
    }

    [Theory]
    [InlineData(4, 4 * 30)]
    [InlineData(8, 8 * 15)]
    public void Many_faces_share_the_work_of_four(int twins, int boxes)
    {
        var system = Compiled(Block.Series(Enumerable.Range(0, twins).Select(i => Ages($"x{i}", "[1, 2]"))));
        var looks = 0;
        new ParameterSearch(1_000_000, new() { SearchEffort = 0.4499 })
            .Range(new(system), Boxes(system), parameters => Unknowable(parameters, ref looks), x => x);
        Assert.Equal(2 * boxes, looks);
    }

    [Fact]
    public void One_face_that_stays_open_makes_the_cut_an_enclosure()
    {
        var (system, looks) = (Compiled(Block.Series(A, B)), 0);
        var cut = new ParameterSearch(1_000_000, new()).Range(
            new(system), Boxes(system), parameters => parameters[0][0].Value.IsPoint ? 1 : Unknowable(parameters, ref looks), x => x);
        Assert.False(cut.IsExact);
    }

    [Fact]
    public void A_measure_has_expected_values_just_where_no_end_needed_a_search()
    {
        Assert.True(Ages("a", "(1, 2, 3)").Hazard(1).TryExpected(out _));
        Assert.False(Ages("a", "(0.1, 0.4, 3)").Between(2, 3).TryExpected(out _));
    }

    [Fact]
    public void A_box_that_is_one_point_is_solved_once()
    {
        var signs = new List<int>();
        (double, Provenance) End(int sign)
        {
            signs.Add(sign);
            return (sign, Provenance.Direct);
        }

        ParameterBoxes.Range([[1, 2]], End);
        ParameterBoxes.Range([[1, new(2, 3)]], End);
        Assert.Equal([-1, -1, 1], signs);
    }

    [Fact]
    public void An_end_that_the_first_box_settles_only_to_the_promised_digits_counts_as_searched()
    {
        static Jet NearlyFlat(Jet[][] parameters) => parameters[0][0].Value.IsPoint ? 1 : parameters[0][0].Chain(new(1, 1 + 1e-8), Bounds.Entire);
        Assert.Equal((1, Provenance.Searched), new ParameterSearch(1, new(), PolishBoxes: 0).End([[new(1, 2)]], NearlyFlat, x => x, 1));
    }

    [Fact]
    public void Parts_in_series_are_split_through_names_and_nesting() =>
        Assert.Equal(3, SeriesFactors.Of(Block.Series(Block.Series(A, B).Named("inner"), Block.Parallel(C, D)).Structure).Length);

    [Fact]
    public void A_life_is_integrated_only_where_it_has_its_mass()
    {
        double[] rates = [1e-12, 1e12];
        var times = new List<double>();
        var both = LifeIntegral.Of(points => Array.ConvertAll(rates, rate => Array.ConvertAll(points, time => Math.Exp(-rate * time))), 1e-9);
        var one = LifeIntegral.Of(
            points =>
            {
                times.AddRange(points);
                return [Array.ConvertAll(points, time => Math.Exp(-time))];
            },
            1e-9);
        Near(1e12, both.Totals[0]);
        Near(1e-12, both.Totals[1]);
        Assert.InRange(one.Start, 1e-10, 1e-7);
        Assert.InRange(one.Panels.Max(panel => panel.To), 3.5, 8);
        Assert.All(times, time => Assert.True(time is 0 or (> 1e-40 and < 1e12)));
    }

    [Fact]
    public void A_life_that_is_too_rough_to_integrate_says_so() => Assert.Contains("too rough", Assert.Throws<InvalidOperationException>(() =>
        LifeIntegral.Of(
            points => [Array.ConvertAll(points, time => Math.Exp(-time) * (1 + (0.1 * Math.Sin(1e9 * time))))],
            1e-9)).Message, StringComparison.Ordinal);

    [Fact]
    public void The_grid_of_times_suits_every_corner_of_a_few_shapes_and_alike_corners_of_many()
    {
        static string[] Corners(int components) =>
            [.. ShapeSearch.Corners([.. Enumerable.Repeat<Bounds[]>([new(1, 2), 7], components)])
                .Select(corner => string.Concat(corner.SelectMany(own => own))).Order()];
        Assert.Equal(["1717", "1727", "2717", "2727"], Corners(2));
        Assert.Equal(16, Corners(4).Distinct().Count());
        Assert.Equal(["1717171717", "2727272727"], Corners(5).Distinct());
        Assert.Equal(16, Corners(5).Length);
    }

    private static CompiledSystem Compiled(Block system) => CompiledSystem.Compile(system.Structure).Value();

    private static Bounds[][] Boxes(CompiledSystem system) => ParameterBoxes.ByLevel(Snapshot.Still(system), new([Level.Alpha(0)]))[0];

    private static List<Bounds[][]> Faces(Block block, int sign) => new SeriesTwins(Compiled(block)).Faces(Boxes(Compiled(block)), sign);

    /// <summary>1 at every point, but with bounds that never close. It counts the boxes that it is shown.</summary>
    private static Jet Unknowable(Jet[][] parameters, ref int looks)
    {
        if (parameters.SelectMany(own => own).Where(parameter => !parameter.Value.IsPoint).ToArray() is not [_, ..] open)
            return 1;
        looks++;
        return open.Aggregate((sum, next) => sum + next).Chain(new(0.5, 2), Bounds.Entire);
    }
}
