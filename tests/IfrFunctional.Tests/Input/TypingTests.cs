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

    [Theory]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("utf-32BE", true)]
    public void Wide_text_is_read(string name, bool isMarked)
    {
        using var scratch = new Scratch();
        var model = scratch.Write("m.yaml", Encoding.GetEncoding(name).GetBytes($"{(isMarked ? "\uFEFF" : "")}components: {{Ä: {{reliability: 0.9}}}}\nsystem: Ä"));
        Run.Ifr(["analyze", model, "--top", "Ä", "--format", "json"]).Spans(0.9, 0.9);
    }

    [Theory]
    [InlineData("""{"times":[24,168],"components":{"a":{"reliability":0.9}},"system":"a"}""", "a")]
    [InlineData("""/* a "remark */ {"components": {"a//b": {"reliability": 0.9}}, /* more */ "system": "a//b"} // end""", "a//b")]
    [InlineData("""{"components": {"\u00c4\/\ud83d\ude00\u00a0\"": {"reliability": 9E-1}}, "system": "Ä/😀 \""}""", "Ä/😀 \"")]
    [InlineData("\t{\n\t\"components\"\t:\t{\"a: #b\"\n:\n{\"reliability\":0.9}},\n\"system\":\n\"a: #b\"\n}", "a: #b")]
    [InlineData("""{"$schema": https://example.org/s, components: {a: {reliability: (0.9, 0.9, 0.9)}}, system: a}""", "a")]
    public void Json_is_read_as_programs_and_editors_write_it(string model, string name) =>
        Run.Ifr(["analyze", "-", "--top", name, "--format", "json"], model).Spans(0.9, 0.9);

    [Theory]
    [InlineData("{\"components\": {\"a\": {\"reliability\": 0.9}},\n\"system\": {\"series\": [\"a\" \"b\"]}}", "stdin:2:27: error: this is not valid JSON")]
    [InlineData("// a remark\n{\"components\": {\"a\": {\"reliability\": NaN}}, \"system\": \"a\"}", "stdin:2:38")]
    public void A_slip_in_json_has_its_place(string model, string place) => Run.Ifr("analyze -", model).IsRefused(place);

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
