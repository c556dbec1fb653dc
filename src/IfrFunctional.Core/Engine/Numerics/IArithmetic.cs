using System.Numerics;

namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>
/// What every arithmetic has. <see cref="INonNegative{T}"/> adds what chains need, and <see cref="IReal{T}"/> what
/// formulas need. Each can call on the other: see <see cref="IFormula"/> and <see cref="ICalculation"/>.
/// Both declare the conversion from a double, since C# does not look for it in a base interface.
/// 0 × ∞ is 0, so that a rate of 0 never fails.
/// </summary>
internal interface IArithmetic<T>
    : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IDivisionOperators<T, T, T>
    where T : IArithmetic<T>
{
    /// <summary>The mean of x and y under two weights; y where both weights are 0.</summary>
    static abstract T Mean(T xWeight, T x, T yWeight, T y);
}

/// <summary>A function that is written once, for every arithmetic of real numbers.</summary>
internal interface IFormula
{
    /// <summary>
    /// True when the value is a chance, whose complement matters to as many digits as the value itself.
    /// </summary>
    bool IsProbability => false;

    /// <summary>The formula. Each input, and the result, comes with 1 minus it.</summary>
    WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>;
}

/// <summary>A calculation that is written once, for every arithmetic of numbers that are never negative.</summary>
internal interface ICalculation
{
    T[] At<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T>;
}

/// <summary>A calculation whose results are asked for at many times, which share their work.</summary>
internal interface ICalculationOverTime
{
    Func<double, T[]> At<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T>;
}
