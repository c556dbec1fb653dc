using System.Numerics;
using FsCheck;
using FsCheck.Fluent;
using IfrFunctional.Core.Engine.Numerics.Rounding;
using IfrFunctional.Core.Tracing;
using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;

namespace IfrFunctional.PropertyTests.Arithmetics;

/// <summary>Each of the core's arithmetics against exact fractions. They are internal, so these laws are not in the package.</summary>
internal static class ArithmeticsLaws
{
    // How many times the outward width a calculation that rounds to nearest may be off by.
    private const double Roundings = 100;

    private static readonly string[] Names = ["x", "y", "p"];

    private static readonly Arbitrary<double> Doubles = Gen.OneOf(
        from bits in Gen.Choose(0, int.MaxValue).ArrayOf(2)
        from sign in Gen.Elements(-1, 1)
        from exponent in Gen.OneOf(Gen.Choose(-8, 8), Gen.Choose(-8, 8), Gen.Choose(-1074, 1023))
        select sign * Math.ScaleB(1 + Math.ScaleB((((long)bits[0] << 31) | (uint)bits[1]) >> 10, -52), exponent),
        Gen.Choose(-2000, 2000).Select(whole => whole / 8.0)).ToArbitrary();

    public static Law DirectedRoundingIsTight { get; } = new Claim(
        "An outward sum, product or quotient of doubles holds the exact one, and its ends are at most two doubles apart.", "x ∘ y ∈ [↓, ↑]")
        .ForAll(Doubles, Doubles, (x, y) =>
        {
            static void Holds(string what, Outward found, Rational exact) => Demand(
                exact.IsBetween(found.Low, found.High) && found.High <= Math.BitIncrement(Math.BitIncrement(found.Low)),
                $"the {what} is {found.Low} to {found.High}, for {exact}");

            var (one, other) = (Outward.Exactly(x), Outward.Exactly(y));
            Holds("sum", one + other, Rational.Of(x) + Rational.Of(y));
            Holds("product", one * other, Rational.Of(x) * Rational.Of(y));
            if (y != 0)
                Holds("quotient", one / other, Rational.Of(x) / Rational.Of(y));
        });

    public static Law SeriesHoldExpAndLog { get; } = new Claim(
        "The outward exp and log of a double hold the 80-digit value, and are within 1e-14 of it.", "exp x ∈ Exp(x); ln x ∈ Log(x)")
        .ForAll(Doubles, Gen.Choose(-760_000, 760_000).ToArbitrary(), (x, thousandths) =>
        {
            static void Holds(string what, Outward found, Rational exact)
            {
                Demand(exact.IsBetween(found.Low, found.High), $"{what} is {found.Low} to {found.High}, for {exact}");
                if (double.IsFinite(found.High))
                    new Tolerance(1e-14, 1e-320).Equal($"the lower end of {what}", found.Low, found.High);
            }

            foreach (var power in new[] { x, thousandths / 1e3 }.Where(power => Math.Abs(power) is > 1e-40 and < 800))
            {
                Holds("exp", OutwardSeries.Exp(power), Rational.Exp(Rational.Of(power)));
                Holds("exp − 1", OutwardSeries.ExpMinusOne(power), Rational.Exp(Rational.Of(power)) - 1);
            }

            if (Math.Abs(x) is not (0 or 1))
                Holds("log", OutwardSeries.Log(Math.Abs(x)), Rational.Log(Rational.Of(Math.Abs(x))));
            if (x > -1 && Math.Abs(x) > 1e-40)
                Holds("log(1 + x)", OutwardSeries.LogOnePlus(x), Rational.Log(1 + Rational.Of(x)));
        });

    public static Law OutwardHoldsTheExactResult { get; } = new Claim(
        "In outward intervals a formula holds its exact value and its exact slopes at every point of the box.", "f(x) ∈ F(X); ∂f(x) ∈ ∂F(X)")
        .ForAll(FormulaCase.Any, drawn =>
        {
            // The fractions' own exp and log are off in the 80th digit, and a difference quotient in the 30th.
            static void Holds(string what, Outward found, Rational exact, double slack) => Demand(
                exact.IsBetween(found.Low - slack, found.High + slack), $"{what} is {found.Low} to {found.High}, for {exact}");

            var sloped = drawn.SlopedOver(side => new(side.Low, side.High));
            Holds("the value at the point", drawn.At((side, _) => Outward.Exactly(side.Point)), drawn.Value, 1e-60);
            Holds("the value", drawn.At((side, _) => new Outward(side.Low, side.High)), drawn.Value, 1e-60);
            Holds("the value beside its slopes", sloped.Value, drawn.Value, 1e-60);
            for (var side = 0; side < Formula.Variables; side++)
                Holds("a slope", sloped.Slope(side), drawn.Slope(side), 1e-20);
        });

    public static Law RealIsNearTheExactResult { get; } = new Claim(
        "In reals a formula is within rounding of its exact value, and a scale beyond the doubles changes nothing.", "f(x) ≈ exact; (s·x + s·y)/s = x + y")
        .ForAll(FormulaCase.Any, Gen.Choose(-3000, 3000).ToArbitrary(), (drawn, exponent) =>
        {
            var found = drawn.At((side, _) => (Real)side.Point);
            Holds("the value", found, drawn.Value, drawn.Rounding.Value);

            var (scale, x, y) = (Real.Exp(exponent), drawn.Box[0].Point, drawn.Box[1].Point);
            var near = new Tolerance(1e-11);
            near.Equal("a scaled sum", (double)(((scale * x) + (scale * y)) / scale), x + y);
            near.Equal("a scaled logarithm", (double)Real.Log(scale * x), exponent + Math.Log(x));
            near.Equal("a scaled root", (double)(Real.Pow(scale * scale * x, 0.5) / scale), Math.Sqrt(x));
            Demand(scale * x < scale * y == x < y && scale < 1 == exponent < 0, $"scaled values are out of order");
        });

    public static Law GradientHoldsTheExactResult { get; } = new Claim(
        "The bounds that a search works with hold, up to rounding, the exact value and the exact slopes at every point of the box.",
        "f(x) ∈ F(X); ∂f(x) ∈ ∂F(X)")
        .ForAll(FormulaCase.Any, FormulaCase.Any, FormulaCase.Any, (first, second, third) =>
        {
            foreach (var drawn in new[] { first, second, third })
                HoldsWithSlopes(drawn);
        });

    public static Law StepHoldsUnderLooseBounds { get; } = new Claim(
        "The bounds on a step hold its value, also where a chance and its complement are bounded apart, one more loosely than the other.",
        "p ∈ P, 1 − p ∈ Q ⇒ p·x + (1 − p)·y ∈ Step(P, Q, x, y)")
        .ForAll(Arbitraries.Shares.Many(3, 3), Gen.Elements(0, 0, 0.01, 0.3).ArrayOf(4).ToArbitrary(), (values, slack) =>
        {
            var (p, x, y) = (values[0], values[1], values[2]);
            Bounds works = new(p * (1 - slack[0]), p + slack[1]), fails = new((1 - p) * (1 - slack[2]), 1 - p + slack[3]);
            var unit = new Chances<Gradient>(Gradient.Constant(works), Gradient.Constant(fails));
            var found = Tape.Record(0, () => Gradient.Step(unit, x, y, Effect.Unknown)).Value;
            Holds("the step", found, Rational.Of((p * x) + ((1 - p) * y)), rounding: 0);
        });

    public static Law RecordedTextGivesItsValue { get; } = new Claim(
        "A formula that writes itself down has the value that it has in reals, and a reader who works out the text gets that value too.",
        "read(text(f)) = f(x)")
        .ForAll(FormulaCase.Any, drawn =>
        {
            var recorded = drawn.At((side, i) => Recorded.Input(WithComplement.Of(side.Point), Names[i]).Value);
            Holds("the value", recorded.Value, drawn.Value, drawn.Rounding.Value);
            var values = Names.Zip(drawn.Box, (name, side) => (name, side.Point)).ToDictionary();
            if (recorded.Print() is { } text)
                new Tolerance(1e-4, 1e-6).Equal($"the text {text}", new PrintedFormula(text, values).Value(), (double)drawn.Value);
        });

    public static Law LanesAreDoubles { get; } = new Claim(
        "Each vector lane gives what a double gives.", "(x ∘ y)ᵢ = xᵢ ∘ yᵢ")
        .ForAll(Doubles, Doubles, (x, y) =>
        {
            var (one, other) = (Lanes.Alternating(x, y), new Lanes(new Vector<double>(y)));
            var found = (((one * other) + one) - other).Values;
            for (var lane = 0; lane < Lanes.Count; lane++)
            {
                var own = lane % 2 == 0 ? x : y;
                Demand(found[lane].Equals((own * y) + own - y), $"lane {lane} is {found[lane]}");
            }
        });

    private static void HoldsWithSlopes(FormulaCase drawn)
    {
        var found = Tape.Record(Formula.Variables, () => drawn.At((side, i) => Gradient.Variable(i, new(side.Low, side.High), side.IsRelative)));
        var (value, rounding) = (drawn.Value, drawn.Rounding);
        Holds($"the value of {drawn.Formula}", found.Value, value, rounding.Value);
        foreach (var (i, side) in drawn.Box.Index())
        {
            // A relative slope is that of a logarithm, or in one.
            Bounds scale = (found.IsRelative ? (double)value : 1) / (side.IsRelative ? side.Point : 1);
            Holds($"slope {i} of {drawn.Formula}", found.Slopes[i] * scale, drawn.Slope(i), rounding.Slope(i) + rounding.Value);
        }
    }

    private static void Holds(string what, Bounds found, Rational exact, Outward rounding)
    {
        var tolerance = new Tolerance(1e-12, 1e-20 + (Roundings * (rounding.High - rounding.Low)));
        tolerance.AtLeast($"the upper bound on {what}", (double)found.High, (double)exact);
        tolerance.AtMost($"the lower bound on {what}", (double)found.Low, (double)exact);
    }
}
