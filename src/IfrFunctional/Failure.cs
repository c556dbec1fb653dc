using IfrFunctional.Core.Expressions;
using IfrFunctional.Core.Lifetimes;

namespace IfrFunctional;

/// <summary>How a component fails, for <see cref="Block.Component(string, Behaviour)"/>. Any parameter may be fuzzy.</summary>
public static class Failure
{
    /// <summary>A unit that works with this probability, and otherwise has failed from the start.</summary>
    public static Behaviour Reliability(FuzzyNumber reliability) => FixedProbability.OfReliability(NotNull(reliability).Number).OrThrow();

    /// <summary>A unit that has failed from the start with this probability, and otherwise never fails.</summary>
    public static Behaviour Unreliability(FuzzyNumber unreliability) => FixedProbability.OfUnreliability(NotNull(unreliability).Number).OrThrow();

    /// <summary>An event whose probability is a pure function of time. It has no lifetime, and so no hazard or MTTF.</summary>
    public static Behaviour Unreliability(Func<double, FuzzyNumber> atTime)
    {
        ArgumentNullException.ThrowIfNull(atTime);
        return new VaryingProbability(time => FixedProbability.OfUnreliability(atTime(time).Number));
    }

    /// <summary>An event whose probability is an expression of numbers and the time, such as a law of the Open-PSA format.</summary>
    public static Behaviour OfExpression(Expression probability) => EventProbability.Create(NotNull(probability)).OrThrow();

    /// <summary>R = exp(−rate·t).</summary>
    public static Behaviour Exponential(FuzzyNumber rate) => Lifetime(Distributions.Exponential, rate);

    /// <summary>R = exp(−(t/scale)^shape).</summary>
    public static Behaviour Weibull(FuzzyNumber shape, FuzzyNumber scale) => Lifetime(Distributions.Weibull, shape, scale);

    /// <summary>R = exp(−t²/(2·scale²)).</summary>
    public static Behaviour Rayleigh(FuzzyNumber scale) => Lifetime(Distributions.Rayleigh, scale);

    /// <summary>ln(life) is normal, with the mean ln(median) and the deviation sigma.</summary>
    public static Behaviour Lognormal(FuzzyNumber median, FuzzyNumber sigma) => Lifetime(Distributions.Lognormal, median, sigma);

    /// <summary>A life from any of the <see cref="Distributions"/>, or from your own, with a number for each of its parameters.</summary>
    public static Behaviour Lifetime(ILifetimeDistribution distribution, params IEnumerable<FuzzyNumber> parameters) =>
        Core.Lifetimes.Lifetime.Create(NotNull(distribution), FuzzyNumber.Unwrap(parameters)).OrThrow();

    /// <summary>A unit that works at time 0 and is repaired on its own. Its times to failure and to repair are exponential.</summary>
    public static Behaviour Repairable(FuzzyNumber rate, FuzzyNumber repairTime) =>
        Core.Lifetimes.Repairable.Create(NotNull(rate).Number, NotNull(repairTime).Number).OrThrow();
}
