using System.Buffers;
using System.Globalization;
using System.Text;

namespace IfrFunctional.Tests.Input;

/// <summary>Seeded mutations of good files give a result or a clear error, and nothing else. IFR_FUZZ sets their number.</summary>
public class FuzzTests
{
    private static readonly int Mutations = int.Parse(Environment.GetEnvironmentVariable("IFR_FUZZ") ?? "150", CultureInfo.InvariantCulture);

    private static readonly SearchValues<byte> InNumbers = SearchValues.Create("0123456789.e-"u8);

    private static readonly string[] Splinters =
        [
            "",
            "0",
            "1",
            "-1",
            "1e308",
            "1e-320",
            "99999999999",
            "NaN",
            "null",
            "%",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "<", ">",
            "/>",
            ",",
            ";",
            ":",
            "\"",
            "\n",
            "\t",
            "#2",
            "*a",
            "&a",
            "Ä",
            "\0",
        ];

    [Theory]
    [InlineData("tests/IfrFunctional.Tests/Format1/every-form.yaml", "analyze FILE")]
    [InlineData("tests/IfrFunctional.Tests/Format1/repairable-tree.json", "analyze FILE")]
    [InlineData("examples/interlock.yaml", "analyze FILE")]
    [InlineData("examples/cooling-loop.yaml", "analyze FILE --measure reliability")]
    [InlineData("tests/IfrFunctional.Tests/Input/Files/handbook.yaml", "analyze FILE --time 100")]
    [InlineData("tests/IfrFunctional.Tests/Input/Files/censored.csv", "analyze tests/IfrFunctional.Tests/Input/Files/pump.yaml --data FILE")]
    [InlineData("examples/tank.xml", "analyze FILE")]
    [InlineData("examples/pump-station.csv", "analyze examples/pump-station.yaml --data FILE")]
    [InlineData("examples/pump-station.xlsx", "analyze examples/pump-station.yaml --data FILE")]
    public void A_damaged_file(string sample, string line)
    {
        using var scratch = new Scratch();
        var (random, original) = (new Random(1), File.ReadAllBytes(Repository.PathOf(sample)));
        for (var i = 0; i < Mutations; i++)
        {
            var damaged = Mutated(original, random);
            var file = scratch.Write("file" + Path.GetExtension(sample), damaged);
            Run? run = null;
            var crash = Record.Exception(
                () => run = Run.Ifr([.. line.Split(' ').Select(word => word == "FILE" ? file : word), "--levels", "2", "--format", "json"]));
            var isClear = run is { ExitCode: 0 } ? !run.Out.Contains(": \"NaN\"", StringComparison.Ordinal)
                && run.Json.GetProperty("results").GetArrayLength() > 0
                : run is { ExitCode: 2 or 3, Out: "" } && run.Error.Contains(": error: ", StringComparison.Ordinal);
            Assert.True(isClear, $"{crash}{run?.Out}{run?.Error}\n{Encoding.UTF8.GetString(damaged)}");
        }
    }

    [Theory]
    [InlineData("<(0.7, 0.8, 0.85, 0.9; 0.6, 0.75, 0.9, 1); 0.9, 0.05; 2>")]
    [InlineData("(0.3, 0.35, 0.4, 45%, 5×10^-1, 0.999999999999999999, 1/2)")]
    public void A_damaged_notation_is_refused_or_prints_back(string notation)
    {
        var random = new Random(1);
        for (var i = 0; i < 20 * Mutations; i++)
        {
            if (FuzzyNumber.TryParse(Encoding.UTF8.GetString(Mutated(Encoding.UTF8.GetBytes(notation), random)), out var number))
                Assert.Equal(number, FuzzyNumber.Parse(number.ToString()));
        }
    }

    [Fact]
    public void A_jumble_of_signs_names_and_units_is_refused_or_is_a_rate()
    {
        var values = "x|x|k|t|2|0|0.5|1e308|1e-320|50%|[1, 2]|(0, 1, 2)|(x - 1)|3 FIT|2 yr|1 per 1e6 h|exp(x)|ln(k)|sqrt(x)".Split('|');
        var signs = " + | - |*|/|^|*-".Split('|');
        var strays = "(|)|[|]|,| per | in |h|FIT|cycles|%|²|exp|-|.|<|>| ".Split('|');
        var (random, read) = (new Random(1), 0);
        string Piece(int place) => random.GetItems(random.Next(10) == 0 ? strays : place % 2 == 0 ? values : signs, 1)[0];
        for (var i = 0; i < 4 * Mutations; i++)
        {
            var formula = string.Concat(Enumerable.Range(0, 1 + (2 * random.Next(4))).Select(Piece));
            var model = $"{{time-unit: h, parameters: {{x: [1, 1.5], k: 2, t: 8 h}}, components: {{a: {{exponential: {{rate: '{formula}'}}}}}}, system: a}}";
            var fault = Record.Exception(() =>
            {
                var rate = Formats.ModelFile.Parse(model).Inputs[^1].Used.BetaCut(1);
                Assert.True(rate.Lower >= 0 && rate.Lower <= rate.Upper && double.IsFinite(rate.Upper));
                read++;
            });
            Assert.True(fault is null or IfrException, $"{formula}: {fault}");
        }

        Assert.InRange(read, Mutations, 3 * Mutations);
    }

    private static byte[] Mutated(byte[] content, Random random)
    {
        for (var edits = random.Next(1, 3); edits > 0; edits--)
        {
            var (at, from) = (random.Next(content.Length), random.Next(content.Length));
            var end = Math.Min(content.Length, at + random.Next(4));

            // Whole numbers are swapped too, so that many mutants get past the syntax.
            if (random.Next(2) == 0 && content.AsSpan(at).IndexOfAnyInRange((byte)'0', (byte)'9') is >= 0 and var digit)
                (at, end) = (at + digit, at + digit + Math.Max(1, content.AsSpan(at + digit).IndexOfAnyExcept(InNumbers)));
            var splinter = random.Next(5) == 0
                ? content[from..Math.Min(content.Length, from + 30)]
                : Encoding.UTF8.GetBytes(Splinters[random.Next(random.Next(2) == 0 ? 7 : Splinters.Length)]);
            content = [.. content[..at], .. splinter, .. content[end..]];
        }

        return content;
    }
}
