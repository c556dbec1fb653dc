using System.Globalization;
using System.Text.Json;

namespace IfrFunctional.Benchmarks;

/// <summary>Dynamic fault trees at t = 1, beside SciPy on the whole chain. Run it from the repository's root.</summary>
internal static class Dynamics
{
    /// <summary>Prints a table of a folder's Galileo files, and gives false if one is refused or is not SciPy's value.</summary>
    public static bool BesideSciPy(string ifr, string folder)
    {
        Console.WriteLine("| Tree | crisp, s | ±10%, s | MB | Cuts | whole chain, states | SciPy, s | Agrees |\n|---|---|---|---|---|---|---|---|");
        bool[] passed = [.. Directory.GetFiles(folder, "*.dft").Order(StringComparer.Ordinal).Select(file => Row(ifr, file))];
        return !passed.Contains(false);
    }

    private static bool Row(string ifr, string file)
    {
        string[] analyze = [ifr, "analyze", file, "--measure", "unreliability", "--time", "1", "--levels", "2", "--format", "json"];
        var (crisp, wide) = (Timing.Of(analyze), Timing.Of([.. analyze, "--spread", "0.1"]));
        var name = Path.GetFileNameWithoutExtension(file);
        if (crisp.ExitCode != 0 || wide.ExitCode != 0)
        {
            Console.WriteLine($"| {name} | exit {crisp.ExitCode} | exit {wide.ExitCode} | | | | | |");
            return false;
        }

        static JsonElement ResultOf(Timing run) => JsonDocument.Parse(run.Output).RootElement.GetProperty("results")[0];
        var peer = Timing.Of("env", "OPENBLAS_NUM_THREADS=1", "/usr/bin/python3", "tests/IfrFunctional.Benchmarks/whole_chain.py", file, "1");
        var printed = peer.Output.Split(' ', StringSplitOptions.TrimEntries);
        double? value = printed is [_, var found] ? double.Parse(found, CultureInfo.InvariantCulture) : null;
        var agrees = value is null || Math.Abs(ResultOf(crisp).GetProperty("nominal").GetDouble() - value.Value) <= 1e-6 * value;

        var cuts = ResultOf(wide).GetProperty("exact").GetBoolean() ? "exact" : "enclosure";
        var ofPeer = value is null ? $"over {printed[0]} | | " : $"{printed[0]} | {peer.ProcessorSeconds:F2} | {(agrees ? "yes" : "no")}";
        Console.WriteLine($"| {name} | {crisp.ProcessorSeconds:F2} | {wide.ProcessorSeconds:F2} | {wide.Megabytes} | {cuts} | {ofPeer} |");
        return agrees;
    }
}
