using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>
/// The arithmetic that chains are solved in: numbers that are never negative, with no subtraction, so that no digits
/// cancel.
/// <see cref="Plain"/> and <see cref="Real"/> are single numbers; <see cref="LogSloped"/> is a range with its slopes.
/// The default value of each is 0.
/// </summary>
internal interface INonNegative<T> : IArithmetic<T>
    where T : INonNegative<T>
{
    bool IsZero { get; }

    /// <summary>The least value that it stands for.</summary>
    double Low { get; }

    /// <summary>The greatest value that it stands for.</summary>
    double High { get; }

    static abstract implicit operator T(double value);

    /// <summary>1 − x, for an x that is well below 1.</summary>
    static abstract T OneMinus(T x);

    static abstract T Pow(T x, int power);

    /// <summary>A formula of real numbers, such as the reliability of a Weibull unit.</summary>
    static abstract WithComplement<T> Of(IFormula formula, ReadOnlySpan<WithComplement<T>> inputs);

    // Bare doubles can take shorter ways.

    static virtual bool IsDouble => false;

    /// <summary>Adds factor × source to the target as far as whole vectors reach, and says how far that is.</summary>
    static virtual int AddInLanes(Span<T> target, T factor, ReadOnlySpan<T> source) => 0;

    /// <summary>The same for a division of each value by one that is above 0.</summary>
    static virtual int DivideInLanes(Span<T> values, T divisor) => 0;

    /// <summary>The same for <see cref="Step"/> on chances, lane by lane.</summary>
    static virtual int StepInLanes(Span<T> results, ReadOnlySpan<T> p, ReadOnlySpan<T> x, ReadOnlySpan<T> q, ReadOnlySpan<T> y) => 0;

    // The rest matter only to ranges.

    static virtual bool HoldsRanges => false;

    /// <summary>The box that x ranges over; null for a single number.</summary>
    static virtual SlopedBox? BoxOf(T x) => null;

    /// <summary>x at the centre of its box.</summary>
    static virtual double CentreOf(T x) => x.Low;

    /// <summary>A quantity from its value at the centre, bounds on it, and bounds on its slope in each input.</summary>
    static virtual T WithSlopes(double centre, Extent range, Extent[] slopes, WithComplement<T>[] inputs) =>
        throw new InvalidOperationException("A single number cannot stand for a range.");

    /// <summary>A quantity of which only bounds are known, and that it depends on these inputs alone.</summary>
    static virtual T Within(Extent range, IEnumerable<WithComplement<T>> inputs) =>
        throw new InvalidOperationException("A single number cannot stand for a range.");

    /// <summary>p·x + q·y, where p + q = 1. Bounds that know this keep the sign of a slope that x and y share with p.</summary>
    static virtual T Step(T p, T x, T q, T y) => (p * x) + (q * y);

    /// <summary>For each set of chances, the mean of the rows under it; null where no ranges are among them.</summary>
    static virtual T[][]? MeansInLanes(T[][] chances, T[][] rows) => null;

    /// <summary>For each mean number of ticks, each set of chances after them; null where no ranges are among them.</summary>
    static virtual T[][][]? TicksInLanes(T[][] chances, (int From, int To, T Chance)[] moves, double[] meanTicks) => null;

    /// <summary>x, with a second bound on the same quantity.</summary>
    static virtual T Narrowed(T x, T bound) => x;
}
