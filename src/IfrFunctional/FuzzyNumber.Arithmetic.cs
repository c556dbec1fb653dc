using IfrFunctional.Core.Numbers;

namespace IfrFunctional;

// Operands vary independently, so x − x is not 0. For a system in which a unit occurs twice, use Block.
public sealed partial class FuzzyNumber
{
    /// <summary>The sum, exact at every level.</summary>
    public static FuzzyNumber operator +(FuzzyNumber left, FuzzyNumber right) => new(Arithmetic.Add(NotNull(left).Number, NotNull(right).Number));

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
        new(Arithmetic.LinearCombination(NotNull(terms).Select(term => (term.Weight, NotNull(term.Number).Number))).OrThrow());

    /// <summary>A pure function of up to 12 numbers that is monotone in each while the others are held fixed.</summary>
    public static FuzzyNumber Map(IEnumerable<FuzzyNumber> numbers, Func<IReadOnlyList<double>, double> monotone) =>
        new(Arithmetic.Map(Unwrap(numbers), NotNull(monotone)).OrThrow());

    /// <summary>A pure function of this number that only rises, or only falls, over all of it.</summary>
    public FuzzyNumber Map(Func<double, double> monotone) => new(Arithmetic.Map(Number, NotNull(monotone)).OrThrow());

    /// <summary>1 minus this number. Unlike a subtraction it keeps the digits of a small result.</summary>
    public FuzzyNumber Complement() => new(Arithmetic.Complement(Number));

    internal static IEnumerable<Number> Unwrap(IEnumerable<FuzzyNumber> numbers) => NotNull(numbers).Select(number => NotNull(number).Number);
}
