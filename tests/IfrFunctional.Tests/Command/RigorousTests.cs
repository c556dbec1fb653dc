namespace IfrFunctional.Tests.Command;

/// <summary>--rigorous, from the text of a model to the text of its results.</summary>
public class RigorousTests
{
    [Theory]
    [InlineData("components: {a: {reliability: [0.1, 0.7]}, b: {reliability: [0.1, 0.7]}}\nsystem: {series: [a, b]}", "", "0.01", "0.49")]
    [InlineData("components: {a: {reliability: 2999999/3000000}}\nsystem: a", "--measure unreliability", "3.333333333333333333333e-7", "3.333333333333333333334e-7")]
    [InlineData("components: {a: {unreliability: (1.0000001 - 1) * 1e6}}\nfault-tree: a", "", "0.1", "0.1", 1e-6)]
    [InlineData("components: {a: {unreliability: 0.3}}\nfault-tree: a", "--spread 0.999", "0.0003", "0.5997")]
    [InlineData("time-unit: yr\ncomponents: {a: {repairable: {rate: 1/d, repair-time: 6 h}}}\nsystem: a", "", "0.8", "0.8")]
    [InlineData("components: {a: {normal: {mean: 100, sd: 50}}}\nsystem: a", "--time 100", "0.51163987465842909", "0.51163987465842919")]
    public void The_printed_cut_contains_the_exact_range(string model, string options, string lower, string upper, double within = 1e-11)
    {
        var result = Run.Ifr($"analyze - --rigorous --format json {options}".TrimEnd(), model).Json.GetProperty("results")[0];
        var cut = result.GetProperty("alpha")[0];
        static decimal Exact(string text) => decimal.Parse(text, System.Globalization.NumberStyles.Float, System.Globalization.CultureInfo.InvariantCulture);

        Assert.True(result.GetProperty("rigorous").GetBoolean());
        Assert.InRange(cut.GetProperty("lower").GetDecimal(), Exact(lower) * (1 - (decimal)within), Exact(lower));
        Assert.InRange(cut.GetProperty("upper").GetDecimal(), Exact(upper), Exact(upper) * (1 + (decimal)within));
    }

    [Theory]
    [InlineData("{exponential: {rate: {failures: 2, exposure: 1000, confidence: 0.9}}}", "--time 1", "'odd' rests on a quantile")]
    [InlineData("{gamma: {shape: 2, scale: 10}}", "--time 1", "'odd' rests on an integral")]
    [InlineData("{unreliability: {experts: [{opinion: low}], defuzzify: centroid}}", "", "'odd'")]
    [InlineData("{exponential: {rate: 0.1}}", "--measure mttf", "mttf")]
    [InlineData("{repairable: {rate: 0.1, repair-time: 1}}", "--measure reliability --time 1", "rigorous")]
    public void What_cannot_be_promised_is_refused_by_name(string component, string options, string named)
    {
        var run = Run.Ifr($"analyze - --rigorous {options}".TrimEnd(), $"components: {{odd: {component}}}\nsystem: {{parallel: [odd]}}");
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(named, run.Error, StringComparison.Ordinal);
    }
}
