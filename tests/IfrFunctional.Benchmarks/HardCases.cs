namespace IfrFunctional.Benchmarks;

/// <summary>Small models whose inputs pull in opposite ways. Run it from the repository's root.</summary>
internal static class HardCases
{
    private const string Folder = "tests/IfrFunctional.Benchmarks/Hard/";

    private static readonly (string Model, string Options)[] Analyses =
    [
        ("worn-valve.yaml", "--measure failures --time 8760"),
        ("tied-life.yaml", "--life-at 0.8 --measure reliability --time 250"),
        ("tied-mean.yaml", "--measure mttf"),
    ];

    public static void Measure(string ifr)
    {
        Console.WriteLine("| Question | s | processor s | MB | Result |\n|---|---|---|---|---|");
        foreach (var (model, options) in Analyses)
        {
            var run = Timing.Of([ifr, "analyze", Folder + model, .. options.Split(' '), "--levels", "2", "--format", "json"]);
            var isEnclosed = run.Output.Contains("\"exact\": false", StringComparison.Ordinal);
            Console.WriteLine($"| `analyze {model} {options}` | {run} | {(isEnclosed ? "an enclosure" : "exact")} |");
        }

        var page = Path.Combine(Path.GetTempPath(), $"ifr-{Guid.NewGuid():N}.html");
        Console.WriteLine($"| `report partial-stroke.yaml` | {Timing.Of(ifr, "report", Folder + "partial-stroke.yaml", "-o", page)} | |");
        File.Delete(page);
    }
}
