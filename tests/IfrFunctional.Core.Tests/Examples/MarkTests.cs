using IfrFunctional.Laws;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Core.Tests.Examples;

/// <summary>The mark that tells an enclosure from an exact result.</summary>
public class MarkTests
{
    [Theory]
    [InlineData(0.3, 0.6)]
    [InlineData(3, 0.1)]
    public void Whatever_is_computed_from_an_enclosure_is_marked(double time, double low)
    {
        // Three unlike lives whose windows peak inside their rates' ranges: no first look settles that.
        var rates = Enumerable.Range(1, 3).Select(i => FuzzyNumber.Interval(low / i / time, (2 + i) / time));
        var lives = Block.AtLeast(2, rates.Select((rate, i) => Block.Component($"unit {i}", Failure.Exponential(rate))));
        var open = lives.Between(time, 1.5 * time, new() { SearchEffort = 0 });
        var cut = open.AlphaCut(0);
        var chance = open.Map(x => Math.Clamp(x, 0, 1));
        var system = Block.Series(Block.Component("open", chance), Block.Component("other", 0.9));
        var exact = FuzzyNumber.Interval(0, 1).AlphaCut(0);
        (string What, bool IsExact)[] derived =
        [
            ("the cut", cut.IsExact),
            ("its text", !cut.ToString().StartsWith("within", StringComparison.Ordinal)),
            ("its complement", cut.Complement().IsExact || open.Complement().AlphaCut(0).IsExact),
            (
                "an intersection",
                cut.Intersect(exact).IsExact || exact.Intersect(cut).IsExact || open.Cut(0.5, 0.5).IsExact),
            ("a sum", (open + 1).AlphaCut(0).IsExact || (1 - open).AlphaCut(0).IsExact),
            ("a product", (2 * open).AlphaCut(0).IsExact || (open / 2).AlphaCut(0).IsExact),
            ("one of many cuts", open.Cuts(Level.Alpha(1), Level.Beta(1), Level.Alpha(0)).Any(one => one.IsExact)),
            ("a grade", open.Grade(cut.Upper).IsExact),
            ("a possibility", open.AtLeast(cut.Upper).IsExact),
            ("a system's reliability", system.Reliability().AlphaCut(0).IsExact),
            ("a system's band", system.ReliabilityBand([0, 1]).Complement().AlphaCut(0).Any(one => one.IsExact)),
            ("a share of the width", system.WidthShares(Level.Alpha(0)).Any(share => share.IsExact)),
        ];
        foreach (var (what, isExact) in derived)
            Demand(!isExact, $"{what} passes for exact");
    }

    [Theory]
    [InlineData(129, 0.1)]
    [InlineData(300, 0.4)]
    public void Hundreds_of_cuts_have_the_marks_that_each_has_alone(int count, double low)
    {
        var units = FaultTree.Event("event", FuzzyNumber.Triangular(low, 0.45, 0.9)).Copies(3);
        var chance = FaultTree
            .And(FaultTree.Xor(units[0], units[1]), units[2])
            .Unreliability(null, new() { SearchEffort = 0 });
        Level[] levels = [.. Enumerable.Range(0, count).Select(i => Level.Alpha(1 - (i / (count - 1.0))))];
        var (all, widest) = (chance.Cuts(levels), chance.AlphaCut(0));
        Demand(!widest.IsExact && !all[^1].IsExact, $"the widest cut passes for exact");
        Tolerance.Search.Equal("the widest cut", all[^1], widest);
        Tolerance.Search.Equal("its attained range", all[^1].Attained, widest.Attained);
        Tolerance.Search.Equal("the narrowest cut", all[0], chance.AlphaCut(1));
    }

    [Theory]
    [InlineData(1e-9, true)]
    [InlineData(0.5, true)]
    [InlineData(0.01, false)]
    public void A_thinned_front_says_so_and_keeps_its_ends(double rate, bool isVote)
    {
        const int Stages = 24,
            Spares = 8;
        OpenBlock Stage(int i) =>
            OpenBlock.Parallel(OpenBlock.Units(Unit(0.9 + (i * rate / Stages), i), Math.Sqrt(2 + i), 1, Spares));
        var trains = Enumerable.Range(0, Stages).Select(Stage).Chunk(Stages / 3).Select(OpenBlock.Series);
        var open = isVote ? OpenBlock.AtLeast(2, trains) : OpenBlock.Series(trains);
        var front = open.Front(Goal.Reliability(1), new() { SearchEffort = 1e-3 * (isVote ? 10 : 0.01) });

        var oneOfEach = Enumerable.Range(0, Stages).Sum(i => Math.Sqrt(2 + i));
        Demand(!front.IsExact, $"a front of {front.Designs.Count} designs passes for exact");
        Tail.Equal("the least cost", front.Designs[0].Cost, oneOfEach);
        Tail.Equal("the greatest cost", front.Designs[^1].Cost, Spares * oneOfEach);
        var middle = front.Designs[front.Designs.Count / 2];
        Tail.Equal("a design's cut", middle.Cut, open.Build(middle).Reliability(1).BetaCut(1));
    }

    private static Block Unit(double rate, int number) =>
        Block.Component($"unit {number}", Failure.Exponential(FuzzyNumber.Triangular(0.5 * rate, rate, 2 * rate)));
}
