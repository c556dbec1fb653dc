namespace IfrFunctional.Benchmarks;

/// <summary>Small models whose inputs pull in opposite ways, and comparisons. Run it from the repository's root.</summary>
internal static class HardCases
{
    private const string Folder = "tests/IfrFunctional.Benchmarks/Hard/";
    private const string Trip = "compare examples/safety-function.yaml";
    private const string ThirdValve = "--first valve.count=2 --second valve.count=3";
    private const string ThirdSeal = $"compare {Folder}sealed-pumps.yaml --first seal.count=2 --second seal.count=3";

    private static readonly string[] Questions =
    [
        $"analyze {Folder}worn-valve.yaml --measure failures --time 8760 --levels 2",
        $"analyze {Folder}tied-life.yaml --life-at 0.8 --measure reliability --time 250 --levels 2",
        $"analyze {Folder}tied-mean.yaml --measure mttf --levels 2",
        $"{Trip} --first transmitter.count=3 --second transmitter.count=4",
        $"{Trip} --first valve.count=1 --second valve.count=2",
        $"{Trip} --first valve.interval=8760 --second valve.interval=4380",
        $"{Trip} {ThirdValve} --measure pfh",
        $"{Trip} {ThirdValve} --measure hazard",
        $"{Trip} {ThirdValve} --measure mttf",
        $"{ThirdSeal} --measure mttf",
        $"{ThirdSeal} --measure life --life-at 0.9",
        "compare examples/course/chain-of-four.yaml --first link.count=4 --second link.count=5",
        "compare examples/course/bridge.yaml --first a.reliability=0.8 --second a.reliability=0.9",
    ];

    public static void Measure(string ifr)
    {
        Console.WriteLine("| Question | s | processor s | MB | Result |\n|---|---|---|---|---|");
        foreach (var question in Questions)
        {
            var run = Timing.Of([ifr, .. question.Split(' '), "--format", "json"]);
            var isEnclosed = run.Output.Contains("\"exact\": false", StringComparison.Ordinal);
            var shown = question.Replace(Folder, "", StringComparison.Ordinal);
            Console.WriteLine($"| `{shown}` | {run} | {(isEnclosed ? "an enclosure" : "exact")} |");
        }

        var page = Path.Combine(Path.GetTempPath(), $"ifr-{Guid.NewGuid():N}.html");
        Console.WriteLine($"| `report partial-stroke.yaml` | {Timing.Of(ifr, "report", Folder + "partial-stroke.yaml", "-o", page)} | |");
        File.Delete(page);
    }
}
