using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Accelerators;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Tests;

/// <summary>A search hides a bound that is too tight behind its best point, so the polygons are checked on their own.</summary>
public class LossBoundTests
{
    [Fact]
    public void The_polygons_bound_every_value_that_a_search_attains()
    {
        var random = new Random(11);
        for (var round = 0; round < 24; round++)
        {
            var size = Math.Pow(10, random.Next(-1, 4));
            FuzzyNumber Around(double least, double greatest) => (least + ((greatest - least) * random.NextDouble())) * N("[1, 1.6]");
            Behaviour Any() => random.Next(5) switch
            {
                0 => Failure.Reliability(Around(0.3, 0.6)),
                1 => Failure.Lognormal(Around(0.5, 2), Around(0.3, 1)),
                2 => Failure.Exponential(Around(0.2, 2) / size),
                _ => Failure.Weibull(Around(0.6, 3), Around(5, 20) * size / 10),
            };

            Block[] units = [.. Enumerable.Range(0, 4).Select(i => Block.Component($"u{i}", i == 0 ? Failure.Exponential(Around(0.1, 1)) : Any()))];
            var system = round % 2 == 0 ? Block.Parallel(Block.Series(units[..2]), Block.Series(units[2..])) : Block.AtLeast(2 + (round % 3 % 2), units);
            double? to = round % 4 < 2 ? null : 0.5 + random.NextDouble();
            var options = new SolveOptions { SearchEffort = 0.003 };
            var attained = (to is null ? system.Hazard(0.4, options) : system.Between(0.4, to.Value, options)).AlphaCut(0).Attained;

            Assert.InRange(Bound(system, to, End.Lower), 0, attained.Lower * (1 + 1e-9));
            Assert.InRange(Bound(system, to, End.Upper), attained.Upper * (1 - 1e-9), attained.Upper * (round % 2 == 0 ? 1.02 : 2));
        }
    }

    [Fact]
    public void Twelve_units_with_fuzzy_shapes_and_scales_are_enclosed_within_a_few_per_cent()
    {
        Block Unit(int i) => Block.Component($"u{i}", Failure.Weibull((1.2 + (0.15 * i)) * N("[0.85, 1.15]"), (4000 + (900 * i)) * N("[0.7, 1.3]")));
        var trains = Block.Parallel(Enumerable.Range(0, 12).Select(Unit).Chunk(6).Select(Block.Series));
        var cut = trains.Hazard(3000, new() { SearchEffort = 0.1 }).AlphaCut(0);
        Assert.InRange(cut.Width / cut.Attained.Width, 1, 1.03);
    }

    private static double Bound(Block block, double? to, End end)
    {
        var system = CompiledSystem.Compile(block.Structure).Value();
        Cut[] box = [.. system.Inputs.Numbers.Select(Cuts.Support)];
        var bound = new LossBound(system, 0.4, to, end)
            .Over(box, (reliability, loss) => to is null ? loss / reliability : loss, RangeSearch.Budget / 20, SolveOptions.Default);
        return bound!.Value.Value;
    }
}
