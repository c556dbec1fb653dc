namespace IfrFunctional.Benchmarks;

/// <summary>What ten times the tested subsystems, standby groups or event-tree paths cost the command.</summary>
internal static class Scaling
{
    private static readonly (string Name, int Size, Func<int, string> Model)[] Families =
    [
        ("tested pairs with a common cause", 30, TestedPairs),
        ("units with staggered tests", 30, StaggeredUnits),
        ("repaired standby groups", 100, StandbyGroups),
        ("event-tree paths", 100, Paths),
    ];

    public static void Measure(string ifr)
    {
        var file = Path.GetTempFileName();
        Console.WriteLine("| Ten times the | Command | From, s | To, s | Ratio |\n|---|---|---|---|---|");
        foreach (var (name, size, model) in Families)
        {
            foreach (var command in (string[])["analyze", "importance"])
            {
                double Seconds(int count)
                {
                    File.WriteAllText(file, model(count));
                    var run = Timing.Of(ifr, command, file);
                    return run.ExitCode == 0 ? run.ProcessorSeconds : double.NaN;
                }

                var (small, large) = (Seconds(size), Seconds(10 * size));
                Console.WriteLine($"| {name}, from {size} | {command} | {small:F3} | {large:F3} | {large / small:F1} |");
            }
        }

        File.Delete(file);
    }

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
