using System.Text.Json;
using System.Xml.Linq;
using IfrFunctional.Core.Analysis;
using IfrFunctional.Formats;

namespace IfrFunctional.Benchmarks;

/// <summary>Real fault trees: the whole fuzzy band beside SCRAM's one crisp value.</summary>
internal static class Trees
{
    /// <summary>Prints a table, and says whether every nominal value is SCRAM's to its six digits.</summary>
    public static bool BesideScram(string ifr, string folder)
    {
        Console.WriteLine("| tree | ifr, s | MB | SCRAM, s | MB | ratio | agrees |\n|---|---|---|---|---|---|---|");
        var rows = Directory.GetFiles(folder, "*.xml").Order().Select(file =>
        {
            var ours = Timing.Of(ifr, "analyze", file, "--spread", "0.15,0.25", "--format", "json");
            var theirs = Timing.Of("scram", "--bdd", "--probability", "true", "--limit-order", "1", "--ccf", "true", file);
            bool? agrees = ours.ExitCode == 0 && theirs.ExitCode == 0 ? Agree(ours.Output, theirs.Output) : null;
            Console.WriteLine($"| {Path.GetFileNameWithoutExtension(file)} | {ours} | {theirs} | {ours.Seconds / theirs.Seconds:F2} | {agrees} |");
            return (Ours: ours, Theirs: theirs, Agrees: agrees);
        }).ToArray();

        var quick = Array.FindAll(rows, row => row.Theirs is { ExitCode: 0, Seconds: < 10 });
        var (total, peer) = (quick.Sum(row => row.Ours.Seconds), quick.Sum(row => row.Theirs.Seconds));
        Console.WriteLine($"| the {quick.Length} that SCRAM solves in 10 s | {total:F3} | | {peer:F3} | | {total / peer:F2} | |");
        return rows.All(row => row.Agrees != false);
    }

    /// <summary>The width of each tree's enclosure at β = 1, beside the widest range that the search attained.</summary>
    public static void Enclosures(string[] files)
    {
        foreach (var file in files)
        {
            var system = CompiledSystem.Compile(ModelFile.Read(file).WithSpread(0.15, 0.25).Tops[0].Block.Structure)
                .Match(valid => valid, problems => throw new IfrException(problems));
            Cut Range(bool attained) =>
                new FuzzyNumber(WorkingChance.At(system, Snapshot.Still(system), SolveOptions.Default, attained)).Complement().BetaCut(1);
            var (bound, inner) = (Range(attained: false), Range(attained: true));
            Console.WriteLine(
                $"| {Path.GetFileNameWithoutExtension(file)} | {bound.ToString(5)} | [{inner.Lower:G5}, {inner.Upper:G5}] | {bound.Width / inner.Width:F3} |");
        }
    }

    private static bool Agree(string json, string xml)
    {
        var ours = JsonDocument.Parse(json).RootElement.GetProperty("results").EnumerateArray()
            .Select(result => result.GetProperty("nominal").GetDouble()).Order().ToArray();
        var theirs = XDocument.Parse(xml).Descendants("sum-of-products").Select(top => (double)top.Attribute("probability")!).Order().ToArray();
        return ours.Length == theirs.Length && ours.Zip(theirs, (value, peer) => Math.Abs(value - peer) <= 5e-6 * peer).All(agrees => agrees);
    }
}
