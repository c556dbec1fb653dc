using System.Diagnostics;
using System.Xml.Linq;
using IfrFunctional.Tests.Input;
using static IfrFunctional.Tests.Input.Psa;

namespace IfrFunctional.Tests.Accuracy;

/// <summary>Every result that SCRAM gives for a model is ours too, to the six digits that it prints.</summary>
public class ScramTests
{
    // A line is the files of one model of SCRAM's package, and after a colon the reason for which it is refused.
    private static readonly string[] Package = """
        BSCU/BSCU.xml
        Baobab/baobab1.xml Baobab/baobab1-basic-events.xml
        Baobab/baobab2.xml Baobab/baobab2-basic-events.xml
        CEA9601/CEA9601.xml CEA9601/CEA9601-basic-events.xml
        Chinese/chinese.xml Chinese/chinese-basic-events.xml
        Chinese/chinese.xml Chinese/high-prob.xml
        Chinese/chinese.xml Chinese/mcs_prob.xml
        Chinese/chinese.xml Chinese/mixed_mcs_prob.xml
        EventTrees/attack.xml
        EventTrees/attack.xml EventTrees/attack_alignment.xml
        EventTrees/bcd.xml
        EventTrees/gas_leak/gas_leak_reactive.xml
        EventTrees/gas_leak/gas_leak.xml EventTrees/gas_leak/gas_leak_reactive.xml
        EventTrees/mef_example.xml: no gate is named 'F'
        HIPPS/HIPPS.xml
        Lift/lift.xml
        SmallTree/SmallTree.xml
        Theatre/theatre.xml
        ThreeMotor/three_motor.xml
        ThreeMotor/three_motor.xml ThreeMotor/event_tree.xml
        TwoTrain/common_cause.xml
        TwoTrain/config.xml: the outermost element is <scram>
        TwoTrain/nondeclarative_substitutions.xml: define-substitution
        TwoTrain/substitutions.xml: define-substitution
        TwoTrain/two_train.xml
        TwoTrain/two_train.xml TwoTrain/event_tree.xml
        TwoTrain/two_train_alignment.xml
        TwoTrain/two_train_alignment.xml TwoTrain/event_tree.xml
        ne574/ne574.xml
        """.Split('\n');

    public static TheoryData<string> Models => [.. Package];

    private static string Folder => Path.Combine(Path.GetDirectoryName(Tools.Find("scram"))!, "..", "share", "scram", "input");

    [SkippableTheory]
    [MemberData(nameof(Models))]
    public void A_model_of_its_package_agrees_or_is_refused(string line)
    {
        string[] files = [.. FilesOf(line).Select(file => Path.Combine(Folder, file))];
        if (line.Split(": ") is [_, var reason])
            Run.Ifr(["analyze", .. files]).IsRefused(reason);
        else
            Agree(files, "8760");
    }

    [SkippableFact]
    public void No_file_of_its_package_is_left_out() => Assert.Empty(
        Directory.EnumerateFiles(Folder, "*.xml", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(Folder, file).Replace('\\', '/')).Except(Package.SelectMany(FilesOf)));

    [SkippableTheory]
    [InlineData("MGL", 2, "0.1 0.3 0.4")]
    [InlineData("MGL", 2, "0.1 0.3")]
    [InlineData("alpha-factor", 1, "0.9 0.06 0.03 0.01")]
    [InlineData("phi-factor", 1, "0.7 0.15 0.1 0.05")]
    public void A_common_cause_group_agrees(string model, int firstLevel, string factors)
    {
        var members = string.Concat("abcd".Select(name => $"""<basic-event name="{name}"/>"""));
        var levels = string.Concat(factors.Split(' ').Select((factor, i) => $"""<factor level="{firstLevel + i}">[{factor}]</factor>"""));
        var group = $"""
            <define-CCF-group name="group" model="{model}"><members>{members}</members>
            <distribution><exponential>[1e-5]{Time}</exponential></distribution><factors>{levels}</factors></define-CCF-group>
            """;
        Agree(Model(Top($"""<atleast min="3">{members}</atleast>"""), group), "8760");
    }

    [SkippableTheory]
    [InlineData("true", "100")]
    [InlineData("true", "8760")]
    [InlineData("true", "4450")]
    [InlineData("false", "4450")]
    public void The_full_periodic_test_agrees(string isAvailable, string time)
    {
        var test = $"""<periodic-test>[2e-4][1e-3][0.02][700][240][0.01][20]<bool value="{isAvailable}"/>[0.9][0.05]{Time}</periodic-test>""";
        Agree(Model(Top("{a}"), Data(Event("a", test))), time);
    }

    [SkippableTheory]
    [InlineData("<GLM>[0.1][1e-3][0.02]", "</GLM>", "50")]
    [InlineData("<periodic-test>[2e-4][700][240]", "</periodic-test>", "940")]
    [InlineData("<periodic-test>[2e-4][700][240]", "</periodic-test>", "8760")]
    [InlineData("<periodic-test>[2e-4][0.02][700][240]", "</periodic-test>", "8760")]
    public void A_repaired_or_tested_unit_agrees(string start, string end, string time) =>
        Agree(Model(Top("{a}"), Data(Event("a", start + Time + end))), time);

    [SkippableFact]
    public void A_phase_has_its_share_of_the_mission_time()
    {
        const string Phases = """<define-phase name="x" time-fraction="0.25"/><define-phase name="y" time-fraction="0.75"/>""";
        Agree(Model($"""<define-alignment name="year">{Phases}</define-alignment>""", Top("{a}"), Data(Event("a", $"<exponential>[1e-4]{Time}</exponential>"))), "8760");
    }

    private static string[] FilesOf(string line) => line.Split(':')[0].Split(' ');

    private static void Agree(string model, string time)
    {
        using var scratch = new Scratch();
        Agree([scratch.Write("model.xml", model)], time);
    }

    private static void Agree(string[] files, string time)
    {
        var results = Scram(files, time).Descendants("results").Elements().ToArray();
        static string Named(XElement result, string name) => result.Attribute("phase") is { } phase ? $"{name}@{phase.Value}" : name;
        var gates = results.Where(result => result.Name == "sum-of-products" && result.Attribute("initiating-event") is null)
            .Select(result => (Top: Named(result, (string)result.Attribute("name")!), Value: (double)result.Attribute("probability")!)).ToArray();
        var sequences = results.Where(result => result.Name == "initiating-event").SelectMany(result => result.Elements("sequence")
            .Select(sequence => (Top: Named(result, $"{result.Attribute("name")!.Value}.{sequence.Attribute("name")!.Value}"), Value: (double)sequence.Attribute("value")!))).ToArray();

        Assert.NotEmpty(gates.Concat(sequences));
        foreach (var (theirs, options) in new[] { (gates, Array.Empty<string>()), (sequences, ["--sequences"]) }.Where(each => each.Item1.Length > 0))
        {
            var ours = Run.Ifr(["analyze", .. files, .. options, "--measure", "unavailability", "--deviates", "mean", "--time", time, "--levels", "2", "--format", "json"]).Nominals();
            Assert.All(theirs, result => Assert.Equal(result.Value, ours[result.Top], 5e-6 * result.Value));
        }
    }

    private static XDocument Scram(string[] files, string time)
    {
        string[] arguments = ["--bdd", "--probability", "true", "--ccf", "true", "--limit-order", "1", "--mission-time", time, .. files];
        using var scram = Process.Start(new ProcessStartInfo(Tools.Find("scram"), arguments) { RedirectStandardOutput = true })!;
        var report = scram.StandardOutput.ReadToEnd();
        scram.WaitForExit();
        Assert.Equal(0, scram.ExitCode);
        return XDocument.Parse(report);
    }
}
