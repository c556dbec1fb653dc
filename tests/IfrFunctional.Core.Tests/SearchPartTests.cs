using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Extension.Operations;
using IfrFunctional.Core.Numbers;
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
        Assert.Equal(cases.Select(each => each.Faces), cases.Select(each => Faces(each.System, End.Upper).Count));
    }

    [Fact]
    public void The_greatest_hazard_fills_the_steepest_twin_first()
    {
        var system = Block.Series(
            Ages("flat", "[5, 6]"),
            Block.Component("steep", Failure.Weibull(3, N("[1, 2]"))),
            Block.Component("middle", Failure.Rayleigh(N("[7, 8]"))));
        string[] Sizes(End end) => [.. Faces(system, end).Select(face => $"{face[0]} {face[2]} {face[3]}")];
        Assert.Equal(["[5, 5] [1, 2] [8, 8]", "[5, 5] [1, 1] [7, 8]", "[5, 6] [1, 1] [7, 7]"], Sizes(End.Upper));
        Assert.Equal(["[5, 6] [2, 2] [8, 8]", "[6, 6] [2, 2] [7, 8]", "[6, 6] [1, 2] [7, 7]"], Sizes(End.Lower));
    }

    [Theory]
    [InlineData(2, 0.01)]
    [InlineData(40, 0.01)]
    [InlineData(40, 0.001)]
    public void A_search_that_cannot_close_ends_within_its_budget_and_says_what_it_attained(int sides, double effort)
    {
        var allowance = new Allowance();
        var box = Enumerable.Repeat(Cut.Between(1, 2), sides).ToArray();
        var measure = new Call("f", new Unknowable(), [.. box.Select(_ => Effect.Unknown)]);
        var cut = ExtensionPrinciple.Range(measure, box, new RangeSearch(new() { SearchEffort = effort }, allowance));
        Assert.Equal(("within [0.5, 2]", "[1, 1]"), (cut.ToString(), cut.Attained.ToString()));
        Assert.InRange(allowance.Spent, 0, 2 * effort);
    }

    [Fact]
    public void A_measure_has_expected_values_just_where_no_end_needed_a_search()
    {
        Assert.True(Ages("a", "(1, 2, 3)").Hazard(1).TryExpected(out _));
        Assert.False(Ages("a", "(0.1, 0.4, 3)").Between(2, 3).TryExpected(out _));
    }

    [Fact]
    public void A_box_that_is_one_point_or_that_comes_twice_is_solved_once()
    {
        var calls = 0;
        var counted = new Call("f", new MonotoneFunction(x => x[0] + (0 * ++calls), _ => Effect.Raises), [Effect.Raises]);
        var number = new FuzzyNumber(ExtensionPrinciple.Apply(counted, [N("(1, 2, 3)").Number]));
        Assert.Equal([0, 2, 2], number.Cuts([Level.Alpha(1), Level.Alpha(0), Level.Beta(1)]).Select(cut => cut.Width));
        Assert.Equal(3, calls);
    }

    [Fact]
    public void Parts_in_series_are_split_through_names_and_nesting() =>
        Assert.Equal(3, SeriesFactors.Of(Block.Series(Block.Series(A, B).Named("inner"), Block.Parallel(C, D)).Structure).Length);

    [Theory]
    [InlineData(1e-12)]
    [InlineData(1)]
    [InlineData(1e12)]
    public void A_life_of_any_size_is_integrated_at_a_few_hundred_times(double rate)
    {
        var asked = 0;
        var mean = LifeIntegral.Of(times =>
        {
            asked += times.Length;
            return Array.ConvertAll(times, time => Real.Exp(-rate * time));
        });
        Near(1 / rate, mean);
        Assert.InRange(asked, 1, 600);
    }

    [Fact]
    public void A_life_that_is_too_rough_to_integrate_says_so()
    {
        static Real Rough(Real time) => Real.Exp(-time) * (1 + (0.1 * Math.Sin(1e9 * Math.Min(1e9, (double)time))));
        var refusal = Assert.Throws<InvalidOperationException>(() => LifeIntegral.Of(times => Array.ConvertAll(times, Rough)));
        Assert.Contains("too rough", refusal.Message, StringComparison.Ordinal);
    }

    private static List<Cut[]> Faces(Block block, End end)
    {
        var system = CompiledSystem.Compile(block.Structure).Value();
        return system.Twins.Faces([.. system.Inputs.Numbers.Select(Cuts.Support)], end);
    }

    /// <summary>1 at every point, but with bounds that never close.</summary>
    private sealed class Unknowable : IFunction
    {
        public Real At(ReadOnlySpan<Real> point) => 1;

        public Bounds Over(ReadOnlySpan<Bounds> box) => new(0.5, 2);

        public Bounds SlopeOver(ReadOnlySpan<Bounds> box, int argument) => Bounds.Entire;
    }
}
