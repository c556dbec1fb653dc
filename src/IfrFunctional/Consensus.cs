using System.Text.Json.Serialization;
using IfrFunctional.Core;
using IfrFunctional.Core.Estimation;

namespace IfrFunctional;

/// <summary>One expert's view of how likely a failure is.</summary>
/// <param name="Score">A typed-in number from 0 to 1.</param>
/// <param name="Weight">How much the expert counts, on any scale.</param>
public sealed record Opinion(FuzzyNumber Score, double Weight = 1)
{
    /// <summary>An opinion in a word of the <see cref="OpinionScale"/>, such as <c>fairly low</c>.</summary>
    public static Opinion FromWord(string word, double weight = 1) =>
        new(new(Experts.Word(NotNull(word)).OrThrow()), weight);
}

/// <summary>Experts' opinions merged by their similarity, with every step kept.</summary>
public sealed record Consensus
{
    /// <summary>Merges opinions.</summary>
    /// <param name="opinions">At least one opinion.</param>
    /// <param name="relaxation">How much the weights count against the experts' agreement, from 0 to 1.</param>
    /// <param name="weightedAgreement">
    /// Whether an expert's mean similarity weighs the others by their weights, as some studies do.
    /// </param>
    public Consensus(IEnumerable<Opinion> opinions, double relaxation = 0.5, bool weightedAgreement = false)
        : this(ValueList.Of(NotNull(opinions)), relaxation, weightedAgreement) { }

    /// <summary>Merges a list of opinions.</summary>
    [JsonConstructor]
    public Consensus(IReadOnlyList<Opinion> opinions, double relaxation, bool weightedAgreement)
    {
        (Opinions, Relaxation, WeightedAgreement) = (ValueList.Of(NotNull(opinions)), relaxation, weightedAgreement);
        var (shares, score) = Experts
            .Merge(
                Opinions.Select(opinion => (NotNull(opinion).Score.Typed("part in a consensus"), opinion.Weight)),
                relaxation,
                weightedAgreement)
            .OrThrow();
        (Shares, Score) = (ValueList.Of(shares), new(score));
    }

    /// <summary>The opinions.</summary>
    public IReadOnlyList<Opinion> Opinions { get; }

    /// <summary>How much the weights count against the agreement.</summary>
    public double Relaxation { get; }

    /// <summary>Whether the mean similarities are weighted.</summary>
    public bool WeightedAgreement { get; }

    /// <summary>How much each opinion counts.</summary>
    public IReadOnlyList<ExpertShare> Shares { get; }

    /// <summary>The sum of the opinions by share.</summary>
    public FuzzyNumber Score { get; }

    /// <summary>Onisawa's map of the score, cut by cut, so that the uncertainty is kept.</summary>
    public FuzzyNumber FailureProbability() => new(Experts.FailureProbability(Score.Number).OrThrow());

    /// <summary>Onisawa's map of the score's centroid: the crisp route of the published studies.</summary>
    public double CentroidFailureProbability() => Mapped(Score.Centroid());

    /// <summary>Chen and Hwang's crisp score, from the score's left and right sides.</summary>
    public double LeftRightScore() => Experts.LeftRightScore(Score.Number).OrThrow();

    /// <summary>
    /// Onisawa's map of <see cref="LeftRightScore"/>: the crisp route that most published studies take.
    /// </summary>
    public double LeftRightFailureProbability() => Mapped(LeftRightScore());

    private static double Mapped(double score) =>
        new FuzzyNumber(Experts.FailureProbability(FuzzyNumber.Crisp(Math.Min(1, score)).Number).OrThrow()).Nominal();
}
