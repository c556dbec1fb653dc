using System.Text;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Studies;
using IfrFunctional.Reports;
using static IfrFunctional.Tests.Input.RoundTripTests;

namespace IfrFunctional.Tests.Studies;

/// <summary>A study gives what the command gives, from files and from values.</summary>
public class StudyTests
{
    private const string Pumps = """
        time-unit: h
        components:
          pump: {count: 2, exponential: {rate: [1e-4, 2e-4]}}
        system: {parallel: [pump]}
        """;

    private static readonly StudyOptions InAYear = new() { Times = ["1 yr"], Wording = Cli.Flags.Of };

    public static TheoryData<string> Lines => [.. Answers.Keys];

    private static Dictionary<string, Func<Study, string>> Answers => new()
    {
        ["analyze --measure mttf --target \"1 yr\""] = study => $"{study.Analyze(new() { Measures = [Measure.Mttf], Targets = [study.Value("1 yr")] })}",
        ["analyze --age \"6 months\" --format json"] = study => study.Analyze(new() { Age = study.Time("6 months") }).ToString(OutputFormat.Json),
        ["analyze --sweep pump.count=1:3:1"] = study => $"{study.AnalyzeOver([study.Sweep("pump.count", "1:3:1")])}",
        ["analyze --set pump.count=3"] = study => $"{study.With("pump.count", "3").Analyze()}",
        ["importance --rows 1"] = study => $"{study.Rank(new() { Rows = 1 })}",
        ["design"] = study => $"{study.Design()}",
        ["compare --second pump.count=3"] = study => $"{study.Compare(new() { Second = [new("pump.count", "3")] })}",
        ["check"] = _ => Study.Parse([("stdin", Encoding.UTF8.GetBytes(Pumps))]).Summary(),
        ["report"] = study => study.ToHtml(),
        ["plot"] = study => study.Draw().ToSvg(),
        ["plot --show diagram"] = study => study.DrawDiagram().ToSvg(),
        ["plot --show importance"] = study => study.DrawRanking().ToSvg(),
        ["plot --sweep pump.count=1,2 --target 0.5"] = study => study.DrawSweep(new("pump.count", ["1", "2"]), new() { Targets = [0.5] }).ToSvg(),
        ["explain"] = study => $"{Explanation.OfMeasure(study.Model, new())}",
    };

    [Theory]
    [MemberData(nameof(Lines))]
    public void It_answers_as_the_command_does(string line)
    {
        var study = Study.Parse([("stdin", Encoding.UTF8.GetBytes(Pumps))], options: InAYear);
        Assert.Equal(Run.Ifr($"{line} - {(line == "check" ? "" : "--time \"1 yr\"")}", Pumps).Success, Answers[line](study));
    }

    [Fact]
    public void A_system_built_in_code_takes_settings_tops_and_times_with_units()
    {
        var pump = Block.Component("pump", Failure.Exponential(FuzzyNumber.ParseRate("1e5 FIT", TimeUnit.Year)));
        var model = new Model("Pumps", Block.Parallel(pump.Copies(2))) { TimeUnit = "yr" };
        var study = Study.Of(model, options: new() { Times = ["6 months"] });
        var failed = 1 - Math.Exp(-1e-4 * 4380);

        var sweep = study.AnalyzeOver([study.Sweep("pump.rate", "1e-4 per h, 2e-4 per h")], new() { Measures = [Measure.Unreliability] });
        Assert.Equal([failed * failed, Math.Pow(1 - Math.Exp(-2e-4 * 4380), 2)], sweep.Results.Select(result => result.Nominal), (a, b) => Math.Abs(a - b) < 1e-12);
        Assert.Equal(1 - Math.Pow(failed, 3), study.With("pump.count", "3").Analyze().Results[0].Nominal, 1e-12);
        Assert.Equal(1 - failed, Study.Of(model, options: new() { Tops = ["pump"], Times = ["0.5"] }).Analyze().Results[0].Nominal, 1e-12);
    }

    [Fact]
    public void Two_models_are_compared_with_what_they_share()
    {
        var pump = Block.Component("pump", FuzzyNumber.Interval(0.5, 0.9));
        var (one, two) = (new Model("one", pump), new Model("two", Block.Parallel(pump.Copies(2))));
        var comparison = Study.Of(one).CompareWith(Study.Of(two));

        // p − (2p − p²) = −p(1 − p).
        Assert.Equal(-0.25, comparison.Difference.Levels[0].Alpha.Lower, 1e-9);
        Assert.Equal(-0.09, comparison.Difference.Levels[0].Alpha.Upper, 1e-9);
        Assert.StartsWith("The second is better for every value", comparison.Verdict, StringComparison.Ordinal);
        Assert.Contains("same time-unit", Assert.Throws<IfrException>(() => Study.Of(one).CompareWith(Study.Of(two with { TimeUnit = "yr" }))).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_open_model_is_designed_and_is_analysed_only_once_it_is_fixed()
    {
        var study = Study.Parse("{components: {a: {count: {from: 1, to: 3}, cost: 2, reliability: 0.9}}, system: {parallel: [a]}}");
        Assert.True(study.IsOpen);
        Assert.Contains("costs 4", study.Design(new() { Target = 0.95 }).Verdict, StringComparison.Ordinal);
        Assert.Contains("leaves open a.count", Assert.Throws<IfrException>(() => study.Analyze()).Message, StringComparison.Ordinal);
        Assert.Equal(0.99, study.With("a.count", "2").Analyze().Results[0].Nominal, 1e-15);
    }

    [Fact]
    public void Rankings_requests_and_options_come_back_from_JSON()
    {
        var options = new StudyOptions { Times = ["1 yr"], Tops = ["pump"], Spread = (0.1, 0.2), Set = [new("pump.count", "3")] };
        var request = new ComparisonRequest { First = [new("a", "1")], By = new() { Between = (1, 2), Cut = (0.5, 0.5) } };
        var rankings = Study.Parse(Pumps, options: InAYear).Rank(new() { Cut = (0.5, 0.5) });
        Assert.Equal((options, request, rankings), (Again(options), Again(request), Again(rankings)));
        Assert.NotEqual(rankings.Rankings[0], rankings.Rankings[0] with { BirnbaumRanges = new Dictionary<string, Cut>() });
    }

    [Theory]
    [InlineData("480 FIT", 480e-9 * 8760)]
    [InlineData("(1, 2, 3) per 1e6 h", 2e-6 * 8760)]
    [InlineData("2e-3/h", 2e-3 * 8760)]
    [InlineData("0.21 /yr", 0.21)]
    [InlineData("21/yr", 21)]
    [InlineData("2 1/yr", 2)]
    public void A_rate_is_read_with_its_unit(string text, double perYear)
    {
        Assert.Equal(perYear, FuzzyNumber.ParseRate(text, TimeUnit.Year).Nominal(), 1e-14 * perYear);
        Assert.Contains("ParseRate", Assert.Throws<IfrException>(() => FuzzyNumber.Parse(text)).Message, StringComparison.Ordinal);
        Assert.Throws<IfrException>(() => FuzzyNumber.ParseTime(text, TimeUnit.Year));
    }

    [Fact]
    public void A_time_is_read_with_its_unit_and_never_without()
    {
        Assert.Equal(FuzzyNumber.Interval(4380, 8760), FuzzyNumber.ParseTime("[6, 12] months", TimeUnit.Hour));
        Assert.Equal(1000, FuzzyNumber.ParseTime("1000 h", TimeUnit.Hour).Nominal());
        Assert.Throws<IfrException>(() => FuzzyNumber.ParseTime("6", TimeUnit.Hour));
        Assert.Throws<IfrException>(() => FuzzyNumber.ParseTime("1 500 h", TimeUnit.Hour));
    }
}
