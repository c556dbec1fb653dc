using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Extension.Operations;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Core.Numbers;

/// <summary>
/// Functions of numbers. Each cut of a result is the range of the function over its inputs' cuts at that level.
/// The inputs vary independently, so x − x is not 0, unless x is a named parameter: see <see cref="NamedParameters"/>.
/// </summary>
public static partial class Arithmetic
{
    /// <summary>x + y.</summary>
    public static Number Add(Number x, Number y) => Combine([(1, x), (1, y)]);

    /// <summary>x − y.</summary>
    public static Number Subtract(Number x, Number y) =>
        y is Formula && IsOne(x) ? Complement(y) : Combine([(1, x), (-1, y)]);

    /// <summary>The sum of any count of numbers; 0 for none.</summary>
    public static Number Sum(IEnumerable<Number> numbers) => Sum([.. numbers], SolveOptions.Default);

    /// <summary>Σ weight × number, with weights of any sign. One term gives a scalar multiple.</summary>
    public static Validation<Problem, Number> LinearCombination(IEnumerable<(double Weight, Number Number)> terms)
    {
        ImmutableArray<(double Weight, Number Number)> all = [.. terms];
        return Unless(all.Select(term => Finite("a weight", term.Weight)), () => Combine(all));
    }

    /// <summary>x × y, for any signs.</summary>
    public static Number Multiply(Number x, Number y) => ExtensionPrinciple.Apply(new Product(), [x, y]);

    /// <summary>x ÷ y, where y cannot be 0.</summary>
    public static Validation<Problem, Number> Divide(Number x, Number y)
    {
        var divisor = Cuts.OuterSupport(y);
        if (divisor.Contains(0))
            return Bad($"the divisor {Quoted(y)}ranges over {divisor}, which holds 0; keep it on one side of 0.");
        return ExtensionPrinciple.Apply(new Quotient(), [x, y]);
    }

    /// <summary>1 − x, with the digits of a small result kept.</summary>
    public static Number Complement(Number x) => ExtensionPrinciple.Apply(new OneMinus(), [x]);

    /// <summary>e^x.</summary>
    public static Number Exp(Number x) => ExtensionPrinciple.Apply(new Exponential(), [x]);

    /// <summary>The natural logarithm of a number that stays above 0.</summary>
    public static Validation<Problem, Number> Ln(Number x)
    {
        if (Cuts.OuterSupport(x).Lower <= 0)
            return Bad($"ln needs a number above 0, but {Reaches(x)}; keep all of it above 0.");
        return ExtensionPrinciple.Apply(new Logarithm(), [x]);
    }

    /// <summary>The square root of a number that is never negative.</summary>
    public static Validation<Problem, Number> Sqrt(Number x)
    {
        if (Cuts.OuterSupport(x).Lower < 0)
            return Bad($"sqrt needs a number that is 0 or more, but {Reaches(x)}; keep all of it at or above 0.");
        return Pow(x, Trapezoidal.Point(WithComplement.Of(0.5)));
    }

    /// <summary>
    /// x to a power. x may be negative only under one whole exponent, and 0 only under one that is not negative.
    /// </summary>
    public static Validation<Problem, Number> Pow(Number x, Number exponent)
    {
        var bases = Cuts.OuterSupport(x);
        var exponents = Cuts.OuterSupport(exponent);
        var isWhole = exponents.IsPoint && double.IsInteger(exponents.Lower);
        if (bases.Lower < 0 && !isWhole)
        {
            return Bad(
                $"a negative number has no power {exponent}, and {Reaches(x)}; keep it at or above 0, or give a whole exponent.");
        }

        if (bases.Contains(0) && exponents.Lower < 0)
        {
            return Bad(
                $"0 has no negative power, and the base {Quoted(x)}ranges over {bases}; keep it on one side of 0.");
        }

        return ExtensionPrinciple.Apply(new Power(BaseMayBeNegative: bases.Lower < 0), [x, exponent]);
    }

    /// <summary>The greater of two numbers.</summary>
    public static Number Max(Number x, Number y) => ExtensionPrinciple.Apply(GreaterOfTwo, [x, y]);

    /// <summary>The lesser of two numbers.</summary>
    public static Number Min(Number x, Number y) => ExtensionPrinciple.Apply(LesserOfTwo, [x, y]);

    /// <summary>A sum whose search, where its terms share parameters, follows the options.</summary>
    internal static Number Sum(ImmutableArray<Number> terms, SolveOptions options) =>
        Combine([.. terms.Select(term => (1.0, term))], options);

    internal static Call GreaterOfTwo { get; } = new("max", Greater.OfTwo, [Effect.Raises, Effect.Raises]);

    private static Call LesserOfTwo { get; } = new("min", Lesser.OfTwo, [Effect.Raises, Effect.Raises]);

    // Like terms are collected, as no search could show x − x to be 0 to any number of digits.
    private static Number Combine(ImmutableArray<(double Weight, Number Number)> terms, SolveOptions? options = null)
    {
        if (!terms.Any(term => term.Number is Formula))
        {
            var plain = new WeightedSum([.. terms.Select(term => term.Weight)]);
            return ExtensionPrinciple.Apply(plain, [.. terms.Select(term => term.Number)], options);
        }

        var alike = Enumerable
            .Range(0, terms.Length)
            .GroupBy(term => terms[term].Number is Formula { IsOneValue: true } one ? one : (object)term)
            .ToArray();
        var inputOf = alike.SelectMany((like, input) => like.Select(term => (term, input))).ToDictionary();
        var sum = new WeightedSum([.. alike.Select(like => like.Sum(term => terms[term].Weight))])
        {
            Terms = [.. terms.Select((term, place) => (term.Weight, inputOf[place]))],
        };
        return ExtensionPrinciple.Apply(sum, [.. alike.Select(like => terms[like.First()].Number)], options);
    }

    private static bool IsOne(Number x) =>
        x is Trapezoidal { IsPoint: true, IsPlainSet: true } crisp && crisp.Inner.A == WithComplement.One;

    private static string Quoted(Number x) => x is Formula { Written: { } text } ? $"{text} " : "";

    private static string Reaches(Number x) =>
        $"{x} reaches {NumberText.Rounded(Cuts.OuterSupport(x).Lower)}{NamedParameters.Where(x, End.Lower)}";
}
