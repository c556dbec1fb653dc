namespace IfrFunctional.Tests.Accuracy;

/// <summary>Values at which a plain way of working loses digits, or the meaning.</summary>
public class HardValueTests
{
    private const string LateWeibull = "v: {weibull: {shape: 0.2, scale: 1000, location: 333}}";

    [Fact]
    public void A_unit_on_its_own_shares_no_cause()
    {
        Analyze("a: {unreliability: 0.1, common-cause: {beta: 0.5}}", "a", "--measure unreliability").Spans(0.1, 0.1);

        const string Open = "{components: {a: {cost: 1, count: {from: 1, to: 2}, unreliability: 0.1, common-cause: {beta: 0.5}}}, system: {parallel: [a]}}";
        var designs = Run.Ifr("design - --measure unreliability --at-most 0.098 --format csv", Open).Success;
        Assert.DoesNotContain("0.0975", designs, StringComparison.Ordinal);
    }

    [Fact]
    public void A_life_that_begins_late_and_steeply_loses_no_failures()
    {
        Analyze(LateWeibull, "v", "--measure failures --time 1333").Spans(1 - (1 / Math.E), 1 - (1 / Math.E));

        // Integrated in 30 digits, with the cumulative hazard as the variable.
        var beside = Analyze(
            $"{LateWeibull}, p: {{repairable: {{rate: 1e-3, repair-time: 10}}}}", "{series: [v, p]}", "--measure failures --time 1333");
        Assert.Equal(1.39049622575326066, beside.Support().Upper, 1e-9);
    }

    [Fact]
    public void A_system_that_is_never_repaired_fails_at_most_once()
    {
        const string Seal = "v: {weibull: {shape: [0.5, 4], scale: [5000, 30000]}}";
        var (least, most) = (1 - Math.Exp(-Math.Pow(2.0 / 3, 4)), 1 - Math.Exp(-Math.Pow(4, 4)));
        Analyze(Seal, "v", "--measure failures --time 20000").Spans(least, most);
        Analyze(Seal, "v", "--measure pfh --time 20000").Spans(least / 20000, most / 20000);

        // One that is down from the start does not fail after it.
        var mayBeDown = Analyze("v: {exponential: {rate: [1, 2]}}, s: {reliability: [0.8, 0.9]}", "{series: [v, s]}", "--measure failures --time 1");
        Assert.Equal(0.8 * (1 - Math.Exp(-1)), mayBeDown.Support().Lower, 1e-9);
        Assert.Equal(0.9 * (1 - Math.Exp(-2)), mayBeDown.Support().Upper, 1e-9);
    }

    [Theory]
    [InlineData("weibull: {shape: 2, scale: 1e5}", 4.86666666254049381e-9)]
    [InlineData("markov: {start: up, up: [up], transitions: [{from: up, to: down, rate: 3.6e-6}]}", 9.999999995e-10)]
    public void A_short_time_after_a_great_age_keeps_its_digits(string life, double risk) =>
        Analyze($"a: {{{life}}}", "a", "--measure unreliability --age '10 yr' --time '1 s'").Spans(risk, risk);

    // The median life is ln 2/λ, so with λ as one value life × λ is ln 2.
    [Fact]
    public void A_life_keeps_the_names_of_its_parameters()
    {
        var rate = FuzzyNumber.Interval(1e-3, 2e-3).Named("rate");
        var unit = Block.Component("unit", Failure.Exponential(rate));
        foreach (var life in new[] { unit.Life(0.5), unit.AtAge(100).Life(0.5) })
        {
            Assert.Equal(["rate"], life.Parameters.Keys);
            var alone = life.AlphaCut(0);
            Assert.Equal(Math.Log(2) / 2e-3, alone.Lower, 1e-6);
            Assert.Equal(Math.Log(2) / 1e-3, alone.Upper, 1e-6);

            // With two values of the rate the product would run from ln 2/2 to 2·ln 2.
            var product = (life * rate).AlphaCut(0);
            Assert.InRange(Math.Log(2), product.Lower - 1e-12, product.Upper + 1e-12);
            Assert.InRange(product.Width, 0, 0.05);
        }
    }

    private static Run Analyze(string components, string system, string options) =>
        Run.Ifr($"analyze - --levels 2 --format json {options}", $"{{time-unit: h, components: {{{components}}}, system: {system}}}");
}
