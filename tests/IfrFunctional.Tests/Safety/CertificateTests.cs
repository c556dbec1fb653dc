using System.Text.Json;
using IfrFunctional.Formats;

namespace IfrFunctional.Tests.Safety;

/// <summary>A safety function from the rates of its certificates.</summary>
public sealed class CertificateTests : IDisposable
{
    private const string Guard = "examples/pressure-guard.yaml";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    // The formulas are those of IEC 61508-6, B.3.3.2. The seven digits come from SciPy's matrix exponential and quadrature.
    [Theory]
    [InlineData(1, 1, 5e-7, 0.9, 0, 4.9988854e-8)]
    [InlineData(1, 2, 5e-6, 0.6, 0.1, 2.2783893e-7)]
    [InlineData(2, 3, 2.5e-6, 0.9, 0.2, 5.1057665e-8)]
    [InlineData(2, 3, 5e-6, 0.6, 0.02, 1.3849766e-7)]
    public void The_PFH_follows_the_standards_formulas(int k, int n, double rate, double coverage, double beta, double ofChain)
    {
        const double Interval = 8760, RepairTime = 8;
        var (undetected, detected) = ((1 - coverage) * rate, coverage * rate);
        var downTime = ((1 - coverage) * ((Interval / 2) + RepairTime)) + (coverage * RepairTime);
        var firstFailure = ((1 - (beta / 2)) * detected) + ((1 - beta) * undetected);
        var formula = n == 1 ? undetected : (n * (n - 1) * firstFailure * (1 - beta) * undetected * downTime) + (beta * undetected);

        var unit = Failure.Tested(rate, Interval, diagnosticCoverage: coverage, repairTime: RepairTime, tripsOnDetection: true);
        var pfh = Block.AtLeast(k, Block.Component("channel", unit).CopiesWithCommonCause(n, beta, beta / 2)).Pfh(87600).Nominal();
        Assert.Equal(formula, pfh, 0.03 * formula);
        Assert.Equal(ofChain, pfh, 1e-7 * ofChain);
    }

    [Fact]
    public void Without_the_key_detected_failures_count_and_a_note_says_what_it_would_give()
    {
        var run = Analyze(One("undetected-rate: 50 FIT, detected-rate: 450 FIT, repair-time: 8"), "--measure pfh");
        Assert.Equal(5e-7, Nominal(run), 1e-9);
        Assert.Contains("with on-detection: trip the nominal PFH would be 4.999e-8", run.Out, StringComparison.Ordinal);
    }

    [Fact]
    public void The_explanation_of_a_PFH_shows_only_the_failures_that_count()
    {
        var model = One("undetected-rate: 50 FIT, detected-rate: 450 FIT, repair-time: 8, on-detection: trip");
        Assert.Matches(@"frequency\n +730 +4\.999\d*e-8", Run.Ifr("explain - --measure pfh --time 8760", model).Success);
    }

    [Theory]
    [InlineData("A", 0, 59, 1)]
    [InlineData("A", 0, 60, 2)]
    [InlineData("A", 0, 90, 3)]
    [InlineData("A", 0, 99, 3)]
    [InlineData("A", 1, 59, 2)]
    [InlineData("A", 1, 89, 3)]
    [InlineData("A", 1, 90, 4)]
    [InlineData("A", 2, 0, 3)]
    [InlineData("B", 0, 59, 0)]
    [InlineData("B", 0, 60, 1)]
    [InlineData("B", 0, 90, 2)]
    [InlineData("B", 0, 99, 3)]
    [InlineData("B", 1, 98, 3)]
    [InlineData("B", 1, 99, 4)]
    [InlineData("B", 2, 60, 3)]
    [InlineData("B", 3, 59, 2)]
    public void Route_1H_allows_what_the_standards_tables_do(string type, int tolerance, int percentSafe, int level)
    {
        var rates = $"undetected-rate: {100 - percentSafe} FIT, safe-rate: {percentSafe} FIT, type: {type}";
        var result = Analyze(One(rates, tolerance + 1), "").Result();
        Assert.Equal(level, result.GetProperty("silArchitecture").GetInt32());
        Assert.Equal(Math.Min(level, result.GetProperty("silCertain").GetInt32()), result.GetProperty("silOverall").GetInt32());
    }

    [Fact]
    public void The_headline_is_the_lower_level_at_the_fractions_worst_end()
    {
        var model = One("undetected-rate: \"(5, 8, 12) FIT\", safe-rate: 90 FIT, type: B");
        var result = Analyze(model, "").Result();
        Assert.Equal((4, 1), (result.GetProperty("silCertain").GetInt32(), result.GetProperty("silArchitecture").GetInt32()));
        Assert.Equal(90 / 102.0, result.GetProperty("architecture")[0].GetProperty("safeFailureFraction").GetProperty("lower").GetDouble(), 1e-15);
        Assert.Matches("SIL that is certain +1, if", Run.Ifr("analyze -", model).Success);
        Assert.Contains("It is sure to meet safety integrity level 1 ", Run.Ifr("report -", model).Success, StringComparison.Ordinal);
    }

    [Fact]
    public void A_unit_that_the_channels_share_leaves_no_tolerance_and_one_with_no_type_is_B()
    {
        static Block Element(string name, ElementType? type) =>
            Block.Component(name, Failure.TestedFromRates(1e-8, 0, 8760, safeRate: 2e-8, type: type));
        var supply = Element("supply", null);
        var channels = Element("valve", ElementType.A).Copies(2).Select(valve => Block.Series(valve, supply));

        var constraint = Assert.Single(Block.Parallel(channels).Constraints());
        Assert.Equal(("supply", null, 0, 1), (constraint.Element, constraint.Type, constraint.FaultTolerance, constraint.Level));
    }

    // With q = λr/(1 + λr), two units trip at 2λ(1 − q)² when either is enough, and at 2λq(1 − q) when both must.
    [Theory]
    [InlineData("system: {series: [x]}", false)]
    [InlineData("system: {parallel: [x]}", false)]
    [InlineData("system: {at-least: {k: 2, of: [x]}}", true)]
    [InlineData("fault-tree: {at-least: {k: 1, of: [x]}}", true)]
    public void Two_out_of_two_trips_only_when_both_do(string structure, bool needsBoth)
    {
        const double Rate = 1e-3, Demanding = 0.01 / 1.01;
        var text = $"{{components: {{x: {{count: 2, tested: {{rate: 1e-6, safe-rate: 1e-3, interval: 100, repair-time: 10}}}}}}, {structure}}}";
        var expected = 2 * Rate * (1 - Demanding) * (needsBoth ? Demanding : 1 - Demanding);
        var built = new Model("in code", ModelFile.Parse(text).Tops[0].Block).ToYaml();
        Assert.All([text, built], model => Assert.Equal(expected, Nominal(Analyze(model, "--measure spurious-trips")), 1e-12 * expected));
    }

    // The PFD rises with what is never found and falls with what partial tests find, so its ends are at two corners.
    [Fact]
    public void Uncertain_coverages_are_each_one_value()
    {
        static FuzzyNumber Pfd(FuzzyNumber proof, FuzzyNumber partial) =>
            Block.Component("valve", Failure.Tested(2e-6, 8760, testCoverage: proof, partialTest: (2190, partial))).Pfd(26280);
        var cut = Pfd(FuzzyNumber.Interval(0.7, 0.95), FuzzyNumber.Interval(0.4, 0.7)).AlphaCut(0);
        Assert.True(cut.IsExact);
        Assert.Equal(Pfd(0.95, 0.7).Nominal(), cut.Lower, 1e-8 * cut.Lower);
        Assert.Equal(Pfd(0.7, 0.4).Nominal(), cut.Upper, 1e-8 * cut.Upper);
    }

    [Theory]
    [InlineData("Tag,λDU (FIT),λDD (FIT),λS (FIT),Type,T1 (h),PTC,PST interval (h),PST coverage,MTTR (h),on detection\nx,50,400,120,Type B,8760,90%,730,60%,8,trip")]
    [InlineData("name,λDU (FIT),λDD (FIT),λSD (FIT),λSU (FIT),type,interval,test-coverage,partial-test-interval,partial-test-coverage,MTTR,on-detection\nx,50,400,20,100,B,8760,0.9,730,0.6,8,trip")]
    [InlineData("All rates in FIT\nTag,SD,SU,DD,DU,λS,SFF,Element type,T1 (h),PTC,PVST interval (h),PVST coverage,MTTR (h),on-detection\nx,20,100,400,50,120,91%,B,8760,90%,730,60%,8,trip")]
    public void A_table_gives_what_the_model_file_does(string table)
    {
        const string Measures = "--measure pfd,pfh,spurious-trips --time 26280";
        var written = One(
            "undetected-rate: 50 FIT, detected-rate: 400 FIT, safe-rate: 120 FIT, type: B, on-detection: trip, test-coverage: 0.9, "
                + "partial-test: {interval: 730, coverage: 0.6}, repair-time: 8");
        var expected = Analyze(written, Measures).Json.GetProperty("results");
        var actual = Analyze("{time-unit: h, components: [x], system: x}", $"{Measures} --data {scratch.Write("data.csv", table)}").Json.GetProperty("results");

        Assert.Equal(2, actual[0].GetProperty("silArchitecture").GetInt32());
        Assert.All(expected.EnumerateArray().Zip(actual.EnumerateArray()), pair => Assert.Equal(Nominal(pair.Item1), Nominal(pair.Item2), 1e-9 * Nominal(pair.Item1)));
    }

    [Fact]
    public void A_detected_rate_alone_is_a_repairable_unit() =>
        Assert.Equal(0.01 / 1.01, Nominal(Analyze(One("detected-rate: 1e-3 per h, repair-time: 10"), "")), 1e-10);

    [Fact]
    public void A_model_and_its_results_come_back_from_text()
    {
        var model = ModelFile.Read(Repository.PathOf(Guard));
        var system = model.Tops[0].Block;
        Assert.Equal(system, ModelFile.Parse(model.ToYaml()).Tops[0].Block);
        Assert.Equal(system, ModelFile.Parse(new Model("in code", system).ToYaml()).Tops[0].Block);

        var sil = Sil.OfPfd(1e-4) with { Constraints = system.Constraints() };
        Assert.Equal(sil, Input.RoundTripTests.Again(sil));
    }

    [Theory]
    [InlineData("test-coverage: 0.5, partial-test: {interval: 730, coverage: 0.6}", "", "0.6, which reaches above the test-coverage, 0.5")]
    [InlineData("test-coverage: [0.5, 0.9], partial-test: {interval: 730, coverage: 0.6}", "", "reaches above the test-coverage")]
    [InlineData("partial-test: {interval: 730}", "", "has no coverage")]
    [InlineData("partial-test: {interval: 0, coverage: 0.5}", "", "the interval of the partial-test")]
    [InlineData("partial-test: {interval: [700, 800], coverage: 0.5}", "", "give one crisp value")]
    [InlineData("partial-test: {interval: 730, coverge: 0.5}", "", "did you mean 'coverage'")]
    [InlineData("type: C", "", "give A or B")]
    [InlineData("on-detection: stop", "", "use trip or repair")]
    [InlineData("safe-rate: -1", "", "the safe-rate")]
    [InlineData("safe-rate: 1 FIT, safe-detected-rate: 1 FIT", "", "give λS, or λSD and λSU")]
    [InlineData("type: A", "--measure spurious-trips", "give the tested units their safe-rate")]
    public void Bad_data_are_refused(string keys, string options, string message) =>
        Analyze(One($"undetected-rate: 50 FIT, {keys}"), options).IsRefused(message);

    [Fact]
    public void Spurious_trips_of_a_vote_need_a_repair_time() =>
        Analyze("{components: {x: {count: 3, tested: {rate: 1e-6, safe-rate: 1e-6, interval: 100}}}, system: {at-least: {k: 2, of: [x]}}}", "--measure spurious-trips")
            .IsRefused("give it a repair-time");

    [Fact]
    public void The_report_has_what_an_assessor_reads()
    {
        var page = Run.Ifr($"report {Guard}").Success;
        string[] parts = ["2oo3", "1oo2", "88.67% to 96.91%", "(30, 60, 120) FIT", "names the certificate", "What limits the level", "What this does not cover"];
        Assert.All(parts, part => Assert.Contains(part, page, StringComparison.Ordinal));
    }

    [Fact]
    public void A_common_cause_is_drawn_once()
    {
        var system = ModelFile.Read(Repository.PathOf(Guard)).Tops[0].Block;
        var drawn = Reports.Diagrams.Outline.Of(system.Structure, budget: 100).Everything().Select(part => part.Label);
        Assert.Equal(2, drawn.Count(label => label.EndsWith("(common cause)", StringComparison.Ordinal)));

        var gathered = new Block(Reports.Diagrams.CausesOnce.In(system.Structure));
        Assert.Equal(system.Unavailability(5000).Nominal(), gathered.Unavailability(5000).Nominal(), 1e-17);
    }

    private static string One(string keys, int count = 1) =>
        $"{{time-unit: h, components: {{x: {{count: {count}, tested: {{interval: 8760, {keys}}}}}}}, system: {{parallel: [x]}}}}";

    private static Run Analyze(string model, string options) => Run.Ifr($"analyze - --levels 2 --format json {options}", model);

    private static double Nominal(Run run) => Nominal(run.Result());

    private static double Nominal(JsonElement result) => result.GetProperty("nominal").GetDouble();
}
