using System.Text.Json;

namespace IfrFunctional.Benchmarks;

/// <summary>The diagnosis of networks with 100 events and 40 fuzzy inputs, beside pyAgrum. Run it from the repository's root.</summary>
internal static class Networks
{
    private const string Script = "tests/IfrFunctional.Benchmarks/networks.py";
    private const int Seeds = 2;

    // Both are exact, so they differ only by rounding.
    private const double Agreement = 1e-9;

    private static readonly string[] Shapes = ["tree", "shared", "layers", "symptoms", "random", "parameters"];

    /// <summary>Prints a table, and gives false if a network is refused or a nominal posterior is not pyAgrum's.</summary>
    /// <param name="ifr">The command.</param>
    /// <param name="python">A Python that has pyAgrum.</param>
    public static bool BesidePyAgrum(string ifr, string python)
    {
        Console.WriteLine("| Network | Bands and order, s | Exact bands | Pairs ordered | Undecided | pyAgrum at one point, s | Agrees |");
        Console.WriteLine("|---|---|---|---|---|---|---|");
        var folder = Directory.CreateTempSubdirectory();
        bool[] passed = [.. Shapes.Select(shape => Row(ifr, python, shape, folder.FullName))];
        folder.Delete(recursive: true);
        return !passed.Contains(false);
    }

    /// <summary>The slowest of a few seeds, and the sums of their counts.</summary>
    private static bool Row(string ifr, string python, string shape, string folder)
    {
        var runs = Enumerable.Range(1, Seeds).Select(seed =>
        {
            var file = Path.Combine(folder, $"{shape}-{seed}.json");
            File.WriteAllText(file, Timing.Once(python, Script, "write", shape, $"{seed}").Output);
            return (Own: Timing.Of(ifr, "diagnose", file, "--format", "json"), Peer: Timing.Of(python, Script, "solve", file));
        }).ToArray();
        if (runs.Any(run => run.Own.ExitCode != 0 || run.Peer.ExitCode != 0))
        {
            Console.WriteLine($"| {shape} | exit {runs.Max(run => run.Own.ExitCode)} | | | | exit {runs.Max(run => run.Peer.ExitCode)} | |");
            return false;
        }

        var results = runs.Select(run => JsonDocument.Parse(run.Own.Output).RootElement.GetProperty("results")[0]).ToArray();
        var causes = results.SelectMany(result => result.GetProperty("causes").EnumerateArray()).ToArray();
        var exact = causes.Count(cause => cause.GetProperty("after").GetProperty("exact").GetBoolean());
        var ordered = causes.Sum(cause => cause.GetProperty("moreProbableThan").GetArrayLength());
        var undecided = results.Sum(result => result.GetProperty("openPairs").GetInt32());
        var agrees = results.Zip(runs, (result, run) => Agrees(result, JsonDocument.Parse(run.Peer.Output).RootElement)).All(same => same);

        var (own, peer) = (runs.Max(run => run.Own.ProcessorSeconds), runs.Max(run => run.Peer.ProcessorSeconds));
        Console.WriteLine($"| {shape} | {own:F2} | {exact} of {causes.Length} | {ordered} | {undecided} | {peer:F2} | {(agrees ? "yes" : "no")} |");
        return agrees;
    }

    private static bool Agrees(JsonElement result, JsonElement peer) =>
        result.GetProperty("causes").EnumerateArray().All(cause =>
        {
            var expected = peer.GetProperty(cause.GetProperty("name").GetString()!).GetDouble();
            return Math.Abs(cause.GetProperty("after").GetProperty("nominal").GetDouble() - expected) <= Agreement * expected;
        });
}
