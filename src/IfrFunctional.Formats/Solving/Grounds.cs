using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Formats.Solving;

/// <summary>
/// What "sure" and "certain" rest on. Whoever says either asks for the <see cref="Doubt"/> first, and puts the
/// <see cref="Condition"/> in the same sentence.
/// </summary>
/// <param name="Estimates">The inputs whose ranges came from data, each with its confidence if that is known.</param>
/// <param name="DeviateShare">The central share of each random deviate that its range spans.</param>
/// <param name="HasDeviatesAtMeans">True where random deviates count as their means.</param>
internal sealed record Grounds(
    IReadOnlyList<(string Input, double? Confidence)> Estimates,
    double? DeviateShare,
    bool HasDeviatesAtMeans)
{
    private const int MostNames = 3,
        MostConfidences = 3;

    /// <summary>The least first level among estimates that have two, on which a claim by μ alone rests.</summary>
    public double? InnerConfidence { get; init; }

    /// <summary>True where no range came from data or from a random deviate.</summary>
    public bool AreAllStated => Estimates.Count == 0 && DeviateShare is null && !HasDeviatesAtMeans;

    /// <summary>The least confidence of any range; null where none has one.</summary>
    public double? Confidence => Estimates.Select(each => each.Confidence).Append(DeviateShare).Min();

    /// <summary>The sum of the chances that each estimate misses its true value. An unstated level counts as none.</summary>
    public double Risk => Estimates.Sum(each => 1 - (each.Confidence ?? 0));

    /// <summary>A clause that starts with "if".</summary>
    public string Condition
    {
        get
        {
            var inputs = HasDeviatesAtMeans ? "each random deviate is at its mean and every other input" : "every input";
            var byMu = InnerConfidence is { } inner ? $" (by μ alone, {WithArticle(Percent(inner))} one)" : "";
            return Ranges().ToArray() is [_, ..] ranges
                ? $"if {inputs} lies within its range, which {string.Join(", and ", ranges)}{byMu}"
                : $"if {inputs} lies within its stated range";
        }
    }

    public static Grounds Of(Model model)
    {
        var estimates = model.Inputs.SelectMany(input => input.Confidences(), (input, level) => (input.Owner, level));
        IEnumerable<(double? Inner, double? Outer)> levels = model.Inputs.SelectMany(input =>
            input.Confidences(ofOuterSupport: false).Zip(input.Confidences()));
        return new([.. estimates.Distinct()], model.DeviateConfidence, model.HasDeviatesAtMeans)
        {
            InnerConfidence = levels.Where(pair => pair.Inner < pair.Outer).Min(pair => pair.Inner),
        };
    }

    /// <summary>The core knows nothing of deviates, and no level is certain of their means.</summary>
    public static SafetyIntegrity? Judged(SafetyIntegrity? sil, Model model) =>
        sil is not null && model.HasDeviatesAtMeans ? sil with { Certain = 0 } : sil;

    /// <summary>What a claim about two models rests on.</summary>
    public Grounds And(Grounds other) =>
        new(
            [.. Estimates.Union(other.Estimates)],
            new[] { DeviateShare, other.DeviateShare }.Min(),
            HasDeviatesAtMeans || other.HasDeviatesAtMeans)
        {
            InnerConfidence = new[] { InnerConfidence, other.InnerConfidence }.Min(),
        };

    /// <summary>
    /// Why even what holds over the whole outer support of a result is not sure; null where it is.
    /// </summary>
    /// <param name="height">The result's μ̂, which is the necessity of such a claim.</param>
    public string? Doubt(double height) =>
        HasDeviatesAtMeans ? "each random deviate counts as its mean, and may lie far from it"
        : height < 1 ? $"an input is not fully trusted, so the necessity is at most {NumberText.RoundedDown(height)}"
        : null;

    private static string Percent(double share) => $"{NumberText.RoundedDown(100 * share)}%";

    private static string WithArticle(string percent) =>
        percent is ['8', ..] or ['1', '1' or '8', '%' or '.', ..] ? $"an {percent}" : $"a {percent}";

    private static string Named(IEnumerable<(string Input, double? Confidence)> estimates) =>
        estimates.Select(each => each.Input).ToArray() switch
        {
            [var only] => only,
            { Length: <= MostNames } names => $"{string.Join(", ", names[..^1])} and {names[^1]}",
            var names => Refusal.Text($"{names[0]} and {names.Length - 1} others"),
        };

    // The weakest come first, and the strongest share one clause.
    private IEnumerable<string> Ranges()
    {
        var weakestOfEach = Estimates.OrderBy(each => each.Confidence).DistinctBy(each => each.Input);
        var groups = weakestOfEach.GroupBy(each => each.Confidence).ToArray();
        foreach (var group in groups.Take(MostConfidences))
        {
            yield return group.Key is { } confidence
                ? $"for {Named(group)} is {WithArticle(Percent(confidence))} confidence interval"
                : $"for {Named(group)} is a confidence interval of unstated level";
        }

        if (groups.Skip(MostConfidences).SelectMany(group => group).ToArray() is [var weakest, ..] rest)
            yield return $"for {Named(rest)} has a confidence of {Percent(weakest.Confidence!.Value)} or more";
        if (DeviateShare is { } share)
            yield return $"for each random deviate is its central {Percent(share)}";
    }
}
