namespace IfrFunctional.Core.Tests;

public class ParameterTests
{
    private static readonly FuzzyNumber Base = N("(1e-4, 2e-4, 5e-4)").Named("base"), Duty = N("[0.3, 0.7]").Named("duty");

    private static readonly Block Pair = Block.Parallel(Rated("lead", Duty * Base), Rated("lag", (1 - Duty) * Base));

    [Fact]
    public void A_function_that_turns_has_a_range_and_is_refused_where_it_was_promised_not_to()
    {
        Spans(0, 0.25, FuzzyNumber.Range([N("[0, 1]")], v => v[0] * (1 - v[0])).AlphaCut(0), 1e-9);
        Refused(() => FuzzyNumber.Map([N("[0, 1]")], v => v[0] * (1 - v[0])), "rises and falls", "Range");
    }

    [Fact]
    public void A_number_without_a_name_is_a_new_value_at_each_use_unless_a_name_surrounds_it()
    {
        var loose = Duty + N("[0, 1]");
        Spans(-1, 1, (loose - loose).AlphaCut(0));
        Assert.Equal(0, (loose.Named("sum") - loose.Named("sum")).AlphaCut(0).Width);
        var ranged = FuzzyNumber.Range([N("[0, 1]")], v => v[0] + v[0]);
        Spans(-2, 2, (ranged - ranged).AlphaCut(0));
    }

    // MTTF = (1/d + 1/(1 − d) − 1)/base, which is least at d = ½.
    [Fact]
    public void Names_are_kept_through_measures()
    {
        Spans(3 / 5e-4, ((1 / 0.21) - 1) / 1e-4, Pair.Mttf().AlphaCut(0), 1e-9);
        Spans(3, (1 / 0.21) - 1, (Pair.Mttf() * Base).AlphaCut(1), 1e-9);
        Assert.Equal(["duty", "base"], Pair.Hazard(1).Parameters.Keys);
    }

    // R = 1 − (1 − e^−dx)(1 − e^−(1−d)x) is least at d = ½, where 0.81 of the units having failed gives x/2 = ln 10.
    [Fact]
    public void A_life_ranges_over_tied_parameters() => Near(2 * Math.Log(10) / 5e-4, Pair.Life(0.19).AlphaCut(0).Lower, 1e-6);

    [Fact]
    public void A_band_over_tied_parameters_has_the_cuts_of_each_time()
    {
        var cuts = Pair.ReliabilityBand([1000, 4000]).Cuts([Level.Alpha(0)]);
        Near(1 - Math.Pow(1 - Math.Exp(-1), 2), cuts[1][0].Lower, 1e-7);
    }

    [Fact]
    public void Which_to_measure_better_ranks_parameters_beside_components()
    {
        var shares = Block.Series(Rated("a", Base), Rated("b", 2 * Base), Ages("c", "[1e-4, 2e-4]")).WidthShares(Level.Alpha(0), 1000);
        Assert.Equal([("base", true), ("b", false), ("a", false), ("c", false), ("c.rate", true)], shares.Select(share => (share.Component, share.IsParameter)));
        Near(Math.Exp(-0.4) - Math.Exp(-1.7) - (Math.Exp(-0.7) - Math.Exp(-0.8)), shares[0].Reduction);
        Near(Math.Exp(-0.4) - Math.Exp(-1.7) - (Math.Exp(-0.45) - Math.Exp(-1.65)), shares[3].Reduction);
    }

    [Fact]
    public void A_formula_that_leaves_its_range_shows_where()
    {
        Refused(() => Failure.Exponential((Duty - 0.5) * Base), "(duty - 0.5) * base", "-0.0001 at duty = 0.3, base = 0.0005");
        Refused(() => Failure.Reliability(2 * Duty), "2 * duty", "1.4 at duty = 0.7");
        Refused(() => (Duty - 0.5).Ln(), "ln", "-0.2 at duty = 0.3");
        Refused(() => (Duty - 0.5).Pow(0.5), "whole exponent");
        Refused(() => Block.Series(Rated("a", Base), Rated("b", N("1").Named("base"))).Mttf(), "'base' names two different parameters");
    }

    [Fact]
    public void A_long_formula_needs_no_stack_and_one_that_doubles_no_time()
    {
        FuzzyNumber Chain() => Enumerable.Range(0, 20_000).Aggregate(Duty, (sum, _) => sum + Duty);
        Assert.Equal(Chain(), Chain());
        Near(0.7 * 20_001, Chain().AlphaCut(0).Upper, 1e-9);
        Near(0.7 * Math.Pow(2, 100), Enumerable.Range(0, 100).Aggregate(Duty, (sum, _) => sum + sum).AlphaCut(0).Upper);
    }

    [Fact]
    public void A_small_chance_keeps_its_digits_through_a_formula() =>
        Near(1e-18, One(Failure.Reliability((-Base * 1e-14).Exp())).Unreliability().AlphaCut(0).Lower);

    // Q = (1 − (1 − 2a)²(1 − 2b)(1 − 2c))/2 is ½ all along a = ½.
    [Fact]
    public void A_ridge_does_not_stall_the_search() => Spans(
        0.2952,
        0.5,
        FaultTree.Xor([.. Fails("a", "[0.1, 0.6]").Copies(2), Fails("b", "[0.1, 0.2]"), Fails("c", "[0.1, 0.2]")]).Unreliability().AlphaCut(0),
        1e-9);

    [Fact]
    public void Birnbaums_measure_has_the_heights_of_the_system()
    {
        var system = Block.Series(Works("a", "(0.8, 0.85, 0.9, 0.92, 0.95, 0.97, 2)"), Works("b", "(0.7, 0.8, 0.9)"));
        Spans(0.76, 0.84, system.Birnbaum("a").Cut(0.6, 0.6));
    }

    private static Block Rated(string name, FuzzyNumber rate) => Block.Component(name, Failure.Exponential(rate));
}
