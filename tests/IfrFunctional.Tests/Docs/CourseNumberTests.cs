using System.Text.RegularExpressions;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace IfrFunctional.Tests.Docs;

/// <summary>
/// Every decimal in the prose of the course has a source on its page: a model, a command or its output, a statistical table, or a
/// calculation in the page's comment <c>sums</c>. Numbers that the text only supposes are listed in the comment <c>given</c>.
/// </summary>
public partial class CourseNumberTests
{
    private static readonly double[] Tabulated =
    [
        StudentT.InvCDF(0, 1, 9, 0.975), StudentT.InvCDF(0, 1, 39, 0.975), StudentT.InvCDF(0, 1, 9, 0.75),
        ChiSquared.InvCDF(4, 0.05), ChiSquared.InvCDF(6, 0.05), ChiSquared.InvCDF(24, 0.05), ChiSquared.InvCDF(40, 0.05),
        ChiSquared.InvCDF(2, 0.95), ChiSquared.InvCDF(6, 0.95), ChiSquared.InvCDF(26, 0.95), ChiSquared.InvCDF(42, 0.95),
        SpecialFunctions.Gamma(1 + (1 / 1.5)), SpecialFunctions.Gamma(1 + (1 / 2.166)), SpecialFunctions.Gamma(1 + (1 / 3.0)),
    ];

    public static TheoryData<string> Pages => [.. CourseTests.WithProblems];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_decimal_has_a_source(string page)
    {
        var unsourced = Unsourced(Page.Read(page), Page.Read(CourseTests.SolutionsOf(page)));
        Assert.True(unsourced.Length == 0, $"Nothing gives these:\n{string.Join('\n', unsourced)}");
    }

    [Fact]
    public void A_slip_in_a_sum_is_found() =>
        Assert.Equal(["x.md:1: 0.9703"], Unsourced(Page.Parse("x.md", "0.99 · 0.98 = 0.9703\n<!-- sums: 1 - 0.1^2; 0.99 * 0.98 -->\n<!-- given: 0.98 -->")));

    private static string[] Unsourced(params Page[] pages)
    {
        double[] sources = [.. Tabulated, .. pages.SelectMany(Sources)];
        return
        [
            .. from page in pages
               from line in page.Prose
               from numeral in Numeral.In(Hidden().Replace(line.Text, ""))
               where numeral.LastPlace < 1
               where !sources.Any(source => numeral.Rounds(source) || numeral.Rounds(-source))
               select $"{page.Name}:{line.Line}: {numeral.Text}",
        ];
    }

    private static IEnumerable<double> Sources(Page page)
    {
        var text = string.Join('\n', page.Lines);
        string[] commands = [.. CourseTests.Command().Matches(text).Select(command => command.Groups[1].Value)];
        var outputs = commands.Where(command => !WritesFile().IsMatch(command)).Select(command => Run.Ifr(command).Success);
        var models = Model().Matches(text).Select(model => File.ReadAllText(Repository.PathOf(model.Value)));
        var quoted = page.Fences.SelectMany(fence => fence.Lines);
        var written = outputs.Concat(models).Concat(quoted).Concat(Listed(text, "given")).SelectMany(Numeral.In);
        return written.Select(numeral => numeral.Value).Concat(Listed(text, "sums").Select(ValueOf));
    }

    private static IEnumerable<string> Listed(string text, string comment) =>
        text.Split($"<!-- {comment}:").Skip(1).SelectMany(rest => rest.Split("-->")[0].Split(';', StringSplitOptions.TrimEntries));

    private static double ValueOf(string formula) => Numeral.In(Run.Ifr(["explain", formula]).Success)[^1].Value;

    [GeneratedRegex(@"<!--.*?-->|\]\([^)]*\)")]
    private static partial Regex Hidden();

    [GeneratedRegex(@" -o ")]
    private static partial Regex WritesFile();

    [GeneratedRegex(@"(examples|docs/course)/[\w/-]+\.yaml")]
    private static partial Regex Model();
}
