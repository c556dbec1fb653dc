namespace IfrFunctional.Benchmarks;

/// <summary>What ten times the subsystems, event-tree paths or design stages cost the command.</summary>
internal static class Scaling
{
    private static readonly string[] Ranked = ["analyze", "importance"];

    private static readonly (string Name, int Size, Func<int, string> Model, string[] Commands)[] Families =
    [
        ("tested pairs with a common cause", 30, TestedPairs, Ranked),
        ("units with staggered tests", 30, StaggeredUnits, Ranked),
        ("repaired standby groups", 100, StandbyGroups, Ranked),
        ("event-tree paths", 100, Paths, Ranked),
        ("Weibull pairs", 30, WeibullPairs, ["analyze --measure mttf", "importance --measure mttf"]),
        ("design stages", 14, count => Stages(count, rate => $"exponential: {{rate: {rate}}}"), ["design --target 0.99"]),
        ("tested design stages", 6, count => Stages(count, rate => $"tested: {{rate: {rate}, interval: 8760}}"), ["design --at-most 1e-4"]),
    ];

    public static void Measure(string ifr)
    {
        var file = Path.GetTempFileName();
        Console.WriteLine("| Ten times the | Command | From, s | To, s | Ratio |\n|---|---|---|---|---|");
        foreach (var (name, size, model, commands) in Families)
        {
            foreach (var command in commands)
            {
                double Seconds(int count)
                {
                    File.WriteAllText(file, model(count));
                    var run = Timing.Of([ifr, .. command.Split(' '), file]);
                    var isExact = !run.Output.Contains("Not exact", StringComparison.Ordinal);
                    return run.ExitCode == 0 && isExact ? run.ProcessorSeconds : double.NaN;
                }

                var (small, large) = (Seconds(size), Seconds(10 * size));
                Console.WriteLine($"| {name}, from {size} | `{command}` | {small:F3} | {large:F3} | {large / small:F1} |");
            }
        }

        File.Delete(file);
    }

    private static string WeibullPairs(int count) =>
        InSeries(
            count,
            i => $"{{count: 2, weibull: {{shape: 1.5, scale: [{1000 + i}, {1500 + (2 * i)}]}}}}",
            name => $"{{parallel: [{name}]}}");

    private static string Stages(int count, Func<string, string> failure) =>
        InSeries(
            count,
            i => $"{{count: {{from: 1, to: 3}}, cost: {1 + (i * 7 % 9)}, {failure($"[1e-8, {10 + (i * 13 % 30)}e-8]")}}}",
            name => $"{{parallel: [{name}]}}");

    private static string TestedPairs(int count) =>
        InSeries(
            count,
            i => $"{{count: 2, tested: {{rate: [{1000 + i}e-10, 3e-7], interval: 8760}}, common-cause: {{beta: [0.05, 0.1]}}}}",
            name => $"{{parallel: [{name}]}}");

    private static string StaggeredUnits(int count) =>
        InSeries(count, i => $"{{tested: {{rate: [{1000 + i}e-10, 3e-7], interval: 8760, first-test: {730 * (1 + (i % 12))}}}}}", name => name);

    private static string StandbyGroups(int count) =>
        InSeries(
            count,
            i => $"{{count: 3, repairable: {{rate: [{1000 + i}e-7, 3e-4], repair-time: [6, 10]}}}}",
            name => $"{{standby: {{of: [{name}], switch: [0.95, 0.99], crews: 1}}}}");

    // A full tree: after barrier i come the barriers 2i + 1 and 2i + 2.
    private static string Paths(int count)
    {
        var trees = new string[count];
        string Branch(int i, string outcome) => i < count ? trees[i] : outcome;
        for (var i = count - 1; i >= 0; i--)
            trees[i] = $"{{ask: u{i}, works: {Branch((2 * i) + 1, "safe")}, fails: {Branch((2 * i) + 2, "fire")}}}";
        return Components(count, i => $"{{unreliability: [{1000 + i}e-5, 0.03]}}")
            + $"event-trees: {{leak: {{frequency: [0.1, 0.2], tree: {trees[0]}}}}}";
    }

    private static string Components(int count, Func<int, string> component) =>
        "components:\n" + string.Concat(Enumerable.Range(0, count).Select(i => $"  u{i}: {component(i)}\n"));

    private static string InSeries(int count, Func<int, string> component, Func<string, string> part) =>
        $"times: [87600]\n{Components(count, component)}"
        + $"system: {{series: [{string.Join(", ", Enumerable.Range(0, count).Select(i => part($"u{i}")))}]}}";
}
