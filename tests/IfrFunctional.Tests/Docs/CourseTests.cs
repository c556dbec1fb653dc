using System.Text.RegularExpressions;

namespace IfrFunctional.Tests.Docs;

/// <summary>
/// Each answer and solution is worked on paper, and gives its results in bold. The commands under it must print those results.
/// Nothing rewrites them.
/// </summary>
public partial class CourseTests
{
    public static TheoryData<string> Lessons => [.. Page.Files("docs/course", "??-*.md").Where(IsForStudents)];

    public static TheoryData<string> PagesWithProblems => [.. WithProblems];

    internal static IEnumerable<string> WithProblems =>
        Page.Files("docs/course", "??-*.md").Concat(Page.Files("docs/course", "project-*.md")).Where(IsForStudents);

    internal static string SolutionsOf(string page) => $"docs/course/solutions/{Path.GetFileName(page)}";

    [Theory]
    [MemberData(nameof(Lessons))]
    public void Every_exercise_has_a_hint_and_an_answer_that_its_commands_print(string lesson)
    {
        var text = Read(lesson);
        var questions = Items(Between(text, "## Exercises", "<details>"));
        var hints = Items(Between(text, "Hints</summary>", "</details>"));
        var answers = Items(Between(text, "Answers</summary>", "</details>"));

        Assert.NotEmpty(questions);
        Assert.Equal((questions.Length, questions.Length), (hints.Length, answers.Length));
        Assert.All(answers, IsPrinted);

        // The workbench makes a field of each thing that is asked, and checks it against the result in that place.
        Assert.Equal(
            answers.Select(answer => Bold().Count(answer)),
            questions.Select(question => Between(question, "<!-- ask: ", " -->").Split(';').Length));
    }

    [Theory]
    [MemberData(nameof(PagesWithProblems))]
    public void Every_problem_has_a_solution_that_its_commands_print(string page)
    {
        var problems = Items(Read(page).Split("## Problem set")[1]);
        var solutions = Items(Read(SolutionsOf(page)));

        Assert.NotEmpty(problems);
        Assert.Equal(problems.Length, solutions.Length);
        Assert.All(solutions, IsPrinted);
    }

    [Theory]
    [InlineData("[0.96, 0.9975]", true)]
    [InlineData("[0.96, 0.9976]", false)]
    [InlineData("[0.9975, 0.96]", false)]
    [InlineData("−2.01", true)]
    [InlineData("2.01", false)]
    [InlineData("−2", false)]
    public void A_result_is_printed_only_if_all_its_digits_are_and_they_are_enough(string result, bool isPrinted) =>
        Assert.Equal(isPrinted, Prints("support [0.960002, 0.997501] at -2.012", result));

    private static bool IsForStudents(string page) => !page.Contains("/solutions/", StringComparison.Ordinal);

    private static string Read(string page) => File.ReadAllText(Repository.PathOf(page));

    private static string Between(string text, string start, string end) => text.Split(start)[1].Split(end)[0];

    private static string[] Items(string list) => Item().Split(list)[1..];

    private static void IsPrinted(string answer)
    {
        var output = string.Concat(Command().Matches(answer).Select(command => Run.Ifr(command.Groups[1].Value).Success));
        Assert.NotEmpty(Bold().Matches(answer));
        Assert.All(Bold().Matches(answer), result => Assert.True(Prints(output, result.Value), $"{result.Value} is not in:\n{output}"));
    }

    /// <summary>Whether the output has the result's numbers, one after another, to the digits that the result gives.</summary>
    private static bool Prints(string output, string result)
    {
        var (printed, wanted) = (Numeral.In(output), Numeral.In(result));
        return Enumerable
            .Range(0, Math.Max(0, printed.Length - wanted.Length + 1))
            .Any(start => printed.Skip(start).Zip(wanted, Agrees).All(same => same));
    }

    // The workbench accepts what lies within 1% of a result, so the result itself must lie within half of that of the truth.
    private static bool Agrees(Numeral printed, Numeral wanted)
    {
        var size = wanted.Value is > 0.5 and < 1 ? 1 - wanted.Value : Math.Abs(wanted.Value);
        return wanted.Rounds(printed.Value) && Math.Abs(printed.Value - wanted.Value) <= 0.005 * size;
    }

    [GeneratedRegex(@"^[0-9]\. ", RegexOptions.Multiline)]
    private static partial Regex Item();

    [GeneratedRegex(@"\$ ifr (.*)")]
    internal static partial Regex Command();

    [GeneratedRegex(@"\*\*[^*]+\*\*")]
    private static partial Regex Bold();
}
