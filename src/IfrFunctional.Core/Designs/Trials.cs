using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Designs;

/// <summary>What is wanted of a search, where that is less than the whole front.</summary>
/// <param name="Target">The score to reach.</param>
/// <param name="Budget">The most that a design may cost.</param>
internal sealed record Wanted(WithComplement? Target = null, double Budget = double.PositiveInfinity)
{
    public bool IsMetBy(WithComplement score) => Target is { } target && !Ties.Beats(target, score);
}

/// <summary>The designs of one part that have been measured, and the front of them.</summary>
internal sealed class Trials(OpenStructure whole, Gauge gauge, Yardstick yardstick, Wanted wanted)
{
    private readonly Staircase<Trial> best = new();
    private readonly List<Trial> doubtful = [];
    private readonly System.Collections.Generic.HashSet<string> seen = [];
    private readonly int size = Deciding.OpenParts(whole).Count + whole.Parts.Length;
    private double cheapestThatMeets = double.PositiveInfinity;

    public ImmutableArray<Problem> Problems { get; private set; } = [];

    public IEnumerable<Picks> Best => best.Items.Select(item => item.Picks);

    public bool IsEmpty => best.Steps.Count == 0;

    /// <summary>
    /// Measures the design that takes each decision as the function says, unless it is known or cannot exist.
    /// </summary>
    public void Try(Func<Decision, int> valueOf)
    {
        gauge.Work.Spend(size);
        var (design, picks) = Deciding.Take(whole, decision => valueOf(decision));
        if (
            !Problems.IsEmpty
            || design.Built.IsFail
            || !seen.Add(string.Join(' ', picks.Each().Select(pick => pick.Value))))
        {
            return;
        }

        var cost = Deciding.LeastCost(design);
        if (IsTooDear(cost))
            return;

        var structure = design.Built.Value()[0];
        if (Scored(structure, isQuick: true) is not { } score)
            return;

        var trial = new Trial(cost, picks, structure, score);
        best.Add(cost, score.AtLeast, trial);
        if (!score.IsExact)
            doubtful.Add(trial);
        if (wanted.IsMetBy(score.AtLeast))
            cheapestThatMeets = Math.Min(cheapestThatMeets, cost);
    }

    /// <summary>Tries the design with these picks. A decision that they lack takes its first value.</summary>
    public void Try(Picks picks)
    {
        var values = picks.Each().ToDictionary();
        Try(decision => values.GetValueOrDefault(decision, decision.First));
    }

    /// <summary>
    /// Beyond the budget only the cheapest design of all is of interest, to say what the budget would have to be.
    /// </summary>
    public bool IsTooDear(double cost) =>
        Ties.Exceeds(cost, cheapestThatMeets)
        || (!IsEmpty && Ties.Exceeds(cost, Math.Max(wanted.Budget, best.Steps[0].Cost)));

    /// <summary>Whether designs that cost at least so much, and score at most so much, can be left unseen.</summary>
    public bool RulesOut(double cost, WithComplement score)
    {
        var isTargetMet = double.IsFinite(cheapestThatMeets) && !Ties.Exceeds(cheapestThatMeets, wanted.Budget);
        return best.Matches(cost, score) || (isTargetMet && !wanted.IsMetBy(score));
    }

    /// <summary>
    /// Of the designs that had only a quick look, those that may be on the front are now measured in full.
    /// </summary>
    public PartFront Front(bool isComplete)
    {
        var front = new Staircase<Trial>();
        var isExact = isComplete;
        var byPromise = Comparer<WithComplement>.Create(
            (x, y) =>
                y.IsBelow(x) ? -1
                : x.IsBelow(y) ? 1
                : 0);
        var trials = best.Items.Where(trial => trial.Score.IsExact).Concat(doubtful);
        foreach (
            var trial in trials
                .OrderBy(trial => trial.Cost)
                .ThenBy(trial => trial.Score.AtMost ?? trial.Score.AtLeast, byPromise))
        {
            if (IsTooDear(trial.Cost) || (trial.Score.AtMost is { } bound && front.Matches(trial.Cost, bound)))
                continue;
            var score = trial.Score.IsExact ? trial.Score : Scored(trial.Structure, isQuick: false) ?? trial.Score;
            isExact &= score.IsExact || (score.AtMost is { } most && front.Matches(trial.Cost, most));
            front.Append(trial.Cost, score.AtLeast, trial with { Score = score });
        }

        var candidates = All(
            front.Items.Select(trial => RatingOf(trial).Map(rating => new Candidate(trial.Cost, trial.Picks, rating))));
        return Problems.IsEmpty && candidates.IsSuccess
            ? new(candidates.Value(), isExact)
            : PartFront.Refused([.. Problems, .. candidates.Problems()]);
    }

    private Validation<Problem, Rating> RatingOf(Trial trial) =>
        trial.Score.Rating is { } known ? known.Value : gauge.Measure(trial.Structure).Bind(gauge.Rating);

    private Scored? Scored(Structure structure, bool isQuick)
    {
        var scored = gauge.Score(structure, yardstick, isQuick);
        Problems = [.. Problems, .. scored.Problems()];
        return scored.IsSuccess ? scored.Value() : null;
    }

    private sealed record Trial(double Cost, Picks Picks, Structure Structure, Scored Score);
}
