using IfrFunctional.Laws.Cases;
using static IfrFunctional.Laws.Cases.Arbitraries;

namespace IfrFunctional.Laws.Chapters;

/// <summary>From experts' opinions to a failure probability.</summary>
internal static class ExpertLaws
{
    private static readonly Tolerance Rounding = new(1e-11, 1e-14);

    private static readonly Arbitrary<Opinion[]> Panels = (
        from weight in Reals(0.1, 10)
        from opinion in Gen.OneOf(
            Gen.Elements<(string Word, Trapezoid)>(OpinionScale.Words)
                .Select(known => Opinion.FromWord(known.Word, weight)),
            Generators
                .Numbers(new(0.01, 0.99))
                .Generator.Select(score => new Opinion(score.WithHeights(1, 0, 1), weight)))
        select opinion)
        .ToArbitrary()
        .Many(1, 6);

    /// <summary>With plain and with weighted agreement.</summary>
    public static Law ScoreIsTheSumByShare { get; } =
        new Claim(
            "An expert's share mixes the weight with the mean similarity to the others, and the score is the sum of the opinions by share.",
            "Sᵢⱼ = 1 − mean |corners i − corners j|; shareᵢ = r·wᵢ + (1 − r)·agreementᵢ; score = Σ shareᵢ·opinionᵢ")
        {
            Cost = 3,
        }.ForAll(
            Panels,
            Shares,
            Gen.Elements(true, false).ToArbitrary(),
            Depths,
            (panel, relaxation, isWeighted, depth) =>
            {
                var consensus = new Consensus(panel, relaxation, isWeighted);
                double[] similar = [.. panel.Select((_, i) => MeanSimilarity(panel, i, isWeighted))];
                var level = depth.In(consensus.Score);
                var (lower, upper) = (0.0, 0.0);
                foreach (var (i, expert) in panel.Index())
                {
                    var share =
                        (relaxation * expert.Weight / panel.Sum(one => one.Weight))
                        + ((1 - relaxation) * similar[i] / similar.Sum());
                    Rounding.Equal("an expert's share", consensus.Shares[i].Share, share);
                    lower += share * expert.Score.At(level).Lower;
                    upper += share * expert.Score.At(level).Upper;
                }

                Rounding.Equal("the score", consensus.Score.At(level), lower, upper);
            });

    /// <summary>Cut by cut, and by the two crisp routes.</summary>
    public static Law ProbabilityIsOnisawasMap { get; } =
        new Claim(
            "Each end of the failure probability is Onisawa's map of that end of the score; the crisp routes map the centroid, or Chen and Hwang's score.",
            "P = 10^−K, K = 2.301·((1 − s)/s)^(1/3)")
        {
            Cost = 10,
        }.ForAll(Panels, Depths, (panel, depth) =>
        {
            // The cube root magnifies a rounding of the score near 1.
            var near = new Tolerance(1e-4);
            var consensus = new Consensus(panel);
            var level = depth.In(consensus.Score);
            var score = consensus.Score.At(level);

            var (support, core) = (consensus.Score.AlphaCut(0), consensus.Score.AlphaCut(1));
            var right = support.Upper / (1 + support.Upper - core.Upper);
            var left = (1 - support.Lower) / (1 + core.Lower - support.Lower);

            return Law.Equal(consensus.FailureProbability().At(level), (Onisawa(score.Lower), Onisawa(score.Upper)), near)
                & Law.Equal(consensus.CentroidFailureProbability(), Onisawa(consensus.Score.Centroid()), near)
                & Law.Equal(consensus.LeftRightScore(), (right + 1 - left) / 2, Rounding);
        });

    internal static Law[] All => [ScoreIsTheSumByShare, ProbabilityIsOnisawasMap];

    private static double Onisawa(double score) => Math.Pow(10, -2.301 * Math.Pow((1 / score) - 1, 1.0 / 3));

    private static double MeanSimilarity(Opinion[] panel, int expert, bool isWeighted)
    {
        static double Distance(Trapezoid x, Trapezoid y) =>
            Math.Abs(x.A - y.A) + Math.Abs(x.B - y.B) + Math.Abs(x.C - y.C) + Math.Abs(x.D - y.D);

        var own = panel[expert].Score;
        double Similarity(Opinion other) =>
            1 - ((Distance(own.Inner(), other.Score.Inner()) + Distance(own.Outer(), other.Score.Outer())) / 8);
        double Say(Opinion other) => isWeighted ? other.Weight : 1;

        Opinion[] others = [.. panel.Where((_, i) => i != expert)];
        return others.Length == 0 ? 1 : others.Sum(other => Say(other) * Similarity(other)) / others.Sum(Say);
    }
}
