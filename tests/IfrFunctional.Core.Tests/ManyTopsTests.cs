using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Tests;

public class ManyTopsTests
{
    [Fact]
    public void Tops_that_are_built_together_agree_with_listing_the_states()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            double[] chances = [.. Enumerable.Range(0, 8).Select(_ => random.Next(5) / 4.0)];
            Block[] events = [.. chances.Select((chance, i) => FaultTree.Event($"{i}", chance))];
            var (first, firstOccurs) = RandomTrees.Over(random, events[..4], withNot: seed % 2 == 0);
            var (second, secondOccurs) = RandomTrees.Over(random, events[(seed % 5)..], withNot: seed % 3 == 0);
            bool SecondOccurs(int state) => secondOccurs(state >> (seed % 5));
            (Block Tree, Func<int, bool> Occurs)[] tops =
            [
                (FaultTree.And(first, FaultTree.Not(second)), state => firstOccurs(state) && !SecondOccurs(state)),
                (FaultTree.Or(first, second), state => firstOccurs(state) || SecondOccurs(state)),
                (FaultTree.Not(first), state => !firstOccurs(state)),
                (second, SecondOccurs),
                (events[0], int.IsOddInteger),
            ];

            var diagrams = Together([.. tops.Select(top => top.Tree)]);
            foreach (var ((tree, occurs), diagram) in tops.Zip(diagrams))
            {
                var expected = Enumerable.Range(0, 1 << chances.Length).Where(occurs).Sum(state =>
                    chances.Select((chance, i) => (state >> i & 1) == 1 ? chance : 1 - chance).Aggregate((x, y) => x * y));
                double[] own = [.. Folds.Units(tree.Structure).Select(unit => chances[unit.Name[0] - '0'])];
                var found = Shannon.Modules(diagram, unit => new Chances<double>(1 - own[unit], own[unit]), new(1, 0))[^1];
                Assert.Equal(expected, found.Fails, 1e-12);
            }
        }
    }

    [Theory]
    [InlineData(12)]
    [InlineData(300)]
    public void Tops_that_need_different_orders_are_as_small_as_they_are_alone(int pairs)
    {
        var (random, units) = (new Random(1), Works("x", "0.9").Copies(2 * pairs));
        Block[] tops =
        [
            .. Enumerable.Range(0, 6).Select(_ => Block.Series(units.OrderBy(_ => random.Next()).Chunk(2).Select(Block.Parallel))),
        ];
        Assert.All(Together(tops), diagram => Assert.InRange(diagram.Size, 0, 128 * pairs));
    }

    private static Diagram[] Together(Block[] tops)
    {
        var built = CompiledSystem.CompileAll(tops.Select(top => top.Structure));
        return built.Match<Diagram[]>(systems => [.. systems.Select(system => system.Diagram)], problems => throw new IfrException(problems));
    }
}
