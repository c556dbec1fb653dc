using System.Globalization;

namespace IfrFunctional.Benchmarks;

/// <summary>The command on long tables that it writes for itself.</summary>
internal static class Tables
{
    private const string OnePump = "times: [1000]\ncomponents: [pump]\nsystem: pump";
    private const string OneBearing = "times: [1000]\ncomponents: {pump: {weibull: {confidence: 0.9}}}\nsystem: pump";

    // The same fit with no interval, where Python has scipy.
    private const string Peer = """
        import sys, numpy, scipy.stats as stats
        rows = numpy.genfromtxt(sys.argv[1], delimiter=",", skip_header=1, usecols=(1, 2))
        print(stats.weibull_min.fit(rows[:, 0], floc=0))
        """;

    public static void Measure(string ifr)
    {
        var folder = Directory.CreateTempSubdirectory("ifr-").FullName;
        var (model, table) = (Path.Combine(folder, "model.yaml"), Path.Combine(folder, "table.csv"));
        Console.WriteLine("| table | rows | s | processor s | MB |\n|---|---|---|---|---|");
        foreach (var rows in (int[])[10_000, 100_000])
        {
            void Row(string name, string modelText, string tableText)
            {
                File.WriteAllText(model, modelText);
                File.WriteAllText(table, tableText);
                Console.WriteLine($"| {name} | {rows:N0} | {Timing.Of(ifr, "analyze", model, "--data", table)} |");
            }

            var parts = Enumerable.Range(0, rows).ToArray();
            Row(
                "a parts list in FIT",
                $"times: [1000]\nsystem: {{series: [{string.Join(", ", parts.Select(i => $"R{i}"))}]}}",
                "Designator,Description,Qty,FIT\n" + string.Concat(parts.Select(i => $"R{i},resistor,{1 + (i % 2)},{1 + (i % 97)}.5\n")));
            Row("lives, exponential", OnePump, Lives(rows, survivors: 0.3));
            Row("lives, Weibull", OneBearing, Lives(rows, survivors: 0.3));
            Row("complete lives, Weibull", OneBearing, Lives(rows, survivors: 0));
            Console.WriteLine($"| the same in scipy, with no interval | {rows:N0} | {Timing.Of("/usr/bin/python3", "-c", Peer, table)} |");
        }

        Directory.Delete(folder, recursive: true);
    }

    private static string Lives(int count, double survivors)
    {
        var random = new Random(1);
        string Life(int _)
        {
            var life = 5000 * Math.Pow(-Math.Log(1 - random.NextDouble()), 1 / 1.7);
            var hasFailed = random.NextDouble() >= survivors;
            return string.Create(CultureInfo.InvariantCulture, $"pump,{1 + (hasFailed ? life : life * random.NextDouble()):F1},{(hasFailed ? 1 : 0)},0.9\n");
        }

        return "name,time,event,confidence\n" + string.Concat(Enumerable.Range(0, count).Select(Life));
    }
}
