using IfrFunctional.Formats;

namespace IfrFunctional.Tests.Input;

/// <summary>The unit of a number that names none is never taken from another value or from an option.</summary>
public class BareNumberTests
{
    private const string Valve = "components: {valve: {tested: {rate: 2e-6, interval: 1 yr}}}\nsystem: valve";

    [Theory]
    [InlineData("{tested: {rate: 2e-6, interval: 1 yr}}", "", "2e-6")]
    [InlineData("{tested: {rate: 0.02/yr, interval: 8760}}", "", "8760")]
    [InlineData("{repairable: {rate: 0.5/yr, repair-time: 8}}", "", "8")]
    [InlineData("{exponential: {rate: 1e-5}}", "--time \"1 yr\"", "1e-5")]
    [InlineData("{exponential: {rate: 0.1/yr}}", "--time 8760", "8760")]
    [InlineData("{exponential: {rate: 1e-5}}", "--time 100 --age \"2 yr\"", "1e-5")]
    [InlineData("{exponential: {rate: 1e-5}}", "--between \"1 yr,2 yr\"", "1e-5")]
    [InlineData("{exponential: {rate: 1e-5}}", "--measure mttf --target \"10 yr\"", "1e-5")]
    [InlineData("{exponential: {rate: 0.1/yr}}", "--measure mttf --target 50000", "50000")]
    [InlineData("{exponential: {mean: 10 yr}}", "--measure mttf --set a.mean=20", "20")]
    [InlineData("{exponential: {rate: 1e-5}}", "--time 100 --sweep \"a.rate=0.1/yr,0.2/yr\"", "100")]
    [InlineData("{exponential: {rate: {failures: 2, exposure: 1e5, confidence: 0.9}}}", "--time \"1 yr\"", "1e5")]
    [InlineData("{weibull: {shape: 2, coefficient: 1e-8}}", "--time \"1 yr\"", "1e-8")]
    public void A_bare_value_beside_another_unit_than_hours_is_refused(string component, string options, string bare) =>
        Analyze(component, options).IsRefused($"'{bare}' lacks a unit", "--time-unit h");

    [Theory]
    [InlineData("h", 2e-6 * 8760)]
    [InlineData("yr", 2e-6)]
    public void The_time_unit_option_opens_such_a_file_unchanged(string unit, double failuresPerInterval)
    {
        var meanDown = (failuresPerInterval / 2) - (Math.Pow(failuresPerInterval, 2) / 6) + (Math.Pow(failuresPerInterval, 3) / 24);
        Assert.Equal(meanDown, Nominal(Run.Ifr($"analyze - --measure pfd --time-unit {unit} --format json", Valve)), 1e-6 * meanDown);
    }

    [Fact]
    public void A_program_gives_the_unit_in_its_options()
    {
        Assert.Throws<IfrException>(() => ModelFile.Parse(Valve));
        var model = ModelFile.Parse([("valve", System.Text.Encoding.UTF8.GetBytes(Valve))], null, null, new() { TimeUnit = "h" });
        Assert.Equal("h", model.TimeUnit);
    }

    [Fact]
    public void A_Galileo_file_takes_its_unit_from_the_option()
    {
        const string Line = "analyze examples/fans.dft --format json";
        Run.Ifr($"{Line} --time \"1 yr\"").IsRefused("examples/fans.dft:4", "lacks a unit");
        Assert.Equal(Nominal(Run.Ifr($"{Line} --time 8760")), Nominal(Run.Ifr($"{Line} --time \"1 yr\" --time-unit h")));
    }

    [Theory]
    [InlineData("{exponential: {rate: 1e-4}}", "--time \"1000 h\"")]
    [InlineData("{exponential: {rate: 1e5 FIT}}", "--time 1000")]
    [InlineData("{exponential: {rate: 0.1/yr}}", "--time \"8760 h\"")]
    [InlineData("{exponential: {rate: 1e-4/h}}", "--time \"60000 min\"")]
    [InlineData("{exponential: {rate: 0.1}}", "--time 1")]
    public void Values_that_leave_no_doubt_need_no_time_unit(string component, string options) =>
        Assert.Equal(Math.Exp(-0.1), Nominal(Analyze(component, $"--measure reliability {options}")), 1e-14);

    [Theory]
    [InlineData("--time-unit yr", "converts nothing")]
    [InlineData("--time-unit FIT", "is no unit of time")]
    public void The_option_cannot_contradict_the_model(string option, string cause) =>
        Run.Ifr($"analyze - {option}", $"time-unit: h\n{Valve}").IsRefused(cause);

    [Theory]
    [InlineData("{exponential: {rate: 480}}", "--time 8760", "480 FIT")]
    [InlineData("{exponential: {rate: 0.5}}", "--time 8760", "0.5 FIT")]
    [InlineData("{exponential: {rate: 480}}", "--measure mttf", "480 FIT")]
    [InlineData("{tested: {rate: 500, interval: 8760}}", "--time-unit h", "500 FIT")]
    [InlineData("{repairable: {rate: 48, repair-time: 8}}", "", "48 FIT")]
    public void A_bare_rate_that_is_plainly_in_FIT_is_refused(string component, string options, string advice) =>
        Analyze(component, options).IsRefused($"\"{advice}\"");

    [Theory]
    [InlineData("480 FIT", "8760", 480e-9 * 8760)]
    [InlineData("480 per h", "0.1", 48)]
    [InlineData("480", "0.001", 0.48)]
    public void Its_unit_or_a_time_that_suits_it_settles_it(string rate, string time, double hazard)
    {
        var run = Analyze($"{{exponential: {{rate: {rate}}}}}", $"--measure reliability --time {time}");
        Assert.Equal(Math.Exp(-hazard), Nominal(run), 1e-12 * Math.Exp(-hazard));
    }

    [Fact]
    public void A_unit_that_is_often_down_gets_no_advice_on_FIT()
    {
        const string Tree = "toplevel top; top and a b; a lambda=0.7 repair=0.5; b lambda=0.7 repair=0.5;";
        var run = Run.Ifr("analyze - --measure unavailability --time 2 --format json", Tree);
        Assert.Equal(Math.Pow(0.7 / 1.2 * (1 - Math.Exp(-2.4)), 2), Nominal(run), 1e-12);
        Assert.DoesNotContain("FIT", run.Out + run.Error, StringComparison.Ordinal);
    }

    private static double Nominal(Run run) => run.Result().GetProperty("nominal").GetDouble();

    private static Run Analyze(string component, string options) =>
        Run.Ifr($"analyze - --format json {options}", $"components: {{a: {component}}}\nsystem: a");
}
