using IfrFunctional.Core.Numbers;

namespace IfrFunctional;

// Operands vary independently, so x − x is not 0 unless x is Named.
// For a system in which a unit occurs twice, use Block.
public sealed partial class FuzzyNumber
{
    /// <summary>The sum, exact at every level.</summary>
    public static FuzzyNumber operator +(FuzzyNumber left, FuzzyNumber right) =>
        new(Arithmetic.Add(NotNull(left).Number, NotNull(right).Number));

    /// <summary>The difference of two quantities that vary independently, exact at every level.</summary>
    public static FuzzyNumber operator -(FuzzyNumber left, FuzzyNumber right) =>
        new(Arithmetic.Subtract(NotNull(left).Number, NotNull(right).Number));

    /// <summary>The negative.</summary>
    public static FuzzyNumber operator -(FuzzyNumber value) => LinearCombination((-1, value));

    /// <summary>The product, exact at every level and for any signs. It is not a triangle.</summary>
    public static FuzzyNumber operator *(FuzzyNumber left, FuzzyNumber right) =>
        new(Arithmetic.Multiply(NotNull(left).Number, NotNull(right).Number));

    /// <summary>The quotient, where the divisor cannot be 0.</summary>
    public static FuzzyNumber operator /(FuzzyNumber left, FuzzyNumber right) =>
        new(Arithmetic.Divide(NotNull(left).Number, NotNull(right).Number).OrThrow());

    /// <summary>The sum of any count of numbers; 0 for none.</summary>
    public static FuzzyNumber Sum(params IEnumerable<FuzzyNumber> numbers) => new(Arithmetic.Sum(Unwrap(numbers)));

    /// <summary>Σ weight × number, with weights of any sign.</summary>
    public static FuzzyNumber LinearCombination(params IEnumerable<(double Weight, FuzzyNumber Number)> terms) =>
        new(
            Arithmetic
                .LinearCombination(NotNull(terms).Select(term => (term.Weight, NotNull(term.Number).Number)))
                .OrThrow());

    /// <summary>A pure function of up to 12 numbers that is monotone in each while the others are held fixed.</summary>
    public static FuzzyNumber Map(IEnumerable<FuzzyNumber> numbers, Func<IReadOnlyList<double>, double> monotone) =>
        new(Arithmetic.Map(Unwrap(numbers), NotNull(monotone)).OrThrow());

    /// <summary>
    /// The range of any formula, monotone or not, that is built with this type's operators and functions from the
    /// numbers that it is handed.
    /// Each of those is one value however often it is used: <c>Range([x], v => v[0] * (1 - v[0]))</c> over [0, 1] is
    /// [0, 0.25].
    /// </summary>
    public static FuzzyNumber Range(
        IEnumerable<FuzzyNumber> numbers,
        Func<IReadOnlyList<FuzzyNumber>, FuzzyNumber> formula)
    {
        NotNull(formula);
        return new(
            Arithmetic
                .Range(Unwrap(numbers), values =>
                    NotNull(formula([.. values.Select(value => new FuzzyNumber(value))])).Number)
                .OrThrow());
    }

    /// <summary>The greater of two numbers.</summary>
    public static FuzzyNumber Max(FuzzyNumber left, FuzzyNumber right) =>
        new(Arithmetic.Max(NotNull(left).Number, NotNull(right).Number));

    /// <summary>The lesser of two numbers.</summary>
    public static FuzzyNumber Min(FuzzyNumber left, FuzzyNumber right) =>
        new(Arithmetic.Min(NotNull(left).Number, NotNull(right).Number));

    /// <summary>e to the power of this number.</summary>
    public FuzzyNumber Exp() => new(Arithmetic.Exp(Number));

    /// <summary>The natural logarithm of a number that stays above 0.</summary>
    public FuzzyNumber Ln() => new(Arithmetic.Ln(Number).OrThrow());

    /// <summary>The square root of a number that is never negative.</summary>
    public FuzzyNumber Sqrt() => new(Arithmetic.Sqrt(Number).OrThrow());

    /// <summary>This number to a power. It may be negative only under one whole exponent.</summary>
    public FuzzyNumber Pow(FuzzyNumber exponent) => new(Arithmetic.Pow(Number, NotNull(exponent).Number).OrThrow());

    /// <summary>
    /// This number as a named parameter: one unknown value wherever it occurs, in arithmetic, in components and in the
    /// measures of systems.
    /// </summary>
    public FuzzyNumber Named(string name) => new(NamedParameters.Create(NotNull(name), Number).OrThrow());

    /// <summary>A pure function of this number that only rises, or only falls, over all of it.</summary>
    public FuzzyNumber Map(Func<double, double> monotone) => new(Arithmetic.Map(Number, NotNull(monotone)).OrThrow());

    /// <summary>1 minus this number. Unlike a subtraction it keeps the digits of a small result.</summary>
    public FuzzyNumber Complement() => new(Arithmetic.Complement(Number));

    internal static IEnumerable<Number> Unwrap(IEnumerable<FuzzyNumber> numbers) =>
        NotNull(numbers).Select(number => NotNull(number).Number);
}
