using IfrFunctional.Core.Approximate;
using IfrFunctional.Core.Expressions;
using IfrFunctional.Laws.Cases;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Further functions of numbers, and the approximations of gates, against their definitions.</summary>
internal static class FunctionLaws
{
    private static readonly Tolerance Near = new(1e-12, 1e-15);

    /// <summary>Also where a user's function falls with one argument.</summary>
    public static Law MonotoneFunctionActsOnTheEnds { get; } =
        new Claim(
            "The greater and the lesser of two numbers, and any function that is monotone in each, "
            + "take each end from ends.",
            "max(A, B)[α] = [max(a₁, b₁), max(a₂, b₂)]")
        {
            Cost = 3,
        }.ForAll(Generators.Numbers(new(0.1, 9)), Generators.Numbers(new(0.1, 9)), (x, y) =>
        {
            var (a, b) = (x.BetaCut(1), y.BetaCut(1));
            var quotient = FuzzyNumber.Map([x, y], values => values[0] / values[1]);
            return Law.Equal(FuzzyNumber.Max(x, y).BetaCut(1), (Math.Max(a.Lower, b.Lower), Math.Max(a.Upper, b.Upper)), Near)
                & Law.Equal(FuzzyNumber.Min(x, y).BetaCut(1), (Math.Min(a.Lower, b.Lower), Math.Min(a.Upper, b.Upper)), Near)
                & Law.Equal(quotient.BetaCut(1), (a.Lower / b.Upper, a.Upper / b.Lower), Near);
        });

    /// <summary>The logarithm of a reliability is minus a cumulative hazard.</summary>
    public static Law LogarithmNearOneKeepsItsDigits { get; } =
        new Claim("The logarithm of a reliability has its digits however near to 1 that is.", "ln e^−λt = −λt")
        {
            Cost = 5,
        }.ForAll(Between(1e-25, 0.5), rate =>
        {
            var x = FuzzyNumber.Interval(rate, 2 * rate).Named("x");
            var reliability = Block.Component("unit", Failure.Exponential(x)).Reliability(1);
            return Law.Equal(reliability.Ln().AlphaCut(0), (-2 * rate, -rate), Search)
                & Law.Equal((reliability.Ln() + (2 * x)).AlphaCut(0), (rate, 2 * rate), Search);
        });

    /// <summary>However often it is reused, and whatever stands beside it.</summary>
    public static Law OnlyANameMakesOneValue { get; } =
        new Claim(
            "In a formula that is used twice, a named number is one value and a number without a name is two.",
            "9(x + U) − (x + U) = 8x + 9U − U′; a result is an interval only if all its inputs are")
        {
            Cost = 5,
        }.ForAll(Between(0.1, 3), Between(0.1, 3), (named, unnamed) =>
        {
            var x = FuzzyNumber.Interval(1, 1 + named).Named("x");
            var (mixed, pure) = (x + FuzzyNumber.Triangular(0, unnamed / 2, unnamed), (x * x) + 1);
            var near = Search with { Absolute = 1e-12 };

            return Law.Equal(((9 * mixed) - mixed).AlphaCut(0), (8 - unnamed, 8 + (8 * named) + (9 * unnamed)), near)
                & Law.Same(pure.Form, NumberForm.Interval)
                & Law.Same(mixed.Form, NumberForm.Computed);
        });

    /// <summary>Open-PSA's product, with factors of either sign, and its choice between fuzzy values.</summary>
    public static Law ProductFollowsTheSignsOfItsFactors { get; } =
        new Claim(
            "An event that is a product with a negative factor falls as its other factor rises.",
            "1 − (−c)·(−q) = 1 − c·q")
        {
            Cost = 5,
        }.ForAll(Between(0.1, 0.9), Between(0.1, 2), Between(0.1, 2), (share, rate, time) =>
        {
            static Expression Of(string name, params Expression[] arguments) => Expression.Of(name, null, arguments);
            var worn = Of("exponential", Expression.Of(FuzzyNumber.Interval(rate, 2 * rate).Number), Expression.Time);
            var negative = Of("mul", Expression.Of(-share), worn);
            var isLate = Of("gt", Expression.Time, Expression.Of(1));
            var whole = Of("add", Expression.Of(1), Of("ite", isLate, negative, Of("neg", worn)));

            double At(double x) => 1 - ((time > 1 ? share : 1) * (1 - Math.Exp(-x * time)));
            var cut = Block.Component("event", Failure.OfExpression(whole)).Unavailability(time).AlphaCut(0);

            return Law.Equal(cut, (At(2 * rate), At(rate)), Search);
        });

    /// <summary>With NOT, XOR, constants and names.</summary>
    public static Law EveryGateHasItsOwnFormula { get; } =
        new Claim(
            "With no repeated unit, arithmetic gate by gate has the exact nominal value for gates of every kind.",
            "gate-by-gate(R) = R at the nominal point")
        {
            Cost = 5,
        }.ForAll(Between(0.05, 0.95).Many(5, 5), Gen.Elements(true, false).ToArbitrary(), (chances, works) =>
        {
            var units = SystemCases.Units(chances.Select(chance => Failure.Reliability(chance)));
            var odd = FaultTree.Xor(units[..3]).Named("odd");
            var system = Block.AtLeast(2, odd, FaultTree.Not(units[3]), units[4], Block.Constant(works));

            return Law.Equal(system.GateByGateApproximation().Nominal(), system.Reliability().Nominal(), Near);
        });

    /// <summary>For a series of two triangles.</summary>
    public static Law WeakestTNormMovesOneFactorAtATime { get; } =
        new Claim(
            "Under the weakest t-norm one factor of a product ranges over its cut while the other stays in its core.",
            "(A·B)[α] = A[α]·B[1] ∪ A[1]·B[α]")
        {
            Cost = 3,
        }.ForAll(Between(0.05, 0.95).Many(6, 6), corners =>
        {
            double[] a = [.. corners[..3].Order()],
                b = [.. corners[3..].Order()];
            var system = Block.Series(
                Block.Component("A", FuzzyNumber.Triangular(a[0], a[1], a[2])),
                Block.Component("B", FuzzyNumber.Triangular(b[0], b[1], b[2])));
            var cut = system.WeakestTNormApproximation().AlphaCut(0);

            var exact = system.Reliability();
            var (core, support) = (exact.AlphaCut(1), exact.AlphaCut(0));
            var triangle = Approximations.Triangle(exact.Heights, core, support, core, support);
            var halfway = triangle.Match(number => new FuzzyNumber(number).AlphaCut(0.5), _ => Cut.Empty);

            return Law.Equal(cut, (Math.Min(a[0] * b[1], a[1] * b[0]), Math.Max(a[2] * b[1], a[1] * b[2])), Near)
                & Law.Equal(halfway, ((support.Lower + core.Lower) / 2, (support.Upper + core.Upper) / 2), Near);
        });

    /// <summary>The formula's hazard comes from the rules of differentiation, and its directions from bounds.</summary>
    public static Law FormulaOfALifeIsThatLife { get; } =
        new Claim(
            "A life whose reliability is written as Weibull's formula has the measures of a Weibull life.",
            "M(t ↦ exp(−(t/scale)^shape)) = M(weibull(shape, scale))")
        {
            Cost = 100,
        }.ForAll(Generators.Numbers(new(0.7, 3)), Generators.Numbers(new(1, 9)), Times, (shape, scale, time) =>
        {
            var written = Block.Component("unit", Failure.FromReliability(t => (-(t / scale).Pow(shape)).Exp()));
            var builtIn = Block.Component("unit", Failure.Weibull(shape, scale));
            return Law.All([
                Law.Equal(written.Unreliability(time), builtIn.Unreliability(time), Search),
                Law.Equal(written.Hazard(time), builtIn.Hazard(time), Search),
                Law.Equal(written.Mttf(), builtIn.Mttf(), Search),
            ]);
        });

    /// <summary>For a tail that is a power of the time, after a corner.</summary>
    public static Law ParetoLifeHasItsMeans { get; } =
        new Claim(
            "A Pareto life, written with min, has the textbook's mean, and at an age beyond its scale the textbook's remaining life.",
            "MTTF = ak/(a − 1); at the age x ≥ k, x/(a − 1)")
        {
            Cost = 30,
        }.ForAll(Between(1.05, 6), Between(0.01, 1e4), Between(1, 50), (a, k, later) =>
        {
            var unit = Block.Component("unit", Failure.FromReliability(t => FuzzyNumber.Min(1, (k / t).Pow(a))));
            return Law.All([
                Law.Equal(unit.Mttf().Nominal(), a * k / (a - 1), Integral),
                Law.Equal(unit.AtAge(later * k).Mttf().Nominal(), later * k / (a - 1), Integral),
            ]);
        });

    /// <summary>The scores of a typed-in number.</summary>
    public static Law ScoresAreMeansOfCorners { get; } =
        new Claim(
            "The score of a number is the mean of the corners of μ, and its accuracy the mean of those of μ and ν.",
            "S = (a + b + c + d)/4; accuracy = (S + S′)/2")
        {
            Cost = 10,
        }.ForAll(Generators.Numbers(new(0.1, 9)), number =>
        {
            static double Mean(Trapezoid corners) => (corners.A + corners.B + corners.C + corners.D) / 4;
            var summary = number.Summarize();
            return Law.All([
                Law.Equal(summary.Score!.Value, Mean(number.Inner()), Near),
                Law.Equal(summary.Accuracy!.Value, (Mean(number.Inner()) + Mean(number.Outer())) / 2, Near),
            ]);
        });

    /// <summary>The laws of this chapter.</summary>
    public static IReadOnlyList<Law> All { get; } =
    [
        MonotoneFunctionActsOnTheEnds,
        LogarithmNearOneKeepsItsDigits,
        OnlyANameMakesOneValue,
        ProductFollowsTheSignsOfItsFactors,
        EveryGateHasItsOwnFormula,
        WeakestTNormMovesOneFactorAtATime,
        FormulaOfALifeIsThatLife,
        ParetoLifeHasItsMeans,
        ScoresAreMeansOfCorners,
    ];
}
