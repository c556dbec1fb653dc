namespace IfrFunctional.Core.Tests;

public class CornerTests
{
    private const int Events = 13;

    [Theory]
    [InlineData(0)]
    [InlineData(2e-5)]
    [InlineData(1)]
    public void An_enclosure_holds_every_corner_and_attains_two_of_them_across_modules(double effort)
    {
        var enclosures = 0;
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            double[][] ends = [.. Enumerable.Range(0, Events).Select(_ => new[] { random.NextDouble(), random.NextDouble() }.Order().ToArray())];
            Block[] events = [.. ends.Select((end, i) => FaultTree.Event($"{i}", FuzzyNumber.Interval(end[0], end[1])))];

            // The inner tree is a module, and the first event of the outer one.
            var (inner, innerOccurs) = RandomTrees.Over(random, events[6..], withNot: true);
            var (outer, outerOccurs) = RandomTrees.Over(random, [inner, .. events[..6]], withNot: seed % 4 > 0);
            var corners = AtCorners(ends, state => outerOccurs((2 * (state % 64)) + (innerOccurs(state / 64) ? 1 : 0)));

            var cut = outer.Unreliability(options: new() { SearchEffort = effort }).AlphaCut(0);
            if (cut.IsExact)
            {
                Spans(corners.Min(), corners.Max(), cut, 1e-6);
                continue;
            }

            enclosures++;
            Assert.InRange(corners.Min(), cut.Lower - 1e-12, cut.Attained.Lower + 1e-12);
            Assert.InRange(corners.Max(), cut.Attained.Upper - 1e-12, cut.Upper + 1e-12);
            Assert.Contains(corners, value => Math.Abs(value - cut.Attained.Lower) < 1e-13);
            Assert.Contains(corners, value => Math.Abs(value - cut.Attained.Upper) < 1e-13);
        }

        Assert.Equal(effort < 1, enclosures > 0);
    }

    /// <summary>The chance of the top at each corner: its truth table, with one event after another averaged at each of its ends.</summary>
    private static double[] AtCorners(double[][] ends, Func<int, bool> occurs)
    {
        double[] table = [.. Enumerable.Range(0, 1 << Events).Select(state => occurs(state) ? 1.0 : 0)];
        for (var i = 0; i < Events; i++)
        {
            var bit = 1 << i;
            foreach (var state in Enumerable.Range(0, table.Length).Where(state => (state & bit) == 0))
            {
                var (without, with) = (table[state], table[state + bit]);
                table[state] = ((1 - ends[i][0]) * without) + (ends[i][0] * with);
                table[state + bit] = ((1 - ends[i][1]) * without) + (ends[i][1] * with);
            }
        }

        return table;
    }
}
