namespace IfrFunctional;

/// <summary>
/// A family of lifetime distributions with crisp parameters; the library makes them fuzzy.
/// Implement it to add your own.
/// Its methods must be pure. It gives reliability, availability, life and MTTF; to search over fuzzy parameters,
/// as hazard and P(n ≤ life ≤ m) do, implement <see cref="IBoundedLifetimeDistribution"/>.
/// </summary>
public interface ILifetimeDistribution
{
    /// <summary>The family's name, for messages and reports.</summary>
    string Name { get; }

    /// <summary>The parameters, in the order in which the methods receive them. None is ever negative.</summary>
    IReadOnlyList<LifetimeParameter> Parameters { get; }

    /// <summary>
    /// H(t) = −ln R(t). It is 0 at time 0, never falls, and at any one time is monotone in each parameter.
    /// </summary>
    double CumulativeHazard(double time, ReadOnlySpan<double> parameters);

    /// <summary>h(t), the slope of <see cref="CumulativeHazard"/> in time.</summary>
    double Hazard(double time, ReadOnlySpan<double> parameters);
}

/// <summary>A distribution that bounds its own hazard, which opens the measures that need a search.</summary>
public interface IBoundedLifetimeDistribution : ILifetimeDistribution
{
    /// <summary>
    /// An interval that holds the hazard for all parameters in a box, and shrinks to a point as the box does.
    /// </summary>
    Interval HazardBounds(double time, ReadOnlySpan<Interval> parameters);
}

/// <summary>One parameter of a distribution.</summary>
/// <param name="Name">Its name, such as <c>rate</c>.</param>
/// <param name="Effect">What a greater value does to the life.</param>
/// <param name="MayBeZero">Whether 0 is allowed.</param>
public sealed record LifetimeParameter(string Name, ParameterEffect Effect, bool MayBeZero = false);

/// <summary>What a greater value of a parameter does to reliability.</summary>
public enum ParameterEffect
{
    /// <summary>Lowers it at every time, as a rate does.</summary>
    Shortens,

    /// <summary>Raises it at every time, as a scale does.</summary>
    Lengthens,

    /// <summary>Raises it at some times and lowers it at others, as a Weibull shape does.</summary>
    Reshapes,
}
