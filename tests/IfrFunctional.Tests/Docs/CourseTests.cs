using System.Globalization;
using System.Text.RegularExpressions;

namespace IfrFunctional.Tests.Docs;

/// <summary>
/// Each exercise's answer is worked on paper, and gives its results in bold. The commands under it must print those results.
/// Nothing rewrites them.
/// </summary>
public partial class CourseTests
{
    public static TheoryData<string> Lessons => [.. Page.Files("docs/course", "??-*.md")];

    [Theory]
    [MemberData(nameof(Lessons))]
    public void Every_exercise_has_an_answer_that_its_commands_print(string lesson)
    {
        var halves = File.ReadAllText(Repository.PathOf(lesson)).Split("## Exercises")[1].Split("<details>");
        var answers = Item().Split(halves[1])[1..];
        Assert.Equal(Item().Count(halves[0]), answers.Length);
        Assert.All(answers, answer =>
        {
            var output = string.Concat(Command().Matches(answer).Select(command => Run.Ifr(command.Groups[1].Value).Success));
            Assert.NotEmpty(Bold().Matches(answer));
            Assert.All(Bold().Matches(answer), result => Assert.True(Prints(output, result.Value), $"{result.Value} is not in:\n{output}"));
        });
    }

    [Theory]
    [InlineData("[0.96, 0.9975]", true)]
    [InlineData("[0.96, 0.9976]", false)]
    [InlineData("[0.9975, 0.96]", false)]
    [InlineData("−2", true)]
    [InlineData("2", false)]
    public void A_result_is_printed_only_if_all_its_digits_are(string result, bool isPrinted) =>
        Assert.Equal(isPrinted, Prints("support [0.960002, 0.997501] at -2.01", result));

    /// <summary>Whether the output has the result's numbers, one after another, to the digits that the result gives.</summary>
    private static bool Prints(string output, string result)
    {
        static decimal[] Numbers(string text) =>
            [.. Number().Matches(text.Replace('−', '-')).Select(number => decimal.Parse(number.Value, NumberStyles.Float, CultureInfo.InvariantCulture))];

        var (printed, wanted) = (Numbers(output), Numbers(result));
        bool Agrees(decimal value, decimal rounded) => Math.Abs(value - rounded) <= new decimal(5, 0, 0, false, (byte)(rounded.Scale + 1));
        return Enumerable.Range(0, Math.Max(0, printed.Length - wanted.Length + 1)).Any(start => printed.Skip(start).Zip(wanted, Agrees).All(same => same));
    }

    [GeneratedRegex(@"^[0-9]\. ", RegexOptions.Multiline)]
    private static partial Regex Item();

    [GeneratedRegex(@"\$ ifr (.*)")]
    private static partial Regex Command();

    [GeneratedRegex(@"\*\*[^*]+\*\*")]
    private static partial Regex Bold();

    [GeneratedRegex(@"-?[0-9]+(\.[0-9]+)?(e-?[0-9]+)?")]
    private static partial Regex Number();
}
