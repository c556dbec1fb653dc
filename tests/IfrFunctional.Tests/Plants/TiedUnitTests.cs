using IfrFunctional.Formats;
using IfrFunctional.Formats.Studies;

namespace IfrFunctional.Tests.Plants;

/// <summary>Units that a crew or a degraded state ties together, against the values that reference.py prints.</summary>
public class TiedUnitTests
{
    private const string SpareAndFan = """
        components:
          pump: {count: 2, repairable: {rate: 0.01, repair-time: 10}}
          fan: {repairable: {rate: 0.005, repair-time: 4}}
        crews: {fitter: {serves: [fan, pump]}}
        blocks: {pumps: {standby: {of: [pump]}}}

        """;

    private static readonly Block Trains = BuildTrains();

    private static readonly Block Ageing = Block
        .Parallel(
            Block.Component("blade", Failure.Markov("new", ["new", "worn"], [("new", "worn", 0.02), ("worn", "failed", 0.01)])),
            Block.Component("booster", Failure.Weibull(2, FuzzyNumber.Interval(80, 120))))
        .WithCapacities(new Dictionary<string, Capacity> { ["blade"] = Capacity.ByState(("new", 1), ("worn", 0.6)), ["booster"] = 0.5 });

    [Fact]
    public void Trains_that_share_a_fitter_have_every_measure()
    {
        Spans(Trains.Production(), 0.90323592212, 0.968489370267);
        Spans(Trains.Availability(), 0.834514270849, 0.942322334547);
        Spans(Trains.Frequency(), 0.00757445039043, 0.0167701432419);
        Spans(Trains.Mdt(), 7.61476575592, 9.86787809524);
        Spans(Trains.Mttf(), 63.882437276, 149.026470352);
    }

    [Fact]
    public void A_degraded_unit_beside_one_that_ages_has_a_life()
    {
        Spans(Ageing.Production(50), 0.835822087521, 0.879825502485);
        Spans(Ageing.Reliability(50), 0.690838424957, 0.769111202534);
        Spans(Ageing.Hazard(50), 0.0103642675174, 0.0154233157456);
        Spans(Ageing.Mttf(), 75.762573627, 90.2561066655);
    }

    [Theory]
    [InlineData("system: {series: [pumps, fan]}", "", 0.0288286903483)]
    [InlineData("system: {series: [pumps, fan]}", "--top pumps", 0.00950043868287)]
    [InlineData("system: pumps", "", 0.00950043868287)]
    public void A_crew_is_kept_busy_by_all_that_it_serves(string system, string top, double unavailability)
    {
        var result = Run.Ifr($"analyze - --measure unavailability --format json {top}", SpareAndFan + system).Result();
        Assert.Equal(unavailability, result.GetProperty("nominal").GetDouble(), 1e-11);
    }

    // Alone, the cold pair is down with the chance ρ²/(1 + ρ + ρ²), where ρ = 0.1.
    [Fact]
    public void An_option_that_is_not_chosen_gives_a_crew_no_work()
    {
        var run = Run.Ifr("analyze - --measure unavailability --format json --set system=pumps", SpareAndFan + "system: {choose: [pumps, fan]}");
        Assert.Equal(0.01 / 1.11, run.Result().GetProperty("nominal").GetDouble(), 1e-14);
    }

    [Fact]
    public void A_unit_that_is_given_to_work_keeps_its_capacity()
    {
        var pair = Block.Parallel(Block.Component("a", 0.9).Copies(2)).WithCapacities(new Dictionary<string, Capacity> { ["a"] = 0.5 });
        Assert.Equal(0.95, pair.Given("a#1", works: true).Production().Nominal(), 1e-15);
        Assert.Equal(0.45, pair.Given("a#1", works: false).Production().Nominal(), 1e-15);
    }

    [Fact]
    public void A_plant_comes_back_from_its_file()
    {
        var units = Block.Component("a", 0.9).Copies(2);
        var capacities = new Dictionary<string, Capacity> { ["a"] = 2 };
        var (vote, series) = (Block.AtLeast(2, units).WithCapacities(capacities, 2), Block.Series(units).WithCapacities(capacities, 2));

        Assert.NotEqual(vote, series);
        Assert.All([Trains, Ageing, vote, series], plant => Assert.Equal(plant, ModelFile.Parse(new Model("m", plant).ToYaml()).Tops[0].Block));
        Assert.Throws<IfrException>(() => new Model("m", Block.Series(vote, Block.Component("b", 0.9))).ToYaml());
    }

    [Fact]
    public void Settings_are_written_with_the_model()
    {
        var model = Study.Read(Path.Combine(Repository.Root, "examples/one-fitter.yaml"))
            .With("fitter.count", "2").With("demand", "80%").With("pump.capacity", "45%").Model;
        Assert.Equal(model.Tops[0].Block, ModelFile.Parse(model.ToYaml()).Tops[0].Block);
    }

    private static Block BuildTrains()
    {
        var pumps = Block.Component("pump", Failure.Repairable(FuzzyNumber.Interval(0.01, 0.02), 10)).Copies(3);
        var motors = Block.Component("motor", Failure.Repairable(0.005, 4)).Copies(3);
        return Block.Parallel(pumps.Zip(motors, (pump, motor) => Block.Series(pump, motor)))
            .WithCapacities(new Dictionary<string, Capacity> { ["pump"] = 0.5 })
            .WithCrew("fitter", 1, pumps);
    }

    private static void Spans(FuzzyNumber result, double lower, double upper)
    {
        var cut = result.AlphaCut(0);
        Assert.Equal(lower, cut.Lower, 1e-6 * lower);
        Assert.Equal(upper, cut.Upper, 1e-6 * upper);
        Assert.True(cut.IsExact);
    }
}
