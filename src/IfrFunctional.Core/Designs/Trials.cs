using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Designs;

/// <summary>What is wanted of a search, where that is less than the whole front.</summary>
/// <param name="Target">The score to reach.</param>
/// <param name="Budget">The most that a design may cost.</param>
internal sealed record Wanted(Paired? Target = null, double Budget = double.PositiveInfinity)
{
    public bool IsMetBy(Paired score) => Target is { } target && !Ties.Beats(target, score);
}

/// <summary>The designs of one part that have been measured, and the front of them.</summary>
internal sealed class Trials(OpenStructure whole, Gauge gauge, Yardstick yardstick, Wanted wanted)
{
    private readonly Staircase<(Picks Picks, Number Number)> best = new();
    private readonly HashSet<string> seen = [];
    private readonly int size = Deciding.OpenParts(whole).Count + whole.Parts.Length;
    private double cheapestThatMeets = double.PositiveInfinity;
    private bool areScoresExact = true;

    public ImmutableArray<Problem> Problems { get; private set; } = [];

    public IEnumerable<Picks> Best => best.Items.Select(item => item.Picks);

    public bool IsEmpty => best.Steps.Count == 0;

    /// <summary>Measures the design that takes each decision as the function says, unless it is known or cannot exist.</summary>
    public void Try(Func<Decision, int> valueOf)
    {
        gauge.Work.Spend(size);
        var (design, picks) = Deciding.Take(whole, decision => valueOf(decision));
        if (!Problems.IsEmpty || design.Built.IsFail || !seen.Add(string.Join(' ', picks.Each().Select(pick => pick.Value))))
            return;
        var cost = Deciding.LeastCost(design);
        if (IsTooDear(cost))
            return;

        var measured = gauge.Measure(design.Built.Value()[0]);
        var scored = measured.Bind(number => gauge.Score(number, yardstick));
        Problems = [.. scored.Problems()];
        if (scored.IsFail)
            return;

        var (score, isExact) = scored.Value();
        areScoresExact &= isExact;
        best.Add(cost, score, (picks, measured.Value()));
        if (wanted.IsMetBy(score))
            cheapestThatMeets = Math.Min(cheapestThatMeets, cost);
    }

    /// <summary>Tries the design with these picks. A decision that they lack takes its first value.</summary>
    public void Try(Picks picks)
    {
        var values = picks.Each().ToDictionary();
        Try(decision => values.GetValueOrDefault(decision, decision.First));
    }

    /// <summary>Beyond the budget only the cheapest design of all is of interest, to say what the budget would have to be.</summary>
    public bool IsTooDear(double cost) =>
        Ties.Exceeds(cost, cheapestThatMeets) || (!IsEmpty && Ties.Exceeds(cost, Math.Max(wanted.Budget, best.Steps[0].Cost)));

    /// <summary>Whether designs that cost at least so much, and score at most so much, can be left unseen.</summary>
    public bool RulesOut(double cost, Paired score)
    {
        var isTargetMet = double.IsFinite(cheapestThatMeets) && !Ties.Exceeds(cheapestThatMeets, wanted.Budget);
        return best.Matches(cost, score) || (isTargetMet && !wanted.IsMetBy(score));
    }

    public PartFront Front(bool isComplete)
    {
        var candidates = All(best.Steps.Select(
            step => gauge.Rating(step.Item.Number).Map(rating => new Candidate(step.Cost, step.Item.Picks, rating))));
        return Problems.IsEmpty && candidates.IsSuccess
            ? new(candidates.Value(), isComplete && areScoresExact)
            : PartFront.Refused([.. Problems, .. candidates.Problems()]);
    }
}
