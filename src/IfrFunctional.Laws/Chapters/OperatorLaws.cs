using IfrFunctional.Core.Expressions;
using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using MathNet.Numerics.Distributions;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>The arithmetic, the random deviates and the tests of the Open-PSA format.</summary>
internal static class OperatorLaws
{
    private static readonly Tolerance Near = new(2e-6, 1e-9);

    // Sometimes the very value that a condition compares the time with.
    private static readonly Arbitrary<double> Instants = Gen.OneOf(Reals(0.4, 2), Gen.Elements(0.5, 1, 1.5))
        .ToArbitrary();

    /// <summary>Against the same formula in doubles.</summary>
    public static Law ExpressionHasTheRangeOfItsFormula { get; } =
        new Claim(
            "An expression of a crisp number has its formula's value. That of a fuzzy number holds the value at each point of the cut.",
            "x ∈ X[α] ⇒ f(x, t) ∈ f(X, t)[α]")
        {
            Cost = 3,
        }.ForAll(OperatorCase.Fuzzy, Between(0.5, 1), Between(1, 2), Instants, (formula, low, high, time) =>
        {
            var fuzzy = formula.Build(Expression.Of(FuzzyNumber.Interval(low, high).Named("x").Number)).At(time);
            Demand(fuzzy.Fault is null, $"it is refused: {fuzzy.Fault}");
            var cut = (fuzzy.Constant is { } constant ? constant : new FuzzyNumber(fuzzy.Uncertain!)).AlphaCut(0);
            foreach (var x in new[] { 0, 0.3, 0.7, 1 }.Select(share => double.Lerp(low, high, share)))
            {
                Near.Equal(
                    $"the value at {x}",
                    formula.Build(Expression.Of(x)).At(time).Constant!.Value,
                    formula.Value(x, time));
                Near.Holds($"the value at {x}", cut, formula.Value(x, time));
            }
        });

    /// <summary>Against quadrature between the tests.</summary>
    public static Law EventFollowsItsExpression { get; } =
        new Claim(
            "The PFD of an event that is made of failure models, on any clock, is the mean of its formula over the time.",
            "PFD = ∫q(t) dt/T")
        {
            Cost = 2,
        }.ForAll(
            Between(0.1, 2),
            Between(0.1, 2),
            Gen.Choose(0, 5).Two().ToArbitrary(),
            Between(0.5, 3),
            (rate, other, forms, time) =>
            {
                var (clock, speed) = forms.Item1 switch
                {
                    0 => (Of("mul", Of(2), Expression.Time), 2),
                    1 => (Of("mul", Expression.Time, Of(0.5)), 0.5),
                    2 => (Of("div", Expression.Time, Of(4)), 0.25),
                    _ => (Expression.Time, 1),
                };
                var (tested, worn) = (
                    Of("periodic-test", Of(rate), Of(0.6), Of(0.2), clock),
                    Of("exponential", Of(other), Expression.Time));
                (Expression Expression, Func<double, double, double> Value) whole = forms.Item2 switch
                {
                    0 => (Of("mul", tested, worn, Of(0.9)), (q, w) => 0.9 * q * w),
                    1 => (Of("mean", tested, worn), (q, w) => (q + w) / 2),
                    2 => (Of("sub", Of(1), tested), (q, _) => 1 - q),
                    3 => (Of("div", tested, Of(2)), (q, _) => q / 2),
                    _ => (tested, (q, _) => q),
                };

                double At(double t, double latestTest) =>
                    whole.Value(1 - Math.Exp(-rate * speed * (t - latestTest)), 1 - Math.Exp(-other * t));
                double[] joints =
                [
                    0,
                    .. Enumerable.Range(0, 20).Select(i => (0.2 + (0.6 * i)) / speed).Where(t => t < time),
                    time,
                ];
                var integral = joints
                    .Zip(joints.Skip(1), (from, to) =>
                        MathNet.Numerics.Integrate.GaussLegendre(t => At(t, from), from, to, 20))
                    .Sum();
                var unit = Block.Component("event", Failure.OfExpression(whole.Expression));

                return Law.Equal(unit.Pfd(time).Nominal(), integral / time, Near);
            });

    /// <summary>Against the chain of a tested unit.</summary>
    public static Law PeriodicTestIsATestedUnit { get; } =
        new Claim(
            "A periodic test with repair has the unavailability, the PFD and the failures of a tested unit's chain.",
            "test(λ, μ, τ, θ, t) = U(t)")
        {
            Cost = 3,
        }.ForAll(
            Between(0.1, 3),
            Gen.OneOf(Reals(0.1, 3), Gen.Constant(0.0)).ToArbitrary(),
            Between(0.3, 5),
            (rate, given, time) =>
            {
                // The two rates are sometimes all but equal, where the formula's two exponentials cancel.
                var repairRate = given == 0 ? rate * (1 + 1e-6) : given;
                var chain = ListedChain.Tested(rate, 0.7071, 0.2071, diagnosed: 0, coverage: 1, 1 / repairRate);
                var (chances, spent) = chain.At(time);
                var test = Of("periodic-test", Of(rate), Of(repairRate), Of(0.7071), Of(0.2071), Expression.Time);
                var unit = Block.Component("event", Failure.OfExpression(test));

                return Law.Equal(unit.Unavailability(time).Nominal(), chain.Down(chances), Near)
                    & Law.Equal(unit.Pfd(time).Nominal(), chain.Down(spent) / time, Near)
                    & Law.Equal(unit.Failures(time).Nominal(), chain.Failing(spent), Near);
            });

    /// <summary>Against each distribution's own mean and cumulative probability.</summary>
    public static Law DeviateLeavesItsTails { get; } =
        new Claim(
            "A deviate counts as its mean. As a triangle it peaks at its median, and leaves half of what the confidence does not cover on each side.",
            "F(a) = (1 − c)/2; F(b) = ½; F(c) = (1 + c)/2").ForAll(
            Gen.Choose(0, 5).ToArbitrary(),
            Between(0.5, 2),
            Between(6, 9),
            Between(0.5, 0.99),
            (kind, a, b, confidence) =>
            {
                var sigma = Math.Log(b) / Normal.InvCDF(0, 1, 0.95);
                (Expression Deviate, IContinuousDistribution Peer) drawn = kind switch
                {
                    0 => (Of("uniform-deviate", Of(a), Of(b)), new ContinuousUniform(a, b)),
                    1 => (Of("normal-deviate", Of(b), Of(a)), new Normal(b, a)),
                    2 => (Of("lognormal-deviate", Of(-b), Of(a)), new LogNormal(-b, a)),
                    3 => (
                        Of("lognormal-deviate", Of(a), Of(b), Of(0.95)),
                        new LogNormal(Math.Log(a) - (sigma * sigma / 2), sigma)),
                    4 => (Of("gamma-deviate", Of(b), Of(a)), new Gamma(b, 1 / a)),
                    _ => (Of("beta-deviate", Of(a), Of(b)), new Beta(a, b)),
                };
                var triangle = new FuzzyNumber(drawn.Deviate.AsTriangle(confidence, "x").Uncertain!);

                var wide = Of("normal-deviate", Of(a), Of(b)).AsTriangle(0.9, "x");

                return Law.Equal(drawn.Deviate.Constant!.Value, drawn.Peer.Mean, Near)
                    & Law.Equal(drawn.Peer.CumulativeDistribution(triangle.Nominal()), 0.5, Near)
                    & Law.Equal(drawn.Peer.CumulativeDistribution(triangle.AlphaCut(0).Lower), (1 - confidence) / 2, Near)
                    & Law.Equal(drawn.Peer.CumulativeDistribution(triangle.AlphaCut(0).Upper), (1 + confidence) / 2, Near)
                    & Law.Equal(new FuzzyNumber(wide.Uncertain!).AlphaCut(0).Lower, 0, None);
            });

    /// <summary>As the format reads it, and with its values read as weights.</summary>
    public static Law HistogramWeighsItsBins { get; } =
        new Claim(
            "A histogram's values are as likely as their bins are wide. Read with weights, a bin's middle is as likely as its weight.",
            "mean = Σ vᵢ·(xᵢ − xᵢ₋₁)/(xₙ − x₀)")
        {
            Cost = 3,
        }.ForAll(Between(0.1, 2), Between(1.1, 1.9), Between(0.1, 0.4), Between(0.5, 0.9), (start, width, low, high) =>
        {
            var histogram = Of("histogram", Of(start), Of(start + width), Of(high), Of(start + width + 1), Of(low));
            var weighted = ((high * (start + (width / 2))) + (low * (start + width + 0.5))) / (high + low);

            var triangle = new FuzzyNumber(histogram.AsTriangle(0.9, "x").Uncertain!);

            return Law.Equal(histogram.Constant!.Value, ((width * high) + low) / (width + 1), Near)
                & Law.Equal(histogram.WithHistogramWeights().Constant!.Value, weighted, Near)
                & Law.Equal(triangle.AlphaCut(0), (low, high), Near)
                & Law.Equal(triangle.Nominal(), high, Near);
        });

    /// <summary>The laws of this chapter.</summary>
    public static IReadOnlyList<Law> All { get; } =
    [
        ExpressionHasTheRangeOfItsFormula,
        EventFollowsItsExpression,
        PeriodicTestIsATestedUnit,
        DeviateLeavesItsTails,
        HistogramWeighsItsBins,
    ];

    private static Expression Of(string name, params Expression[] arguments) => Expression.Of(name, null, arguments);

    private static Expression Of(double value) => Expression.Of(value);
}
