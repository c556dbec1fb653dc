using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using MathNet.Numerics.LinearAlgebra;

namespace IfrFunctional.Core.Tests;

/// <summary>A corner that is proved to give an end of a chain's range is beaten by no other point.</summary>
public class CornerProofTests
{
    private const int States = 4;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void No_point_of_a_random_chain_beats_a_proved_corner(bool isRepaired)
    {
        var random = new Random(23);
        var (proved, unproved) = (0, 0);
        for (var trial = 0; trial < 150; trial++)
        {
            (int From, int To)[] moves =
            [
                .. from origin in Enumerable.Range(0, isRepaired ? States : States - 1)
                from target in Enumerable.Range(0, States)
                where target == origin + 1 || (target != origin && random.NextDouble() < 0.35)
                select (origin, target),
            ];
            Cut SomeRate(double least) => Cut.Between(least, random.NextDouble() < 0.6 ? least * (1 + (5 * random.NextDouble())) : least);
            var box = Array.ConvertAll(moves, _ => SomeRate(Math.Pow(10, -2 * random.NextDouble())));
            var time = Math.Pow(10, 2.5 * random.NextDouble());
            var unit = Failure.Markov(
                "s0",
                ["s0", "s1", "s2"],
                moves.Zip(box, (move, rate) => ($"s{move.From}", $"s{move.To}", FuzzyNumber.Interval(rate.Lower, rate.Upper))));

            foreach (var end in new[] { End.Lower, End.Upper })
            {
                if (CornerProof.Find(new CostlyChance(unit, time), box, end) is not { } corner)
                {
                    unproved++;
                    continue;
                }

                proved++;
                var best = Works(moves, [.. corner.Select(rate => rate.Value)], time);
                for (var tries = 0; tries < 12; tries++)
                {
                    var rates = Array.ConvertAll(box, side => side.Lower + (side.Width * random.Next(3) / 2));
                    Assert.True(end.Direction() * (Works(moves, rates, time) - best) <= 1e-8 * best, $"trial {trial}, {end} end");
                }
            }
        }

        Assert.All([proved, unproved], count => Assert.InRange(count, 30, 270));
    }

    // Taylor's series over a short step, squared again and again.
    private static double Works((int From, int To)[] moves, double[] rates, double time)
    {
        const int Squarings = 16;
        var step = Matrix<double>.Build.Dense(States, States);
        foreach (var ((from, to), rate) in moves.Zip(rates))
        {
            step[from, to] += Math.ScaleB(rate * time, -Squarings);
            step[from, from] -= Math.ScaleB(rate * time, -Squarings);
        }

        var identity = Matrix<double>.Build.DenseIdentity(States);
        var chances = Enumerable.Range(1, 10).Reverse().Aggregate(identity, (sum, order) => identity + (step * sum / order));
        for (var squaring = 0; squaring < Squarings; squaring++)
            chances *= chances;
        return chances.Row(0).Take(States - 1).Sum();
    }
}
