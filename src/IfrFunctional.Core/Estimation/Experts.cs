using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Estimation;

/// <summary>
/// Experts' opinions into a failure probability: merged by similarity into a score, which Onisawa's map turns into a
/// probability.
/// </summary>
public static class Experts
{
    // What adding up the shares can lose: a few units in the last place.
    private const double SumRounding = 4e-16;

    /// <summary>The trapezoid of a word of the <see cref="OpinionScale"/>, in any letter case.</summary>
    public static Validation<Problem, Trapezoidal> Word(string word)
    {
        var plain = string.Join(
            ' ',
            Scalars.Normalize(word).Split([' ', '-', '_'], StringSplitOptions.RemoveEmptyEntries));
        return
            OpinionScale.Words.FirstOrDefault(known => known.Word.Equals(plain, StringComparison.OrdinalIgnoreCase))
                is { Word: not null, Score: var score }
            ? Trapezoidal.Create(score, score)
            : Bad(
                $"'{word}' is not a word of the scale; use one of {string.Join(", ", OpinionScale.Words.Select(known => known.Word))}, or a number from 0 to 1.");
    }

    /// <summary>Each expert's share, and the sum of the opinions by share.</summary>
    /// <param name="opinions">Scores from 0 to 1, with weights on any scale.</param>
    /// <param name="relaxation">How much the weights count against the experts' agreement, from 0 to 1.</param>
    /// <param name="weightedAgreement">
    /// Whether an expert's mean similarity weighs the others by their weights, as some studies do.
    /// </param>
    public static Validation<Problem, (ImmutableArray<ExpertShare> Shares, Number Score)> Merge(
        IEnumerable<(Trapezoidal Opinion, double Weight)> opinions,
        double relaxation = 0.5,
        bool weightedAgreement = false)
    {
        var all = opinions.ToArray();
        return Unless(
            [
                all.Length == 0 ? Bad($"there are no opinions; give at least one.") : NoProblem,
                all.Length > 5000
                    ? Limit(
                        $"there are {all.Length} opinions on one event, and the limit is 5000; merge them in groups.")
                    : NoProblem,
                .. all.Select(expert => OffScale("opinion", expert.Opinion)),
                .. all.Select(expert => NotNegative("a weight", expert.Weight)),
                all.Length > 0 && all.Sum(expert => expert.Weight) is 0 or double.PositiveInfinity
                    ? Bad($"the weights add up to {all.Sum(expert => expert.Weight)}; give finite weights, not all 0.")
                    : NoProblem,
                Fraction("the relaxation", relaxation),
            ],
            () =>
            {
                var shares = Shares(all, relaxation, weightedAgreement);
                return (shares, Score([.. all.Select(expert => expert.Opinion)], shares));
            });
    }

    /// <summary>
    /// Onisawa's map, P = 10^−K with K = 2.301·((1 − s)/s)^(1/3), applied cut by cut so that the uncertainty is kept.
    /// </summary>
    public static Validation<Problem, Number> FailureProbability(Number score) =>
        UnlessThen([OffScale("score", score)], () =>
            Arithmetic.Map(score, s => s == 0 ? 0 : Math.Pow(10, -2.301 * Math.Cbrt((1 - s) / s))));

    /// <summary>
    /// Chen and Hwang's crisp score: the mean of how far the score reaches to the right, sup min(μ(x), x),
    /// and how little it reaches to the left, 1 − sup min(μ(x), 1 − x).
    /// </summary>
    public static Validation<Problem, double> LeftRightScore(Number score) => Unless([OffScale("score", score)], () =>
        {
            // Each supremum is the level at which a side of the score crosses a diagonal of the unit square.
            var height = score.Heights.Mu;
            Cut At(double level) => Cuts.Alpha(score, level).Value();
            var right = Bisection.First(level => level >= height || At(level).Upper <= level);
            var left = Bisection.First(level => level >= height || 1 - At(level).Lower <= level);
            return (right + 1 - left) / 2;
        });

    private static Option<Problem> OffScale(string what, Number number) =>
        Cuts.OuterSupport(number) is { Lower: >= 0, Upper: <= 1 }
            ? NoProblem
            : Bad($"the {what} {number} leaves the scale; keep it within [0, 1].");

    private static double[] CornersOf(Trapezoidal opinion) =>
        [.. opinion.Inner.ToArray().Concat(opinion.Outer.ToArray()).Select(corner => corner.Value)];

    private static ImmutableArray<ExpertShare> Shares(
        (Trapezoidal Opinion, double Weight)[] all,
        double relaxation,
        bool weightedAgreement)
    {
        var corners = Array.ConvertAll(all, expert => CornersOf(expert.Opinion));
        static double Similarity(double[] x, double[] y) => 1 - x.Zip(y, (a, b) => Math.Abs(a - b)).Average();
        double MeanSimilarity(int i)
        {
            double Say(int j) =>
                j == i ? 0
                : weightedAgreement ? all[j].Weight
                : 1;
            var others = Enumerable.Range(0, all.Length);
            return others.Sum(Say) is > 0 and var total
                ? others.Sum(j => Say(j) * Similarity(corners[i], corners[j])) / total
                : 1;
        }

        double[] similar = [.. Enumerable.Range(0, all.Length).Select(MeanSimilarity)];
        var (weights, similarities) = (all.Sum(expert => expert.Weight), similar.Sum());
        return
        [
            .. all.Select(
                (expert, i) =>
                {
                    // Two experts who say 0 and 1 agree with nobody, and so equally.
                    var (weight, agreement) = (
                        expert.Weight / weights,
                        similarities > 0 ? similar[i] / similarities : 1.0 / all.Length);
                    return new ExpertShare(
                        weight,
                        similar[i],
                        agreement,
                        CutFormulas.Along(agreement, weight, relaxation));
                }),
        ];
    }

    // The shares add up to 1 only to a rounding, which must not carry the score past 1.
    private static Number Score(Trapezoidal[] opinions, ImmutableArray<ExpertShare> shares)
    {
        var sum = Arithmetic
            .LinearCombination(shares.Zip(opinions, (expert, opinion) => (expert.Share, (Number)opinion)))
            .Value();
        var score = Arithmetic.Map(sum, s => s > 1 - SumRounding ? 1 : s).Value();
        return opinions.All(opinion => opinion.Heights == opinions[0].Heights)
            ? Reductions.ToTriangularApproximation(score).Value().Triangle
            : score;
    }
}
