using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Expressions;

/// <summary>The operators of arithmetic that take fuzzy arguments.</summary>
internal sealed record FuzzyArithmetic(string Name) : IFuzzyFunction
{
    public T At<T>(T[] x)
        where T : IReal<T> =>
        Name switch
        {
            "neg" => -x[0],
            "exp" => T.Exp(x[0]),
            "log" => T.Log(x[0]),
            "log10" => T.Log(x[0]) / Math.Log(10),
            "sqrt" => T.Pow(x[0], 0.5),
            "pow" => T.Pow(x[0], x[1]),
            "add" => x.Aggregate((a, b) => a + b),
            "sub" => x.Aggregate((a, b) => a - b),
            "mul" => x.Aggregate((a, b) => a * b),
            "div" => x.Aggregate((a, b) => a / b),
            "max" => x.Aggregate((a, b) => T.Apply(Greater.OfTwo, a, b)),
            "min" => x.Aggregate((a, b) => -T.Apply(Greater.OfTwo, -a, -b)),
            "mean" => x.Aggregate((a, b) => a + b) / x.Length,
            _ => x[Choices.Chosen(x.Length, condition => Crisp.Of(x[condition]) != 0)],
        };

    /// <summary>
    /// What a greater argument does. A product's or a quotient's is known only where no argument is negative.
    /// </summary>
    public Effect EffectOf(int argument, bool noneIsNegative) =>
        Name switch
        {
            "neg" => Effect.Lowers,
            "pow" => Effect.Unknown,
            "sub" => argument == 0 ? Effect.Raises : Effect.Lowers,
            "mul" or "div" when !noneIsNegative => Effect.RaisesOrLowers,
            "div" => argument == 0 ? Effect.Raises : Effect.Lowers,
            _ => Effect.Raises,
        };

    /// <summary>Whether the result is never negative when no argument is.</summary>
    public bool KeepsSign => Name is not ("neg" or "sub" or "log" or "log10");

    /// <summary>Whether it has a value everywhere in the ranges of its arguments.</summary>
    public bool IsDefinedOver(Interval[] ranges) =>
        Name switch
        {
            "log" or "log10" => ranges[0].Lower > 0,
            "sqrt" => ranges[0].Lower >= 0,
            "div" => !ranges.Skip(1).Any(HoldsZero),
            "pow" when ranges[0].Lower < 0 && !IsOneWholeNumber(ranges[1]) => false,
            "pow" => !HoldsZero(ranges[0]) || ranges[1].Lower >= 0,
            _ => true,
        };

    private static bool HoldsZero(Interval range) => range.Lower <= 0 && range.Upper >= 0;

    private static bool IsOneWholeNumber(Interval range) => range.Lower == range.Upper && double.IsInteger(range.Lower);
}

/// <summary>The arguments of a choice are pairs of a condition and a value, and then a default.</summary>
internal static class Choices
{
    public static bool IsCondition(int argument, int count) => argument % 2 == 0 && argument < count - 1;

    /// <summary>The place of the value after the first condition that holds, or else of the default.</summary>
    public static int Chosen(int count, Func<int, bool> holds)
    {
        for (var condition = 0; condition + 1 < count; condition += 2)
        {
            if (holds(condition))
                return condition + 1;
        }

        return count - 1;
    }
}
