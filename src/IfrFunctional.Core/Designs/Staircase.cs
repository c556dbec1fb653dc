using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Designs;

/// <summary>A Pareto front as it grows: by rising cost, each step scores higher than the one before.</summary>
internal sealed class Staircase<T>
{
    public List<(double Cost, WithComplement Score, T Item)> Steps { get; } = [];

    public IEnumerable<T> Items => Steps.Select(step => step.Item);

    /// <summary>Whether some step scores as high, at the same cost or less.</summary>
    public bool Matches(double cost, WithComplement score) =>
        LastWithin(cost) is >= 0 and var last && !Ties.Beats(score, Steps[last].Score);

    /// <summary>Adds a step unless it is matched, and removes those that it matches.</summary>
    public void Add(double cost, WithComplement score, T item)
    {
        if (Matches(cost, score))
            return;

        var start = LastWithin(cost) + 1;
        while (start > 0 && !Ties.Exceeds(cost, Steps[start - 1].Cost))
            start--;
        var end = start;
        while (end < Steps.Count && !Ties.Beats(Steps[end].Score, score))
            end++;
        Steps.RemoveRange(start, end - start);
        Steps.Insert(start, (cost, score, item));
    }

    /// <summary>The same as <see cref="Add"/>, for steps that come by rising cost.</summary>
    public void Append(double cost, WithComplement score, T item)
    {
        if (Steps.Count > 0 && !Ties.Beats(score, Steps[^1].Score))
            return;
        if (Steps.Count > 0 && !Ties.Exceeds(cost, Steps[^1].Cost))
            Steps.RemoveAt(Steps.Count - 1);
        Steps.Add((cost, score, item));
    }

    private int LastWithin(double cost)
    {
        var (within, beyond) = (-1, Steps.Count);
        while (beyond - within > 1)
        {
            var middle = (within + beyond) / 2;
            (within, beyond) = Ties.Exceeds(Steps[middle].Cost, cost) ? (within, middle) : (middle, beyond);
        }

        return within;
    }
}

/// <summary>Compares costs and scores so that rounding decides nothing: 0.1 + 0.2 costs the same as 0.3.</summary>
internal static class Ties
{
    private const double Rounding = 1e-13;

    public static bool Exceeds(double cost, double other) => cost > other + (Rounding * other);

    /// <summary>Near 1 the difference counts against the distance from 1, so that twelve nines beat eleven.</summary>
    public static bool Beats(WithComplement score, WithComplement other) =>
        other.IsBelow(score) && WithComplement.Distance(score, other) > Rounding * Math.Min(Size(score), Size(other));

    private static double Size(WithComplement score) => Math.Min(Math.Abs(score.Value), Math.Abs(score.Complement));
}
