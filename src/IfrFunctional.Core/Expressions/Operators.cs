namespace IfrFunctional.Core.Expressions;

/// <summary>Arithmetic and logic. A truth is 1 or 0.</summary>
internal static class Operators
{
    public static Operator? For(string name) =>
        name switch
        {
            "neg" => Smooth(name, 1, 1, x => -x[0]),
            "exp" => Smooth(name, 1, 1, x => Math.Exp(x[0])),
            "log" => Smooth(name, 1, 1, x => Math.Log(x[0])),
            "log10" => Smooth(name, 1, 1, x => Math.Log10(x[0])),
            "sqrt" => Smooth(name, 1, 1, x => Math.Sqrt(x[0])),
            "pow" => Smooth(name, 2, 2, x => Math.Pow(x[0], x[1])),
            "add" => Smooth(name, 1, Operator.Many, x => x.Aggregate((a, b) => a + b)),
            "sub" => Smooth(name, 1, Operator.Many, x => x.Aggregate((a, b) => a - b)),
            "mul" => Smooth(name, 1, Operator.Many, x => x.Aggregate((a, b) => a * b)),
            "div" => Smooth(name, 1, Operator.Many, x => x.Aggregate((a, b) => a / b)),
            "min" => Smooth(name, 1, Operator.Many, x => x.Min()),
            "max" => Smooth(name, 1, Operator.Many, x => x.Max()),
            "mean" => Smooth(name, 1, Operator.Many, x => x.Average()),
            "ite" => Smooth(name, 3, 3, _ => double.NaN),
            "switch" => Smooth(name, 1, Operator.Many, _ => double.NaN),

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

    private static Operator Smooth(string name, int least, int most, Func<double[], double> compute) =>
        new(least, most, compute) { Function = new FuzzyArithmetic(name) };

    private static Operator Unary(Func<double, double> compute) => new(1, 1, x => compute(x[0]));

    private static Operator Test(Func<double, double, bool> holds) => new(2, 2, x => holds(x[0], x[1]) ? 1 : 0);
}
