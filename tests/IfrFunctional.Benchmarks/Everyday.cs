using System.Globalization;
using System.Text.RegularExpressions;

namespace IfrFunctional.Benchmarks;

/// <summary>Every command and every measure that each example has. Run it from the repository's root.</summary>
internal static partial class Everyday
{
    private const int Refused = 2;
    private const int Listed = 12;

    private static readonly string[] AtATime =
        ["reliability", "availability", "hazard", "frequency", "failures", "pfd", "pfh", "spurious-trips", "production"];

    private static readonly string[] Commands = ["importance", "diagnose", "design", "explain", "plot"];
    private static readonly string[] OfAllTime = ["mttf", "mtbf", "mdt"];

    private static IEnumerable<string> Models =>
        Directory
            .GetFiles("examples", "*", SearchOption.AllDirectories)
            .Where(file => Path.GetExtension(file) is ".yaml" or ".xml" or ".dft")
            .Order();

    public static void Measure(string ifr)
    {
        var page = Path.Combine(Path.GetTempPath(), $"ifr-{Guid.NewGuid():N}.html");
        Print(ifr, Models.SelectMany(model => Questions(model, page)));
        File.Delete(page);
    }

    /// <summary>Each example that counts a component, beside itself with one more of the first such, by every measure.</summary>
    public static void Compare(string ifr) =>
        Print(
            ifr,
            from model in Models
            let counted = Counted().Match(File.ReadAllText(model))
            where counted.Success
            let count = int.Parse(counted.Groups["count"].Value, CultureInfo.InvariantCulture)
            let name = counted.Groups["name"].Value
            from measure in Measures(model)
            select (string[])["compare", model, "--first", $"{name}.count={count}", "--second", $"{name}.count={count + 1}", .. measure]);

    private static void Print(string ifr, IEnumerable<string[]> questions)
    {
        var runs = (
            from question in questions
            let run = Timing.Once([ifr, .. question])
            where run.ExitCode != Refused
            orderby run.ProcessorSeconds descending
            select (Question: string.Join(' ', question), Run: run)).ToArray();

        Console.WriteLine("| Question | s | processor s | MB |\n|---|---|---|---|");
        foreach (var (question, run) in runs.Take(Listed))
            Console.WriteLine($"| `{question}` | {run} |");
        Console.WriteLine($"| the median of {runs.Length} | | {Timing.Median(runs.Select(each => each.Run.ProcessorSeconds)):F3} | |");

        var (slow, failed) = (runs.Count(each => each.Run.ProcessorSeconds > 1), runs.Count(each => each.Run.ExitCode != 0));
        var enclosed = runs.Count(each => each.Run.Output.Contains("A search ran out of budget", StringComparison.Ordinal));
        Console.WriteLine($"\n{slow} take more than 1 s, {enclosed} end with an enclosure, and {failed} fail.");
    }

    private static string[][] Questions(string model, string page) =>
        [
            .. Measures(model).Select(string[] (measure) => ["analyze", model, .. measure]),
            .. Commands.Select(string[] (command) => [command, model, .. TimeFor(model)]),
            ["importance", model, "--measure", "mttf"],
            ["check", model],
            ["report", model, "-o", page],
        ];

    private static string[][] Measures(string model) =>
        [
            .. AtATime.Select(string[] (measure) => ["--measure", measure, .. TimeFor(model)]),
            .. OfAllTime.Select(string[] (measure) => ["--measure", measure]),
            ["--measure", "life", "--life-at", "0.9"],
            ["--between", "500,1000"],
        ];

    private static string[] TimeFor(string model) =>
        File.ReadAllText(model).Contains("times:", StringComparison.Ordinal) ? [] : ["--time", "1000"];

    [GeneratedRegex(@"^  (?<name>[\w-]+):\s*(\{|\n(    (?!count).*\n)*    )count: (?<count>\d+)\b", RegexOptions.Multiline)]
    private static partial Regex Counted();
}
