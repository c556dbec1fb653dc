using IfrFunctional.Core.Engine.Numerics;
using LanguageExt;

namespace IfrFunctional.Core.Numbers;

/// <summary>
/// Single figures that stand for a whole number. Each is an integral over the levels, good to a relative 1e-9.
/// </summary>
public static class Summaries
{
    private const double Tolerance = 3e-10;

    // Only ends that the signs of their slopes settle can be averaged, and each takes little of a search's budget.
    private const double ShareOfBudget = 1.0 / 256;
    private const double Budgets = 2;

    // Two figures that agree to this share of their size are equal.
    private const double SameFigure = 1e-9;

    // This share of a number's size keeps its area above 0, and above the rounding noise of a very narrow number.
    private const double AreaMargin = 1e-6;

    // This close to 1 the complement has the digits, and the weights' own rounding must not carry a probability past 1.
    private const double NearOne = 1e-6;

    /// <summary>
    /// The expected values and intervals, by α and by β. Refused where an end is infinite or needs a search.
    /// </summary>
    public static Validation<Problem, ExpectedValue> Expected(Number number)
    {
        static double[] EndsAndComplements(Cut alpha, Cut beta)
        {
            WithComplement[] ends = [alpha.Low, alpha.High, beta.Low, beta.High];
            return [.. ends.Select(end => end.Value), .. ends.Select(end => end.Complement)];
        }

        const int Ends = 4;
        return Mean(number, watched: Ends, EndsAndComplements)
            .Map(mean =>
            {
                WithComplement MeanEnd(int end) => End(mean[end], mean[Ends + end]);
                return new ExpectedValue(new(MeanEnd(0), MeanEnd(1)), new(MeanEnd(2), MeanEnd(3)));
            });
    }

    /// <summary>The centre of the area under μ; for a number without area, its value.</summary>
    public static Validation<Problem, double> Centroid(Number number)
    {
        // The support itself would not do for a size, since a bell's has no end.
        var halfWay = Cuts.One(number, Level.Alpha(number.Heights.Mu / 2));
        var margin = (AreaMargin * Math.Max(Math.Abs(halfWay.Lower), Math.Abs(halfWay.Upper))) + double.Epsilon;
        return Mean(number, watched: 2, (alpha, _) =>
                [alpha.Width + margin, (alpha.Width + margin) * Middle(alpha), alpha.Width, alpha.Width * Middle(alpha)])
            .Map(mean => mean[2] > 0 ? mean[3] / mean[2] : halfWay.Lower);
    }

    /// <summary>The centroid, the scores and the accuracy. Only a probability can be a pair of grades.</summary>
    internal static Summary Of(Number number, bool isProbability)
    {
        var heights = number.Heights;
        var cuts = Cuts.At(number, [Level.Alpha(0), Level.Alpha(heights.Mu), Level.Beta(1), Level.Beta(heights.Nu)]).Value();
        static double? Score(Cut support, Cut core) =>
            support.IsExact && core.IsExact && double.IsFinite(support.Width) ? (Middle(support) + Middle(core)) / 2 : null;

        var (score, outerScore) = (Score(cuts[0], cuts[1]), Score(cuts[2], cuts[3]));
        var centroid = Centroid(number).Match(double? (value) => value, _ => null);
        var summary = new Summary(centroid, score, outerScore, Accuracy: (score + outerScore) / 2);
        var (mu, nu) = (cuts[0].Lower, cuts[0].High.Complement);
        var isPair = isProbability && cuts[0].IsExact && Reductions.FormOf(number) == NumberForm.Interval;
        return isPair ? summary with { PairScore = mu - nu, PairAccuracy = mu + nu } : summary;
    }

    /// <summary>
    /// Orders two numbers by the mean of their expected values by α and by β. Of two that agree to nine digits,
    /// the more precise ranks higher. The result is negative, zero or positive, as for any comparison.
    /// </summary>
    public static Validation<Problem, int> Compare(Number x, Number y) =>
        All([Expected(x), Expected(y)])
            .Map(both =>
            {
                var (first, second) = (both[0], both[1]);

                // A score near 0 is the difference of two ends, so its rounding is on the scale of the width.
                var spread = Math.Min(Width(first), Width(second));
                var byValue =
                    Math.Abs(first.Complement().Alpha) < 0.5
                        ? Sign(Score(second.Complement()), Score(first.Complement()), spread)
                        : Sign(Score(first), Score(second), spread);
                return byValue != 0 ? byValue : Sign(Width(second), Width(first), 0);

                static double Score(ExpectedValue expected) => expected.Alpha + expected.Beta;
                static double Width(ExpectedValue expected) =>
                    expected.AlphaInterval.Width + expected.BetaInterval.Width;
                static int Sign(double a, double b, double scale) =>
                    Math.Abs(a - b) <= SameFigure * Math.Max(scale, Math.Max(Math.Abs(a), Math.Abs(b)))
                        ? 0
                        : a.CompareTo(b);
            });

    private static Problem Searched =>
        Bad($"the number's ends come from a search, which is not precise enough to average; use its cuts instead.");

    private static double Middle(Cut cut) => WithComplement.Midpoint(cut.Low, cut.High).Value;

    private static WithComplement End(double value, double complement) =>
        Math.Abs(complement) < NearOne ? WithComplement.Of(complement).Swapped : WithComplement.Of(value);

    /// <summary>The means over the levels of some functions of the α-cut and the β-cut.</summary>
    private static Validation<Problem, double[]> Mean(Number number, int watched, Func<Cut, Cut, double[]> terms)
    {
        var (mu, nu) = (number.Heights.Mu, number.Heights.Nu);
        var allowance = new Allowance(ShareOfBudget);
        var widest = InputCuts.Evaluate(number, [Level.Beta(1)], allowance)[0];
        var obstacle = Obstacle(widest);
        if (obstacle.Case is Problem atOnce)
            return atOnce;

        // Every cut of a crisp number is the same.
        if (widest.IsPoint)
            return terms(widest, widest);

        Level AlphaAt(WithComplement<double> share) =>
            mu == 1 ? Level.Alpha(share.Value).BelowOneBy(share.Complement) : Level.Alpha(share.Value * mu);
        Level BetaAt(WithComplement<double> share) =>
            Level.Beta(CutFormulas.Along(nu, 1, share.Value)).BelowOneBy(share.Complement * (1 - nu));
        double[][] Curves(WithComplement<double>[] shares)
        {
            var table = InputCuts.Evaluate(number, [.. shares.Select(AlphaAt), .. shares.Select(BetaAt)], allowance);
            var inCuts = FirstOf(Enumerable.Range(0, table.Count).Select(i => Obstacle(table[i])));
            obstacle = FirstOf(obstacle, inCuts, allowance.Spent > Budgets ? Searched : NoProblem);

            // Once there is an obstacle, flat curves end the quadrature at once.
            var rows = shares
                .Select((_, i) => obstacle.IsNone ? terms(table[i], table[shares.Length + i]) : terms(default, default))
                .ToArray();
            return [.. rows[0].Select((_, curve) => Array.ConvertAll(rows, row => row[curve]))];
        }

        var means = Quadrature.OverUnitInterval(Curves, watched, Tolerance, (number as Computed)?.Bends(widest) ?? 0);
        return Unless(
            [
                obstacle,
                means is null
                    ? Bad($"the number's ends are too rough to average to nine digits; use its cuts instead.")
                    : NoProblem,
            ],
            () => means!);
    }

    private static Option<Problem> Obstacle(Cut cut) =>
        cut switch
        {
            { Provenance: not Provenance.Direct } => Searched,
            _ when double.IsInfinity(cut.Lower) || double.IsInfinity(cut.Upper) => Bad(
                $"the number has an infinite end, so it has no finite mean; use its cuts instead."),
            _ => NoProblem,
        };
}
