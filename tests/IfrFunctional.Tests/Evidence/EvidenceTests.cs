using System.Text.Json;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Studies;
using IfrFunctional.Laws;
using IfrFunctional.Laws.Cases;

namespace IfrFunctional.Tests.Evidence;

/// <summary>Posteriors, against a separate solution of the example and against Bayes' rule by hand.</summary>
public class EvidenceTests
{
    private const string Room = "examples/pump-room.yaml";

    private const string Pair = """
        components:
          a: {exponential: {rate: 0.1}}
          b: {exponential: {rate: 0.3}}
        system: {series: [a, b]}
        """;

    [Theory]
    [InlineData("", 0.00046712243, 0.00015931054, 0.0019845635, 7.965527e-05, 0.0031753016)]
    [InlineData("--top fire --given alarm", 0.09510921792168422, 0.029160064271593324, 0.3365536282812364, 0.014782537834519443, 0.4509630386938354)]
    [InlineData("--top hot-bearing --given alarm --given-not fire", 0.7784196164121389, 0.6012916682157922, 0.8643210314324187, 0.5976025315404252, 0.8644372780811451)]
    public void The_example_has_its_exact_band(string options, params double[] expected)
    {
        var result = Run.Ifr($"analyze {Room} {options} --levels 2 --format json").Result();
        static double[] Ends(JsonElement cut) => [cut.GetProperty("lower").GetDouble(), cut.GetProperty("upper").GetDouble()];
        double[] found = [Nominal(result), .. Ends(result.GetProperty("alpha")[0]), .. Ends(result.GetProperty("beta")[1])];

        Assert.Equal(expected, found, (one, other) => Math.Abs(one - other) <= 1e-9 * one);
        Assert.True(result.GetProperty("exact").GetBoolean());
    }

    [Fact]
    public void A_gate_that_is_only_observed_counts_as_used()
    {
        Assert.Contains("'alarm' is never used", Run.Ifr($"analyze {Room}").Error, StringComparison.Ordinal);
        Assert.Empty(Run.Ifr($"analyze {Room} --given-not alarm").Error);
    }

    [Fact]
    public void Evidence_tells_of_the_time_that_is_asked_for()
    {
        var results = Run.Ifr("analyze - --top a --given system --time 1,2 --measure unreliability --format json", Pair).Json.GetProperty("results");
        Assert.All([1, 2], time =>
            Assert.Equal((1 - Math.Exp(-0.1 * time)) / (1 - Math.Exp(-0.4 * time)), Nominal(results[time - 1]), 1e-13));
    }

    [Fact]
    public void With_repair_and_no_time_it_tells_of_the_steady_state()
    {
        var (pump, valve) = (Block.Component("pump", Failure.Repairable(0.1, 1)), Block.Component("valve", Failure.Repairable(0.25, 1)));
        var (pumpDown, valveDown) = (0.1 / 1.1, 0.25 / 1.25);
        var causes = Block.Series(pump, valve).Diagnose().Causes;

        Assert.Equal(["valve", "pump"], causes.Select(cause => cause.Name));
        Assert.Equal(pumpDown / (1 - ((1 - pumpDown) * (1 - valveDown))), causes[1].After.Nominal(), 1e-13);
    }

    // P(one is down | exactly one of three is) is 1/3 whatever their chance, which units that vary apart would miss.
    [Fact]
    public void Copies_share_their_chance_in_both_parts_of_the_ratio()
    {
        var units = FaultTree.Event("unit", FuzzyNumber.Interval(0.1, 0.6)).Copies(3);
        var cut = units[0].Given(FaultTree.Or(units)).GivenNot(FaultTree.AtLeast(2, units)).Unreliability().AlphaCut(0);

        Assert.True(cut.Contains(1 / 3.0) || Math.Abs(cut.Lower - (1 / 3.0)) < 1e-12);
        Assert.Equal(0, cut.Attained.Width, 1e-9);
    }

    // The odds are 0.5 to p·(1 − p), which is greatest at p = 0.5 and at neither end.
    [Fact]
    public void A_shared_parameter_can_put_an_end_inside_its_cut()
    {
        var p = FuzzyNumber.Interval(0.2, 0.9).Named("p");
        var (cause, other) = (FaultTree.Event("cause", 0.5), FaultTree.And(FaultTree.Event("x", p), FaultTree.Event("y", 1 - p)));
        var cut = cause.Given(FaultTree.Or(cause, other)).Unreliability().AlphaCut(0);

        Assert.True(cut.IsExact);
        Assert.Equal(1 / 1.25, cut.Lower, 1e-6);
        Assert.Equal(1 / 1.09, cut.Upper, 1e-6);
    }

    [Fact]
    public void A_rare_posterior_keeps_its_digits()
    {
        var (rare, usual) = (FaultTree.Event("rare", FuzzyNumber.Interval(1e-18, 2e-18)), FaultTree.Event("usual", 0.5));
        var cut = usual.Given(FaultTree.Or(rare, usual)).Reliability().AlphaCut(0);

        Assert.Equal(1e-18, cut.Lower, 1e-30);
        Assert.Equal(2e-18, cut.Upper, 1e-30);
    }

    [Fact]
    public void An_order_can_hold_where_the_bands_overlap()
    {
        var vague = FaultTree.Event("c", FuzzyNumber.Interval(0, 0.03));
        var diagnosis = FaultTree.Or(FaultTree.Event("a", 0.02), FaultTree.Event("b", 0.019), vague).Diagnose();
        var (a, b) = (diagnosis.Causes[0], diagnosis.Causes[1]);

        Assert.True(a.After.AlphaCut(0).Lower < b.After.AlphaCut(0).Upper);
        Assert.Equal(["b"], a.MoreProbableThan);
        Assert.Equal(["a", "c"], diagnosis.InspectNext);
    }

    [Fact]
    public void The_first_causes_of_a_long_list_are_compared_with_its_last()
    {
        var diagnosis = FaultTree.Or(Enumerable.Range(1, 103).Select(rank => FaultTree.Event($"cause {rank}", 0.1 / rank))).Diagnose();

        Assert.Equal(["cause 1"], diagnosis.InspectNext);
        Assert.Equal((102, 3), (diagnosis.Causes[0].MoreProbableThan.Count, diagnosis.OpenPairs));
    }

    [Fact]
    public void A_tie_at_the_edge_of_the_box_is_no_order()
    {
        var (maybe, never) = (FaultTree.Event("maybe", FuzzyNumber.Interval(0, 0.1)), FaultTree.Event("never", 0));
        var causes = FaultTree.Or(maybe, never, FaultTree.Event("usual", 0.5)).Diagnose().Causes;

        Assert.Empty(causes.Single(cause => cause.Name == "maybe").MoreProbableThan);
    }

    [Fact]
    public void A_cause_that_is_settled_or_beside_the_point_is_not_inspected()
    {
        var (sure, open, idle) = (FaultTree.Event("sure", 0.1), FaultTree.Event("open", 0.1), FaultTree.Event("idle", 0.9));
        var top = FaultTree.And(sure, FaultTree.Or(open, FaultTree.Event("rare", 0.01)));

        Assert.Equal(["open"], idle.Given(top).Diagnose().InspectNext);
    }

    [Fact]
    public void An_Open_PSA_tree_is_diagnosed_as_its_diagnostic_importance_says()
    {
        var ranked = Run.Ifr("importance examples/tank.xml --format json").Result().GetProperty("units").EnumerateArray();
        var causes = Run.Ifr("diagnose examples/tank.xml --format json").Result().GetProperty("causes").EnumerateArray()
            .ToDictionary(Name, cause => Nominal(cause.GetProperty("after")));

        Assert.Equal(ranked.Count(), causes.Count);
        Assert.All(ranked, unit => Assert.Equal(unit.GetProperty("diagnostic").GetDouble(), causes[Name(unit)], 1e-12));
    }

    [Fact]
    public void Evidence_survives_the_model_file_JSON_and_another_top()
    {
        var study = Study.Read(Repository.PathOf(Room), options: new() { Given = ["alarm"], GivenNot = ["fire"] });
        var read = ModelFile.Parse(study.Model.ToYaml());
        var diagnosis = study.Diagnose();

        Assert.Equal(study.Model, read);
        Assert.Equal(0.7784196164121389, read.WithTops("hot-bearing").Tops[0].Block.Unreliability().Nominal(), 1e-12);
        Assert.Equal(diagnosis, JsonSerializer.Deserialize<DiagnosisAnalysis>(JsonSerializer.Serialize(diagnosis)));
    }

    [Fact]
    public void A_network_that_is_built_in_code_keeps_its_posterior_in_a_model_file()
    {
        var law = new Claim("A network survives its model file.", "read(write(m)) = m").ForAll(BeliefNetwork.Any, network =>
        {
            var read = ModelFile.Parse(new Model("network", network.Observed).ToYaml());
            return Law.Equal(read.Tops[0].Block.Unreliability(), network.Observed.Unreliability(), Tolerance.Search);
        });
        Assert.Null(law.Check(50).Failure);
    }

    [Theory]
    [InlineData("diagnose {0} --given alarm --format csv", "hot-bearing,moreProbableThan,,seal-leak")]
    [InlineData("diagnose {0} --given alarm --format markdown --levels 3", "α-cut after")]
    [InlineData("diagnose {0} --given alarm --format latex --cut 0.5,0.5", "hot-bearing")]
    [InlineData("diagnose {0} --given-not welding", "--given fire")]
    [InlineData("analyze {0} --given alarm --sweep ignition.leak=0,0.1", "Unreliability given alarm")]
    [InlineData("analyze {0} --given alarm --format json", "\"givenNot\": []")]
    [InlineData("explain {0} --given alarm", "P(both)/P(evidence)")]
    [InlineData("report {0} --given alarm -o -", "What has probably failed, given alarm")]
    [InlineData("report {0} -o -", "What has probably failed, given fire")]
    [InlineData("plot {0} --given alarm --show diagnosis", "The causes, given alarm")]
    [InlineData("plot {0} --given alarm --show diagram", "alarm (has occurred)")]
    [InlineData("plot {0} --given alarm", "given alarm")]
    public void These_commands_take_evidence(string line, string shown) =>
        Assert.Contains(shown, Run.Ifr(line.Replace("{0}", Room, StringComparison.Ordinal)).Success, StringComparison.Ordinal);

    [Theory]
    [InlineData("importance - --given a --time 1", "a ranking by importance cannot take evidence")]
    [InlineData("plot - --given a --time 1 --show importance", "cannot take evidence")]
    [InlineData("design - --given a --time 1", "a search for designs cannot take evidence")]
    [InlineData("compare - --given a --time 1 --second b.rate=0.2", "a comparison of designs cannot take evidence")]
    [InlineData("analyze - --given a --measure mttf", "mttf cannot take evidence")]
    [InlineData("analyze - --given a --time 1 --measure hazard", "hazard cannot take evidence")]
    [InlineData("analyze - --given a --time 1 --between 1,2", "between cannot take evidence")]
    [InlineData("analyze - --given a --time 1 --age 1", "an age cannot go with evidence")]
    [InlineData("analyze - --given a --time 1 --rigorous", "under evidence")]
    [InlineData("analyze - --given a", "no time is given")]
    [InlineData("plot - --given a", "no time is given")]
    [InlineData("analyze - --given a --time 0", "cannot happen at time 0")]
    [InlineData("analyze - --given a --given-not system --time 1", "(given a and not system) cannot happen")]
    [InlineData("diagnose - --given a --given-not a --time 1", "both as occurred and as not")]
    [InlineData("diagnose - --time 1 --cut 0.9,0.9", "breaks")]
    [InlineData("diagnose - --given aa --time 1", "--given: error: unknown name 'aa'")]
    [InlineData("diagnose - --given a --set a.count=2 --time 1", "stands for 2 units")]
    [InlineData("analyze examples/gas-leak.yaml --given-not power", "cannot take evidence")]
    [InlineData("diagnose examples/flight.yaml", "a mission in phases cannot take evidence")]
    [InlineData("analyze examples/late-alarm.yaml --time 1 --given leak", "looks inside")]
    [InlineData("diagnose examples/tank.xml --given overflo", "did you mean 'overflow'?")]
    public void Whatever_cannot_take_evidence_refuses_it(string line, string reason) => Run.Ifr(line, Pair).IsRefused(reason);

    private static double Nominal(JsonElement result) => result.GetProperty("nominal").GetDouble();

    private static string Name(JsonElement unit) => unit.GetProperty("name").GetString()!;
}
