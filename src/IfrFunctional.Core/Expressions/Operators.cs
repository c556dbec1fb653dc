using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension.Operations;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Expressions;

/// <summary>Arithmetic, by the operations that numbers have, and logic. A truth is 1 or 0.</summary>
internal static class Operators
{
    public static Operator? For(string name, int count) =>
        name switch
        {
            "neg" => new(1, 1, new WeightedSum([-1])),
            "exp" => new(1, 1, new Exponential()) { KeepsSign = true },
            "log" => new(1, 1, new Logarithm()) { IsDefinedOver = x => x[0].Lower > 0 },
            "log10" => new(1, 1, Rising(new CommonLogarithm(), name, count)) { IsDefinedOver = x => x[0].Lower > 0 },
            "sqrt" => new(1, 1, Rising(new SquareRoot(), name, count))
            {
                IsDefinedOver = x => x[0].Lower >= 0,
                KeepsSign = true,
            },
            "pow" => new(2, 2, new Power(BaseMayBeNegative: true)) { IsDefinedOver = HasPower, KeepsSign = true },
            "add" => OfMany(Sum(count, later: 1), keepsSign: true),
            "sub" => OfMany(Sum(count, later: -1), keepsSign: false),
            "mul" => new(1, Operator.Many, new Chained(new Product(), count))
            {
                KeepsSign = true,
                EffectIfNoneIsNegative = _ => Effect.Raises,
            },
            "div" => new(1, Operator.Many, new Chained(new Quotient(), count))
            {
                IsDefinedOver = x => !x.Skip(1).Any(HoldsZero),
                KeepsSign = true,
                EffectIfNoneIsNegative = argument => argument == 0 ? Effect.Raises : Effect.Lowers,
            },
            "min" => OfMany(Rising(new Least(), name, count), keepsSign: true),
            "max" => OfMany(new Chained(Arithmetic.GreaterOfTwo, count), keepsSign: true),
            "mean" => OfMany(Rising(new Average(), name, count), keepsSign: true),
            "ite" => new(3, 3, Rising(new Choice(), name, count)) { KeepsSign = true },
            "switch" => OfMany(Rising(new Choice(), name, count), keepsSign: true),

            "pi" => new(0, 0, _ => Math.PI),
            "abs" => Unary(Math.Abs),
            "acos" => Unary(Math.Acos),
            "asin" => Unary(Math.Asin),
            "atan" => Unary(Math.Atan),
            "cos" => Unary(Math.Cos),
            "cosh" => Unary(Math.Cosh),
            "sin" => Unary(Math.Sin),
            "sinh" => Unary(Math.Sinh),
            "tan" => Unary(Math.Tan),
            "tanh" => Unary(Math.Tanh),
            "ceil" => Unary(Math.Ceiling),
            "floor" => Unary(Math.Floor),
            "mod" => new(2, 2, x => x[0] % x[1]),

            "not" => Unary(x => x == 0 ? 1 : 0),
            "and" => new(1, Operator.Many, x => x.Contains(0) ? 0 : 1),
            "or" => new(1, Operator.Many, x => x.Any(value => value != 0) ? 1 : 0),
            "eq" => Test((x, y) => x == y),
            "df" => Test((x, y) => x != y),
            "lt" => Test((x, y) => x < y),
            "gt" => Test((x, y) => x > y),
            "leq" => Test((x, y) => x <= y),
            "geq" => Test((x, y) => x >= y),
            _ => null,
        };

    private static Operator OfMany(IOperation operation, bool keepsSign) =>
        new(1, Operator.Many, operation) { KeepsSign = keepsSign };

    private static WeightedSum Sum(int count, double later) =>
        new([.. Enumerable.Range(0, count).Select(term => term == 0 ? 1 : later)]);

    private static NamedFunction Rising(NamedFunction function, string name, int count) =>
        function with { Name = name, ArgumentEffects = [.. Enumerable.Repeat(Effect.Raises, count)] };

    private static bool HasPower((double Lower, double Upper)[] x)
    {
        var (bases, exponents) = (x[0], x[1]);
        var isWhole = exponents.Lower == exponents.Upper && double.IsInteger(exponents.Lower);
        return (bases.Lower >= 0 || isWhole) && (!HoldsZero(bases) || exponents.Lower >= 0);
    }

    private static bool HoldsZero((double Lower, double Upper) range) => range.Lower <= 0 && range.Upper >= 0;

    private static Operator Unary(Func<double, double> compute) => new(1, 1, x => compute(x[0]));

    private static Operator Test(Func<double, double, bool> holds) => new(2, 2, x => holds(x[0], x[1]) ? 1 : 0);
}
