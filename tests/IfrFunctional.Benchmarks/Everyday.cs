namespace IfrFunctional.Benchmarks;

/// <summary>Every command and every measure that each example has. Run it from the repository's root.</summary>
internal static class Everyday
{
    private const int Refused = 2;
    private const int Listed = 12;

    private static readonly string[] AtATime =
        ["reliability", "availability", "hazard", "frequency", "failures", "pfd", "pfh", "spurious-trips", "production"];

    private static readonly string[] Commands = ["importance", "diagnose", "design", "explain", "plot"];
    private static readonly string[] OfAllTime = ["mttf", "mtbf", "mdt"];

    public static void Measure(string ifr)
    {
        var page = Path.Combine(Path.GetTempPath(), $"ifr-{Guid.NewGuid():N}.html");
        var runs = (
            from model in Directory.GetFiles("examples", "*", SearchOption.AllDirectories).Order()
            where Path.GetExtension(model) is ".yaml" or ".xml" or ".dft"
            from question in Questions(model)
            let run = Timing.Once([ifr, .. question, .. question[0] == "report" ? ["-o", page] : Array.Empty<string>()])
            where run.ExitCode != Refused
            orderby run.ProcessorSeconds descending
            select (Question: string.Join(' ', question), Run: run)).ToArray();
        File.Delete(page);

        Console.WriteLine("| Question | s | processor s | MB |\n|---|---|---|---|");
        foreach (var (question, run) in runs.Take(Listed))
            Console.WriteLine($"| `{question}` | {run} |");
        Console.WriteLine($"| the median of {runs.Length} | | {Timing.Median(runs.Select(each => each.Run.ProcessorSeconds)):F3} | |");
    }

    private static string[][] Questions(string model)
    {
        string[] time = File.ReadAllText(model).Contains("times:", StringComparison.Ordinal) ? [] : ["--time", "1000"];
        return
        [
            .. AtATime.Select(string[] (measure) => ["analyze", model, "--measure", measure, .. time]),
            .. OfAllTime.Select(string[] (measure) => ["analyze", model, "--measure", measure]),
            ["analyze", model, "--measure", "life", "--life-at", "0.9"],
            ["analyze", model, "--between", "500,1000"],
            .. Commands.Select(string[] (command) => [command, model, .. time]),
            ["importance", model, "--measure", "mttf"],
            ["check", model],
            ["report", model],
        ];
    }
}
