using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>ln(life) is normal, with the mean ln(median) and the deviation sigma.</summary>
internal sealed class Lognormal : ILifetimeDistribution, ISearchableLaw
{
    public string Name => "lognormal";

    public IReadOnlyList<LifetimeParameter> Parameters { get; } = [new("median", ParameterEffect.Lengthens, MayBeZero: true), new("sigma", ParameterEffect.Reshapes)];

    public double CumulativeHazard(double time, ReadOnlySpan<double> parameters) =>
        time == 0 ? 0 : Precise.NormalCumulativeHazard(Math.Log(time / parameters[0]) / parameters[1]);

    public double Hazard(double time, ReadOnlySpan<double> parameters) => Hazard(time, [(Jet)Math.Max(parameters[0], BoxSearch.Floor), parameters[1]]).Value.Low;

    public (LogChance Works, LogChance Fails) Survival(double time, Jet[] parameters)
    {
        if (time == 0)
            return (LogChance.One, LogChance.Zero);
        var score = Score(time, parameters);
        return (new(-NormalCumulativeHazard(score)), new(-NormalCumulativeHazard(-score)));
    }

    public Jet Hazard(double time, Jet[] parameters) => time == 0 ? 0 : (LogHazardPerLogTime(time, parameters) - Math.Log(time)).Exp();

    public Jet LogHazardGain(double from, double to, Jet[] parameters)
    {
        var span = Precise.LogOnePlus((to - from) / from);
        if (span > parameters[1].Value.Low / 2)
            return (NormalCumulativeHazard(Score(to, parameters)) - NormalCumulativeHazard(Score(from, parameters))).Log();

        // Over a short window the two cumulative hazards cancel, so integrate the hazard instead.
        return Quadrature.Nodes(0, span)
            .Aggregate((Jet)0, (sum, node) => sum + (node.Weight * LogHazardPerLogTime(from * Math.Exp(node.Point), parameters).Exp()))
            .Log();
    }

    private static Jet Score(double time, Jet[] parameters) => (Math.Log(time) - parameters[0].Log()) * parameters[1].Map(x => 1 / x, x => -1 / x / x);

    private static Jet NormalCumulativeHazard(Jet score) => score.Map(Precise.NormalCumulativeHazard, z => Math.Exp(Precise.NormalLogHazard(z)));

    private static Jet LogHazardPerLogTime(double time, Jet[] parameters) =>
        Score(time, parameters).Map(Precise.NormalLogHazard, Precise.NormalHazardExcess) - parameters[1].Log();
}
