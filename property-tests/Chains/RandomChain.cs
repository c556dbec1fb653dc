using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using IfrFunctional.Laws.Oracles;
using Term = IfrFunctional.Core.Chains.Term;

namespace IfrFunctional.PropertyTests.Chains;

/// <summary>Any chain over three inputs: it may fall apart, have traps, and start in two states.</summary>
internal sealed record RandomChain(Chain Chain, double[] Inputs)
{
    public ListedChain Listed => ListedAt(Inputs);

    public static RandomChain Draw(Random random, int states, int tests = 0, double slowest = 0.2)
    {
        Move MoveFrom(int from) => new(from, (from + random.Next(1, states)) % states, random.Between(1, 2) * (0.5 * Term.Of(random.Next(3))));
        ProofTest Test(int _) => new(
            new(random.Pick(0.125, 0.25, 0.75), random.Pick(0.25, 0.375, 0.5)),
            [.. Several(states, state => random.OneIn(2) ? state : random.Next(states))]);

        var share = random.Pick(1, 0.7);
        var chain = new Chain(
            [true, .. Several(states - 2, _ => !random.OneIn(3)), false],
            [(0, share * Term.One), (random.Next(states), (1 - share) * Term.One)],
            [MoveFrom(0), .. Several(random.Pick(states / 2, states, 2 * states, 3 * states), _ => MoveFrom(random.Next(states)))],
            [.. Several(tests, Test)]);
        return new(chain, Several(3, _ => random.Between(slowest, 2)));
    }

    /// <summary>The chain with one failed state, its last. Every other moves there at the rate of the first input, and it is never left.</summary>
    public RandomChain UntilFailure()
    {
        var failed = Chain.States - 1;
        return this with
        {
            Chain = Chain with
            {
                Works = [.. Several(Chain.States, state => state < failed)],
                Moves = [.. Chain.Moves.Where(move => move.From < failed), .. Several(failed, from => new Move(from, failed, Term.Of(0)))],
                Tests = [.. Chain.Tests.Select(test => test with { LeadsTo = test.LeadsTo.SetItem(failed, failed) })],
            },
        };
    }

    /// <summary>Each range as a variable of one box.</summary>
    public static WithComplement<LogSloped>[] Variables(params Interval[] ranges)
    {
        var box = new SlopedBox(Array.ConvertAll(ranges, range => Math.Log(range.Upper / range.Lower) / 2));
        return Several(ranges.Length, i =>
        {
            var (low, high) = (ranges[i].Lower, ranges[i].Upper);
            var own = new LogSloped(low > 0 ? Math.Sqrt(low * high) : high, new(low, high),
                Several(ranges.Length, j => (Extent)(i == j ? 1 : 0)), box);
            return new WithComplement<LogSloped>(own, LogSloped.OneMinus(own));
        });
    }

    public static WithComplement<T>[] Point<T>(params double[] values)
        where T : INonNegative<T> => Array.ConvertAll(values, value => new WithComplement<T>(value, Math.Max(0, 1 - value)));

    public ListedChain ListedAt(double[] inputs) => new(
        [.. Chain.Works],
        [.. Chain.Moves.Select(move => (move.From, move.To, move.Rate.Constant * inputs[move.Rate.Factors[0].Input]))],
        [.. Chain.Tests.Select(test => (test.Times.First, test.Times.Interval, test.LeadsTo.ToArray()))])
    {
        Start = Several(Chain.States, state => Chain.Start.Where(start => start.State == state).Sum(start => start.Chance.Constant)),
    };

    /// <summary>The chances of the states at the time 2ⁿ·step: Taylor's series for the step, and then plain squaring.</summary>
    public double[] After(double step, int doublings)
    {
        var (listed, states) = (Listed, Chain.States);
        double[] Times(double[] row, double[][] matrix)
        {
            var product = Several(states, to => Enumerable.Range(0, states).Sum(from => row[from] * matrix[from][to]));
            var sum = product.Sum();
            return Array.ConvertAll(product, chance => chance / sum);
        }

        var power = Several(states, from => (listed with { Start = Several(states, state => state == from ? 1.0 : 0) }).At(step).Chances);
        for (var i = 0; i < doublings; i++)
            power = Array.ConvertAll(power, row => Times(row, power));
        return Times(listed.Start!, power);
    }
}
