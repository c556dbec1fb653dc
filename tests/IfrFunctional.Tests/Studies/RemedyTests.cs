using System.Text.RegularExpressions;
using IfrFunctional.Cli;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Studies;
using IfrFunctional.Reports;
using IfrFunctional.Tests.Docs;

namespace IfrFunctional.Tests.Studies;

/// <summary>The library advises in its own names, and the command in its flags.</summary>
public class RemedyTests
{
    private const string Crisp = "{components: {a: {count: 20, exponential: {rate: 1e-4}}}, system: {series: [a]}}";
    private const string Fuzzy = "{times: [1, 2], components: {a: {exponential: {rate: [0.1, 0.2]}}}, system: a}";
    private const string Open = "{components: {a: {count: {from: 1, to: 3}, cost: 1, reliability: 0.9}}, system: {parallel: [a]}}";

    [Theory]
    [InlineData("IfrFunctional.Core")]
    [InlineData("IfrFunctional")]
    [InlineData("IfrFunctional.Formats")]
    [InlineData("IfrFunctional.Reports")]
    public void No_text_of_the_library_names_a_flag_or_a_command(string project) => Assert.Empty(
        from file in Page.Files($"src/{project}", "*.cs")
        where !file.Contains("/obj/", StringComparison.Ordinal)
        from line in File.ReadLines(Repository.PathOf(file))
        where Regex.IsMatch(line, """^(?!\s*//).*".*((?<![-<!])--[a-z]{2}|\bifr [a-z])""")
        select $"{file}: {line.Trim()}");

    [Fact]
    public void Each_remedy_is_a_name_of_the_library_and_has_words_in_the_command()
    {
        Type[] owners =
        [
            typeof(Study), typeof(Report), typeof(StudyOptions), typeof(ComponentTableOptions), typeof(SolveOptions), typeof(Analysis),
            typeof(AnalysisRequest), typeof(RankingRequest), typeof(DesignRequest), typeof(ComparisonRequest),
        ];
        var parameters = typeof(Study).GetMethods().Concat(typeof(Analysis).GetMethods()).SelectMany(method => method.GetParameters()).Select(parameter => parameter.Name);
        var names = owners.SelectMany(type => type.GetMembers()).Select(member => member.Name).Concat(parameters);
        var help = string.Concat("analyze importance design compare diagnose report check".Split(' ').Select(command => Run.Ifr($"{command} --help").Success));
        Assert.All(Remedy.Names, name =>
        {
            Assert.Contains(name, names, StringComparer.OrdinalIgnoreCase);
            Assert.All(Flags.Of(new(name)).Split(' '), word => Assert.Matches($" {word}[ .]", help));
        });
    }

    [Fact]
    public void A_problem_has_its_remedies_as_data()
    {
        var problem = Assert.Throws<IfrException>(() => Study.Parse(Open).Analyze()).Problems.Single();
        Assert.Equal([new("Set", "a.count=3"), new("Design")], problem.Remedies);
        Run.Ifr("analyze -", Open).IsRefused("as in --set a.count=3, or run ifr design to find");
    }

    [Fact]
    public void Only_remedies_are_reworded_and_a_value_stays_whole()
    {
        var text = $"`Other` and {new Remedy("Tops", "a`b")}, {new Remedy("Times")}";
        Assert.Equal("`Other` and <Tops a`b>, <Times >", Remedy.Reword(text, remedy => $"<{remedy.Name} {remedy.Value}>"));
    }

    [Theory]
    [InlineData("analyze", Fuzzy, "--levels 11")]
    [InlineData("explain", Fuzzy, "--time chooses")]
    [InlineData("importance --time 10", Crisp, "--rows lists")]
    [InlineData("report", Crisp, "--spread shows")]
    [InlineData("report", Open, "fixed by --set")]
    [InlineData("design", Open, "--budget C")]
    [InlineData("design --target 0.95 --format markdown", Open, "--set a.count=2")]
    [InlineData("check", Open, "for --set to fix")]
    public void The_command_words_every_hint_itself(string command, string model, string hint)
    {
        var output = Run.Ifr($"{command} -", model).Success;
        Assert.Contains(hint, output, StringComparison.Ordinal);
        Assert.Empty(new Problem(output).Remedies);
    }
}
