using static IfrFunctional.Formats.Mef.Argument;

namespace IfrFunctional.Formats.Mef;

/// <summary>The format's arithmetic, built-in laws and random deviates. A truth is 1 or 0, and a deviate is its mean.</summary>
internal static class Operations
{
    public static Operation CommonShare => Of(x => x[0] * x[1], Probability("distribution"), Probability("factor"));

    public static Operation OwnShare => CommonShare with { Compute = x => x[0] * (1 - x[1]) };

    private static Argument Rate => NotNegative("failure rate");

    private static Argument Time => NotNegative("time");

    /// <summary>The operation with this tag, in its form for this many arguments; null if there is none.</summary>
    public static Operation? For(string tag, int count) => tag switch
    {
        "pi" => Of(_ => Math.PI),
        "neg" => Unary(x => -x),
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
        "exp" => Unary(Math.Exp),
        "log" => Unary(Math.Log),
        "log10" => Unary(Math.Log10),
        "sqrt" => Unary(Math.Sqrt),
        "ceil" => Unary(Math.Ceiling),
        "floor" => Unary(Math.Floor),
        "mod" => Binary((x, y) => x % y),
        "pow" => Binary(Math.Pow),
        "add" => Fold((x, y) => x + y),
        "sub" => Fold((x, y) => x - y),
        "mul" => Fold((x, y) => x * y),
        "div" => Fold((x, y) => x / y),
        "min" => Fold(Math.Min),
        "max" => Fold(Math.Max),
        "mean" => new((1, Grammar.Many), x => x.Average()),

        "not" => Unary(x => x == 0 ? 1 : 0),
        "and" => new((1, Grammar.Many), x => x.Contains(0) ? 0 : 1),
        "or" => new((1, Grammar.Many), x => x.Any(value => value != 0) ? 1 : 0),
        "eq" => Test((x, y) => x == y),
        "df" => Test((x, y) => x != y),
        "lt" => Test((x, y) => x < y),
        "gt" => Test((x, y) => x > y),
        "leq" => Test((x, y) => x <= y),
        "geq" => Test((x, y) => x >= y),
        "ite" => new((3, 3), _ => double.NaN) { IsChoice = true },
        "switch" => new((1, Grammar.Many), _ => double.NaN) { IsChoice = true },

        "exponential" => Of(x => BuiltIns.Failed(x[0] * x[1]), Rate, Time),
        "GLM" => Of(x => BuiltIns.Repaired(x[0], x[1], x[2], x[3]), Probability("probability on demand"), Rate, NotNegative("repair rate"), Time),
        "Weibull" => Of(
            x => x[3] <= x[2] ? 0 : BuiltIns.Failed(Math.Pow((x[3] - x[2]) / x[0], x[1])),
            Positive("scale"),
            Positive("shape"),
            NotNegative("time shift"),
            Time),
        "periodic-test" when count == 5 => Of(
            x => BuiltIns.TestedAndRepaired(x[0], x[1], x[2], x[3], x[4]), Rate, NotNegative("repair rate"), Positive("test interval"), NotNegative("first test"), Time),
        "periodic-test" => Of(
            x => BuiltIns.Tested(x[0], x[1], x[2], x[3]), Rate, Positive("test interval"), NotNegative("first test"), Time) with
        { Count = (4, 5) },

        "uniform-deviate" => Binary((lower, upper) => lower <= upper ? (lower + upper) / 2 : double.NaN),
        "normal-deviate" => Of(x => x[0], Any("mean"), NotNegative("deviation")),
        "lognormal-deviate" when count == 3 =>
            Of(x => x[0], NotNegative("mean"), new("error factor", "of 1 or more", x => x >= 1), Probability("confidence level")),
        "lognormal-deviate" => Of(x => Math.Exp(x[0] + (x[1] * x[1] / 2)), Any("μ"), NotNegative("σ")) with { Count = (2, 3) },
        "gamma-deviate" => Of(x => x[0] * x[1], Positive("shape"), Positive("scale")),
        "beta-deviate" => Of(x => x[0] / (x[0] + x[1]), Positive("α"), Positive("β")),
        "histogram" => new((2, Grammar.Many), BuiltIns.HistogramMean),
        _ => null,
    };

    private static Operation Of(Func<double[], double> compute, params Argument[] arguments) =>
        new((arguments.Length, arguments.Length), compute, arguments);

    private static Operation Unary(Func<double, double> compute) => new((1, 1), x => compute(x[0]));

    private static Operation Binary(Func<double, double, double> compute) => new((2, 2), x => compute(x[0], x[1]));

    private static Operation Test(Func<double, double, bool> holds) => Binary((x, y) => holds(x, y) ? 1 : 0);

    private static Operation Fold(Func<double, double, double> step) => new((1, Grammar.Many), x => x.Aggregate(step));
}
