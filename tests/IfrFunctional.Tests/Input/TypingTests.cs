using System.Text;

namespace IfrFunctional.Tests.Input;

/// <summary>A model as people type, paste and save it.</summary>
public class TypingTests
{
    [Theory]
    [InlineData("components: {a: {unreliability: (1e-4, 2e-4, 4e-4)}}\nfault-tree: a")]
    [InlineData("components:\n  a:\n    unreliability: ⟨(1×10^−4,\u00A02E-04, 4·10⁻⁴); 1, 0⟩\nfault-tree: a")]
    [InlineData("Components:\n  a: {UnReliability: [0.01%, 2e–4, 0.0004]}\nFault_Tree: a")]
    [InlineData("components:\n  no: {unreliability: {Membership: [1e-4, 2e-4, 4e-4]}}\nfault tree: no")]
    [InlineData("components:\r\n  1.0: {unreliability: [1e-4, 2e-4, 4e-4]}\r\n  1: {unreliability: 0}\r\nfault-tree: {or: [1.0, 1]}")]
    [InlineData("```yaml\ncomponents:\n  Pumpe Ä: {unreliability: [1e-4, 2e-4, 4e-4]}\nfault-tree: Pumpe Ä\n```\n")]
    [InlineData("// a remark\n{\t\"components\": {\"a\": {\"unreliability\": [1e-4, 2e-4, 4e-4],}}, \"faultTree\": \"a\"}")]
    [InlineData("components:\n  b: &like {unreliability: [1e-4, 2e-4, 4e-4]}\n  a: *like\nfault-tree: a")]
    public void Each_spelling_gives_the_same_number(string model) => Run.Ifr("analyze - --format json", model).Spans(1e-4, 4e-4);

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("windows-1252")]
    public void Each_encoding_gives_the_same_name(string name)
    {
        using var scratch = new Scratch();
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var model = scratch.Write(
            "m.yaml", [.. encoding.GetPreamble(), .. encoding.GetBytes("components: {Pumpe Ä: {reliability: 0.9}}\nsystem: Pumpe Ä")]);
        Run.Ifr(["analyze", model, "--top", "Pumpe Ä", "--format", "json"]).Spans(0.9, 0.9);
    }

    // doi 10.3390/buildings12060811
    [Fact]
    public void The_published_panel_of_experts_gives_its_probability()
    {
        var model = File.ReadAllText(Repository.PathOf("examples/opinions.yaml"))
            .Replace("relaxation: 0.5", "agreement: weighted\n      defuzzify: centroid", StringComparison.Ordinal);
        Assert.Equal(0.00369481, Run.Ifr("analyze - --format json", model).Support().Lower, 5e-9);
        Assert.Matches(
            @"score = \(0\.34246\d+, 0\.44246\d+, 0\.4744\d+, 0\.5744\d+\)[\s\S]*centroid is s = 0\.45844", Run.Ifr("explain -", model).Success);
    }
}
