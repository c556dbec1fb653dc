using System.Numerics;
using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Chains;

/// <summary>
/// The arithmetic that chains are solved in: numbers that are never negative, with no subtraction, so that no digits
/// cancel.
/// <see cref="Plain"/> and <see cref="Wide"/> are single numbers; <see cref="LogSloped"/> is a range with its slopes.
/// </summary>
internal interface INonNegative<T>
    : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IDivisionOperators<T, T, T>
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

    /// <summary>The mean of x and y under two weights; y where both weights are 0.</summary>
    static abstract T Mean(T xWeight, T x, T yWeight, T y);

    /// <summary>
    /// A formula that is written in the general arithmetic, such as the reliability of a Weibull unit.
    /// </summary>
    static abstract WithComplement<T> Of(IMeasure formula, ReadOnlySpan<WithComplement<T>> inputs);
}

/// <summary>A calculation that is written once, for single numbers and for ranges.</summary>
internal interface ICalculation
{
    T[] At<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T>;
}
