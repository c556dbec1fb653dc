using System.Text.Json;
using IfrFunctional.Formats;

namespace IfrFunctional.Tests.Input;

/// <summary>Every example comes back equal from YAML and from JSON, and so does what is found out about it.</summary>
public class RoundTripTests
{
    private static readonly AnalysisRequest Request = new() { Levels = 3, Cuts = [(0.25, 0.25)], Grades = [0.5], Targets = [0.9], AtMost = [0.01] };

    public static TheoryData<string> Examples =>
    [
        .. new[] { "examples", "src/IfrFunctional.Cli/Templates" }
            .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*", SearchOption.AllDirectories))
            .Where(path => Path.GetExtension(path) is ".yaml" or ".dft")
            .Select(path => Path.GetRelativePath(Repository.Root, path)),
    ];

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_comes_back_with_its_results(string example)
    {
        var (path, table) = (Repository.PathOf(example), Repository.PathOf(Path.ChangeExtension(example, ".csv")));
        var data = File.Exists(table) ? ComponentTable.Read(table) : null;
        if (ModelFile.Read([path], data, new() { MayBeOpen = true }).Openings?.Open() is [_, ..])
        {
            var open = OpenModel.Read(path, data);
            Assert.Equal(open, Again(open));
            Assert.Equal(DesignAnalysis.Of(open).Designs, DesignAnalysis.Of(OpenModel.Parse(open.ToYaml())).Designs);
            return;
        }

        var model = ModelFile.Read(path, data);
        Assert.Equal(model, ModelFile.Read(path, data));
        var isMission = File.ReadLines(path).Contains("phases:");
        model = model.Times.Count == 0 && !isMission ? model with { Times = [10] } : model;
        var analysis = Analysis.Of(model, Request);
        Assert.Equal(analysis.Results, Analysis.Of(ModelFile.Parse(model.ToYaml()), Request).Results);
        Assert.Equal(analysis, Again(analysis));
        Assert.Equal(analysis.ToString(OutputFormat.Csv), Again(analysis).ToString(OutputFormat.Csv));
    }

    [Theory]
    [InlineData(null, null)]
    [InlineData(0.95, null)]
    [InlineData(0.9999, 20.0)]
    public void Designs_come_back_with_their_verdict(double? target, double? budget)
    {
        var model = OpenModel.Read(Repository.PathOf("examples/spares.yaml"));
        var found = DesignAnalysis.Of(model, new() { Target = target, Budget = budget, Time = 800 });
        Assert.Equal(found, Again(found));
        Assert.Equal(found.ToString(), Again(found).ToString());
        Assert.NotEqual(found, DesignAnalysis.Of(found.Model, new() { Target = 0.5 }));
    }

    [Fact]
    public void A_band_comes_back_with_its_times_and_cuts()
    {
        var band = Block.Component("unit", Failure.Exponential(FuzzyNumber.Triangular(1, 2, 4, (0.5, 5)))).ReliabilityBand([0.1, 1]);
        var again = Again(band);
        Assert.Equal(band.Times, again.Times);
        Assert.Equal(band.AlphaCut(0.5), again.AlphaCut(0.5));
        Assert.Equal(band.Complement().BetaCut(1), again.Complement().BetaCut(1));
        Assert.False(again.AlphaCut(0.55)[1].IsExact);
        Assert.Throws<IfrException>(() => new Band([1], band.Values));
    }

    [Fact]
    public void Descriptions_costs_and_the_way_that_numbers_were_given_are_kept()
    {
        const string Text = """
            name: Pumps
            description: "Two, and one will do"
            time-unit: h
            components:
              pump: {count: 2, exponential: {rate: 480 FIT}, cost: 12.5, description: The old kind}
            system: {parallel: [pump]}

            """;
        var model = ModelFile.Parse(Text);
        Assert.Equal(Text, model.ToYaml());
        Assert.Contains("cost: 12.5, description: The old kind}", model.WithSpread(0.1).ToYaml(), StringComparison.Ordinal);
        Assert.NotEqual(model, ModelFile.Parse(Text.Replace("12.5", "13", StringComparison.Ordinal)));
        Assert.NotEqual(model, model.WithSpread(0.1));
    }

    [Theory]
    [InlineData("gas-leak.yaml", "rupture.frequency=0.5 per yr;power.unreliability=0.25")]
    [InlineData("safety-function.yaml", "valve.interval=1 yr;valve.common-cause.beta=0.3;transmitter.count=4")]
    [InlineData("spares.yaml", "pump.count=2;sensor.count=3;proven-valve.count=1;valves=proven-valves")]
    public void Settings_are_written_in_their_places(string example, string settings)
    {
        var options = new ModelOptions { Set = [.. settings.Split(';').Select(each => KeyValuePair.Create(each.Split('=')[0], each.Split('=')[1]))] };
        var model = ModelFile.Read([Repository.PathOf($"examples/{example}")], null, options);
        Assert.Equal(Analysis.Of(model, Request).Results, Analysis.Of(Again(model), Request).Results);
        Assert.Equal(options, Again(options));
    }

    [Theory]
    [InlineData("exponential: {rate: 1e-3}", "name,MTBF (yr),price\nunit,2,12 EUR")]
    [InlineData("exponential: {confidence: 0.9}", "name,failure time (h),status\nunit,120,F\nunit,340,F\nunit,500,S\nunit,610,F")]
    [InlineData("weibull: {confidence: 0.9}", "name,failure time (h),status\nunit,120,F\nunit,340,F\nunit,500,S\nunit,610,F")]
    [InlineData("count: 2", "name,λDU (FIT),λDD (FIT),T1 (months),MTTR (h),β\nunit,300,900,12,8,10%")]
    [InlineData("count: 2, common-cause: {beta: 0.2, beta-detected: 0.02}", "name,λDU (FIT),λDD (FIT),T1 (months),MTTR (h),β\nunit,300,900,12,8,10%")]
    public void A_table_is_written_into_its_model(string own, string rows)
    {
        var table = ComponentTable.Parse([("rates.csv", System.Text.Encoding.UTF8.GetBytes(rows))]);
        var model = ModelFile.Parse($"{{time-unit: h, times: [100], components: {{unit: {{{own}}}}}, system: {{parallel: [unit]}}}}", table);
        Assert.Equal(Analysis.Of(model, new() { Levels = 2 }).Results, Analysis.Of(Again(model), new() { Levels = 2 }).Results);
    }

    [Fact]
    public void A_part_that_an_alias_repeats_stays_one_part()
    {
        var model = ModelFile.Parse("""
            components: {a: {count: 2, exponential: {rate: 0.1}}, b: {reliability: 0.5}, c: {reliability: 0.25}}
            times: [1]
            system: {parallel: [{series: [&pair {standby: {k: 1, of: [a]}}, b]}, {series: [*pair, c]}]}
            """);
        Assert.Equal(1.1 * Math.Exp(-0.1) * 0.625, Again(model).Tops[0].Block.Reliability(1).Nominal(), 1e-12);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Event_trees_that_are_built_in_code_are_a_model(bool negates)
    {
        var (alarm, valve) = (FaultTree.Event("alarm", 0.1), FaultTree.Event("valve", 0.25));
        var barrier = negates ? FaultTree.Not(FaultTree.Not(valve)) : Block.Series(valve);
        var leak = new EventTree("leak", FuzzyNumber.Interval(1, 2).Named("leaks"), Branch.Ask(alarm, Branch.Ask(barrier, "safe", "fire"), "fire"));
        var model = new Model("Leak", leak) { TimeUnit = "yr" };

        Assert.Equal(model, Again(model));
        var fire = Analysis.Of(Again(model).WithTops("fire")).Results.Single();
        Assert.Equal(2 * (0.1 + (0.9 * 0.25)), fire.Levels[0].Alpha.Upper, 1e-12);
    }

    [Fact]
    public void An_Open_PSA_tree_is_written_as_a_fault_tree_and_its_sequences_are_refused()
    {
        var tank = ModelFile.Read(Repository.PathOf("examples/tank.xml")) with { Times = [1000] };
        Assert.Equal(Analysis.Of(tank).Results[0].Nominal, Analysis.Of(Again(tank)).Results[0].Nominal, 1e-15);

        var path = Repository.PathOf("examples/sequences.xml");
        Model Read() => ModelFile.Read([path], null, new() { Sequences = true });
        Assert.Contains("Open-PSA's sequences", Assert.Throws<IfrException>(Read().ToYaml).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_PFH_is_judged_in_the_unit_of_its_model()
    {
        var model = ModelFile.Parse("{time-unit: yr, components: {valve: {tested: {rate: 500 FIT, interval: 1}}}, system: valve}");
        Assert.Equal(2, Sil.OfPfh(model.Tops[0].Block.Pfh(), model.UnitOfTime()).Certain);
        Assert.Throws<IfrException>((model with { TimeUnit = "cycles" }).UnitOfTime);
    }

    [Fact]
    public void The_block_of_an_outcome_has_no_measure_of_its_own()
    {
        var model = ModelFile.Read(Repository.PathOf("examples/gas-leak.yaml"));
        foreach (var block in new[] { model, model.WithSpread(0.1) }.Select(each => each.Tops[0].Block))
        {
            Action[] measures = [() => block.Unreliability(), () => block.Named("x").Availability(), () => block.Importance(), () => block.CutSets(1)];
            Assert.All(measures, ask => Assert.Contains("is an outcome", Assert.Throws<IfrException>(ask).Message, StringComparison.Ordinal));
        }
    }

    internal static T Again<T>(T value) => JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value))!;
}
