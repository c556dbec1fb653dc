using System.Globalization;

namespace IfrFunctional.Tests.Command;

public class AnalyzeTests
{
    [Theory]
    [InlineData("table")]
    [InlineData("csv")]
    [InlineData("markdown")]
    [InlineData("latex")]
    public Task Layout(string format) => Verify(
        Rounding.To12Digits(Run.Ifr($"analyze examples/dark-room.yaml --levels 3 --cut 0.5,0.5 --format {format}").Success)).UseParameters(format);

    [Fact]
    public void The_default_table_fits_a_screen_and_leads_with_the_answer()
    {
        var lines = Run.Ifr("analyze examples/dark-room.yaml").Success.TrimEnd().Split('\n');
        Assert.InRange(lines.Length, 1, 24);
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 80));
        Assert.Matches(@"nominal +0\.57596$", lines[3]);
    }

    [Fact]
    public void The_default_table_shows_the_exact_cut_that_the_papers_triangle_misses() =>
        Assert.Contains("[0.5048505, 0.6334453125]", Run.Ifr("analyze examples/dark-room.yaml").Success, StringComparison.Ordinal);

    [Fact]
    public void Nearly_one_never_reads_as_one() =>
        Assert.Matches(@"nominal +0\.9999997\n", Run.Ifr("analyze -", "{components: {a: {reliability: 0.9999997}}, system: a}").Success);

    [Fact]
    public void A_window_peaks_where_neither_end_of_the_rate_does() =>
        Assert.Equal(4.0 / 27, Run.Ifr("analyze examples/electronic-component.yaml --measure between --between 2,3 --format json")
            .Support().Upper, 1e-12);

    [Fact]
    public void A_rate_that_reaches_zero_gives_an_infinite_mttf_and_says_so()
    {
        var run = Run.Ifr("analyze - --measure mttf --format json", "{components: {a: {exponential: {rate: [0, 1, 2]}}}, system: a}");
        Assert.Equal("Infinity", run.Result().GetProperty("alpha")[0].GetProperty("upper").GetString());
        Assert.Contains("infinite upper end", run.Out, StringComparison.Ordinal);
    }

    [Fact]
    public void A_spread_widens_a_reliability_through_its_complement_and_says_so()
    {
        var run = Run.Ifr(
            "analyze - --spread 0.5 --format json", "{components: {a: {reliability: 0.9}, b: {reliability: 1}}, system: {series: [a, b]}}");
        run.Spans(0.85, 0.95);
        Assert.Contains("through 1 − r", run.Out, StringComparison.Ordinal);
    }

    [Fact]
    public void A_top_stands_for_the_whole() => Run.Ifr("analyze examples/dark-room.yaml --top bulbs --format json").Spans(0.9125, 0.985);

    [Fact]
    public void Grades_and_targets_are_read_off_the_result()
    {
        var result = Run.Ifr(
            "analyze - --grade 0.75 --target 0.85 --format json",
            "{components: {a: {reliability: (0.7, 0.8, 0.9; 0.6, 0.8, 1)}}, system: a}").Result();
        var (grade, target) = (result.GetProperty("grades")[0], result.GetProperty("targets")[0]);
        Assert.Equal(
            [0.5, 0.25, 0.25],
            new[] { "membership", "nonMembership", "hesitation" }.Select(key => Math.Round(grade.GetProperty(key).GetDouble(), 12)));
        Assert.Equal(
            [0.5, 0, 0.75],
            new[] { "possibility", "necessity", "outerPossibility" }.Select(key => Math.Round(target.GetProperty(key).GetDouble(), 12)));
    }

    [Fact]
    public void A_search_with_no_budget_gives_a_marked_enclosure()
    {
        const string Line = "analyze examples/redundant-pair.yaml --measure hazard --levels 2 --format json";
        var (exact, rough) = (Run.Ifr(Line), Run.Ifr($"{Line} --search-effort 0"));
        Assert.False(rough.Result().GetProperty("exact").GetBoolean());
        Assert.True(rough.Support().Lower <= exact.Support().Lower && rough.Support().Upper >= exact.Support().Upper);
    }

    [Theory]
    [InlineData("analyze examples/cooling-loop.yaml --time 0.5,1000 --cut 0.5,0.5")]
    [InlineData("importance examples/cooling-loop.yaml --format csv")]
    [InlineData("explain examples/bridge.yaml")]
    [InlineData("report examples/dark-room.yaml")]
    [InlineData("analyze examples/pump-station.yaml --data examples/pump-station.xlsx")]
    public void The_culture_changes_nothing(string line)
    {
        var (plain, before) = (Run.Ifr(line).Success, CultureInfo.CurrentCulture);
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "~" } };
        try
        {
            Assert.Equal(plain, Run.Ifr(line).Success);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Many_threads_read_and_solve_alike()
    {
        const string Line =
            "analyze examples/pump-station.yaml --data examples/pump-station.xlsx --measure reliability,hazard --levels 2 --format json";
        Assert.Single(ParallelEnumerable.Range(0, 8).Select(_ => Run.Ifr(Line).Success).Distinct());
    }
}
