namespace IfrFunctional.Tests.Maintained;

/// <summary>Questions whose bounds must be tight enough for an exact answer within the usual budget.</summary>
public sealed class SettledSearchTests
{
    // From SciPy's matrix exponential of the five channels' joint states, over one cycle of the tests.
    [Fact]
    public void The_mean_life_of_a_safety_function() =>
        IsExactly(353785.3830977981, 1521542.8215391121, Run.Ifr("analyze examples/safety-function.yaml --measure mttf --levels 2 --format json"));

    // From SciPy's matrix exponential of both drives' joint states, on a grid of the two uncertain rates.
    [Fact]
    public void The_life_of_repaired_units_with_no_known_directions() =>
        IsExactly(
            628.7573620061679,
            169623.21032907665,
            Run.Ifr("analyze examples/degrading-drive.yaml --measure life --life-at 0.9 --format json"));

    // The pair lasts through a whole interval, or a part of one, with the chance e^−βλt·(1 − (1 − e^−(1−β)λt)²).
    [Fact]
    public void The_life_of_a_tested_pair()
    {
        static double Lasts(double rate, double time) => Math.Exp(-0.1 * rate * time) * (1 - Math.Pow(1 - Math.Exp(-0.9 * rate * time), 2));
        static double Life(double rate) =>
            MathNet.Numerics.RootFinding.Bisection.FindRoot(
                time => (Math.Pow(Lasts(rate, 8760), Math.Floor(time / 8760)) * Lasts(rate, time % 8760)) - 0.9,
                1,
                1e7,
                accuracy: 1e-4);
        var run = Run.Ifr("analyze examples/course/two-shutdown-valves.yaml --measure life --life-at 0.9 --format json");
        IsExactly(Life(6e-6), Life(1e-6), run);
    }

    // F(t) = a/(a + b)·(1 − e^−(a+b)t), which for a ≤ b/9 never reaches 0.1.
    [Fact]
    public void The_life_of_a_chain_that_may_last_for_ever()
    {
        const string Model = """
            components:
              unit:
                markov:
                  start: new
                  up: [new, safe]
                  transitions: [{from: new, to: lost, rate: [0.1, 1]}, {from: new, to: safe, rate: [1, 2]}]
            system: unit
            """;
        var run = Run.Ifr("analyze - --measure life --life-at 0.9 --levels 2 --format json", Model);
        var support = run.Result().GetProperty("beta").EnumerateArray().Last();
        Assert.True(run.Result().GetProperty("exact").GetBoolean());
        Assert.Equal(-Math.Log(0.8) / 2, support.GetProperty("lower").GetDouble(), 1e-9);
        Assert.NotEqual(System.Text.Json.JsonValueKind.Number, support.GetProperty("upper").ValueKind);
    }

    // By then the alarm has all but surely failed first, so only the leak's own rate matters, and the least is 0.2.
    [Fact]
    public void A_window_far_out_in_the_tail_of_an_order_of_failures()
    {
        var run = Run.Ifr("analyze examples/late-alarm.yaml --measure between --between 500,1000 --levels 2 --format json");
        IsExactly(0, Math.Exp(-0.2 * 500) - Math.Exp(-0.2 * 1000), run);
    }

    // No value is known to reach the target, and none is known not to.
    [Fact]
    public void A_possibility_that_rests_on_an_enclosed_input_is_not_exact()
    {
        var wide = Block.Component("wide", Failure.Exponential(FuzzyNumber.Interval(0.1, 8)));
        var pair = Block.Parallel(wide, Block.Component("crisp", Failure.Exponential(1)));
        var power = pair.Hazard(1, new() { SearchEffort = 0 }).Exp();
        var support = power.AlphaCut(0);
        Assert.True(support.Attained.Upper < support.Upper);
        Assert.False(power.AtLeast((support.Attained.Upper + support.Upper) / 2).IsExact);
    }

    // The lower end lies in a flat valley, where no search closes. The ends are from SciPy's quadrature and minimiser.
    [Fact]
    public void A_slope_that_is_unbounded_at_one_face_does_not_hold_up_a_search()
    {
        var run = Run.Ifr("analyze tests/IfrFunctional.Benchmarks/Hard/tied-mean.yaml --measure mttf --levels 2 --format json");
        var support = run.Result().GetProperty("beta").EnumerateArray().Last();
        Assert.InRange(support.GetProperty("lower").GetDouble(), 0.99 * 2430.8800, 2430.8800);
        Assert.Equal(4133.98741, support.GetProperty("upper").GetDouble(), 1e-3);
    }

    [Fact]
    public void The_PFD_of_many_pairs_with_common_causes()
    {
        const int Pairs = 300;
        const int Steps = 2000;
        static double Pfd(double rate, double beta)
        {
            double Down(double time) =>
                1 - Math.Pow(Math.Exp(-beta * rate * time) * (1 - Math.Pow(1 - Math.Exp(-(1 - beta) * rate * time), 2)), Pairs);
            return Enumerable.Range(0, Steps).Average(step => Down((step + 0.5) / Steps * 8760));
        }

        const string Pair = "{count: 2, tested: {rate: [1e-7, 3e-7], interval: 8760}, common-cause: {beta: [0.05, 0.1]}}";
        var components = string.Join(", ", Enumerable.Range(0, Pairs).Select(i => $"v{i}: {Pair}"));
        var parts = string.Join(", ", Enumerable.Range(0, Pairs).Select(i => $"{{parallel: [v{i}]}}"));
        var model = $"components: {{{components}}}\nsystem: {{series: [{parts}]}}";
        IsExactly(Pfd(1e-7, 0.05), Pfd(3e-7, 0.1), Run.Ifr("analyze - --time 17520 --levels 2 --format json", model));
    }

    // Γ is least at 1.4616, so for the shape 2.166. Of the two ends, Γ(5/3) is the greater.
    [Fact]
    public void The_mean_life_of_one_Weibull_unit() =>
        IsExactly(
            800 * 0.8856031944108887,
            1200 * 0.9027452929509336,
            Run.Ifr("analyze examples/course/bearing.yaml --measure mttf --levels 2 --format json"));

    // An even share of the load is the worst for a pair. The life at the share 0.3 is a root found by halving.
    [Fact]
    public void The_life_of_units_that_share_a_load()
    {
        const string Model = """
            parameters: {base: [1e-4, 2e-4], duty: [0.3, 0.6]}
            components: {lead: {exponential: {rate: duty * base}}, lag: {exponential: {rate: (1 - duty) * base}}}
            system: {parallel: [lead, lag]}
            """;
        var (early, late) = (0.0, 1e5);
        while (late - early > 1e-6)
        {
            var time = (early + late) / 2;
            var hasFallen = (1 - Math.Exp(-0.3e-4 * time)) * (1 - Math.Exp(-0.7e-4 * time)) > 0.1;
            (early, late) = hasFallen ? (early, time) : (time, late);
        }

        var shortest = -Math.Log(1 - Math.Sqrt(0.1)) / 1e-4;
        IsExactly(shortest, late, Run.Ifr("analyze - --life-at 0.9 --measure life --levels 2 --format json", Model));
        IsExactly(3 / 2e-4, ((1 / 0.3) + (1 / 0.7) - 1) / 1e-4, Run.Ifr("analyze - --measure mttf --levels 2 --format json", Model));
    }

    // Such a time takes about a hundred squarings. By then the chain is in its steady state, μ/(λ + μ) with μ = 1.69.
    [Fact]
    public void Bounds_on_a_chain_hold_at_any_time()
    {
        const string Model = """
            components:
              a: {markov: {start: up, up: [up], transitions: [{from: up, to: down, rate: [0.17, 0.81]}, {from: down, to: up, rate: 1.69}]}}
            system: a
            """;
        var run = Run.Ifr("analyze - --measure frequency --time 1e30 --levels 2 --format json", Model);
        IsExactly(0.17 * 1.69 / (0.17 + 1.69), 0.81 * 1.69 / (0.81 + 1.69), run);
    }

    private static void IsExactly(double lower, double upper, Run run)
    {
        var support = run.Result().GetProperty("beta").EnumerateArray().Last();
        Assert.True(run.Result().GetProperty("exact").GetBoolean());
        Assert.Equal(lower, support.GetProperty("lower").GetDouble(), 1e-6 * lower);
        Assert.Equal(upper, support.GetProperty("upper").GetDouble(), 1e-6 * upper);
    }
}
