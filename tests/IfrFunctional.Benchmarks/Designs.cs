using System.Text;
using System.Text.Json;

namespace IfrFunctional.Benchmarks;

/// <summary>The front of stages with 4 makes and 1 to 6 units each, beside a plain dynamic program over whole costs.</summary>
internal static class Designs
{
    private const int Makes = 4, MostUnits = 6;

    /// <summary>Prints a table, and gives false if a front differs from the dynamic program's.</summary>
    public static bool Measure(string ifr)
    {
        Console.WriteLine("| Problem | Designs on the front | Exact | Agrees | Wall, s | Processor, s | MB |\n|---|---|---|---|---|---|---|");
        bool[] agree =
        [
            Row(ifr, "14 stages in series", 14, Series),
            Row(ifr, "140 stages in series", 140, Series),
            Row(ifr, "5 stages in a bridge", 5, _ => Bridge),
            Row(ifr, "3-out-of-8 stages", 8, stages => $"{{at-least: {{k: 3, of: [{stages}]}}}}"),
            Row(ifr, "4 stages in series, by MTTF", 4, Series, "mttf"),
            Row(ifr, "14 stages in series, by MTTF", 14, Series, "mttf"),
        ];
        return agree.All(same => same);
    }

    private static string Bridge =>
        "{network: {source: i, sink: o, links: [{between: [i, a], via: s0}, {between: [i, b], via: s1}, "
        + "{between: [a, b], via: s2}, {between: [a, o], via: s3}, {between: [b, o], via: s4}]}}";

    private static string Series(string stages) => $"{{series: [{stages}]}}";

    private static bool Row(string ifr, string title, int stages, Func<string, string> system, string measure = "reliability")
    {
        var random = new Random(stages);
        Make[][] makes = [.. Enumerable.Range(0, stages).Select(_ => Enumerable.Range(0, Makes).Select(_ => Make.Of(random)).ToArray())];
        var path = Path.Combine(Path.GetTempPath(), $"ifr-design-{Environment.ProcessId}.yaml");
        File.WriteAllText(path, Model(makes, system));
        var run = Timing.Of(ifr, "design", path, "--measure", measure, "--format", "json");
        File.Delete(path);

        var json = JsonDocument.Parse(run.Output).RootElement;
        (int Cost, double Lower)[] front =
            [.. json.GetProperty("designs").EnumerateArray().Select(design => (design.GetProperty("cost").GetInt32(), design.GetProperty("lower").GetDouble()))];
        bool? agrees = measure == "reliability" && title.Contains("series", StringComparison.Ordinal) ? Agrees(front, makes) : null;
        Console.WriteLine($"| {title} | {front.Length} | {json.GetProperty("exact")} | {agrees} | {run} |");
        return agrees != false;
    }

    private static string Model(Make[][] makes, Func<string, string> system)
    {
        var (components, blocks) = (new StringBuilder(), new StringBuilder());
        foreach (var (i, stage) in makes.Index())
        {
            foreach (var (j, make) in stage.Index())
            {
                components.AppendLine(FormattableString.Invariant(
                    $"  u{i}-{j}: {{count: {{from: 1, to: {MostUnits}}}, cost: {make.Cost}, exponential: {{rate: \"({make.Rate / 2}, {make.Rate}, {make.Worst})\"}}}}"));
            }

            blocks.AppendLine(FormattableString.Invariant($"  s{i}: {{choose: [{string.Join(", ", stage.Select((_, j) => $"{{parallel: [u{i}-{j}]}}"))}]}}"));
        }

        return $"times: [1]\ncomponents:\n{components}blocks:\n{blocks}system: {system(string.Join(", ", makes.Select((_, i) => $"s{i}")))}\n";
    }

    // best[c] is the greatest sure reliability of the stages so far at a cost of exactly c.
    private static bool Agrees((int Cost, double Lower)[] front, Make[][] makes)
    {
        double[] best = [1];
        foreach (var stage in makes)
        {
            var next = new double[best.Length + (MostUnits * stage.Max(make => make.Cost))];
            foreach (var (make, count) in stage.SelectMany(_ => Enumerable.Range(1, MostUnits), (make, count) => (make, count)))
            {
                var works = 1 - Math.Pow(1 - Math.Exp(-make.Worst), count);
                for (var cost = 0; cost < best.Length; cost++)
                    next[cost + (count * make.Cost)] = Math.Max(next[cost + (count * make.Cost)], best[cost] * works);
            }

            best = next;
        }

        var (found, expected, step) = (0.0, 0.0, 0);
        for (var cost = 0; cost < best.Length; cost++)
        {
            expected = Math.Max(expected, best[cost]);
            found = step < front.Length && front[step].Cost == cost ? front[step++].Lower : found;
            if (Math.Abs(found - expected) > 1e-11 * expected)
                return false;
        }

        return step == front.Length;
    }

    private sealed record Make(int Cost, double Rate, double Worst)
    {
        public static Make Of(Random random)
        {
            var rate = Math.Round(0.02 + (0.2 * random.NextDouble()), 3);
            return new(random.Next(1, 10), rate, Math.Round(rate * (1.1 + random.NextDouble()), 4));
        }
    }
}
