using IfrFunctional.Core.Expressions;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Laws.Cases;

/// <summary>
/// An expression of Open-PSA in a number x from 0.5 to 2 and the time, beside the same formula in doubles.
/// </summary>
internal sealed record OperatorCase(string Text, Func<Expression, Expression> Build, Func<double, double, double> Value)
{
    private static readonly OperatorCase X = new("x", x => x, (x, _) => x);
    private static readonly OperatorCase Time = new("t", _ => Expression.Time, (_, time) => time);

    /// <summary>Every operator that takes fuzzy numbers, over arguments at which it is defined.</summary>
    public static Arbitrary<OperatorCase> Fuzzy { get; } = Signed(depth: 2).ToArbitrary();

    /// <summary>The operators that take only crisp arguments, applied to the time.</summary>
    public static Gen<OperatorCase> OfTime =>
        from constant in Gen.Elements(0.5, 1, 1.5).Select(Constant)
        let small = Of("div", v => v[0] / v[1], Time, Constant(4))
        let truth = Of("lt", v => Truth(v[0] < v[1]), Time, constant)
        from drawn in Gen.Elements(
            Of("abs", v => Math.Abs(v[0]), Of("sub", v => v[0] - v[1], Time, constant)),
            Of("sin", v => Math.Sin(v[0]), Time),
            Of("cos", v => Math.Cos(v[0]), Time),
            Of("tan", v => Math.Tan(v[0]), small),
            Of("asin", v => Math.Asin(v[0]), small),
            Of("acos", v => Math.Acos(v[0]), small),
            Of("atan", v => Math.Atan(v[0]), Time),
            Of("sinh", v => Math.Sinh(v[0]), small),
            Of("cosh", v => Math.Cosh(v[0]), small),
            Of("tanh", v => Math.Tanh(v[0]), Time),
            Of("ceil", v => Math.Ceiling(v[0]), Time),
            Of("floor", v => Math.Floor(v[0]), Time),
            Of("mod", v => v[0] % v[1], Time, constant),
            Of("pi", _ => Math.PI),
            truth,
            Of("gt", v => Truth(v[0] > v[1]), Time, constant),
            Of("leq", v => Truth(v[0] <= v[1]), Time, constant),
            Of("geq", v => Truth(v[0] >= v[1]), Time, constant),
            Of("eq", v => Truth(v[0] == v[1]), Time, constant),
            Of("df", v => Truth(v[0] != v[1]), Time, constant),
            Of("not", v => 1 - v[0], truth),
            Of("and", v => v[0] * v[1], truth, Constant(1)),
            Of("or", v => Math.Max(v[0], v[1]), truth, Constant(0)))
        select drawn;

    public override string ToString() => Text;

    private static double Truth(bool holds) => holds ? 1 : 0;

    private static OperatorCase Constant(double value) =>
        new(NumberText.Exact(value), _ => Expression.Of(value), (_, _) => value);

    private static OperatorCase Of(string name, Func<double[], double> value, params OperatorCase[] arguments) =>
        new(
            $"{name}({string.Join(", ", arguments.AsEnumerable())})",
            x => Expression.Of(name, null, arguments.Select(argument => argument.Build(x))),
            (x, time) => value(Array.ConvertAll(arguments, argument => argument.Value(x, time))));

    private static Gen<OperatorCase> Positive(int depth) =>
        depth == 0
            ? Gen.Elements(X, X, X, Time, Constant(0.7))
            : from a in Positive(depth - 1)
              from b in Positive(0)
              from c in Positive(0)
              from condition in OfTime
              from drawn in Gen.Elements(
                  a,
                  Of("add", v => v[0] + v[1] + v[2], a, b, c),
                  Of("mul", v => v[0] * v[1], a, b),
                  Of("div", v => v[0] / v[1], b, a),
                  Of("sqrt", v => Math.Sqrt(v[0]), a),
                  Of("pow", v => Math.Pow(v[0], v[1]), a, b),
                  Of("min", v => Math.Min(v[0], v[1]), a, b),
                  Of("max", v => Math.Max(v[0], v[1]), a, b),
                  Of("mean", v => (v[0] + v[1] + v[2]) / 3, a, b, c),
                  Of("ite", v => v[0] != 0 ? v[1] : v[2], condition, a, b),
                  Of("switch", v => v[2] != 0 ? v[3] : v[4], Constant(0), c, condition, a, b))
              select drawn;

    private static Gen<OperatorCase> Signed(int depth) =>
        depth == 0
            ? Gen.OneOf(Positive(1), Positive(1), OfTime)
            : from a in Signed(depth - 1)
              from b in Signed(0)
              from positive in Positive(1)
              from drawn in Gen.Elements(
                  Of("neg", v => -v[0], a),
                  Of("sub", v => v[0] - v[1], a, b),
                  Of("sub", v => v[0] - v[1], b, a),
                  Of("mul", v => v[0] * v[1], a, b),
                  Of("div", v => v[0] / v[1], a, positive),
                  Of("log", v => Math.Log(v[0]), positive),
                  Of("log10", v => Math.Log10(v[0]), positive),
                  Of("exp", v => Math.Exp(v[0]), Of("neg", v => -v[0], positive)),
                  Of("pow", v => v[0] * v[0], b, Constant(2)),
                  Of("min", v => Math.Min(v[0], v[1]), a, b))
              select drawn;
}
