using static IfrFunctional.Tests.Input.Psa;

namespace IfrFunctional.Tests.Input;

/// <summary>Bare values are hours, and every other value is converted exactly once.</summary>
public class OpenPsaUnitTests
{
    private const string Yearly = """<parameter name="yearly"/>""", Day = """<parameter name="day"/>""";

    private static readonly string[] Parameters =
    [
        Parameter("yearly", "[0.1]", "years-1"),
        Parameter("hourly", "[1e-5]", "hours-1"),
        Parameter("fits", "[250]", "fit"),
        Parameter("day", "[24]", "hours"),
        Parameter("month", "[30]", "days"),
        Parameter("life", "[40]", "years"),
        Parameter("year", "[8760]", "hours"),
        Parameter("again", $"<mul>{Of("hourly")}[8760]</mul>", "years-1"),
        Parameter("share", $"<mul>[0.1]<div>{Day}{Of("year")}</div></mul>", "years-1"),
    ];

    [Theory]
    [InlineData("[1e-5]", Time, 0.0876)]
    [InlineData(Yearly, Time, 0.1)]
    [InlineData(Yearly, "[24]", 0.1 / 365)]
    [InlineData(Yearly, """<system-mission-time unit="years"/>""", 0.1)]
    [InlineData("""<parameter name="fits"/>""", Time, 250e-9 * 8760)]
    [InlineData("""<parameter name="hourly"/>""", """<parameter name="month"/>""", 0.0072)]
    [InlineData("""<parameter name="share"/>""", Time, 0.1 / 365)]
    [InlineData($"<mul>[2]{Yearly}</mul>", Time, 0.2)]
    [InlineData($"""<add>{Yearly}<parameter name="fits"/></add>""", Time, 0.1 + (250e-9 * 8760))]
    [InlineData("""<div>[1]<parameter name="life"/></div>""", Time, 0.025)]
    public void A_value_is_converted(string rate, string time, double hazard) => Has(rate, time, hazard);

    [Theory]
    [InlineData($"<div>{Yearly}[8760]</div>", Time, 0.1)]
    [InlineData($"<div>{Yearly}<mul>[365][24]</mul></div>", Day, 0.1 / 365)]
    [InlineData($"<div><div>{Yearly}[365]</div>[24]</div>", Day, 0.1 / 365)]
    [InlineData($"<mul>[3]{Yearly}[1.14e-4]</mul>", Day, 0.3 * 1.14e-4 * 24)]
    [InlineData($"""<div>{Yearly}<parameter name="year"/></div>""", Time, 0.1)]
    [InlineData($"""<add><div>{Yearly}[8760]</div><parameter name="fits"/></add>""", Time, 0.1 + (250e-9 * 8760))]
    [InlineData("""<mul><parameter name="fits"/>[1e-9]</mul>""", Time, 250e-9 * 8760)]
    [InlineData("[1e-5]", """<mul><parameter name="month"/>[24]</mul>""", 0.0072)]
    [InlineData(Yearly, $"<div>{Time}[8760]</div>", 0.1)]
    [InlineData("""<parameter name="again"/>""", Time, 0.0876)]
    public void A_conversion_by_hand_is_the_only_one(string rate, string time, double hazard) => Has(rate, time, hazard);

    [Theory]
    [InlineData($"<exponential><div>{Yearly}[365]</div>[30]</exponential>", "years to days")]
    [InlineData($"<exponential><add>{Yearly}[0.01]</add>{Time}</exponential>", "may mean either unit")]
    [InlineData($"<GLM>[0]{Yearly}[1000]<div>{Time}[8760]</div></GLM>", "may mean either unit")]
    [InlineData("""<exponential>[1e-5]<system-mission-time unit="shifts"/></exponential>""", "'shifts'")]
    public void A_unit_in_doubt_is_refused(string probability, string cause) => Analyze(One(probability)).IsRefused("stdin:1", cause);

    [Fact]
    public void A_model_whose_bare_values_are_years_opens_with_its_time_unit()
    {
        var run = Analyze(One($"<exponential>{Yearly}[2]</exponential>"), "--time-unit yr");
        run.Gives(("top", 1 - Math.Exp(-0.2)));
        Assert.Equal("yr", run.Json.GetProperty("timeUnit").GetString());
        Analyze(One($"<exponential><div>{Yearly}[8760]</div>{Time}</exponential>"), "--time-unit yr --time 3 --measure unreliability").Gives(("top", 1 - Math.Exp(-0.3)));
    }

    [Theory]
    [InlineData("0.2")]
    [InlineData("0.2/yr")]
    public void A_value_that_is_set_is_converted_once_too(string value) =>
        Analyze(One($"<exponential><div>{Yearly}[8760]</div>{Time}</exponential>"), $"--measure unreliability --set yearly={value}").Gives(("top", 1 - Math.Exp(-0.2)));

    private static void Has(string rate, string time, double hazard)
    {
        var run = Analyze(One($"<exponential>{rate}{time}</exponential>"), "--measure unreliability");
        run.Gives(("top", 1 - Math.Exp(-hazard)));
        Assert.Equal("h", run.Json.GetProperty("timeUnit").GetString());
    }

    private static string One(string probability) => Model(Top("{a}"), Data([Event("a", probability), .. Parameters]));
}
