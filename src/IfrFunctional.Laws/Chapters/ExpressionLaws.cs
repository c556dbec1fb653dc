using IfrFunctional.Core.Expressions;
using IfrFunctional.Laws.Cases;
using static IfrFunctional.Laws.Cases.Arbitraries;

namespace IfrFunctional.Laws.Chapters;

/// <summary>The failure models and the common-cause models of the Open-PSA format.</summary>
internal static class ExpressionLaws
{
    private static readonly Arbitrary<double> Rates = Between(1e-6, 2);

    /// <summary>For the three models whose factors fix the shares.</summary>
    public static Law CausesAddUpToTheMember { get; } =
        new Claim(
            "The chances of all the causes that fail one member of a common-cause group add up to that member's own.",
            "Σₖ C(n − 1, k − 1)·Qₖ = Q").ForAll(Between(0.01, 1).Many(2, 8), Between(1e-9, 1), (values, total) =>
        {
            var n = values.Length;
            var whole = Expression.Of(total);
            Expression[] factors = [.. values.Select(value => Expression.Of(value))];
            static double Choose(int n, int k) =>
                Enumerable.Range(0, k).Aggregate(1.0, (ways, i) => ways * (n - i) / (i + 1));
            double Member(Func<int, Expression> cause) =>
                Enumerable.Range(1, n).Sum(k => Choose(n - 1, k - 1) * cause(k).Constant!.Value);

            var tolerance = new Tolerance(1e-12);
            double Part(bool isCommon) => CommonCauses.BetaFactor(whole, factors[0], isCommon).Constant!.Value;

            return Law.Equal(Member(k => CommonCauses.AlphaFactors(whole, factors, n, k)), total, tolerance)
                & Law.Equal(Member(k => CommonCauses.GreekLetters(whole, factors[1..], n, k)), total, tolerance)
                & Law.Equal(Part(isCommon: true) + Part(isCommon: false), total, tolerance);
        });

    /// <summary>Against the core's own repairable unit.</summary>
    public static Law GlmIsARepairableUnit { get; } =
        new Claim(
            "With no failure on demand, GLM is the unavailability of a repairable unit.",
            "GLM(0, λ, μ, t) = λ/(λ + μ)·(1 − exp(−(λ + μ)t))")
        .ForAll(Rates, Rates, Times, (rate, repairRate, time) =>
        {
            var unit = Block.Component("unit", Failure.Repairable(rate, 1 / repairRate));
            return Law.Equal(Crisp("GLM", 0, rate, repairRate, time), unit.Unavailability(time).Nominal(), new(1e-12));
        });

    /// <summary>The long forms against the short one.</summary>
    public static Law PeriodicTestsReduce { get; } =
        new Claim(
            "A periodic test with instant repair is its form with four arguments, and one that finds nothing is the exponential model.",
            "test(λ, μ → ∞, τ, θ, t) = test(λ, τ, θ, t); test(σ = 0) = 1 − exp(−λt)").ForAll(Rates, Between(0.1, 5), Between(0, 5), Times, (rate, interval, first, time) =>
        {
            var tolerance = new Tolerance(1e-9, 1e-13);
            var repairedAtOnce = Crisp("periodic-test", rate, 1e30, interval, first, time);
            var neverFound = Crisp("periodic-test", rate, rate, 1, interval, first, 0, interval / 4, 1, 0, 0, time);
            return Law.Equal(repairedAtOnce, Crisp("periodic-test", rate, interval, first, time), tolerance)
                & Law.Equal(neverFound, Crisp("exponential", rate, time), tolerance);
        });

    /// <summary>For each failure model, with one named parameter in two of its places.</summary>
    public static Law LawHoldsEverySample { get; } =
        new Claim(
            "The cut of an event whose failure model has a fuzzy parameter holds that model's crisp value at every point of that parameter's cut.",
            "λ ∈ λ̃[α] ⇒ q(λ, t) ∈ Q[α]")
        {
            Cost = 5,
        }.ForAll(Generators.Numbers(new(0.01, 2)), Times, Depths, Shares, (rate, time, depth, share) =>
        {
            var level = depth.In(rate);
            var sample = double.Lerp(rate.At(level).Lower, rate.At(level).Upper, share);
            Expression[] Laws(Expression value, Expression now) =>
                [
                    Expression.Of(
                        "GLM",
                        null,
                        Expression.Of(0.1),
                        value,
                        Expression.Of("mul", null, value, value),
                        now),
                    Expression.Of(
                        "Weibull",
                        null,
                        Expression.Of(3),
                        Expression.Of("add", null, value, Expression.Of(1)),
                        value,
                        now),
                    Expression.Of(
                        "periodic-test",
                        null,
                        value,
                        Expression.Of(0.7),
                        Expression.Of(1.3),
                        Expression.Of(0.4),
                        now),
                ];

            foreach (
                var (fuzzy, crisp) in Laws(Expression.Of(rate.Named("λ").Number), Expression.Time)
                    .Zip(Laws(Expression.Of(sample), Expression.Of(time))))
            {
                var unit = Block.Component("event", Failure.OfExpression(fuzzy));
                Tolerance.Search.Holds(fuzzy.Operator!.Name, unit.Unavailability(time).At(level), crisp.Constant!.Value);
            }
        });

    /// <summary>The laws of this chapter.</summary>
    public static IReadOnlyList<Law> All { get; } =
    [CausesAddUpToTheMember, GlmIsARepairableUnit, PeriodicTestsReduce, LawHoldsEverySample];

    private static double Crisp(string law, params double[] arguments) =>
        Expression.Of(law, null, arguments.Select(argument => Expression.Of(argument))).Constant!.Value;
}
