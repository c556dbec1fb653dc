using IfrFunctional.Formats;

namespace IfrFunctional.Tests.Dynamic;

/// <summary>Cold spares of any life, against mpmath's integrals.</summary>
public class ColdSpareTests
{
    [Theory]
    [InlineData(2, 2, 1500, 0.36581333728385236)]
    [InlineData(2, 2, 1, 1.66666600000015e-13)]
    [InlineData(2, 3, 2000, 0.213964463326)]
    public void The_life_of_a_cold_group_is_the_sum_of_its_lives(double shape, int count, double time, double failed) =>
        Assert.Equal(failed, Pumps(shape, count).Unreliability(time).Nominal(), 1e-7 * failed);

    [Fact]
    public void A_density_that_is_infinite_at_first_is_followed()
    {
        var group = Block.Standby(1, [Block.Component("a", Failure.Weibull(2, 1000)), Block.Component("b", Failure.Weibull(0.5, 100))]);
        Assert.Equal(0.35914068559414456, group.Unreliability(800).Nominal(), 1e-8);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(6)]
    public void The_mean_lives_add_up(int count) =>
        Assert.Equal(count * 500 * Math.Sqrt(Math.PI), Pumps(2, count).Mttf().Nominal(), 1e-4);

    [Fact]
    public void A_switch_and_a_delay_count_in_the_mean()
    {
        var pumps = Block.Component("pump", Failure.Weibull(2, 1000)).Copies(2);
        var late = Block.Component("seal", Failure.Weibull(2, 1000, 300)).Copies(2);
        Assert.Equal(1.9 * 500 * Math.Sqrt(Math.PI), Block.Standby(1, pumps, switchChance: 0.9).Mttf().Nominal(), 1e-4);
        Assert.Equal(600 + (1000 * Math.Sqrt(Math.PI)), Block.Standby(1, late).Mttf().Nominal(), 1e-4);
    }

    [Fact]
    public void It_has_a_hazard() => Assert.Equal(0.000944130601455, Pumps(2, 2).Hazard(1500).Nominal(), 1e-11);

    [Fact]
    public void An_uncertain_shape_gives_an_exact_cut()
    {
        var cut = Pumps(FuzzyNumber.Interval(1.5, 3), 2).Unreliability(1500).AlphaCut(0);
        Assert.True(cut.IsExact);
        Assert.Equal(0.274434406949, cut.Lower, 1e-7);
        Assert.Equal(0.409183413171, cut.Upper, 1e-7);
    }

    private static Block Pumps(FuzzyNumber shape, int count) =>
        Block.Standby(1, Block.Component("pump", Failure.Weibull(shape, 1000)).Copies(count));
}

/// <summary>Missions in phases, against values that were worked out by hand or with mpmath.</summary>
public class PhaseTests
{
    private const string Units =
        """
        components:
          a: {exponential: {rate: 1}}
          b: {exponential: {mean: 0.5}}
          w: {weibull: {shape: 2, scale: 2}}
          r: {count: 2, repairable: {rate: 0.1, repair-time: 2}}
          t: {tested: {rate: 1, interval: 1}}
          f: {unreliability: 0.25}
        """;

    public static TheoryData<string, double> Missions => new()
    {
        { "{name: p, duration: 1, system: w, stress: {w: 0}}, {name: q, duration: 1, system: w, stress: {w: 3}}", Math.Exp(-2.25) },
        { "{name: p, duration: 1, system: a}, {name: q, duration: 1, fault-tree: {or: [b]}, stress: {b: 0.5}}", Math.Exp(-1 - 3) },
        { "{name: p, duration: 4, system: {parallel: [r]}}, {name: q, duration: 1, system: {series: [r]}, stress: {r: 3}}", 0.385514682858 },

        // a lasts through p. Then it, or the spare that takes over at the same rate, lasts through q.
        { "{name: p, duration: 1, system: a}, {name: q, duration: 1, system: {standby: {of: [a, b]}}, stress: {b: 0.5}}", Math.Exp(-1) * 2 * Math.Exp(-1) },
        { "{name: p, duration: 1, system: {standby: {of: [a, b]}}, stress: {b: 0.5}}, {name: q, duration: 1, system: {standby: {of: [a, b]}}, stress: {a: 2}}", 4 * Math.Exp(-3) },

        // The test at time 1 makes t as good as new. No test helps within a phase that needs it.
        { "{name: p, duration: 1.5, system: a}, {name: q, duration: 1, system: t, stress: {t: 2}}", Math.Exp(-1.5 - 0.5 - 2) },

        // b must have failed before q begins, and f from the start.
        { "{name: p, duration: 1, system: a}, {name: q, duration: 1, fault-tree: {not: b}}", Math.Exp(-1) * (1 - Math.Exp(-2)) },
        { "{name: p, duration: 1, fault-tree: {and: [w, {not: f}]}}", 0.25 + (0.75 * Math.Exp(-0.25)) },
    };

    [Theory]
    [MemberData(nameof(Missions))]
    public void A_mission_has_its_chance_of_success(string phases, double expected)
    {
        var model = ModelFile.Parse($"{Units}\nphases: [{phases}]");
        var again = ModelFile.Parse(new Model("again", model.Tops[0].Block).ToYaml());
        Assert.Equal(expected, model.Tops[0].Block.Reliability().Nominal(), 1e-10);
        Assert.Equal(expected, again.Tops[0].Block.Reliability().Nominal(), 1e-10);
    }

    [Theory]
    [InlineData("analyze - --format json", "0.135335")]
    [InlineData("importance -", "0.864665")]
    [InlineData("importance - --time 0.5", "0.393469")]
    [InlineData("report - -o -", "13.5%")]
    public void A_mission_with_a_tested_unit_is_judged_by_its_success(string line, string expected) =>
        Assert.Contains(expected, Run.Ifr(line, $"{Units}\nphases: [{{name: p, duration: 2, system: t}}]").Success, StringComparison.Ordinal);

    [Fact]
    public void A_time_cuts_the_mission_short()
    {
        var phases = "{name: p, duration: [1, 2], system: a}, {name: q, duration: 3, system: w}, {name: last, duration: 1, system: b}";
        var mission = ModelFile.Parse($"{Units}\nphases: [{phases}]").Tops[0].Block;
        Assert.Equal(Math.Exp(-0.5), mission.Reliability(0.5).Nominal(), 1e-12);

        var cut = mission.Reliability(3).AlphaCut(0);
        Assert.Equal(Math.Exp(-2 - 2.25), cut.Lower, 1e-8);
        Assert.Equal(Math.Exp(-1 - 2.25), cut.Upper, 1e-8);
    }

    [Fact]
    public void A_chain_of_128_states_is_exact_over_uncertain_durations()
    {
        var model = ModelFile.Parse(
            """
            components:
              a: {repairable: {rate: [1e-3, 2e-3], repair-time: [8, 24]}}
              b: {repairable: {rate: [2e-3, 3e-3], repair-time: [8, 24]}}
              c: {repairable: {rate: [1e-3, 4e-3], repair-time: 10}}
              d: {repairable: {rate: 1e-3, repair-time: 30}}
              e: {repairable: {rate: 2e-3, repair-time: 5}}
              f: {repairable: {rate: 3e-3, repair-time: 12}}
              g: {exponential: {rate: [1e-4, 2e-4]}}
            phases:
              - {name: out, duration: [100, 150], system: {at-least: {k: 4, of: [a, b, c, d, e, f, g]}}, stress: {a: 5}}
              - {name: rest, duration: [5, 30], system: {parallel: [a, b]}, stress: {c: 0, d: 0}}
              - {name: home, duration: [40, 50], system: {at-least: {k: 6, of: [a, b, c, d, e, f, g]}}}
            """);

        // SciPy's matrix exponentials, on a grid of the durations.
        var cut = model.Tops[0].Block.Unreliability().AlphaCut(0);
        Assert.True(cut.IsExact);
        Assert.Equal(0.0359828722186, cut.Lower, 1e-8);
        Assert.Equal(0.1688422769916, cut.Upper, 1e-8);
    }

    [Fact]
    public void A_longer_phase_can_help_a_repair()
    {
        // A hard start, a rest in which the unit is not needed, and a moment in which it is.
        var unit = Block.Component("unit", Failure.Repairable(1, 1));
        Block Rest(string name, FuzzyNumber duration, double stress) =>
            Block.Constant(works: true).During(name, duration, new Dictionary<string, FuzzyNumber> { ["unit"] = stress });
        var cut = Block.Mission(Rest("start", 1, 1), Rest("rest", FuzzyNumber.Interval(1, 2), 0), unit.During("use", 0)).Unreliability().AlphaCut(0);

        var downAfterStart = (1 - Math.Exp(-2)) / 2;
        Assert.Equal(downAfterStart * Math.Exp(-2), cut.Lower, 1e-8);
        Assert.Equal(downAfterStart * Math.Exp(-1), cut.Upper, 1e-8);
    }

    [Theory]
    [InlineData("{name: p, duration: 1, system: a}", "--time 5", "is over before the time 5")]
    [InlineData("{name: p, duration: [1, 2], system: a}, {name: q, duration: 1, system: b}", "--time 1.5", "'p' may have ended")]
    [InlineData("{name: p, duration: [1, 2], system: a}, {name: q, duration: 1, system: t}", "", "in which phase each test of 't' comes")]
    [InlineData("{name: p, duration: 1, system: a}", "--measure mttf", "has one chance of success")]
    [InlineData("{name: p, duration: -1, system: a}", "", "the duration is -1")]
    [InlineData("{name: p, duration: 1, system: a}, {name: p, duration: 1, system: a}", "", "'p' names two phases")]
    [InlineData("{name: a, duration: 1, system: a}", "", "already the name of a component")]
    [InlineData("{name: p, duration: 1, system: a, stress: {c: 2}}", "", "'c' is no component")]
    [InlineData("{name: p, duration: 1, fault-tree: {not: w}}", "", "needs constant rates")]
    [InlineData("{name: p, duration: 1, system: {parallel: [w, r]}}", "", "needs constant rates")]
    public void What_has_no_meaning_or_no_formula_is_refused(string phases, string options, string cause) =>
        Run.Ifr($"analyze - {options}", $"{Units}\nphases: [{phases}]").IsRefused(cause);
}
