using System.Globalization;
using System.Text.Json;

namespace IfrFunctional.Tests.Designs;

/// <summary>The front by PFD of stages in series, beside a list of every design.</summary>
public class PfdDesignTests
{
    private const int MostUnits = 3;
    private const double Mission = 17520;

    private static readonly (double Cost, double Rate, double Interval)[] Stages =
    [
        (1, 2e-5, 8760),
        (2, 3e-5, 4380),
        (1, 1e-5, 17520),
        (3, 4e-5, 8760),
        (2, 1.5e-5, 8760),
    ];

    [Theory]
    [InlineData("", 0.5, 2, 0.02, 0.1)]
    [InlineData("--cut 0.5,0.5", 0.75, 1.5, 0.02, 0.1)]
    public void The_front_is_that_of_listing_every_design(
        string options, double least, double greatest, double leastBeta, double greatestBeta)
    {
        var json = Run.Ifr($"design - --measure pfd --format json {options}".Trim(), Model(Stages)).Json;
        var best = double.PositiveInfinity;
        var front = AllCounts()
            .Select(counts => (
                Cost: Stages.Zip(counts, (stage, count) => stage.Cost * count).Sum(),
                Upper: Pfd(counts, greatest, greatestBeta)))
            .Order()
            .Where(design => design.Upper < best && (best = design.Upper) > 0)
            .ToArray();

        JsonElement[] designs = [.. json.GetProperty("designs").EnumerateArray()];
        Assert.True(json.GetProperty("exact").GetBoolean());
        Assert.Equal(front.Select(design => design.Cost), designs.Select(design => design.GetProperty("cost").GetDouble()));
        foreach (var (right, found) in front.Zip(designs))
        {
            int[] counts = [.. Stages.Select((_, i) => found.GetProperty("counts").GetProperty($"u{i}").GetInt32())];
            Assert.Equal(right.Upper, found.GetProperty("upper").GetDouble(), 1e-9 * right.Upper);
            Assert.Equal(Pfd(counts, least, leastBeta), found.GetProperty("lower").GetDouble(), 1e-9 * right.Upper);
            Assert.Equal(Pfd(counts, 1, 0.06), found.GetProperty("nominal").GetDouble(), 1e-9 * right.Upper);
        }
    }

    [Fact]
    public void The_front_of_a_billion_designs_is_exact()
    {
        (double, double, double)[] stages = [.. Enumerable.Range(0, 19).Select(i => (1.0 + (i % 4), (1 + (i * 7 % 10)) * 1e-7, 8760.0))];
        Assert.True(Run.Ifr("design - --measure pfd --format json", Model(stages)).Json.GetProperty("exact").GetBoolean());
    }

    private static IEnumerable<int[]> AllCounts() =>
        Stages.Aggregate<(double, double, double), IEnumerable<int[]>>([[]], (known, _) =>
            from counts in known from count in Enumerable.Range(1, MostUnits) select (int[])[.. counts, count]);

    // Between two tests everything is smooth, and a stage's units are as new at its last test.
    private static double Pfd(int[] counts, double factor, double beta)
    {
        const double Step = 4380;
        double Up(int stage, double time)
        {
            var exposure = factor * Stages[stage].Rate * (time % Stages[stage].Interval);
            return Math.Exp(-beta * exposure) * (1 - Math.Pow(1 - Math.Exp(-(1 - beta) * exposure), counts[stage]));
        }

        double Down(double time) => 1 - counts.Select((_, stage) => Up(stage, time)).Aggregate((x, y) => x * y);
        return Enumerable
            .Range(0, (int)(Mission / Step))
            .Sum(piece => MathNet.Numerics.Integrate.GaussLegendre(Down, piece * Step, (piece + 1) * Step, order: 12)) / Mission;
    }

    private static string Model((double Cost, double Rate, double Interval)[] stages)
    {
        static string Unit((double Cost, double Rate, double Interval) stage, int i) => string.Create(
            CultureInfo.InvariantCulture,
            $"u{i}: {{count: {{from: 1, to: {MostUnits}}}, cost: {stage.Cost}, common-cause: {{beta: beta}}, "
            + $"tested: {{rate: \"({stage.Rate / 2}, {stage.Rate}, {stage.Rate * 2})\", interval: {stage.Interval}}}}}");
        return $$"""
            times: [17520]
            parameters: {beta: [0.02, 0.1]}
            components: { {{string.Join(", ", stages.Select(Unit))}} }
            system: {series: [{{string.Join(", ", stages.Select((_, i) => $"{{parallel: [u{i}]}}"))}}]}
            """;
    }
}
