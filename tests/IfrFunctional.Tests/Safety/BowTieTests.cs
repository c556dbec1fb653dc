using IfrFunctional.Formats;

namespace IfrFunctional.Tests.Safety;

/// <summary>Event trees that a gate or a block starts, against closed forms.</summary>
public class BowTieTests
{
    private const string Example = "examples/bow-tie.yaml";

    [Fact]
    public void A_supply_that_starts_the_tree_has_failed_the_barrier_too()
    {
        var run = Run.Ifr($"analyze {Example} --top runaway --format json");
        Assert.True(run.Result().GetProperty("exact").GetBoolean());
        Near(Runaway(2e-4, 0.01), run.Support().Lower);
        Near(Runaway(8e-4, 0.03), run.Support().Upper);
    }

    [Fact]
    public void A_unit_is_ranked_by_what_would_go_if_it_never_failed()
    {
        var outcome = ModelFile.Read(Repository.PathOf(Example)).Tops[1].Outcome!;
        var power = outcome.Importance()[0];
        Assert.Equal("power", power.Unit);
        Near(1 - (Runaway(4e-4, 0.02, powerRate: 0) / Runaway(4e-4, 0.02)), power.Criticality);
        Near(-Runaway(4e-4, 0.02, powerRate: 0), outcome.Birnbaum("power").Nominal());
    }

    // w(t) = λ·e^−λt peaks at λ = 1/t, so the rate must be one value in the frequency and in the chance of working.
    [Fact]
    public void A_rate_is_one_value_wherever_it_enters() =>
        Near(0.1 / Math.E, Loss("x: {exponential: {rate: [0.5, 2]}}", "{or: [x]}", "--time 1").Support().Upper, 1e-6);

    [Theory]
    [InlineData("x: {weibull: {shape: 2, scale: 4}}", "{or: [x]}", 0.25 * 0.7788007830714049)]
    [InlineData("x: {count: 2, exponential: {rate: 0.5}}", "{standby: {k: 1, of: [x]}}", 0.5 / Math.E)]
    public void A_rate_may_change_with_time(string component, string gate, double density) =>
        Near(0.1 * density, Nominal(Loss(component, gate, "--time 2")));

    // One crew: the states 0, 1 and 2 are as 1 to 2λr to 2(λr)², and the pair fails from state 1.
    [Fact]
    public void Units_may_share_a_crew_within_a_group()
    {
        const string Pumps = "x: {count: 2, repairable: {rate: 0.1, repair-time: 2}}";
        Near(0.1 * 0.1 * 0.4 / 1.48, Nominal(Loss(Pumps, "{standby: {k: 1, of: [x], dormancy: 1, crews: 1}}", "")));
        Loss(Pumps, "{and: [x]}", "", more: "crews: {fitter: {serves: [x]}},").IsRefused("a standby group within it");
    }

    // In the long run the pump fails at λ/(1 + λr), and the trip is down for the share 1 − (1 − e^−1)/1 of the time.
    [Fact]
    public void Behind_a_tested_barrier_the_frequency_is_a_mean() =>
        Near(0.1 / 1.2 / Math.E, Nominal(Loss("x: {repairable: {rate: 0.1, repair-time: 2}}", "{or: [x]}", "", "tested: {rate: 1, interval: 1}")));

    [Fact]
    public void A_spread_widens_the_initiators_rate_once() =>
        Near(0.15 * 0.15 / 1.3, Loss("x: {repairable: {rate: 0.1, repair-time: 2}}", "{or: [x]}", "--spread 0.5").Support().Upper);

    [Fact]
    public void Its_initiator_can_be_designed()
    {
        var model = Model("x: {count: {from: 1, to: 2}, cost: 1, repairable: {rate: 0.1, repair-time: 2}}", "{and: [x]}");
        var designs = Run.Ifr("design - --top loss --format json", model).Json.GetProperty("designs");
        Near(0.1 * 0.1 / 1.2, designs[0].GetProperty("nominal").GetDouble());
        Near(0.1 * 2 * 0.1 * 0.2 / 1.44, designs[1].GetProperty("nominal").GetDouble());
    }

    [Fact]
    public void It_is_written_and_read_again()
    {
        var pumps = Block.Parallel(Block.Component("pump", Failure.Repairable(0.1, 2)).Copies(2));
        var inCode = new Model("in code", new EventTree("leak", pumps, Branch.Ask(FaultTree.Event("alarm", 0.1), "safe", "loss")));
        Assert.All([inCode, ModelFile.Read(Repository.PathOf(Example))], model =>
            Near(model.Tops[1].Outcome!.Frequency().Nominal(), ModelFile.Parse(model.ToYaml()).Tops[1].Outcome!.Frequency().Nominal()));
    }

    [Fact]
    public void The_report_draws_what_starts_it() =>
        Assert.Contains("What starts it", Run.Ifr($"report {Example}").Success, StringComparison.Ordinal);

    [Theory]
    [InlineData("x: {unreliability: 0.1}", "{or: [x]}", "", "only fixed probabilities")]
    [InlineData("x: {exponential: {rate: 1}}", "{not: x}", "", "needs a frequency of failure")]
    [InlineData("x: {exponential: {rate: 1}}", "{or: [x]}", "dependencies: [{trigger: x, fails: [alarm]}],", "acts on it")]
    public void What_has_no_such_frequency_is_refused(string component, string gate, string more, string message) =>
        Loss(component, gate, "--time 1", more: more).IsRefused(message);

    [Fact]
    public void An_ageing_initiator_has_no_mean_behind_a_tested_barrier() =>
        Loss("x: {weibull: {shape: 2, scale: 4}}", "{or: [x]}", "--time 2", "tested: {rate: 1, interval: 1}").IsRefused("--instant");

    private static double Runaway(double pumpRate, double quench, double powerRate = 1e-5)
    {
        var pumpDown = 24 * pumpRate / (1 + (24 * pumpRate));
        var powerUp = 1 / (1 + (4 * powerRate));
        var byPumps = 2 * pumpRate * (1 - pumpDown) * pumpDown * quench;
        var byPower = powerRate * (1 - (pumpDown * pumpDown));
        return powerUp * (byPumps + byPower);
    }

    private static string Model(string component, string gate, string alarm = "unreliability: 0.1", string more = "") =>
        $"{{components: {{{component}, alarm: {{{alarm}}}}}, gates: {{cause: {gate}}}, {more} "
        + "event-trees: {leak: {frequency: cause, tree: {ask: alarm, works: safe, fails: loss}}}}";

    private static Run Loss(string component, string gate, string options, string alarm = "unreliability: 0.1", string more = "") =>
        Run.Ifr($"analyze - --top loss --levels 2 --format json {options}", Model(component, gate, alarm, more));

    private static double Nominal(Run run) => run.Result().GetProperty("nominal").GetDouble();

    private static void Near(double expected, double actual, double share = 1e-9) => Assert.Equal(expected, actual, share * Math.Abs(expected));
}
