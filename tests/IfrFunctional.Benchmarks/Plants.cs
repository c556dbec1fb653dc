using System.Globalization;
using System.Text.Json;

namespace IfrFunctional.Benchmarks;

/// <summary>Large plants and consecutive systems, beside a direct calculation in NumPy. Run it from the repository's root.</summary>
internal static class Plants
{
    private const double MostSeconds = 2;

    private static readonly (string Kind, string Measure, string Title, bool HasTarget)[] Cases =
    [
        ("counted", "production", "200 machines in 40 stages, alike within a stage", true),
        ("unlike", "production", "200 machines in 40 stages, all unlike", true),
        ("crews", "production", "the same, with one repairer for each stage", false),
        ("row", "reliability", "consecutive 3-out-of-1,000", true),
        ("ring", "reliability", "consecutive 5-out-of-1,000, in a ring", true),
    ];

    /// <summary>Prints a table, and gives false if a case disagrees or takes too long.</summary>
    public static bool BesideNumPy(string ifr)
    {
        Console.WriteLine("| Model | 11 levels, s | MB | NumPy for two ends, s | Agrees |\n|---|---|---|---|---|");
        var folder = Directory.CreateTempSubdirectory("plants");
        bool[] passed = [.. Cases.Select(each => Row(ifr, Path.Combine(folder.FullName, $"{each.Kind}.json"), each))];
        folder.Delete(recursive: true);
        return !passed.Contains(false);
    }

    private static bool Row(string ifr, string file, (string Kind, string Measure, string Title, bool HasTarget) each)
    {
        string[] script = ["env", "OPENBLAS_NUM_THREADS=1", "/usr/bin/python3", "tests/IfrFunctional.Benchmarks/plants.py", each.Kind];
        File.WriteAllText(file, Timing.Once([.. script, "model"]).Output);
        var (run, peer) = (Timing.Of(ifr, "analyze", file, "--measure", each.Measure, "--format", "json"), Timing.Of([.. script, "ends"]));

        var result = JsonDocument.Parse(run.Output).RootElement.GetProperty("results")[0];
        var support = result.GetProperty("alpha")[0];
        double[] found = [support.GetProperty("lower").GetDouble(), support.GetProperty("upper").GetDouble()];
        var expected = peer.Output.Split(' ').Select(end => double.Parse(end, CultureInfo.InvariantCulture));
        var agrees = result.GetProperty("exact").GetBoolean()
            && found.Zip(expected, (own, ofPeer) => Math.Abs(own - ofPeer) <= 1e-9 * ofPeer).All(isNear => isNear);

        var verdict = agrees ? "yes" : "no";
        Console.WriteLine($"| {each.Title} | {run.ProcessorSeconds:F2} | {run.Megabytes} | {peer.ProcessorSeconds:F2} | {verdict} |");
        return agrees && (!each.HasTarget || run.ProcessorSeconds < MostSeconds);
    }
}
