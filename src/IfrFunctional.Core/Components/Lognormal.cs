using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>ln(life) is normal, with the mean ln(median) and the deviation sigma.</summary>
internal sealed class Lognormal : ILifetimeDistribution, ISearchableLaw
{
    public string Name => "lognormal";

    public IReadOnlyList<LifetimeParameter> Parameters { get; } =
    [
        new("median", ParameterEffect.Lengthens, MayBeZero: true), new("sigma", ParameterEffect.Reshapes),
    ];

    public double CumulativeHazard(double time, ReadOnlySpan<double> parameters) =>
        time == 0 ? 0 : Precise.NormalCumulativeHazard(Math.Log(time / parameters[0]) / parameters[1]);

    public double Hazard(double time, ReadOnlySpan<double> parameters) =>
        Hazard(time, [(Jet)Math.Max(parameters[0], BoxSearch.Floor), parameters[1]]).Value.Low;

    public (LogChance Works, LogChance Fails) Survival(double time, Jet[] parameters)
    {
        if (time == 0)
            return (LogChance.One, LogChance.Zero);
        var score = Score(time, parameters);
        return (new(-NormalCumulativeHazard(score)), new(-NormalCumulativeHazard(-score)));
    }

    public Jet Hazard(double time, Jet[] parameters) =>
        time == 0 ? 0 : (
            Score(time, parameters).Map(Precise.NormalLogHazard, Precise.NormalHazardExcess) - parameters[1].Log() - Math.Log(time)).Exp();

    // The gain rises with the window's start and with its length, and both slopes fall with each, since the normal hazard is log-concave.
    public Jet LogHazardGain(double from, double to, Jet[] parameters)
    {
        if (from == to)
            return double.NegativeInfinity;
        var (start, length) = (Score(from, parameters), Precise.LogOnePlus((to - from) / from) * Reciprocal(parameters[1]));
        var least = Gain(start.Value.Low, length.Value.Low);
        var greatest = start.Value.IsPoint && length.Value.IsPoint ? least : Gain(start.Value.High, length.Value.High);
        var slopes = start.Chain(0, Bounds.Hull(greatest.ByStart, least.ByStart)) + length.Chain(0, Bounds.Hull(greatest.ByLength, least.ByLength));
        return slopes with { Value = Bounds.Hull(least.Log, greatest.Log) };
    }

    /// <summary>ln(H(start + length) − H(start)) for the standard normal, and its two slopes.</summary>
    private static (double Log, double ByStart, double ByLength) Gain(double start, double length)
    {
        static double LogH(double z) => z < -9 ? -Precise.NormalCumulativeHazard(-z) : Math.Log(Precise.NormalCumulativeHazard(z));
        var (end, atEnd) = (start + length, Precise.NormalLogHazard(start + length));

        // Over a short window the two cumulative hazards cancel, so integrate the hazard instead.
        var growth = LogH(end) - LogH(start);
        var log = growth > 0.01
            ? LogH(end) + Math.Log(Precise.OneMinusExp(growth))
            : atEnd + Math.Log(Quadrature.Nodes(0, length).Sum(node => node.Weight * Math.Exp(Precise.NormalLogHazard(start + node.Point) - atEnd)));
        return (log, Math.Exp(atEnd - log) * Precise.OneMinusExp(atEnd - Precise.NormalLogHazard(start)), Math.Exp(atEnd - log));
    }

    private static Jet Reciprocal(Jet sigma) => sigma.Map(x => 1 / x, x => -1 / x / x);

    private static Jet Score(double time, Jet[] parameters) => (Math.Log(time) - parameters[0].Log()) * Reciprocal(parameters[1]);

    private static Jet NormalCumulativeHazard(Jet score) => score.Map(Precise.NormalCumulativeHazard, z => Math.Exp(Precise.NormalLogHazard(z)));
}
