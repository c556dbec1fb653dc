using System.Text.Json;
using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Tests.Maintained;

/// <summary>
/// Repaired, standby and tested systems have a life: the time to their first failure.
/// The values are a separate calculation's, to 25 digits, from matrix exponentials and from integrals test by test.
/// </summary>
public class FirstFailureTests
{
    private static readonly Block Seal = Block.Component("seal", Failure.Weibull(2, 20000));

    public static TheoryData<Query, double> OfRepairedPair => new()
    {
        { Query.Hazard(20), 1.694432050541235e-5 },
        { Query.Between(100, 2000), 0.0361641718691424 },
        { Query.Life(0.9), 5434.754930450436 },
        { Query.Reliability(1000).AtAge(50), 0.9807673124058172 },
        { Query.Mttf().AtAge(50), 51490.34584557904 },
    };

    public static TheoryData<Query, double> OfTestedPair => new()
    {
        { Query.Hazard(2500), 9.30052322950954e-6 },
        { Query.Between(1500, 4200), 0.02469970955353102 },
        { Query.Life(0.9), 11754.21516111405 },
        { Query.Reliability(2700).AtAge(1500), 0.9750151395858226 },
        { Query.Mttf(), 110083.3194477505 },
        { Query.Mttf().AtAge(1500), 109844.9947506973 },
        { Query.Mtbf(), 110425.0402615798 },
        { Query.Mdt(), 341.7208138292803 },
    };

    public static TheoryData<Query, double, double> OfUncertainPair => new()
    {
        { Query.Hazard(20), 4.279242840731693e-6, 6.643833534406704e-5 },
        { Query.Life(0.9), 1404.47621269327, 21396.99952759328 },
        { Query.Mttf().AtAge(50), 13240.60675885411, 202990.2089224708 },
    };

    [Theory]
    [MemberData(nameof(OfRepairedPair), DisableDiscoveryEnumeration = true)]
    public void A_repaired_pair_has_each_measure_of_a_life(Query query, double value) =>
        Spans(value, value, Repaired(1e-3).Ask(query));

    [Theory]
    [MemberData(nameof(OfTestedPair), DisableDiscoveryEnumeration = true)]
    public void So_has_a_tested_pair(Query query, double value) => Spans(value, value, Tested(1e-4).Ask(query));

    [Theory]
    [MemberData(nameof(OfUncertainPair), DisableDiscoveryEnumeration = true)]
    public void An_uncertain_rate_gives_exact_bands(Query query, double lower, double upper) =>
        Spans(lower, upper, Repaired(FuzzyNumber.Interval(5e-4, 2e-3)).Ask(query));

    [Fact]
    public void A_tested_pair_in_series_with_a_unit_that_ages_has_a_mean_life()
    {
        var system = Block.Series(Tested(FuzzyNumber.Interval(5e-5, 2e-4)), Seal);
        Spans(12679.7517259247, 17264.81950081802, system.Mttf());
        Spans(14827.79808913909, 14827.79808913909, Block.Series(Tested(1e-4), Seal).AtAge(1500).Mttf());
    }

    [Fact]
    public void An_uncertain_standby_group_has_a_mean_remaining_life()
    {
        var group = Block.Standby(1, Block.Component("pump", Failure.Exponential(FuzzyNumber.Interval(1e-3, 2e-3))).Copies(2));
        Spans(750, 5000.0 / 3, group.AtAge(500).Mttf());
        Spans(566.4297442884116, 898.7005701884765, Block.Series(group, Block.Component("seal", Failure.Weibull(2, 2000))).AtAge(500).Mttf());
    }

    [Fact]
    public void Like_units_are_counted_under_any_names()
    {
        static Block Named(FuzzyNumber rate) =>
            Block.Parallel(Enumerable.Range(0, 14).Select(i => Block.Component($"u{i}", Failure.Repairable(rate, 2))));
        static double OfCopies(double rate) =>
            Block.Parallel(Block.Component("u", Failure.Repairable(rate, 2)).Copies(14)).Unreliability(10).Nominal();

        Assert.Equal(4.415599e-5, Named(0.3).Unreliability(10).Nominal(), tolerance: 5e-12);
        Spans(OfCopies(0.2), OfCopies(0.4), Named(FuzzyNumber.Interval(0.2, 0.4)).Unreliability(10));
    }

    // With the first unit poor and the second good, the hazard is one that no equal rates give.
    [Fact]
    public void Uncertain_units_stay_apart_where_the_measure_is_not_monotone()
    {
        static Block Pair(FuzzyNumber one, FuzzyNumber other) => Block.Parallel(
            Block.Component("a", Failure.Repairable(one, 1e6)), Block.Component("b", Failure.Repairable(other, 1e6)));
        var wide = FuzzyNumber.Interval(0.1, 10);
        var unlike = Pair(0.1, 10).Between(0.3, 0.31).Nominal();
        var cut = Pair(wide, wide).Between(0.3, 0.31).AlphaCut(0);
        Assert.InRange(unlike, cut.Lower, cut.Upper);
        Assert.InRange(Pair(2.5, 10).Between(0.3, 0.31).Nominal(), cut.Lower, cut.Upper);
    }

    [Fact]
    public void A_test_at_time_0_finds_what_has_failed_from_the_start()
    {
        var failedAtFirst = SimpleChains.ByRate with { Start = [new(1, Term.One)], Tests = [new(new(0, 10), [0, 0])] };
        var course = Courses.Of<Plain>(failedAtFirst, [new(0.1, 0.9)]);
        Assert.Equal(1, course.At(0, 0).Chances.Works.Value);
        Assert.Equal(Math.Exp(-0.5), course.At(5, 0).Chances.Works.Value, 1e-14);
    }

    // The search for a life that never ends asks for the greatest times, which take a thousand squarings.
    [Fact]
    public void Bounds_on_a_chain_hold_at_any_time()
    {
        static Block System(FuzzyNumber duty)
        {
            var pumps = Block.Component("pump", Failure.Repairable(1.23, 1.69)).Copies(2);
            var a = Block.Standby(1, pumps, dormancy: 1 - duty, switchChance: 0.3, crews: 1);
            var b = Block.Component("b", Failure.Markov("new", ["new", "run in"], [("new", "run in", 1.34), ("new", "down", 2.34 * duty)]));
            var c = Block.Component("c", Failure.Unreliability(0.31)).CopiesWithCommonCause(2, 0.29)[0];
            return Block.Network(
                "s", "t", (new("s", "x"), b), (new("x", "t"), a), (new("x", "s"), c), (new("x", "t"), b),
                (new("x", "s", OneWay: true), a), (new("x", "t", OneWay: true), c));
        }

        var (uncertain, noSearch) = (System(FuzzyNumber.Interval(0.17, 0.81).Named("duty")), new SolveOptions { SearchEffort = 0 });
        var late = uncertain.Reliability(1e300, noSearch).AlphaCut(0);
        foreach (var duty in new[] { 0.17, 0.5, 0.81 })
        {
            var neverFails = 1.34 / (1.34 + (2.34 * duty));
            Assert.InRange(neverFails, late.Lower - 1e-12, late.Upper + 1e-12);
        }

        Assert.Equal(double.PositiveInfinity, uncertain.Life(0.617, noSearch).AlphaCut(0).Upper);
    }

    [Fact]
    public void A_query_comes_back_from_its_JSON()
    {
        var all = Query.All(time: 500, window: (100, 500), endOfLife: 0.9);
        foreach (var query in all.Concat(all.Select(query => query.AtAge(7))).Append(Query.Pfd()))
            Assert.Equal(query, JsonSerializer.Deserialize<Query>(JsonSerializer.Serialize(query)));
        Assert.Equal(all.Length, all.Distinct().Count());
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Query>("""{"name": "between", "from": 1}"""));
    }

    private static Block Repaired(FuzzyNumber rate) => Block.Parallel(Block.Component("pump", Failure.Repairable(rate, 10)).Copies(2));

    private static Block Tested(FuzzyNumber rate) => Block.Parallel(Block.Component("trip", Failure.Tested(rate, 1000)).Copies(2));

    private static void Spans(double lower, double upper, FuzzyNumber value)
    {
        var cut = value.AlphaCut(0);
        Assert.True(cut.IsExact, $"{cut} is an enclosure");
        Assert.Equal(lower, cut.Lower, tolerance: 1e-8 * lower);
        Assert.Equal(upper, cut.Upper, tolerance: 1e-8 * upper);
    }
}
