using System.Text.Json.Nodes;

namespace IfrFunctional.Tests.Trees;

public class BudgetTests
{
    [Fact]
    public void A_tree_past_the_memory_is_enclosed_and_the_note_names_the_memory()
    {
        var random = new Random(1);
        string[] events = [.. Enumerable.Range(0, 40).Select(i => $"e{i}")];
        var sets = Enumerable.Range(0, 80).Select(_ => $"{{and: [{string.Join(", ", events.OrderBy(_ => random.Next()).Take(3))}]}}");
        var components = events.Select(name => $"{name}: {{unreliability: 0.02}}");
        var model = $"{{components: {{{string.Join(", ", components)}}}, fault-tree: {{or: [{string.Join(", ", sets)}]}}}}";
        JsonNode Solved(string options) => JsonNode.Parse(Run.Ifr($"analyze - --format json --levels 2 {options}", model).Success)!;

        var (bounded, exact) = (Solved("--memory 1"), Solved("--memory 2048")["results"]![0]!);
        var cut = bounded["results"]![0]!["alpha"]![0]!;
        Assert.True((bool)exact["exact"]!);
        Assert.False((bool)bounded["results"]![0]!["exact"]!);
        Assert.InRange((double)exact["alpha"]![0]!["lower"]!, (double)cut["lower"]!, (double)cut["upper"]!);
        Assert.Contains("--memory", bounded["notes"]!.ToJsonString(), StringComparison.Ordinal);
        Run.Ifr("importance - --memory 1", model).ReachesLimit("only bounds");
    }

    [Fact]
    public void Fussell_Vesely_has_its_own_key_and_a_note_where_it_is_left_out()
    {
        const string Model =
            "{components: {a: {unreliability: 0.01}, b: {unreliability: 0.3}, c: {unreliability: 0.0001}}, fault-tree: {or: [a, {and: [b, c]}]}}";
        var units = JsonNode.Parse(Run.Ifr("importance - --format json", Model).Success)!["results"]![0]!["units"]!.AsArray();
        var b = units.Single(unit => (string)unit!["name"]! == "b")!;
        Assert.Equal(0.00299112, (double)b["fussellVesely"]!, 5e-9);
        Assert.Equal(0.3021, (double)b["diagnostic"]!, 5e-5);
        Assert.Contains("Fussell–Vesely is left out", Run.Ifr("importance - --search-effort 0", Model).Success, StringComparison.Ordinal);
    }
}
