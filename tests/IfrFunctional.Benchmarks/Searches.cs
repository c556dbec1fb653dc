using System.Text.Json;

namespace IfrFunctional.Benchmarks;

/// <summary>The command on measures that need a search: how long it takes, and how wide its cuts are beside the ranges that it attained.</summary>
internal static class Searches
{
    private static readonly (string Name, string[] Options)[] Measures =
    [
        ("hazard", ["--measure", "hazard", "--time", "3000"]),
        ("between", ["--measure", "reliability", "--time", "1", "--between", "2000,4000"]),
    ];

    public static void Measure(string ifr)
    {
        var file = Path.GetTempFileName();
        Console.WriteLine("| Weibull units | measure | s | processor s | MB | width over attained |\n|---|---|---|---|---|---|");
        foreach (var units in (int[])[12, 30])
        {
            foreach (var (name, system) in Systems([.. Enumerable.Range(0, units).Select(i => $"c{i}")]))
            {
                File.WriteAllText(file, $"components:\n{Components(units)}system: {system}");
                foreach (var (measure, options) in Measures)
                {
                    var run = Timing.Of([ifr, "analyze", file, "--levels", "2", "--format", "json", .. options]);
                    Console.WriteLine($"| {name} | {measure} | {run} | {Widest(run.Output)} |");
                }
            }
        }

        File.Delete(file);
    }

    private static (string Name, string System)[] Systems(string[] units)
    {
        string Groups(string outer, string inner, int size) =>
            $"{{{outer}: [{string.Join(", ", units.Chunk(size).Select(group => $"{{{inner}: [{string.Join(", ", group)}]}}"))}]}}";
        var needed = 2 * units.Length / 3;
        return
        [
            ($"two trains of {units.Length / 2}", Groups("parallel", "series", units.Length / 2)),
            ($"{units.Length / 2} pairs in series", Groups("series", "parallel", 2)),
            ($"{needed}-out-of-{units.Length}", $"{{at-least: {{k: {needed}, of: [{string.Join(", ", units)}]}}}}"),
        ];
    }

    private static string Components(int count)
    {
        var random = new Random(count);
        string Around(double least, double greatest, double spread)
        {
            var value = least + ((greatest - least) * random.NextDouble());
            string Triangle(double share) => FormattableString.Invariant($"{value * (1 - share):G5}, {value:G5}, {value * (1 + share):G5}");
            return $"\"({Triangle(spread)}; {Triangle(1.5 * spread)})\"";
        }

        return string.Concat(Enumerable.Range(0, count)
            .Select(i => $"  c{i}: {{weibull: {{shape: {Around(1.1, 3, 0.1)}, scale: {Around(3000, 15_000, 0.2)}}}}}\n"));
    }

    private static string Widest(string json)
    {
        static double Width(JsonElement cut) => cut.GetProperty("upper").GetDouble() - cut.GetProperty("lower").GetDouble();

        using var document = JsonDocument.Parse(json);
        var result = document.RootElement.GetProperty("results").EnumerateArray().Last();
        var ratios = result.GetProperty("alpha").EnumerateArray().Concat(result.GetProperty("beta").EnumerateArray())
            .Select(cut => cut.TryGetProperty("attained", out var attained) && Width(attained) < Width(cut) ? Width(cut) / Width(attained) : 1);
        return result.GetProperty("exact").GetBoolean() ? "exact" : FormattableString.Invariant($"{ratios.Max():F3}");
    }
}
