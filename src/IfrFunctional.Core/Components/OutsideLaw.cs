using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>A user's distribution on jets. It has bounds but no slopes, so a search over it converges slowly.</summary>
internal sealed class OutsideLaw(ILifetimeDistribution distribution) : ISearchableLaw
{
    public static ISearchableLaw For(ILifetimeDistribution distribution) => distribution as ISearchableLaw ?? new OutsideLaw(distribution);

    public (LogChance Works, LogChance Fails) Survival(double time, Jet[] parameters) =>
        LogChance.FromLogCumulativeHazard(Unknown(CumulativeHazard(time, parameters).Map(Math.Log), parameters));

    public Jet Hazard(double time, Jet[] parameters)
    {
        if (parameters.All(parameter => parameter.Value.IsPoint))
            return Survivals.Checked(distribution, time, distribution.Hazard(time, [.. parameters.Select(parameter => parameter.Value.Low)]));
        var bounds = ((IBoundedLifetimeDistribution)distribution)
            .HazardBounds(time, [.. parameters.Select(p => new Interval(p.Value.Low, p.Value.High))]);
        return Unknown(new(Math.Max(0, bounds.Lower), bounds.Upper), parameters);
    }

    public Jet LogHazardGain(double from, double to, Jet[] parameters) =>
        Unknown(CumulativeHazard(to, parameters) - CumulativeHazard(from, parameters), parameters).Log();

    private static Jet Unknown(Bounds value, Jet[] parameters) =>
        parameters.Aggregate((sum, next) => sum + next).Chain(value, Bounds.Entire);

    private Bounds CumulativeHazard(double time, Jet[] parameters) =>
        Survivals.CumulativeHazard(distribution, time, [.. parameters.Select(parameter => parameter.Value)]);
}
