using System.Text.Json;
using System.Text.Json.Nodes;
using IfrFunctional.Cli.Commands;
using IfrFunctional.Formats;
using IfrFunctional.Tests.Docs;
using Json.Schema;

namespace IfrFunctional.Tests.Input;

/// <summary>The JSON Schema is true to the reader.</summary>
public class SchemaTests
{
    private static readonly string Text = Run.Ifr("new schema").Success;
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);

    [Fact]
    public void It_has_the_keys_that_the_reader_has()
    {
        (string Path, string[] Keys)[] mappings =
        [
            ("", Keys.Model), ("$defs/component", Keys.Component), ("$defs/mapping", Mappings.Keys),
            ("$defs/summary", Keys.Summary), ("$defs/expert", Keys.Expert),
            ("$defs/blocks", Keys.Blocks), ("$defs/gates", Keys.Gates), ("$defs/network", Keys.Network),
            ("$defs/link", Keys.Link), ("$defs/blocks/properties/at-least", Keys.Voting),
            .. Kinds.All.Where(kind => !kind.IsOneNumber).Select(kind => ($"$defs/component/properties/{kind.Name}", kind.Keys)),
        ];
        Assert.All(mappings, mapping => Assert.Equal(
            mapping.Keys.Order(),
            $"{mapping.Path}/properties".Split('/', StringSplitOptions.RemoveEmptyEntries)
                .Aggregate(JsonNode.Parse(Text)!, (node, key) => node[key]!).AsObject().Select(member => member.Key).Order()));
    }

    [Fact]
    public void It_accepts_every_model_of_the_project() => Assert.All(
        Page.Files("examples", "*.yaml").Concat(Page.Files("tests/IfrFunctional.Tests/Format1", "*.yaml"))
            .Select(name => File.ReadAllText(Repository.PathOf(name)))
            .Concat(NewCommand.Kinds.Select(kind => Run.Ifr($"new {kind}").Success)),
        model => Assert.True(Accepts(model), model));

    [Theory]
    [InlineData("{components: {a: {reliabilty: 0.9}}, system: a}")]
    [InlineData("{components: {a: {reliability: 0.9}}}")]
    [InlineData("{components: {a: {reliability: 0.9}}, system: {and: [a]}}")]
    [InlineData("{components: {a: {reliability: 0.9, count: 0}}, system: a}")]
    [InlineData("{components: {a: {reliability: {spread: 0.1}}}, system: a}")]
    [InlineData("{components: {a: {reliability: 0.9}}, system: {at-least: {of: [a]}}}")]
    public void It_refuses_what_the_reader_refuses(string model) => Assert.Equal((false, 2), (Accepts(model), Run.Ifr("check -", model).ExitCode));

    private static bool Accepts(string yaml) =>
        Schema.Evaluate(JsonSerializer.SerializeToElement(AsJson(YamlDocument.Parse(yaml, "model")!))).IsValid;

    private static JsonNode? AsJson(Node node) => node switch
    {
        MapNode map => new JsonObject(map.Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, AsJson(entry.Value)))),
        ListNode list => new JsonArray([.. list.Items.Select(AsJson)]),
        Word word when !word.IsBlank => !word.IsQuoted && NumberText.TryParse(word.Text, out var number) ? number : word.Text,
        _ => null,
    };
}
