using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Writing;
using static IfrFunctional.Reports.Explanations.NumberSteps;

namespace IfrFunctional.Reports.Explanations;

/// <summary>The steps from experts' opinions to a failure probability.</summary>
internal static class ExpertSteps
{
    public static TextTable Shares(Consensus consensus) =>
        new(
            ["opinion", "weight", "mean similarity", "agreement", "share"],
            consensus.Shares.Select(
                (expert, i) =>
                    new[]
                    {
                        consensus.Opinions[i].Score.ToString(),
                        N(expert.Weight),
                        N(expert.MeanSimilarity),
                        N(expert.Agreement),
                        N(expert.Share),
                    }));

    public static IEnumerable<string> Of(Input judged, NumberSteps numbers)
    {
        var consensus = judged.Opinions!;
        static string Short(Trapezoid corners) => $"({N(corners.A)}, {N(corners.B)}, {N(corners.C)}, {N(corners.D)})";
        var (score, relaxation) = (consensus.Score, N(consensus.Relaxation));
        var corners = score is { MembershipCorners: { } inner, NonMembershipCorners: { } outer }
            ? Short(inner) + (inner == outer ? "" : $" inside {Short(outer)}")
            : score.ToString();
        string[] merging =
        [
            "The similarity of two opinions is 1 minus the mean distance of their corners.",
            $"An expert's agreement is the mean similarity to the others{(consensus.WeightedAgreement ? ", weighted by their weights" : "")}, scaled to sum to 1.",
            $"share = {relaxation}·weight + (1 − {relaxation})·agreement, and the score is the sum of the opinions by share:",
            $"  score = {corners}",
        ];
        const string Map = "Onisawa's map is P = 10^−K with K = 2.301·((1 − s)/s)^(1/3).";
        string Crisp(string name, double value) =>
            $"{Map} The {name} is s = {N(value)}, which gives P = {N(judged.Used.Nominal())}.";

        var route = judged.Setting("defuzzify") ?? "none";
        if (Spelling.Same(route, "centroid"))
            return [.. merging, Crisp("score's centroid", score.Centroid())];
        if (Spelling.Same(route, "left-right"))
            return [.. merging, Crisp("left-right score of Chen and Hwang", consensus.LeftRightScore())];
        return [.. merging, .. numbers.Cuts(score), $"{Map} It rises with the score s, so it takes each end to an end."];
    }
}
