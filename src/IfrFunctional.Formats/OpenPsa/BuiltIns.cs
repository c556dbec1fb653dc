using MathNet.Numerics;

namespace IfrFunctional.Formats.Mef;

/// <summary>The chance that a unit is down, by each of the format's laws, written so that a small one keeps its digits.</summary>
internal static class BuiltIns
{
    /// <summary>1 − e^−x.</summary>
    public static double Failed(double hazard) => hazard == 0 ? 0 : -SpecialFunctions.Expm1(-hazard);

    /// <summary>GLM: it may fail on demand at time 0, and from then on fails and is repaired at constant rates.</summary>
    public static double Repaired(double onDemand, double rate, double repairRate, double time)
    {
        var total = rate + repairRate;
        return total == 0 ? onDemand : Math.Min(1, (onDemand * Math.Exp(-total * time)) + (rate / total * Failed(total * time)));
    }

    /// <summary>Each test finds a failure and mends it at once. At the instant of a test the value is the one just before it.</summary>
    public static double Tested(double rate, double interval, double firstTest, double time) =>
        Failed(rate * (time <= firstTest ? time : SinceTest(time - firstTest, interval)));

    /// <summary>Each test finds a failure and starts a repair, which takes an exponential time.</summary>
    public static double TestedAndRepaired(double rate, double repairRate, double interval, double firstTest, double time)
    {
        if (time <= firstTest || rate == 0)
            return Failed(rate * time);
        var rest = SinceTest(time - firstTest, interval);
        var periods = Math.Round((time - firstTest - rest) / interval);

        // From test to test the unit is a chain of two states, which forgets its start by the factor 1 − mixing.
        var fails = Failed(rate * interval);
        var mixing = fails + UpAgain(rate, repairRate, interval);
        var forgotten = mixing < 0.5 ? Failed(-periods * SpecialFunctions.Log1p(-mixing)) : 1 - Math.Pow(1 - mixing, periods);
        var down = (Failed(rate * firstTest) * (1 - forgotten)) + (mixing == 0 ? 0 : fails / mixing * forgotten);
        return Math.Clamp((down * StillDown(rate, repairRate, rest)) + ((1 - down) * Failed(rate * rest)), 0, 1);
    }

    /// <summary>The mean of a histogram given as its lower bound, then each bin's upper bound and weight.</summary>
    public static double HistogramMean(double[] values)
    {
        var (lower, moment, total) = (values[0], 0.0, 0.0);
        foreach (var bin in values.Skip(1).Chunk(2))
        {
            if (bin[0] <= lower || bin[1] < 0)
                return double.NaN;
            (lower, moment, total) = (bin[0], moment + (bin[1] * (lower + bin[0]) / 2), total + bin[1]);
        }

        return moment / total;
    }

    // 0.9 is three intervals of 0.3, though in doubles a sliver is left over.
    private static double SinceTest(double elapsed, double interval) => elapsed % interval is var rest && rest > elapsed * 1e-15 ? rest : interval;

    /// <summary>The chance that a unit under repair at time 0 has been repaired, and has not failed again.</summary>
    private static double UpAgain(double rate, double repairRate, double time)
    {
        var gap = Math.Abs(repairRate - rate);
        return repairRate * Math.Exp(-Math.Min(rate, repairRate) * time) * (gap == 0 ? time : Failed(gap * time) / gap);
    }

    private static double StillDown(double rate, double repairRate, double time) => repairRate > 2 * rate
        ? Math.Exp(-repairRate * time) + (((repairRate * Failed(rate * time)) - (rate * Failed(repairRate * time))) / (repairRate - rate))
        : 1 - UpAgain(rate, repairRate, time);
}
