namespace IfrFunctional.Benchmarks;

/// <summary>The command on large models that it writes for itself.</summary>
internal static class Sizes
{
    public static void Measure(string ifr)
    {
        (string Name, string Command, string Model)[] cases =
        [
            .. from size in (int[])[10_000, 100_000]
               from command in (string[])["check", "analyze"]
               select (
                   $"{size:N0} components, in parallel pairs in series",
                   command,
                   Groups(size, 2, i => $"{{reliability: [0.99{i % 9}, 0.999, 0.9999]}}")),
            ("20,000 components, in parallel pairs in series", "importance", Groups(20_000, 2, i => $"{{reliability: [0.99{i % 9}, 0.999, 0.9999]}}")),
            ("a chain of 20,000 named gates", "analyze", $"components:\n{Lines(20_001, i => $"  e{i}: {{unreliability: [1e-6, 2e-6, 3e-6]}}")}gates:\n"
                + Lines(20_000, i => $"  g{i}: {{{(i % 2 == 0 ? "or" : "and")}: [e{i}, {(i < 19_999 ? "g" : "e")}{i + 1}]}}") + "fault-tree: g0"),
            ("a series of 10,000", "analyze", Counted(10_000, "{series: [u]}")),
            ("500-out-of-1000", "analyze", Counted(1000, "{at-least: {k: 500, of: [u]}}")),
            ("MTTF of 100 Weibull components", "analyze", "times: [100]\n"
                + Groups(100, 5, i => $"{{weibull: {{shape: {1 + (i % 4 * 0.5)}, scale: [{900 + i}, {1000 + i}, {1200 + i}]}}}}")),
        ];

        var file = Path.GetTempFileName();
        Console.WriteLine("| model | command | s | processor s | MB |\n|---|---|---|---|---|");
        foreach (var (name, command, model) in cases)
        {
            File.WriteAllText(file, model);
            Console.WriteLine($"| {name} | {command} | {Timing.Of(ifr, command, file)} |");
        }

        File.Delete(file);
    }

    private static string Lines(int count, Func<int, string> line) => string.Concat(Enumerable.Range(0, count).Select(i => line(i) + "\n"));

    private static string Counted(int count, string system) =>
        $"components: {{u: {{count: {count}, reliability: [0.4, 0.5, 0.6]}}}}\nsystem: {system}";

    private static string Groups(int count, int size, Func<int, string> component) =>
        $"components:\n{Lines(count, i => $"  c{i}: {component(i)}")}system:\n  series:\n"
        + Lines(count / size, group => $"    - parallel: [{string.Join(", ", Enumerable.Range(size * group, size).Select(i => $"c{i}"))}]");
}
