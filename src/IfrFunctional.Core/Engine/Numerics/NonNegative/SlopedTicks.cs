using System.Numerics;

namespace IfrFunctional.Core.Engine.Numerics.NonNegative;

/// <summary>Jensen's sum over a box: the mean of the chances after n ticks, under Poisson's chances of n.</summary>
internal static class SlopedTicks
{
    // The sum ends when a term adds less than this share to every state's chance, however small that chance is.
    private const double Negligible = 1e-17;

    private const int StepsPerTerm = 2;

    public static LogSloped[][] After(SlopedLanes[] now, int count, (int From, int To, LogSloped Chance)[] moves, double meanTicks, SlopedBox box)
    {
        var (sum, next) = (Array.ConvertAll(now, _ => new SlopedLanes(box)), Array.ConvertAll(now, _ => new SlopedLanes(box)));
        var (factor, term) = (new SlopedLanes(box), new SlopedLanes(box));
        var steps = 0;
        void AddProduct(SlopedLanes target, SlopedLanes source, in LogSloped chance)
        {
            if (source.IsZero || chance.IsZero)
                return;

            factor.SetAll(chance);
            term.SetProduct(source, factor);
            target.Add(term);
            steps += StepsPerTerm;
        }

        var poisson = Real.Exp(-meanTicks);
        for (var ticks = 0; ticks <= meanTicks || !IsNegligible((double)poisson, now, sum); ticks++)
        {
            for (var state = 0; state < now.Length; state++)
            {
                AddProduct(sum[state], now[state], (double)poisson);
                next[state].Range = default;
            }

            foreach (var (from, to, chance) in moves)
                AddProduct(next[to], now[from], chance);
            (now, next) = (next, now);
            poisson *= meanTicks / (ticks + 1);
        }

        box.Spend(steps);
        return [.. Enumerable.Range(0, count).Select(lane => Array.ConvertAll(sum, state => state.In(lane)))];
    }

    private static bool IsNegligible(double weight, SlopedLanes[] term, SlopedLanes[] sum)
    {
        for (var state = 0; state < sum.Length; state++)
        {
            if (Vector.GreaterThanAny(weight * term[state].Range.High, Negligible * sum[state].Range.High))
                return false;
        }

        return true;
    }
}
