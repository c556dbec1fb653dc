using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Lifetimes.Families;

/// <summary>A family of lifetime distributions, written once for every arithmetic.</summary>
internal abstract class Distribution : ILifetimeDistribution
{
    public abstract string Name { get; }

    public abstract IReadOnlyList<LifetimeParameter> Parameters { get; }

    /// <summary>The family as its user knows it.</summary>
    public virtual ILifetimeDistribution Family => this;

    /// <summary>See <see cref="ILife.Onset"/>.</summary>
    public virtual int? Onset => null;

    /// <summary>See <see cref="ILife.HasCorners"/>.</summary>
    public virtual bool HasCorners => false;

    /// <summary>See <see cref="ILife.CornersAt"/>.</summary>
    public virtual double[] CornersAt(ReadOnlySpan<double> parameters) => [];

    /// <summary>H(t) = −ln R(t).</summary>
    public abstract T CumulativeHazard<T>(Real time, ReadOnlySpan<T> parameters)
        where T : IReal<T>;

    /// <summary>h(t) = H′(t).</summary>
    public abstract T Hazard<T>(Real time, ReadOnlySpan<T> parameters)
        where T : IReal<T>;

    /// <summary>
    /// H(from + span) − H(from), for times above 0. A family that can do without the subtraction keeps more digits.
    /// </summary>
    public virtual T HazardGain<T>(double from, double span, ReadOnlySpan<T> parameters)
        where T : IReal<T> =>
        T.Within(CumulativeHazard(from + span, parameters) - CumulativeHazard(from, parameters), Bounds.NotNegative);

    /// <summary>H(t) on plain doubles.</summary>
    public virtual double PlainCumulativeHazard(double time, ReadOnlySpan<double> parameters)
    {
        Span<Real> reals = stackalloc Real[parameters.Length];
        for (var i = 0; i < reals.Length; i++)
            reals[i] = parameters[i];
        return (double)CumulativeHazard<Real>(time, reals);
    }

    /// <summary>The parameters of the same life on a clock that runs so many times as fast; null if there are none.</summary>
    public virtual T[]? Hastened<T>(T haste, ReadOnlySpan<T> parameters)
        where T : IReal<T> => null;

    /// <summary>See <see cref="ILife.PowerOfTime"/>.</summary>
    public virtual double? PowerOfTime(ReadOnlySpan<Cut> box) => null;

    /// <summary>
    /// Whether a parameter says how long lives are, as a rate or a scale does and a shape or a location does not.
    /// </summary>
    public virtual bool SetsSize(int parameter) => Parameters[parameter].Effect != ParameterEffect.Reshapes;

    /// <summary>A life of this family over parameters that a spread has widened.</summary>
    public virtual Validation<Problem, Behaviour> Widened(ImmutableArray<Number> parameters) => Lifetime.Create(Family, parameters);

    public virtual Effect EffectOnReliability(int parameter) =>
        Parameters[parameter].Effect switch
        {
            ParameterEffect.Shortens => Effect.Lowers,
            ParameterEffect.Lengthens => Effect.Raises,
            _ => Effect.RaisesOrLowers,
        };

    double ILifetimeDistribution.CumulativeHazard(double time, ReadOnlySpan<double> parameters) =>
        PlainCumulativeHazard(time, parameters);

    double ILifetimeDistribution.Hazard(double time, ReadOnlySpan<double> parameters) =>
        (double)Hazard<Real>(time, Reals(parameters));

    private static Real[] Reals(ReadOnlySpan<double> values) =>
        Array.ConvertAll(values.ToArray(), value => (Real)value);
}
