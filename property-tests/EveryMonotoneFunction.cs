using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Engine.Diagrams;

namespace IfrFunctional.PropertyTests;

/// <summary>Every coherent structure of five components. Products of five short decimals are exact in <see cref="decimal"/>.</summary>
public class EveryMonotoneFunction
{
    private const int Size = 5;

    private static readonly (decimal Lower, decimal Upper)[] Ranges =
    [
        (0.00013m, 0.00471m), (0.31m, 0.59m), (0.701m, 0.883m), (0.97m, 0.9931m), (0.99989m, 0.99997m),
    ];

    private static readonly Block[] Units =
    [
        .. Ranges.Select((range, i) => Block.Component("abcde"[i..(i + 1)], FuzzyNumber.Interval((double)range.Lower, (double)range.Upper))),
    ];

    [Fact]
    public void All_7581_agree_with_exact_rational_arithmetic()
    {
        var functions = TruthTables(Size);
        Assert.Equal(7581, functions.Length);
        foreach (var table in functions)
        {
            var system = FromMinimalPaths(table);
            var (compiled, cut) = (
                CompiledSystem.Compile(system.Structure).Match(valid => valid, _ => throw new InvalidOperationException()),
                system.Reliability().AlphaCut(0));
            foreach (var upper in new[] { false, true })
            {
                decimal[] p = [.. Ranges.Select(range => upper ? range.Upper : range.Lower)];
                var exact = Enumerable.Range(0, 1 << Size).Where(state => Works(table, state))
                    .Sum(state => Enumerable.Range(0, Size).Aggregate(1m, (chance, i) => chance * ((state >> i & 1) == 1 ? p[i] : 1 - p[i])));

                var chances = compiled.Units.Select(unit => p[unit.Name[0] - 'a']).Select(works => new Chances<decimal>(works, 1 - works)).ToArray();
                var byDiagram = Shannon.Modules(compiled.Diagram, unit => chances[unit], new(1m, 0m))[^1];
                Assert.Equal(new(exact, 1 - exact), byDiagram);
                Assert.Equal((double)exact, upper ? cut.Upper : cut.Lower, 2e-15 * (double)exact);
                Assert.Equal((double)(1 - exact), upper ? cut.Complement().Lower : cut.Complement().Upper, 2e-15 * (double)(1 - exact));
            }
        }
    }

    private static bool Works(uint table, int state) => (table >> state & 1) == 1;

    // A function is monotone when both its halves are, and the lower implies the upper.
    private static uint[] TruthTables(int variables)
    {
        if (variables == 0)
            return [0, 1];
        var halves = TruthTables(variables - 1);
        return [.. from low in halves from high in halves where (low & ~high) == 0 select low | (high << (1 << (variables - 1)))];
    }

    private static Block FromMinimalPaths(uint table)
    {
        static IEnumerable<int> Members(int state) => Enumerable.Range(0, Size).Where(i => (state >> i & 1) == 1);
        return table is 0 or uint.MaxValue ? Block.Constant(table != 0) : Block.Parallel(Enumerable.Range(0, 1 << Size)
            .Where(state => Works(table, state) && Members(state).All(i => !Works(table, state ^ (1 << i))))
            .Select(path => Block.Series(Members(path).Select(i => Units[i]))));
    }
}
