namespace IfrFunctional.Core.Tests;

/// <summary>A refusal names the measure, the value or the gate that it is about.</summary>
public class MessageTests
{
    private static readonly Block Varying = One(Failure.Unreliability(time => time));

    [Fact]
    public void A_measure_names_itself()
    {
        Refused(() => Varying.Hazard(1), "hazard needs lifetimes");
        Refused(() => Varying.Between(1, 2), "between needs lifetimes");
        Refused(() => Ages("a", "1").Life(2), "the reliability at which life ends is 2");
        Refused(() => Varying.Availability(), "'unit' changes with time");
    }

    [Fact]
    public void A_distribution_without_bounds_is_refused_only_where_it_needs_a_search()
    {
        var unit = One(Failure.Lifetime(new Unbounded(), N("[1, 2]")));
        Refused(() => unit.Hazard(1), "hazard needs a search");
        Refused(() => unit.Between(1, 2), "between needs a search");
        Refused(() => unit.Mttf(), "mttf needs a search");
        Spans(1 - Math.Exp(-1), 1 - Math.Exp(-2), unit.Between(0, 1).AlphaCut(0));
    }

    [Fact]
    public void A_bad_value_is_named()
    {
        Refused(() => N("1").Grade(double.NaN), "the value to grade is NaN");
        Refused(() => N("1").AtLeast(double.NaN), "the target is NaN");
        Refused(() => Failure.Reliability(2), "the reliability 2 leaves");
        Refused(() => Failure.Weibull(N("[0, 1]"), 1), "finite and above 0");
        Refused(() => Failure.Rayleigh(N("(-1, 0, 1)")), "reaches -1");
        Refused(() => N("(1, 3, 2; 0, 2, 4)"), "(1, 3, 2) are out of order");
        Refused(() => N("(1, 2, 3; 0, 5, 4)"), "(0, 5, 4) are out of order");
        Refused(() => N("(1, 3, 2; 0, 5, 4)"), "(1, 3, 2) are out of order");
        Refused(() => FuzzyNumber.Triangular(1, 2, double.PositiveInfinity), "(1, 2, Infinity) are not all finite");
        Refused(() => FuzzyNumber.Trapezoidal(1, 2, 3, double.NaN), "(1, 2, 3, NaN) are not all finite");
        Assert.Single(Refused(() => N("1").Cuts(Level.Alpha(0), Level.Alpha(2))).Problems);
        Refused(() => N("1").Cut(0, 1.0000001), "the level β");
        Refused(() => Works("a", "<0.5; 0.5, 0.5>").WidthShares(Level.Beta(0.25)), "β = 0.25");
    }

    [Fact]
    public void A_misuse_says_what_to_do()
    {
        Assert.Contains("IsEmpty", Assert.Throws<InvalidOperationException>(() => Cut.Empty.Lower).Message, StringComparison.Ordinal);
        var undefined = FuzzyNumber.Map([N("[1, 2]"), N("3")], _ => double.NaN);
        Assert.Contains("NaN at (1, 3)", Assert.Throws<InvalidOperationException>(() => undefined.AlphaCut(0)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_gate_in_the_way_is_named_with_the_innermost_block_around_it()
    {
        var (a, b) = (Ages("a", "1"), Ages("b", "1"));
        Refused(
            () => FaultTree.Or(FaultTree.And(FaultTree.Not(a), b).Named("inner"), Ages("c", "1")).Named("outer").Hazard(1),
            "'a' stands under the gate 'not' in 'inner'");
        Refused(() => FaultTree.Or(FaultTree.And(a, b), FaultTree.Not(a)).Hazard(1), "'a' stands under the gate 'not'");
    }

    [Fact]
    public void Behaviours_print_and_compare_by_kind_and_value()
    {
        Assert.Equal(
            ["reliability 0.9", "lognormal, median 1, sigma 2"],
            new[] { Failure.Reliability(0.9), Failure.Lognormal(1, 2) }.Select(each => each.ToString()));
        Assert.NotEqual(Failure.Repairable(1, 2), Failure.Repairable(1, 3));
    }

    [Fact]
    public void Each_family_has_the_names_of_the_model_file() => Assert.Equal(
        ["exponential rate", "exponential mean", "weibull shape scale", "weibull shape coefficient", "rayleigh scale", "rayleigh coefficient"],
        new[] { Distributions.Exponential, Distributions.ExponentialByMean, Distributions.Weibull, Distributions.WeibullByCoefficient, Distributions.Rayleigh, Distributions.RayleighByCoefficient }
            .Select(family => string.Join(' ', family.Parameters.Select(parameter => parameter.Name).Prepend(family.Name))));

    [Fact]
    public void A_shortened_text_shows_that_it_is() =>
        Refused(() => N(new string('x', 121)), new string('x', 120) + "…'", "'" + new string('x', 40) + "…'");

    [Fact]
    public void A_cut_set_lists_its_units_in_the_order_of_the_model() =>
        Assert.Equal(["b", "a"], Block.Parallel(Works("b", "0.9"), Works("a", "0.9")).CutSets(1)[0].Units);

    private sealed class Unbounded : ILifetimeDistribution
    {
        public string Name => "unbounded";

        public IReadOnlyList<LifetimeParameter> Parameters { get; } = [new("rate", ParameterEffect.Reshapes)];

        public double CumulativeHazard(double time, ReadOnlySpan<double> parameters) => time * parameters[0];

        public double Hazard(double time, ReadOnlySpan<double> parameters) => parameters[0];
    }
}
