using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Laws.Cases;
using MathNet.Numerics;

namespace IfrFunctional.Laws.Oracles;

/// <summary>
/// The classical formulas, written plainly and apart from the library's, for the laws to compare it with.
/// </summary>
internal static class Textbook
{
    public static double Mix(double from, double to, double share) =>
        from == to ? from : ((1 - share) * from) + (share * to);

    /// <summary>The cut of a typed-in number, from its definition.</summary>
    public static Interval Cut(FuzzyNumber number, Level level)
    {
        var (mu, nu, delta) = (number.Heights.Mu, number.Heights.Nu, number.Heights.Delta);
        var (a, b, c, d) = level.IsAlpha ? number.Inner() : number.Outer();
        var s = level.IsAlpha
            ? Math.Pow(level.Value / mu, delta)
            : (Math.Pow(level.Value, delta) - Math.Pow(nu, delta)) / (1 - Math.Pow(nu, delta));
        return level.IsAlpha ? new(a + ((b - a) * s), d - ((d - c) * s)) : new(b - ((b - a) * s), c + ((d - c) * s));
    }

    /// <summary>A unit's chance of working and its density of failure, at crisp parameters.</summary>
    public static (Chance Chance, double Density) Unit(Behaviour behaviour, Chance[] parameters, double time)
    {
        var (first, last) = (parameters[0].Works, parameters[^1].Works);
        switch (behaviour)
        {
            case FixedProbability unit:
                return (unit.IsUnreliability ? parameters[0].Swapped : parameters[0], 0);
            case Repairable:
                var (repair, fresh) = (1 / last, Chance.Survives((first + (1 / last)) * time));
                return (
                    new((repair + (first * fresh.Works)) / (first + repair), first * fresh.Fails / (first + repair)),
                    0);
            case Lifetime { Distribution: var family } when family == Distributions.Lognormal:
                var z = Math.Log(time / first) / last;
                return (new(Tail(z), Tail(-z)), Math.Exp(-z * z / 2) / (Constants.Sqrt2Pi * last * time));
            case Lifetime { Distribution: OwnDistributions.IOwn own }:
                var survives = Chance.Survives(own.CumulativeHazard(time, [first, last]));
                return (survives, own.Hazard(time, [first, last]) * survives.Works);
            default:
                var (shape, hazard) = PowerLaw(((Lifetime)behaviour).Distribution, first, last, time);
                return (Chance.Survives(hazard), shape * hazard / time * Math.Exp(-hazard));
        }
    }

    /// <summary>
    /// ∫f(t)dt from 0 to ∞ by the trapezoid rule in ln t, which converges geometrically for a smooth curve that dies
    /// away.
    /// </summary>
    public static double OverAllTime(Func<double, double> curve, double step = 0.06)
    {
        double sum = 0,
            term = 1;
        for (var i = (int)(-36 / step); i * step < 700 && term > 1e-15 * sum; i++)
            sum += term = Math.Exp(i * step) * curve(Math.Exp(i * step));
        return sum * step;
    }

    /// <summary>
    /// The greatest value over [0, 1]ⁿ: side by side, a grid that is narrowed around each of its peaks.
    /// </summary>
    public static double Greatest(int sides, Func<double[], double> function) =>
        sides == 0
            ? function([])
            : Peak(
                share => Greatest(sides - 1, rest => function([share, .. rest])),
                0,
                1,
                steps: sides == 1 ? 24 : 12,
                rounds: 8);

    private static double Peak(Func<double, double> function, double from, double to, int steps, int rounds)
    {
        double Point(int i) => Mix(from, to, Math.Clamp(i, 0, steps) / (double)steps);
        double[] values = [.. Enumerable.Range(0, steps + 1).Select(i => function(Point(i)))];
        var peaks = Enumerable
            .Range(0, rounds == 0 ? 0 : steps + 1)
            .Where(i => values[i] >= values[Math.Max(0, i - 1)] && values[i] >= values[Math.Min(steps, i + 1)])
            .OrderByDescending(i => values[i])
            .Take(steps > 4 ? 2 : 1);
        return values.Concat(peaks.Select(i => Peak(function, Point(i - 1), Point(i + 1), 4, rounds - 1))).Max();
    }

    private static double Tail(double z) => SpecialFunctions.Erfc(z / Constants.Sqrt2) / 2;

    private static (double Shape, double CumulativeHazard) PowerLaw(
        ILifetimeDistribution family,
        double first,
        double last,
        double time) =>
        family == Distributions.Exponential ? (1, last * time)
        : family == Distributions.ExponentialByMean ? (1, time / last)
        : family == Distributions.Rayleigh ? (2, time * time / (2 * last * last))
        : family == Distributions.RayleighByCoefficient ? (2, last * time * time)
        : family == Distributions.Weibull ? (first, Math.Pow(time / last, first))
        : (first, last * Math.Pow(time, first));
}
