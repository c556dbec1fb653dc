using System.Globalization;
using System.Text.Json;

namespace IfrFunctional.Benchmarks;

/// <summary>Maintained systems at the default levels, beside SciPy at the corners of each cut. Run it from the repository's root.</summary>
internal static class Chains
{
    private const string Like = """
        components: {unit: {count: 200, repairable: {rate: "(1e-4, 2e-4, 4e-4; 5e-5, 2e-4, 5e-4)", repair-time: [6, 10]}}}
        system: {standby: {k: 195, of: [unit], dormancy: 1, crews: 2}}
        """;

    private static string Unlike =>
        "components:\n"
        + string.Concat(Enumerable.Range(1, 10).Select(i =>
            $"  u{i}: {{repairable: {{rate: \"({i}e-4, {2 * i}e-4, {4 * i}e-4; {5 * i}e-5, {2 * i}e-4, {5 * i}e-4)\", repair-time: {7 + i}}}}}\n"))
        + $"system: {{standby: {{k: 8, of: [{string.Join(", ", Enumerable.Range(1, 10).Select(i => $"u{i}"))}], dormancy: 1, crews: 1}}}}";

    /// <summary>Prints a table, and gives false if a result is not exact or its outer support is not SciPy's.</summary>
    public static bool BesideSciPy(string ifr)
    {
        Console.WriteLine("| Model | ifr, s | SciPy, s | of that, solving | ratio | to solving alone | Agrees |\n|---|---|---|---|---|---|---|");
        var folder = Directory.CreateTempSubdirectory("ifr-chains-");
        string Written(string name, string model)
        {
            File.WriteAllText(Path.Combine(folder.FullName, name), model);
            return Path.Combine(folder.FullName, name);
        }

        bool[] agree =
        [
            Row(ifr, "safety-function", "safety-function", "examples/safety-function.yaml"),
            Row(ifr, "pump-standby", "pump-standby", "examples/pump-standby.yaml"),
            Row(ifr, "cold-spare, at t = 1", "cold-spare", "examples/cold-spare.yaml", "--time", "1"),
            Row(ifr, "degrading-drive", "degrading-drive", "examples/degrading-drive.yaml"),
            Row(ifr, "safety-function over 20 years", "twenty-years", "examples/safety-function.yaml", "--time", "175200"),
            Row(ifr, "195-out-of-200, two crews", "like", Written("like.yaml", Like)),
            Row(ifr, "ten unlike units, one crew", "unlike", Written("unlike.yaml", Unlike)),
        ];
        folder.Delete(recursive: true);
        return agree.All(same => same);
    }

    private static bool Row(string ifr, string title, string peerCase, params string[] arguments)
    {
        var own = Timing.Of([ifr, "analyze", .. arguments, "--format", "json"]);
        var peer = Timing.Of("env", "OPENBLAS_NUM_THREADS=1", "/usr/bin/python3", "tests/IfrFunctional.Benchmarks/chains.py", peerCase);
        var printed = Array.ConvertAll(peer.Output.Split(' '), number => double.Parse(number, CultureInfo.InvariantCulture));

        var result = JsonDocument.Parse(own.Output).RootElement.GetProperty("results")[0];
        var support = result.GetProperty("beta").EnumerateArray().Last();
        bool Agrees(string end, double value) =>
            Math.Abs(support.GetProperty(end).GetDouble() - value) <= (1e-6 * Math.Min(value, 1 - value)) + 1e-14;

        var agrees = result.GetProperty("exact").GetBoolean() && Agrees("lower", printed[0]) && Agrees("upper", printed[1]);
        var (seconds, solving) = (own.ProcessorSeconds, printed[2]);
        Console.WriteLine(
            $"| {title} | {seconds:F3} | {peer.ProcessorSeconds:F2} | {solving:F3} | {seconds / peer.ProcessorSeconds:F2} | {seconds / solving:F2} | {(agrees ? "yes" : "no")} |");
        return agrees;
    }
}
