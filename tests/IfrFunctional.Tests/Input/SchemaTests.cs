using System.Text.Json;
using System.Text.Json.Nodes;
using IfrFunctional.Cli.Commands;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Numbers;
using IfrFunctional.Tests.Docs;
using Json.Schema;

namespace IfrFunctional.Tests.Input;

/// <summary>The JSON Schema is true to the reader.</summary>
public class SchemaTests
{
    private static readonly string Text = Run.Ifr("new schema").Success;
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);

    private static readonly Dictionary<string, string> Samples = """
        membership='(0.2, 0.3, 0.4)' | non-membership=[0.1, 0.3, 0.5] | value=0.3 | spread=0.1 | outer-spread=0.2 | lower=0.1 | mean=0.2
        | mode=0.2 | upper=0.3 | median=0.1 | error-factor=3 | sample=[0.3, 0.31, 0.32] | confidence=0.9 | tails=[0.1, 0.1]
        | quantiles=[2, 2] | failure-times=[5, 9] | suspensions=[9] | failures=2 | exposure=100 | demands=50 | modes={open: 0.1}
        | experts=[low, high] | relaxation=0.5 | agreement=plain | defuzzify=left-right | scale={rare: 0.1} | delta=1
        | alpha-cuts={0: [0.1, 0.3], 1: 0.2} | beta-cuts={0: 0.2, 1: [0, 0.4]}
        """.Split('|', StringSplitOptions.TrimEntries).Select(entry => entry.Split('=')).ToDictionary(entry => entry[0], entry => entry[1]);

    [Fact]
    public void It_has_the_keys_that_the_reader_has()
    {
        (string Path, string[] Keys)[] mappings =
        [
            ("", Keys.Model), ("$defs/component", Keys.Component), ("$defs/mapping", Mappings.Keys),
            ("$defs/event-tree", EventTreeReader.TreeKeys), ("$defs/fork", EventTreeReader.ForkKeys),
            ("$defs/gates/properties/noisy-or", ChanceGateReader.NoisyOrKeys), ("$defs/row", ChanceGateReader.RowKeys),
            ("$defs/gates/properties/conditional", ChanceGateReader.TableKeys),
            ("$defs/gaussian", GaussianMapping.Keys), ("$defs/summary", Keys.Summary), ("$defs/expert", Keys.Expert),
            ("$defs/blocks", Keys.Blocks), ("$defs/gates", Keys.Gates), ("$defs/network", Keys.Network),
            ("$defs/counted-blocks", ["count", .. Keys.Blocks]), ("$defs/counted-gates", ["count", .. Keys.Gates]),
            ("$defs/link", Keys.Link), ("$defs/blocks/properties/at-least", Keys.Voting),
            ("$defs/standby", StandbyReader.Keys), ("$defs/dependency", RuleReader.DependencyKeys),
            ("$defs/restriction", RuleReader.RestrictionKeys), ("$defs/phase", PhaseReader.Keys), ("$defs/transition", ChainKinds.TransitionKeys),
            ("$defs/crew", Formats.Models.Plants.CrewReader.Keys), ("$defs/consecutive", ConsecutiveReader.Keys),
            ("$defs/group", LifeRecords.GroupKeys), ("$defs/inspected", LifeRecords.InspectedKeys),
            ("$defs/component/properties/common-cause", SharedCause.Keys),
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

    [Theory]
    [InlineData("reliability", "membership non-membership")]
    [InlineData("reliability", "value spread outer-spread")]
    [InlineData("reliability", "alpha-cuts beta-cuts")]
    [InlineData("reliability", "lower mean upper")]
    [InlineData("reliability", "sample confidence")]
    [InlineData("reliability", "sample tails")]
    [InlineData("unreliability", "median error-factor")]
    [InlineData("unreliability", "failures demands confidence")]
    [InlineData("unreliability", "experts relaxation")]
    [InlineData("rate", "failures exposure confidence")]
    [InlineData("rate", "failure-times suspensions confidence")]
    [InlineData("rate", "modes")]
    public void It_agrees_with_the_reader_on_each_form_with_one_key_more_or_less(string quantity, string form)
    {
        string Model(IEnumerable<string> keys)
        {
            var number = $"{quantity}: {{{string.Join(", ", keys.Select(key => $"{key}: {Samples[key]}"))}}}";
            return $"{{components: {{a: {{{(quantity == "rate" ? $"exponential: {{{number}}}" : number)}}}}}, system: a}}";
        }

        var whole = form.Split(' ');
        Assert.True(Reads(Model(whole)));
        var neighbours = Samples.Keys.Select(key => Model(whole.Contains(key) ? whole.Except([key]) : whole.Append(key)));
        Assert.All(neighbours, model => Assert.Equal((model, Reads(model)), (model, Accepts(model))));
    }

    [Theory]
    [InlineData("[[in, a], [a, out]]", true)]
    [InlineData("[{from: in, to: a}, {between: [a, out]}]", true)]
    [InlineData("[{from: in, to: out, via: a}]", true)]
    [InlineData("[{from: in, to: m, via: a}, {from: m, to: out}]", false)]
    [InlineData("[{from: in, via: a}]", false)]
    [InlineData("[{between: [in, out], to: out, via: a}]", false)]
    public void It_agrees_with_the_reader_on_links(string links, bool isValid)
    {
        var model = "{components: {a: {reliability: 0.9}}, system: {network: {source: in, sink: out, links: " + links + "}}}";
        Assert.Equal((isValid, isValid), (Reads(model), Accepts(model)));
    }

    [Theory]
    [InlineData("{at: 5, count: 2, entry: 1}", "{time: 9, entry: 1}", true)]
    [InlineData("{from: 2, to: 5, count: 2, entry: 1}", "9", true)]
    [InlineData("{to: 5}", "9", false)]
    [InlineData("{at: 5, from: 1}", "9", false)]
    [InlineData("{at: 5, time: 5}", "9", false)]
    [InlineData("5", "{from: 1, to: 9}", false)]
    public void It_agrees_with_the_reader_on_lives(string failure, string suspension, bool isValid)
    {
        var lives = $"failure-times: [{failure}], suspensions: [{suspension}], confidence: 0.9";
        var model = "{components: {a: {exponential: {" + lives + "}}}, system: a}";
        Assert.Equal((isValid, isValid), (Reads(model), Accepts(model)));
    }

    private static bool Reads(string yaml) => Record.Exception(() => ModelFile.Parse(yaml)) is not IfrException;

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
