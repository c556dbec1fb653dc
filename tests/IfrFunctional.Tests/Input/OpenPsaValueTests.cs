using static IfrFunctional.Tests.Input.Psa;

namespace IfrFunctional.Tests.Input;

/// <summary>Failure models, deviates, and the values that tables and --set give to an Open-PSA model.</summary>
public class OpenPsaValueTests
{
    private static readonly string Ageing = $"<exponential>{Of("rate")}{Time}</exponential>";

    // From mpmath, at 30 digits.
    [Fact]
    public void The_exponential_law_keeps_its_digits() =>
        Analyze(One(Ageing, Parameter("rate", "[1e-5]")), "--time 7070 --measure unreliability").Gives(("top", 0.06825862738479258));

    [Theory]
    [InlineData("[100]<bin>[170][0.1]</bin><bin>[200][0.5]</bin>", "", 0.22)]
    [InlineData("[0]<bin>[0.1][2]</bin><bin>[0.3][6]</bin>", "", ((2 * 0.05) + (6 * 0.2)) / 8)]
    [InlineData("[0]<bin>[0.1][0.2]</bin><bin>[0.4][0.8]</bin>", "--histograms values", (0.25 * 0.2) + (0.75 * 0.8))]
    [InlineData("[0]<bin>[0.1][0.2]</bin><bin>[0.4][0.8]</bin>", "--histograms weights", (0.2 * 0.05) + (0.8 * 0.25))]
    public void A_histogram_holds_values_or_weights(string bins, string options, double mean) =>
        Analyze(One($"<histogram>{bins}</histogram>"), options).Gives(("top", mean));

    [Fact]
    public void A_histogram_that_may_hold_either_is_refused() =>
        Analyze(One("<histogram>[0]<bin>[0.1][0.2]</bin><bin>[0.4][0.8]</bin></histogram>")).IsRefused("0.65", "0.21", "--histograms");

    [Fact]
    public void A_model_of_rates_has_a_mean_life()
    {
        var model = One(Ageing, Parameter("rate", "[1e-3]"));
        Assert.Equal(1000, Analyze(model, "--measure mttf").Nominals()["top"], 1e-6);
        Assert.Equal(1000 / 1.25, Analyze(model, "--measure mttf --spread 0.25").Support().Lower, 1e-6);
        Analyze(model, "--time 100 --spread 0.25").Spans(0.75 * (1 - Math.Exp(-0.1)), 1.25 * (1 - Math.Exp(-0.1)));
    }

    [Fact]
    public void A_row_that_would_drop_a_test_is_refused()
    {
        using var scratch = new Scratch();
        var table = scratch.Write("a.csv", "name,shape,scale\na,2,1000");
        Analyze(One($"<periodic-test>[1e-4][30][20]{Time}</periodic-test>"), $"--data '{table}'").IsRefused("does not fit its failure model");
    }

    [Fact]
    public void Phi_factors_must_add_up_to_1()
    {
        const string Group = """
            <define-CCF-group name="g" model="phi-factor"><members><basic-event name="a"/><basic-event name="b"/></members>
            <distribution>[0.1]</distribution><factors><factor>[0.7]</factor><factor>[0.03]</factor></factors></define-CCF-group>
            """;
        Analyze(Model(Top("<and>{a}{b}</and>"), Group)).IsRefused("add up to 0.73");
    }

    // The ends are the squares of mpmath's quantiles.
    [Fact]
    public void A_deviate_keeps_its_mean_and_spans_its_central_interval()
    {
        var rate = Parameter("q", "<lognormal-deviate>[1e-3][10][0.95]</lognormal-deviate>");
        var model = Model(Top("<and>{a}{b}</and>"), Data(Event("a", Of("q")), Event("b", Of("q")), rate));
        var run = Analyze(model);
        run.Gives(("top", 1e-6));
        Assert.Equal(1.40908777839e-9, run.Support().Lower, 1e-17);
        Assert.Equal(1.40908777839e-5, run.Support().Upper, 1e-13);
        Analyze(model, "--deviates mean").Spans(1e-6, 1e-6);
    }

    [Fact]
    public void A_deviate_ends_at_a_probability_of_1() => Analyze(One("<uniform-deviate>[0.5][1.1]</uniform-deviate>")).Spans(0.53, 1);

    [Fact]
    public void A_deviate_that_can_have_no_range_names_the_way_out()
    {
        var model = One($"<periodic-test>[1e-4]<uniform-deviate>[90][110]</uniform-deviate>[100]{Time}</periodic-test>");
        Analyze(model).IsRefused("test interval", "--deviates mean");
        Analyze(model, "--deviates mean --instant --time 150").Gives(("top", 1 - Math.Exp(-0.005)));
    }

    [Theory]
    [InlineData("name,rate\na,\"[1e-3, 2e-3]\"", "")]
    [InlineData("name,lower,upper\nrate,1e-3,2e-3", "")]
    [InlineData("name,mtbf\na,\"[500, 1000] h\"", "")]
    [InlineData("", "--set a.rate=[1e-3,2e-3]")]
    [InlineData("", "--set rate=[1e-3,2e-3]")]
    public void A_new_rate_keeps_the_periodic_test(string table, string options)
    {
        using var scratch = new Scratch();
        var data = table.Length == 0 ? "" : $"--data '{scratch.Write("a.csv", table)}'";
        var run = Analyze(One($"<periodic-test>{Of("rate")}[30][20]{Time}</periodic-test>", Parameter("rate", "[0.5]")), $"--time 100 --instant {data} {options}");
        run.Spans(1 - Math.Exp(-0.02), 1 - Math.Exp(-0.04));
    }

    // With a repair rate μ the unit is up, τ after a test, with the chance a·e^(−λτ) + (1 − a)·μ(e^(−λτ) − e^(−μτ))/(μ − λ),
    // where a is that chance at the test. The means are mpmath's integrals of this.
    [Theory]
    [InlineData("", 0.0175499542963, 0.0346631043283)]
    [InlineData("[2]", 0.0175526554277, 0.0346682181239)]
    public void A_periodic_test_has_a_mean_unavailability(string repairRate, double lower, double upper)
    {
        var model = One($"<periodic-test>[1e-5]{repairRate}[4000][1000]{Time}</periodic-test>");
        var found = Analyze(model, "--measure pfd --set a.rate=[1e-5,2e-5]").Support();
        Assert.Equal(lower, found.Lower, 1e-6 * lower);
        Assert.Equal(upper, found.Upper, 1e-6 * upper);
    }

    [Fact]
    public void No_mean_is_taken_of_what_may_not_be_a_probability_at_all_times() =>
        Analyze(One($"<sin>{Time}</sin>"), "--measure pfd --time 7").IsRefused("'a' has only a probability at each time");

    [Fact]
    public void A_repaired_event_has_a_frequency()
    {
        var run = Analyze(One($"<GLM>[0][0.01][0.03]{Time}</GLM>"), "--measure frequency --time 100");
        Assert.Equal(0.01 * (0.75 + (0.25 * Math.Exp(-4))), run.Nominals()["top"], 1e-12);
    }

    [Fact]
    public void A_parameter_is_one_value_in_all_its_events()
    {
        var model = Model(Top("<and>{a}{b}</and>"), Data(Event("a", Of("p")), Event("b", $"<sub>[1]{Of("p")}</sub>"), Parameter("p", "[0.5]")));
        var (lower, upper) = Analyze(model, "--set p=[0.1,0.6]").Support();
        Assert.Equal(0.09, lower, 1e-7);
        Assert.Equal(0.25, upper, 1e-6);
        Analyze(model, "--set p=[0.5,1.5]").IsRefused("'a'", "1.5");
        Analyze(model, "--set q=0.1").IsRefused("no value 'q'");
    }

    [Fact]
    public void An_event_may_get_its_only_value_from_a_table()
    {
        using var scratch = new Scratch();
        var model = Model(Top("<and>{a}{b}</and>"), Data(Event("a", ""), Event("b", "")));
        Analyze(model, $"--data '{scratch.Write("a.csv", "name,unreliability\na,\"(0.05, 0.1, 0.2)\"\nb,0.2")}'").Spans(0.01, 0.04);
        Analyze(model, "--set a.unreliability=0.1").IsRefused("'b' has no probability");
    }

    // The quantiles are SciPy's.
    [Theory]
    [InlineData("<lognormal-deviate>[0.003][3][0.95]</lognormal-deviate>", 0.0008000739536, 0.0024002218607, 0.0072006655821)]
    [InlineData("<uniform-deviate>[0.1][0.3]</uniform-deviate>", 0.11, 0.2, 0.29)]
    [InlineData("<normal-deviate>[0.1][0.1]</normal-deviate>", 0, 0.1, 0.2644853627)]
    [InlineData("<gamma-deviate>[2][0.01]</gamma-deviate>", 0.003553615107, 0.0167834699, 0.04743864518)]
    [InlineData("<beta-deviate>[1][3]</beta-deviate>", 0.01695242751, 0.206299474, 0.6315968501)]
    public void A_deviate_becomes_the_triangle_of_its_quantiles(string deviate, double lower, double median, double upper)
    {
        var run = Analyze(One(deviate), "--deviates 0.9");
        Assert.Equal(lower, run.Support().Lower, 1e-8 * lower);
        Assert.Equal(median, run.Nominals()["top"], 1e-8 * median);
        Assert.Equal(upper, run.Support().Upper, 1e-8 * upper);
    }

    [Fact]
    public void A_fuzzy_value_cannot_decide_a_choice() =>
        Analyze(One($"<ite><gt>{Of("p")}[0.5]</gt>[0.1][0.2]</ite>", Parameter("p", "[0.3]")), "--set p=[0.4,0.6]").IsRefused("<gt>", "crisp");

    private static string One(string probability, params string[] parameters) => Model(Top("{a}"), Data([Event("a", probability), .. parameters]));
}
