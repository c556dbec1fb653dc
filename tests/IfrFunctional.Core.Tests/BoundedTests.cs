namespace IfrFunctional.Core.Tests;

public class BoundedTests
{
    private const int Events = 40;

    private static readonly SolveOptions Tight = new() { MemoryMegabytes = 1 };

    [Fact]
    public void A_tree_past_the_memory_gets_an_enclosure_that_narrows_with_more()
    {
        // The tangle is a module below the top, so its bounds must pass through another diagram.
        var tangle = Tangle(i => Failure.Unreliability(FuzzyNumber.Triangular(0.01, 0.02, 0.03 + (0.001 * i))));
        Block Tree() => FaultTree.Or(FaultTree.And(tangle, FaultTree.Event("demand", 0.5)), FaultTree.Event("other", 1e-4));
        var exact = Tree().Unreliability().AlphaCut(0);
        Assert.True(exact.IsExact);

        var tree = Tree();
        var coarse = tree.Unreliability(options: Tight).AlphaCut(0);
        var fine = tree.Unreliability(options: new() { MemoryMegabytes = 6 }).AlphaCut(0);
        Assert.All([coarse, fine], cut =>
        {
            Assert.False(cut.IsExact);
            Assert.InRange(exact.Lower, cut.Lower, cut.Attained.IsEmpty ? 1 : cut.Attained.Lower);
            Assert.InRange(exact.Upper, cut.Attained.IsEmpty ? 0 : cut.Attained.Upper, cut.Upper);
        });
        Assert.InRange(fine.Width, exact.Width, 0.99 * coarse.Width);
        Assert.InRange(fine.Attained.Width, 0.5 * exact.Width, exact.Width);
        Assert.Equal(exact, tree.Unreliability().AlphaCut(0));
    }

    [Fact]
    public void Bounds_hold_at_every_time_and_with_a_shared_rate_and_other_measures_are_refused()
    {
        var rate = FuzzyNumber.Interval(1e-4, 2e-4).Named("rate");
        var tangle = Tangle(i => Failure.Exponential(i % 2 == 0 ? rate : 3e-4 - rate));
        double[] times = [0, 30, 300, 30_000];
        var bounds = tangle.ReliabilityBand(times, Tight).Values.Select(value => value.AlphaCut(0)).ToArray();
        Assert.False(tangle.FitsInMemory(Tight));
        Assert.True(Refused(() => tangle.Mttf(Tight), "1 MB", "only bounds").IsLimit);
        Assert.True(Refused(() => tangle.Hazard(30, Tight), "1 MB", "only bounds").IsLimit);
        Assert.True(Refused(() => tangle.Reliability(30, Tight with { Rigorous = true }), "1 MB", "rigorous").IsLimit);

        var atOneRate = Tangle(i => Failure.Exponential(i % 2 == 0 ? 1.2e-4 : 1.8e-4));
        foreach (var (time, cut) in times.Zip(bounds))
        {
            Assert.False(cut.IsExact);
            Assert.True(cut.Attained.IsEmpty);
            Assert.InRange(atOneRate.Reliability(time).Nominal(), cut.Lower, cut.Upper);
        }
    }

    [Fact]
    public void The_nominal_value_past_the_memory_is_the_middle_of_its_bounds_and_not_the_hopeful_end()
    {
        var failing = Tangle(_ => Failure.Unreliability(0.02)).Unreliability(options: Tight);
        var bounds = failing.AlphaCut(1);
        Assert.True(bounds.Width > 1e-6);
        Assert.Equal((bounds.Lower + bounds.Upper) / 2, failing.Nominal(), 1e-12);
    }

    [Fact]
    public void A_tree_with_not_past_the_memory_is_refused()
    {
        var tree = FaultTree.Not(Tangle(_ => Failure.Unreliability(0.02)));
        Assert.True(Refused(() => tree.Unreliability(options: Tight), "1 MB").IsLimit);
    }

    [Fact]
    public void Blocks_that_are_compiled_together_keep_their_own_results()
    {
        var (a, b, c) = (FaultTree.Event("a", 0.1), FaultTree.Event("b", 0.2), FaultTree.Event("c", 0.5));
        var shared = FaultTree.Or(a, b);
        Block[] tops = [FaultTree.And(shared, c), FaultTree.And(shared, FaultTree.Not(a)), shared];
        Block.CompileAll(tops);
        Assert.Equal([0.14, 0.18, 0.28], tops.Select(top => Math.Round(top.Unreliability().Nominal(), 14)));
    }

    /// <summary>Random cut sets of three, which no order suits.</summary>
    private static Block Tangle(Func<int, Behaviour> behaviour)
    {
        var random = new Random(1);
        Block[] events = [.. Enumerable.Range(0, Events).Select(i => Block.Component($"e{i}", behaviour(i)))];
        return FaultTree.Or(Enumerable.Range(0, 2 * Events).Select(_ => FaultTree.And(events.OrderBy(_ => random.Next()).Take(3))));
    }
}
