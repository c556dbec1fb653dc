using IfrFunctional.Core.Lifetimes.Families;

namespace IfrFunctional;

/// <summary>
/// The built-in lifetime distributions.
/// A triangle in a rate is no triangle in the mean, so each way of writing one is its own family.
/// </summary>
public static class Distributions
{
    /// <summary>R = exp(−rate·t).</summary>
    public static ILifetimeDistribution Exponential { get; } = new PowerLaw("exponential", 1, Rate("rate"));

    /// <summary>R = exp(−t/mean).</summary>
    public static ILifetimeDistribution ExponentialByMean { get; } = new PowerLaw("exponential", 1, Scale("mean"));

    /// <summary>R = exp(−(t/scale)^shape), with the parameters shape and scale.</summary>
    public static ILifetimeDistribution Weibull { get; } = new PowerLaw("weibull", null, Scale("scale"));

    /// <summary>R = exp(−coefficient·t^shape), with the parameters shape and coefficient.</summary>
    public static ILifetimeDistribution WeibullByCoefficient { get; } =
        new PowerLaw("weibull", null, Rate("coefficient"));

    /// <summary>R = exp(−t²/(2·scale²)).</summary>
    public static ILifetimeDistribution Rayleigh { get; } = new PowerLaw("rayleigh", 2, Scale("scale"), factor: 0.5);

    /// <summary>R = exp(−coefficient·t²).</summary>
    public static ILifetimeDistribution RayleighByCoefficient { get; } =
        new PowerLaw("rayleigh", 2, Rate("coefficient"));

    /// <summary>R = 1 − Φ(ln(t/median)/sigma), with the parameters median and sigma.</summary>
    public static ILifetimeDistribution Lognormal { get; } = new Lognormal();

    /// <summary>
    /// R = exp(−((t − location)/scale)^shape) after the location, with the parameters shape, scale and location.
    /// </summary>
    public static ILifetimeDistribution WeibullWithLocation { get; } = new LocatedWeibull();

    /// <summary>A normal life that is cut off at 0, with the mean and the sd that it has before the cut.</summary>
    public static ILifetimeDistribution Normal { get; } = new Normal();

    /// <summary>R = Γ(shape, t/scale)/Γ(shape), with the parameters shape and scale.</summary>
    public static ILifetimeDistribution Gamma { get; } = new Gamma(byRate: false);

    /// <summary>R = Γ(shape, rate·t)/Γ(shape), with the parameters shape and rate. A whole shape makes it Erlang's.</summary>
    public static ILifetimeDistribution GammaByRate { get; } = new Gamma(byRate: true);

    private static LifetimeParameter Rate(string name) => new(name, ParameterEffect.Shortens, MayBeZero: true);

    private static LifetimeParameter Scale(string name) => new(name, ParameterEffect.Lengthens, MayBeZero: true);
}
