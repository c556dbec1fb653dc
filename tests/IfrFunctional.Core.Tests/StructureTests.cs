using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Tests;

public class StructureTests
{
    private static readonly Block A = Works("a", "0.9"), B = Works("b", "0.8"), C = Works("c", "0.7");

    [Fact]
    public void The_dark_room_is_Mahapatra_and_Roys_and_their_triangle_misses_its_middle()
    {
        var room = Block.Series(
            Works("fuse", "(0.75, 0.8, 0.85; 0.65, 0.8, 0.9)"),
            Works("power", "(0.8, 0.85, 0.9; 0.75, 0.85, 0.95)"),
            Works("switch", "(0.8, 0.88, 0.92; 0.75, 0.88, 0.96)"),
            Block.Parallel(Works("bulb 1", "(0.75, 0.85, 0.9; 0.7, 0.85, 0.95)"), Works("bulb 2", "(0.65, 0.75, 0.85; 0.6, 0.75, 0.9)")))
                .Reliability();
        Spans(0.438, 0.693243, room.AlphaCut(0));
        Spans(0.32175, 0.816696, room.BetaCut(1));
        Near(0.57596, room.Nominal());
        Spans(0.5048505, 0.6334453125, room.AlphaCut(0.5));
        Spans(0.50698, 0.6346015, room.ToTriangularApproximation().Triangle.AlphaCut(0.5));
    }

    [Fact]
    public void A_name_used_twice_is_one_unit()
    {
        Block B1() => Fails("B1", "0.0406718");
        Block B2() => Fails("B2", "0.0890767");
        var top = FaultTree.And(B1(), FaultTree.AtLeast(2, B1(), B2(), Fails("B3", "0.0758835")), FaultTree.Or(Fails("B4", "3.03e-5"), B2()));
        Near(0.0036229949124637903, top.Unreliability().Nominal());
    }

    [Fact]
    public void Rare_failures_keep_their_digits()
    {
        Spans(1e-54, 8e-54, Block.Parallel(Fails("x", "[1e-18, 2e-18]").Copies(3)).Unreliability().AlphaCut(0));
        Near(3e-18, Block.Series(Works("x", "0.999999999999999999").Copies(3)).Unreliability().Nominal());
        Near(1e-36, Block.Parallel(Block.Component("inner", Fails("x", "1e-18").Reliability()).Copies(2)).Unreliability().Nominal());
        Near(0.25, FaultTree.Event("sum", N("0.1") + 0.15).Unreliability().Nominal());
    }

    [Fact]
    public void Large_structures_are_solved()
    {
        Near(0.0008465492166192585, Block.AtLeast(500, Works("x", "0.45").Copies(1000)).Reliability().Nominal());
        Near(0.36786104643292992, Block.Series(Works("x", "0.9999").Copies(10_000)).Reliability().Nominal());
    }

    [Fact]
    public void A_deep_chain_with_shared_units_needs_no_stack()
    {
        // No two neighbours of 3,000 may both fail; the recursion below counts the same thing.
        var units = Works("x", "0.99").Copies(3000);
        var chain = Enumerable.Range(2, 2998).Aggregate(
            Block.Parallel(units[0], units[1]), (rest, i) => Block.Series(Block.Parallel(units[i - 1], units[i]), rest));
        var (lastWorks, lastFailed) = Enumerable.Range(1, 2999).Aggregate((0.99, 0.01), (x, _) => (0.99 * (x.Item1 + x.Item2), 0.01 * x.Item1));
        Near(lastWorks + lastFailed, chain.Reliability().Nominal(), 1e-11);
    }

    [Theory]
    [InlineData(false, 0.97848)]
    [InlineData(true, 0.97119)]
    public void The_bridge_depends_on_which_way_its_middle_link_leads(bool oneWay, double reliability)
    {
        // 2p² + 2p³ − 5p⁴ + 2p⁵ both ways, and 2p² + p³ − 3p⁴ + p⁵ one way.
        var links = Works("link", "0.9").Copies(5);
        var bridge = Block.Network(
            "s",
            "t",
            (new("s", "x"), links[0]),
            (new("s", "y"), links[1]),
            (new("x", "y", oneWay), links[2]),
            (new("x", "t"), links[3]),
            (new("t", "y"), links[4]));
        Near(reliability, bridge.Reliability().Nominal());
    }

    [Fact]
    public void Random_networks_agree_with_listing_all_states()
    {
        var random = new Random(7);
        for (var round = 0; round < 60; round++)
        {
            string Node(int i) => ((char)('a' + i)).ToString();
            Link[] links =
            [
                new("a", "c"),
                new("c", "b"),
                .. Enumerable.Range(0, 8).Select(
                    _ => random.Next(6) is var from ? new Link(Node(from), Node((from + random.Next(1, 6)) % 6), random.Next(2) == 0) : null!),
            ];
            var chances = Array.ConvertAll(links, _ => random.Next(11) / 10.0);
            var listed = Enumerable.Range(0, 1 << links.Length)
                .Where(state => Paths.Reached("a", links.Where((_, i) => (state >> i & 1) == 1)).ContainsKey("b"))
                .Sum(state => chances.Select((p, i) => (state >> i & 1) == 1 ? p : 1 - p).Aggregate((x, y) => x * y));
            Near(listed, Block.Network("a", "b", links.Select((link, i) => (link, Block.Component($"{i}", chances[i])))).Reliability().Nominal());
        }
    }

    [Fact]
    public void Copies_of_a_block_are_independent_and_numbered()
    {
        var trains = Block.Series(A, Block.Parallel(B.Copies(2))).Named("train").Copies(2, first: 3);
        Assert.Equal(["train#3", "train#4"], trains.Select(train => train.ToString()));
        Assert.Equal(["a#4", "b#4#1", "b#4#2"], Folds.Units(trains[1].Structure).Select(unit => unit.Name));
        Near(1 - Math.Pow(1 - (0.9 * 0.96), 2), Block.Parallel(trains).Reliability().Nominal());
    }

    [Fact]
    public void Conditioning_fixes_one_unit()
    {
        var vote = Block.FailsWith(2, A, B, C);
        Near(0.94, vote.Given("a", works: true).Reliability().Nominal());
        Near(0.56, vote.Given("a", works: false).Reliability().Nominal());
        Refused(() => vote.Given("z", works: true), "no unit 'z'");
    }

    [Fact]
    public void A_switch_is_folded_away_but_still_lends_its_heights()
    {
        var number = Block.Parallel(Works("on", "<1; 0.5, 0.25>"), A, Block.Constant(false), Block.Constant(false)).Reliability();
        Assert.Equal((1, 0.5), (number.Nominal(), number.Heights.Mu));
        Near(0, Block.Series(A, Fails("off", "1")).Reliability().Nominal());
    }

    [Fact]
    public void Each_kind_of_block_has_a_name() => Assert.Equal(
        ["a", "series", "parallel", "2-out-of-3", "not", "xor", "always works", "always failed", "network"],
        new[]
        {
            A, Block.Series(A, B), Block.Parallel(A, B), Block.AtLeast(2, A, B, C), FaultTree.Not(A), FaultTree.Xor(A, B),
            Block.Constant(true), Block.Constant(false), Block.Network("s", "t", (new("s", "t"), A)),
        }.Select(block => block.ToString()));

    [Fact]
    public void A_bad_structure_is_refused()
    {
        Refused(() => Block.Parallel(A, A), "'a' stands twice", "Copies(n)");
        Refused(() => FaultTree.Xor(A, Works("a", "0.9")), "'a' stands twice");
        Refused(() => Block.Series(Enumerable.Repeat(Block.Parallel(A, B).Named("pair"), 2)), "'pair' stands twice");
        Refused(() => Block.Series(), "no parts");
        Refused(() => Block.AtLeast(3, A, B), "k is 3", "from 1 to 2");
        Refused(() => Block.FailsWith(0, A, B), "k is 0");
        Refused(() => A.Named(" "), "blank");
        Refused(() => Works("", "1"), "blank");
        Refused(() => A.Copies(0), "count is 0");
        Assert.True(Refused(() => A.Copies(int.MaxValue), "limit").IsLimit);
        Refused(() => Works("a", "1.2"), "reliability 1.2 leaves [0, 1]");
        Refused(() => Fails("a", "(0, 0.1, 0.2; -0.1, 0.1, 0.3)"), "unreliability", "leaves [0, 1]");
        Refused(
            () => Block.Series(A, Block.Parallel(Fails("a", "0.9"), B)).Reliability(),
            "'a' names two different components",
            "reliability 0.9 and one with unreliability 0.9");
        Refused(() => Block.Network("s", "s", (new("s", "t"), A)), "both 's'");
        Refused(() => Block.Network("s", "t", (new("t", "s", OneWay: true), A)), "no path");
        Refused(() => Block.Network("s", "t", (new("s", "t"), A), (new("t", "t"), B)), "'t' to itself");
        Assert.Throws<ArgumentNullException>(() => Block.Series(A, null!));
    }

    [Fact]
    public void A_diagram_beyond_the_memory_is_a_limit_and_not_a_crash()
    {
        var tight = new SolveOptions { MemoryMegabytes = 1 };
        Assert.True(Refused(() => Tangle(120).Importance(options: tight), "1 MB").IsLimit);
        Assert.True(Refused(() => Block.AtLeast(500, A.Copies(1000)).Reliability(options: tight), "1 MB").IsLimit);
        Refused(() => A.Reliability(options: new() { MemoryMegabytes = 0, SearchEffort = -1 }), "memory", "search effort");
    }

    [Fact]
    public void A_long_construction_reports_progress_and_can_be_cancelled()
    {
        using var source = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(
            () => Tangle(120).Reliability(options: new() { Progress = new CancelOnReport(source), Cancellation = source.Token }));
    }

    [Fact]
    public void Many_threads_get_the_same_answer()
    {
        var (shared, alone) = (Tangle(24), Tangle(24).Reliability().AlphaCut(0.5));
        Assert.All(Enumerable.Range(0, 32).AsParallel().Select(_ => shared.Reliability().AlphaCut(0.5)), cut => Assert.Equal(alone, cut));
    }

    /// <summary>Random triples, which no variable order untangles.</summary>
    private static Block Tangle(int size)
    {
        var (random, units) = (new Random(1), Works("x", "(0.8, 0.9, 0.95)").Copies(size));
        return Block.Series(Enumerable.Range(0, 2 * size).Select(_ => Block.Parallel(units.OrderBy(_ => random.Next()).Take(3))));
    }

    private sealed class CancelOnReport(CancellationTokenSource source) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value)
        {
            Assert.True(value.Nodes > 0 && value.GatesDone < value.Gates);
            source.Cancel();
        }
    }
}
