using IfrFunctional.Cli;
using IfrFunctional.Cli.Commands;
using IfrFunctional.Formats;
using IfrFunctional.Reports;
using IfrFunctional.Reports.Papers;

namespace IfrFunctional.Tests.Teaching;

public class PaperTests
{
    public static TheoryData<string> Names => [.. Paper.All.Select(paper => paper.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public Task Tables(string name) => Verify(Run.Ifr($"papers {name}").Success).UseFileName($"Paper.{name}");

    // Apart from the snapshots, so that a wrong one cannot be accepted unnoticed.
    [Theory]
    [InlineData("baloui-jamkhaneh", 60, 3)]
    [InlineData("mahapatra-roy", 42, 4)]
    [InlineData("kumar-kumar-kumari", 17, 7)]
    [InlineData("kumar-bajaj", 307, 23)]
    public void Every_printed_value_agrees_or_has_its_erratum(string name, int agreeing, int errata)
    {
        var paper = Paper.All.Single(known => known.Name == name);
        var verdicts = paper.Exhibits.SelectMany(exhibit => exhibit.Rows).SelectMany(row => row.Entries).ToLookup(entry => entry.Verdict);
        Assert.Empty(paper.Unexplained);
        Assert.Equal((agreeing, errata), (verdicts[Verdict.Agrees].Count(), verdicts[Verdict.Erratum].Count()));
    }

    [Fact]
    public void All_papers_begin_and_end_with_their_total()
    {
        var text = Run.Ifr("papers").Success;
        Assert.Matches(@"^(.*\n){8}  all +426 +37 +0\n", text);
        Assert.EndsWith("Agree: 426. Errata: 37. Unexplained: 0.\n", text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("0.55", 0.554, null, "Agrees")]
    [InlineData("0.55", 0.556, null, "Unexplained")]
    [InlineData("0.55", 0.556, "0.56", "Erratum")]
    [InlineData("0.55", 0.576, "0.56", "Unexplained")]
    [InlineData("0.55", 0.554, "0.56", "Unexplained")]
    [InlineData("0.55", null, "-", "Erratum")]
    [InlineData("-", 0.5, null, "Unexplained")]
    public void An_erratum_explains_only_the_value_that_it_states(string printed, double? computed, string? right, string verdict) =>
        Assert.Equal(verdict, Entry.Of(printed, computed, right is null ? null : (right, "a reason")).Verdict.ToString());

    [Fact]
    public void A_difference_that_nothing_explains_fails_the_command()
    {
        using var error = new StringWriter();
        var paper = new Paper("x", "X", () => [new("Table", new Row("row", Entry.Curve(x => x * x, x => x / 2, 0, 1)))]);
        Assert.Equal(1, PapersCommand.Print(
            [paper],
            OutputFormat.Table,
            new Terminal(Stream.Null, TextWriter.Null, error),
            text => Assert.Contains("UNEXPLAINED", text, StringComparison.Ordinal)));
        Assert.Contains("Table, row", error.ToString(), StringComparison.Ordinal);
    }
}
