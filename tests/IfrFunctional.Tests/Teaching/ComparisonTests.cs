using IfrFunctional.Core.Approximate;

namespace IfrFunctional.Tests.Teaching;

/// <summary>Each approximation against the same method worked on paper.</summary>
public class ComparisonTests
{
    [Fact]
    public void Gate_by_gate_counts_a_repeated_unit_twice()
    {
        var (supply, a, b) = (Unit("s", "[0.5, 0.8]"), Unit("a", "[0.5, 0.8]"), Unit("b", "[0.5, 0.8]"));

        // 1 − (1 − p²)², where the truth is p(1 − (1 − p)²).
        Spans(Block.Parallel(Block.Series(supply, a), Block.Series(supply, b)).GateByGateApproximation(), 0.4375, 0.8704);
    }

    [Fact]
    public void Gate_by_gate_gives_x_and_its_complement_opposite_ends()
    {
        var vote = Block.AtLeast(2, Unit("p", "[0.8, 0.95]").Copies(3));

        // p³ + 3p²q with q in [0.05, 0.2], whose upper end passes 1; and as a fault tree, q³ + 3q²p.
        Spans(vote.GateByGateApproximation(), 0.512 + (3 * 0.64 * 0.05), 1);
        Spans(vote.GateByGateApproximation(asFaultTree: true).Complement(), 0.000125 + (3 * 0.0025 * 0.8), 0.008 + (3 * 0.04 * 0.95));
    }

    // The product of (a, spreads) and (b, spreads) has the greater of a·spread(b) and b·spread(a) on each side.
    [Fact]
    public void The_weakest_t_norm_keeps_the_greater_spread() =>
        Spans(Block.Series(Unit("a", "(0.8, 0.9, 0.95)"), Unit("b", "(0.6, 0.7, 0.9)")).WeakestTNormApproximation(), 0.63 - 0.09, 0.63 + 0.18);

    [Fact]
    public void Lambda_tau_works_its_formulas_in_intervals()
    {
        var pump = Block.Component("pump", Failure.Repairable(1e-3, FuzzyNumber.Interval(5, 10)));
        static double Down(double rate, double repairTime) => rate * repairTime / (1 + (rate * repairTime));

        // AND: λ = λ₁λ₂(τ₁ + τ₂) and τ = τ₁τ₂/(τ₁ + τ₂). OR: λ = λ₁ + λ₂ and τ = (λ₁τ₁ + λ₂τ₂)/λ.
        Spans(Block.Parallel(pump.Copies(2)).LambdaTauApproximation().Complement(), Down(1e-5, 25.0 / 20), Down(2e-5, 100.0 / 10));
        Spans(Block.Series(pump.Copies(2)).LambdaTauApproximation().Complement(), Down(2e-3, 5), Down(2e-3, 10));
        Spans(Block.AtLeast(2, pump.Copies(3)).LambdaTauApproximation().Complement(), Down(3e-5, 1.25 / 2), Down(6e-5, 10 * 2));
    }

    [Fact]
    public void Monte_Carlo_reads_a_triangle_as_its_density_and_follows_its_seed()
    {
        MonteCarlo Draws(int seed) => Unit("a", "(0, 0.2, 1)").Simulate(block => block.Reliability(), 10_000, seed);

        // The mean is (0 + 0.2 + 1)/3. The tails of 5% end at √(0.05·0.2) and 1 − √(0.05·0.8).
        var draws = Draws(1);
        Assert.Equal(0.4, draws.Values.Average(), 0.008);
        Assert.Equal(0.1, draws.Middle(0.9).Lower, 0.008);
        Assert.Equal(0.8, draws.Middle(0.9).Upper, 0.015);
        Assert.Equal(draws.Middle(1), Draws(1).Middle(1));
        Assert.NotEqual(draws.Middle(1), Draws(2).Middle(1));
    }

    [Theory]
    [InlineData("one make", "no errors cancel")]
    [InlineData("four makes", "random and unrelated")]
    public void Draws_get_no_verdict_and_are_explained_by_how_many_inputs_are_drawn(string top, string reason)
    {
        var text = Run.Ifr($"explain examples/course/chain-of-four.yaml --top '{top}' --compare").Success.Split("Monte Carlo")[1];
        Assert.Contains(reason, text, StringComparison.Ordinal);
        Assert.DoesNotContain("too narrow", text, StringComparison.Ordinal);
    }

    [Fact]
    public void Monte_Carlo_draws_a_named_parameter_once()
    {
        var p = FuzzyNumber.Interval(0, 1).Named("p");
        var system = Block.Series(Block.Component("a", p), Block.Component("b", p.Complement()));
        Assert.InRange(system.Simulate(block => block.Reliability(), 500).Middle(1).Upper, 0.249, 0.25);
    }

    [Theory]
    [InlineData("examples/shared-supply.yaml", "'supply' stands in several places")]
    [InlineData("examples/bridge.yaml", "a network has no gates")]
    [InlineData("examples/two-of-three.yaml", "the weakest t-norm needs a value of full membership")]
    [InlineData("examples/two-of-three.yaml", "holds both x and 1 − x")]
    [InlineData("examples/dark-room.yaml", "need a rate and a repair time")]
    [InlineData("examples/repaired-pumps.yaml", "too wide")]
    [InlineData("examples/hi-fi.yaml --measure mttf", "and no mttf")]
    public void The_comparison_says_why(string model, string phrase) =>
        Assert.Contains(phrase, Run.Ifr($"explain {model} --compare --draws 50").Success, StringComparison.Ordinal);

    [Theory]
    [InlineData("explain examples/hi-fi.yaml --seed 2", "--compare")]
    [InlineData("explain examples/hi-fi.yaml --measure mttf --life-at 0.9", "one is explained at a time")]
    [InlineData("explain (1,2,3) --compare", "not with a number")]
    [InlineData("explain x*y --set x=2", "'y' in the formula has no value")]
    [InlineData("explain x*2 --set x=[1,2] --time 3", "not with a formula")]
    [InlineData("plot examples/hi-fi.yaml --draws 10", "--show comparison")]
    public void An_option_that_would_do_nothing_is_refused(string line, string phrase) => Run.Ifr(line).IsRefused(phrase);

    private static Block Unit(string name, string reliability) => Block.Component(name, FuzzyNumber.Parse(reliability));

    private static void Spans(FuzzyNumber number, double lower, double upper)
    {
        Assert.Equal(lower, number.AlphaCut(0).Lower, 1e-12 * lower);
        Assert.Equal(upper, number.AlphaCut(0).Upper, 1e-12 * upper);
    }
}
