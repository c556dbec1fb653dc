using System.Numerics;

namespace IfrFunctional.Core.Numerics;

/// <summary>A probability held as a jet of its logarithm, so that it cannot underflow. It adds and multiplies as a probability does.</summary>
internal readonly record struct LogChance(Jet Log) : IAdditionOperators<LogChance, LogChance, LogChance>, IMultiplyOperators<LogChance, LogChance, LogChance>
{
    public static LogChance Zero => new(double.NegativeInfinity);

    public static LogChance One => new(0);

    public bool IsZero => double.IsNegativeInfinity(Log.Value.High);

    public static LogChance operator *(LogChance x, LogChance y) => x.IsZero || y.IsZero ? Zero : new(x.Log + y.Log);

    public static LogChance operator +(LogChance x, LogChance y)
    {
        if (x.IsZero || y.IsZero)
            return x.IsZero ? y : x;
        var high = LogSum(x.Log.Value.High, y.Log.Value.High);
        var sum = new Bounds(x.Log.Value.IsPoint && y.Log.Value.IsPoint ? high : LogSum(x.Log.Value.Low, y.Log.Value.Low), high);
        if ((x.Log.Slopes ?? y.Log.Slopes) is not { Length: var sides })
            return new(new(sum));

        var share = Share.Of(x, y);
        var slopes = new Bounds[sides];
        for (var side = 0; side < sides; side++)
            slopes[side] = share.Mean(x.Log.SlopeAt(side), y.Log.SlopeAt(side));
        return new(new(sum, slopes));
    }

    /// <summary>
    /// p·high + q·low, where q = 1 − p. The operators would let p and q stray apart, and so would see a slope in p
    /// even where high and low are equal.
    /// </summary>
    public static LogChance Step(LogChance p, LogChance q, LogChance high, LogChance low)
    {
        var (kept, lost) = (p * high, q * low);
        if ((p.Log.Value.IsPoint && q.Log.Value.IsPoint) || kept.IsZero || lost.IsZero)
            return kept + lost;

        var (ps, qs, highs, lows) = (p.Log.Value, q.Log.Value, high.Log.Value, low.Log.Value);
        var value = new Bounds(
            highs.Low > lows.Low ? LogSum(ps.Low + highs.Low, qs.High + lows.Low) : LogSum(ps.High + highs.Low, qs.Low + lows.Low),
            highs.High > lows.High ? LogSum(ps.High + highs.High, qs.Low + lows.High) : LogSum(ps.Low + highs.High, qs.High + lows.High));
        if ((kept.Log.Slopes ?? lost.Log.Slopes) is not { Length: var sides })
            return new(new(value));

        // The smaller of p and q has the steadier logarithm.
        var (own, leverage) = ps.High < qs.High ? (p, Leverage(ps, qs, highs - lows)) : (q, Leverage(qs, ps, lows - highs));
        var (share, slopes) = (Share.Of(kept, lost), new Bounds[sides]);
        for (var side = 0; side < sides; side++)
            slopes[side] = share.Mean(high.Log.SlopeAt(side), low.Log.SlopeAt(side)) + (leverage * own.Log.SlopeAt(side));
        return new(new(value, slopes));
    }

    /// <summary>e^−H and 1 − e^−H, from ln H.</summary>
    public static (LogChance Works, LogChance Fails) FromLogCumulativeHazard(Jet logH)
    {
        // Beyond this a unit has failed for all purposes, and sums of such logarithms still fit a double.
        const double Cap = 690;
        var fails = logH.Map(
            l => l < -40 ? l : Math.Exp(l) is var h && h > 1 ? Precise.LogOnePlus(-Math.Exp(-h)) : Math.Log(Precise.OneMinusExp(h)),
            l => l < -40 ? 1 : l > 7 ? 0 : Math.Exp(l - Math.Exp(l)) / Precise.OneMinusExp(Math.Exp(l)));
        return (new(logH.Map(l => -Math.Exp(Math.Min(l, Cap)), l => -Math.Exp(Math.Min(l, Cap)))), new(fails));
    }

    /// <summary>This chance, with the bounds that follow from its also being larger − smaller. They help where few digits cancel.</summary>
    public LogChance AlsoDifference(LogChance larger, LogChance smaller)
    {
        if (Log.Value.IsPoint && Log.Slopes is null)
            return this;
        if (smaller.IsZero)
            return new(Log.Intersect(larger.Log));
        var ratio = smaller.Log - larger.Log;
        return ratio.Value.High < -0.01
            ? new(Log.Intersect(larger.Log + ratio.Map(l => Precise.LogOnePlus(-Math.Exp(l)), l => -Math.Exp(l) / Precise.OneMinusExp(-l))))
            : this;
    }

    /// <summary>The mean of two quantities, weighted by two chances. Its range never leaves theirs, however little is known of the weights.</summary>
    public static Jet Mean(LogChance xWeight, Jet x, LogChance yWeight, Jet y)
    {
        if (xWeight.IsZero || yWeight.IsZero)
            return xWeight.IsZero ? y : x;
        var share = Share.Of(xWeight, yWeight);
        var mean = share.Mean(x.Value, y.Value);
        if ((x.Slopes ?? y.Slopes ?? xWeight.Log.Slopes ?? yWeight.Log.Slopes) is not { Length: var sides })
            return new(mean);

        var pull = share.Variance * (x.Value - y.Value);
        var slopes = new Bounds[sides];
        for (var side = 0; side < sides; side++)
            slopes[side] = share.Mean(x.SlopeAt(side), y.SlopeAt(side)) + (pull * (xWeight.Log.SlopeAt(side) - yWeight.Log.SlopeAt(side)));
        return new(mean, slopes);
    }

    /// <summary>The slope of ln(p·x + q·y) in ln p, from ln(x/y). It is monotone in each.</summary>
    private static Bounds Leverage(Bounds p, Bounds q, Bounds ratio)
    {
        static double At(double p, double q, double ratio) => ratio > 0
            ? Precise.OneMinusExp(ratio) / (1 + Math.Exp(q - p - ratio))
            : -Precise.OneMinusExp(-ratio) / (Math.Exp(ratio) + Math.Exp(q - p));
        return Bounds.Safe(
            ratio.Low > 0 ? At(p.Low, q.High, ratio.Low) : At(p.High, q.Low, ratio.Low),
            ratio.High > 0 ? At(p.High, q.Low, ratio.High) : At(p.Low, q.High, ratio.High));
    }

    private static double LogSum(double x, double y) =>
        double.IsNegativeInfinity(Math.Min(x, y)) ? Math.Max(x, y) : Math.Min(0, Math.Max(x, y) + Precise.LogOnePlus(Math.Exp(-Math.Abs(x - y))));

    /// <summary>The least and the greatest x/(x + y), each beside 1 minus it.</summary>
    private readonly record struct Share((double Own, double Other) Least, (double Own, double Other) Greatest)
    {
        public Bounds Variance
        {
            get
            {
                var ends = Bounds.Hull(Least.Own * Least.Other, Greatest.Own * Greatest.Other);
                return Least.Own < 0.5 && Greatest.Own > 0.5 ? ends with { High = 0.25 } : ends;
            }
        }

        public static Share Of(LogChance x, LogChance y)
        {
            var odds = x.Log.Value - y.Log.Value;
            var least = Logistic(odds.Low);
            return new(least, odds.IsPoint ? least : Logistic(odds.High));
        }

        public Bounds Mean(Bounds x, Bounds y) =>
            Bounds.Safe(Mix(x.Low > y.Low ? Least : Greatest, x.Low, y.Low), Mix(x.High > y.High ? Greatest : Least, x.High, y.High));

        private static double Mix((double Own, double Other) share, double x, double y) =>
            x == y ? x : Bounds.Times(share.Own, x) + Bounds.Times(share.Other, y);

        private static (double, double) Logistic(double logOdds)
        {
            var odds = Math.Exp(-Math.Abs(logOdds));
            return logOdds > 0 ? (1 / (1 + odds), odds / (1 + odds)) : (odds / (1 + odds), 1 / (1 + odds));
        }
    }
}
