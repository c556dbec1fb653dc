using System.Text;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Specs;

namespace IfrFunctional.Tests.Input;

/// <summary>A model is parsed once and bound many times.</summary>
public sealed class SpecTests : IDisposable
{
    private const string Pumps = """
        parameters: {good: 0.9}
        components: {pump: {count: 2, reliability: good}}
        system: {parallel: [pump]}
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_binding_leaves_nothing_behind_for_the_next()
    {
        var spec = Parse(Pumps);
        double Reliability(params KeyValuePair<string, string>[] settings) =>
            spec.Bind(new(new() { Set = settings })).Tops[0].Block.Reliability().Nominal();

        Assert.Equal(0.999, Reliability([new("pump.count", "3")]), 1e-15);
        Assert.Throws<IfrException>(() => Reliability([new("good", "1.5")]));
        Assert.Equal(0.75, Reliability([new("good", "0.5")]), 1e-15);
        Assert.Equal(0.99, Reliability(), 1e-15);
    }

    [Fact]
    public void An_Open_PSA_model_is_bound_again_with_other_values()
    {
        var spec = Parse("""
            <opsa-mef><define-fault-tree name="t">
              <define-gate name="top"><or><basic-event name="a"/><basic-event name="b"/></or></define-gate>
              <define-basic-event name="a"><parameter name="p"/></define-basic-event>
              <define-basic-event name="b"><float value="0.5"/></define-basic-event>
              <define-parameter name="p"><float value="0.1"/></define-parameter>
            </define-fault-tree></opsa-mef>
            """);
        var bound = new BoundModel(spec, new(new()), []);
        Assert.Equal(0.6, bound.With([new("p", "0.2")]).Tops[0].Block.Unreliability().Nominal(), 1e-15);
        Assert.Equal(0.55, bound.With([]).Tops[0].Block.Unreliability().Nominal(), 1e-15);
    }

    [Fact]
    public void The_errors_of_the_file_the_settings_and_the_times_come_together() =>
        Run.Ifr("analyze - --set pump.cont=3 --time soon", Pumps + "\nnmae: Pumps")
            .IsRefused("unknown key 'nmae'", "no value 'pump.cont'", "--time: error: the time 'soon'");

    [Fact]
    public void A_sweep_in_another_unit_keeps_the_times_of_the_question()
    {
        var run = Run.Ifr(
            "analyze - --measure reliability --time \"4380 h\" --sweep \"a.rate=1/yr,2/yr\" --format json",
            "components: {a: {exponential: {rate: 1e-4/h}}}\nsystem: a");
        var found = run.Json.GetProperty("results").EnumerateArray().Select(result => result.GetProperty("nominal").GetDouble());
        Assert.Equal([Math.Exp(-0.5), Math.Exp(-1)], found, (one, other) => Math.Abs(one - other) < 1e-14);
    }

    [Fact]
    public void A_price_that_is_no_cost_stops_only_a_design()
    {
        var table = scratch.Write("parts.csv", "name,reliability,cost\npump,0.9,on request");
        const string Model = "components: {pump: {count: {from: 1, to: 2}}}\nsystem: {parallel: [pump]}";
        Assert.Contains("pump.count", Run.Ifr(["check", "-", "--data", table], Model).Success, StringComparison.Ordinal);
        Run.Ifr(["design", "-", "--data", table], Model).IsRefused("parts.csv:2", "the cost is 'on request'");
    }

    private static Spec Parse(string text) => ModelFile.ParseSpec([("model", Encoding.UTF8.GetBytes(text))], new());
}
