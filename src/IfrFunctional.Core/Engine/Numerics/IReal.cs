using System.Numerics;

namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>
/// The arithmetic that units and measures are written in. Read T as "a real number": with <see cref="Real"/> a formula
/// gives its value at a point, and with <see cref="Gradient"/> the same formula gives bounds on its value and its
/// slopes over a box.
/// </summary>
internal interface IReal<T> : IArithmetic<T>, ISubtractionOperators<T, T, T>, IUnaryNegationOperators<T, T>
    where T : IReal<T>
{
    static abstract implicit operator T(double value);

    static abstract T Of(Real value);

    /// <summary>The least and the greatest value that x stands for.</summary>
    static abstract Bounds RangeOf(T x);

    static abstract T Exp(T x);

    /// <summary>1 − e^−x, with the digits of a small result kept.</summary>
    static abstract T OneMinusExp(T x);

    static abstract T Log(T x);

    static abstract T Pow(T x, T exponent);

    /// <summary>Any other function.</summary>
    static abstract T Apply(IFunction function, params ReadOnlySpan<T> arguments);

    /// <summary>Whether x is one rounded number with no slopes, so that a calculation may take it as a double.</summary>
    static virtual bool IsNumber(T x) => false;

    /// <summary>Bounds on the results of a calculation whose inputs are not all such numbers.</summary>
    static virtual T[] Enclose(ICalculation calculation, ReadOnlySpan<WithComplement<T>> inputs) =>
        throw new InvalidOperationException("A chain is solved in rounded arithmetic only.");

    /// <summary>The same at many times.</summary>
    static virtual Func<double, T[]> Enclose(ICalculationOverTime calculation, ReadOnlySpan<WithComplement<T>> inputs) =>
        throw new InvalidOperationException("A chain is solved in rounded arithmetic only.");

    /// <summary>A costly formula; null where this arithmetic has no quicker way to it than to work it out.</summary>
    static virtual WithComplement<T>? Recall(RecalledFormula formula, ReadOnlySpan<WithComplement<T>> inputs) => null;

    // The rest have plain meanings, given here.
    // They are members because an arithmetic of bounds can do better than step by step.

    /// <summary>Shannon's step, p·ifWorks + q·ifFailed, where p + q = 1.</summary>
    /// <param name="unit">p and q.</param>
    /// <param name="ifWorks">The value given that the unit works.</param>
    /// <param name="ifFailed">The value given that it has failed.</param>
    /// <param name="effect">What a greater p is known to do to the result.</param>
    static virtual T Step(Chances<T> unit, T ifWorks, T ifFailed, Effect effect) =>
        Mixture.Of(unit.Works, unit.Fails, ifWorks, ifFailed);

    /// <summary>A value that is known to lie within some bounds.</summary>
    static virtual T Within(T value, Bounds known) => value;

    /// <summary>The same value where only its range matters, so that no slopes are worked out for it.</summary>
    static virtual T WithoutSlopes(T value) => value;

    /// <summary>A value that is never negative, and whose bounds may be off by so much.</summary>
    static virtual T Widened(T value, double error) => value;

    /// <summary>A value that is known to equal larger − smaller too.</summary>
    static virtual T AlsoDifference(T value, T larger, T smaller) => value;

    /// <summary>
    /// The result of a long calculation, such as one term of an integral.
    /// Nothing else that it computes may be used later.
    /// </summary>
    static virtual T Condensed(Func<T> calculation) => calculation();
}
