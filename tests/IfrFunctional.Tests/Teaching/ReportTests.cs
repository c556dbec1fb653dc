using System.Xml.Linq;
using IfrFunctional.Tests.Docs;

namespace IfrFunctional.Tests.Teaching;

public class ReportTests
{
    public static IEnumerable<string> Examples => Page.Files("examples", "*.yaml").Append("examples/tank.xml --spread 0.15")
        .Select(name => File.Exists(Repository.PathOf(Path.ChangeExtension(name, "csv")))
            ? $"{name} --data {Path.ChangeExtension(name, "csv")}"
            : name);

    [Theory]
    [InlineData("{components: {a: {reliability: 1}}, system: a}", "leave it no range")]
    [InlineData("{components: {a: {exponential: {rate: 1}}, b: {reliability: 0}}, system: {series: [a, b]}}", "nominally 0")]
    [InlineData("{components: {a: {exponential: {rate: [0, 0, 1]}}}, system: a}", "infinite")]
    [InlineData("{components: {a: {weibull: {shape: [0.5, 2], scale: 10}}}, system: a}", "not defined")]
    [InlineData("{components: {a: {repairable: {rate: [0.1, 0.2], repair-time: 2}}}, system: a}", "Steady-state availability")]
    [InlineData("{times: 0:100:1, components: {a: {rayleigh: {scale: [20, 30]}}}, fault-tree: {not: a}}", "Unreliability at t = 100")]
    [InlineData("{components: {a: {count: 300, exponential: {rate: [1, 2]}}}, system: {series: [a]}}", "The hazard is left out")]
    public void An_unusual_model_has_a_report(string model, string phrase)
    {
        var html = Run.Ifr("report -", model).Success;
        Assert.Contains(phrase, html, StringComparison.Ordinal);
        Assert.DoesNotContain("NaN", html, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--show diagram")]
    [InlineData("--show importance")]
    [InlineData("--measure hazard --time 0:5:1")]
    public void A_name_stays_text_in_SVG(string options)
    {
        var svg = XDocument.Parse(Run.Ifr($"plot - {options}", Awkward.Model).Success);
        Assert.Contains(
            svg.Descendants(), element => element.Name.LocalName == "text" && element.Value.Contains(Awkward.Name, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("examples/cooling-loop.yaml --measure hazard --time none", "Hazard (")]
    [InlineData("examples/cooling-loop.yaml --time 0:1000:100", "Time (h)")]
    [InlineData("examples/cooling-loop.yaml --measure mttf", "MTTF (h)")]
    [InlineData("(1e-9,1e-7,1e-5)", "log scale")]
    public void An_axis_has_its_name_and_unit(string subject, string label) =>
        Assert.Contains(label, Run.Ifr($"plot {subject}").Success, StringComparison.Ordinal);
}
