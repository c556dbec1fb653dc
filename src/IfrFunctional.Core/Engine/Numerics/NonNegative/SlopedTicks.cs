using System.Numerics;

namespace IfrFunctional.Core.Engine.Numerics.NonNegative;

/// <summary>Jensen's sum over a box: the mean of the chances after n ticks, under Poisson's chances of n.</summary>
/// <param name="moves">What one tick does. Staying is one of the moves.</param>
/// <param name="box">The sides that the chances depend on.</param>
internal sealed class SlopedTicks((int From, int To, LogSloped Chance)[] moves, SlopedBox box)
{
    private readonly SlopedLanes term = new(box);

    /// <summary>For each mean number of ticks, the chances of the states after them. It uses up those that it is given.</summary>
    public SlopedLanes[][] After(SlopedLanes[] now, double[] meanTicks)
    {
        SlopedLanes[] Zeros() => Array.ConvertAll(now, _ => new SlopedLanes(box));
        var (sums, next) = (Array.ConvertAll(meanTicks, _ => Zeros()), Zeros());
        var poissons = Array.ConvertAll(meanTicks, mean => new Poisson(mean));
        var longest = Array.IndexOf(meanTicks, meanTicks.Max());
        while (!poissons[longest].IsPastMean || !IsNegligible(poissons[longest].Chance, now, sums[longest]))
        {
            for (var i = 0; i < sums.Length; i++)
            {
                LogSloped weight = poissons[i].Chance;
                for (var state = 0; state < now.Length; state++)
                    AddProduct(sums[i][state], now[state], weight);
                poissons[i].MoveNext();
            }

            Array.ForEach(next, state => state.Clear());
            foreach (ref readonly var move in moves.AsSpan())
                AddProduct(next[move.To], now[move.From], move.Chance);
            (now, next) = (next, now);
        }

        return sums;
    }

    private static bool IsNegligible(double weight, SlopedLanes[] chances, SlopedLanes[] sum)
    {
        for (var state = 0; state < sum.Length; state++)
        {
            if (Vector.GreaterThanAny(weight * chances[state].Range.High, Poisson.Negligible * sum[state].Range.High))
                return false;
        }

        return true;
    }

    private void AddProduct(SlopedLanes target, SlopedLanes source, in LogSloped factor)
    {
        if (source.IsZero || factor.IsZero)
            return;

        box.Spend(steps: 1);
        if (target.IsZero)
        {
            target.SetProduct(source, factor);
            return;
        }

        term.SetProduct(source, factor);
        target.Add(term, Splits.Of(SlopedLanes.Ratio(target, term)));
    }
}
