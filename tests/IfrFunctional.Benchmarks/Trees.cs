using System.Text.Json;
using System.Xml.Linq;
using IfrFunctional.Formats;

namespace IfrFunctional.Benchmarks;

/// <summary>Real fault trees: the whole fuzzy band beside SCRAM's one crisp value.</summary>
internal static class Trees
{
    // Trees that take SCRAM longer than this would hide all the others in the total.
    private const double LongestInTotal = 10;

    /// <summary>Prints a table, and says whether every nominal value is SCRAM's to its six digits.</summary>
    public static bool BesideScram(string ifr, string folder)
    {
        Console.WriteLine("| tree | ifr, s | processor s | MB | SCRAM, s | processor s | MB | ratio | processor ratio | agrees |");
        Console.WriteLine("|---|---|---|---|---|---|---|---|---|---|");
        var rows = Directory.GetFiles(folder, "*.xml").Order().Select(file =>
        {
            var ours = Timing.Of(ifr, "analyze", file, "--spread", "0.15,0.25", "--format", "json");
            var theirs = Timing.Of("scram", "--bdd", "--probability", "true", "--limit-order", "1", "--ccf", "true", file);
            bool? agrees = ours.ExitCode == 0 && theirs.ExitCode == 0 ? Agree(ours.Output, theirs.Output) : null;
            Console.WriteLine($"| {Path.GetFileNameWithoutExtension(file)} | {Compared(ours, theirs)} | {agrees} |");
            return (Ours: ours, Theirs: theirs, Agrees: agrees);
        }).ToArray();

        var quick = Array.FindAll(rows, row => row.Theirs is { ExitCode: 0, Seconds: < LongestInTotal });
        var totals = Compared(Timing.Total([.. quick.Select(row => row.Ours)]), Timing.Total([.. quick.Select(row => row.Theirs)]));
        Console.WriteLine($"| the {quick.Length} that SCRAM solves in {LongestInTotal} s | {totals} | |");
        var median = Timing.Median(quick.Select(row => row.Ours.ProcessorSeconds / row.Theirs.ProcessorSeconds));
        Console.WriteLine($"| the median of those | | | | | | | | {median:F2} | |");
        return rows.All(row => row.Agrees != false);
    }

    /// <summary>Each tree's enclosure at β = 1, beside the range attained in it. An Open-PSA tree gets a spread.</summary>
    public static void Enclosures(string[] files)
    {
        Console.WriteLine("| tree | enclosure | attained | ratio of widths |\n|---|---|---|---|");
        foreach (var file in files)
        {
            var model = ModelFile.Read(file);
            var fuzzy = file.EndsWith(".xml", StringComparison.Ordinal) ? model.WithSpread(0.15, 0.25) : model;
            var cut = fuzzy.Tops[0].Block.Unreliability().BetaCut(1);
            var ratio = cut.Width / cut.Attained.Width;
            Console.WriteLine($"| {Path.GetFileNameWithoutExtension(file)} | {cut.ToString(5)} | {cut.Attained.ToString(5)} | {ratio:F3} |");
        }
    }

    private static string Compared(Timing ours, Timing theirs) =>
        $"{ours} | {theirs} | {ours.Seconds / theirs.Seconds:F2} | {ours.ProcessorSeconds / theirs.ProcessorSeconds:F2}";

    private static bool Agree(string json, string xml)
    {
        var ours = JsonDocument.Parse(json).RootElement.GetProperty("results").EnumerateArray()
            .Select(result => result.GetProperty("nominal").GetDouble()).Order().ToArray();
        var theirs = XDocument.Parse(xml).Descendants("sum-of-products").Select(top => (double)top.Attribute("probability")!).Order().ToArray();
        return ours.Length == theirs.Length && ours.Zip(theirs, (value, peer) => Math.Abs(value - peer) <= 5e-6 * peer).All(agrees => agrees);
    }
}
