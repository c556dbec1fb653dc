using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Designs;

/// <summary>
/// The front of independent parts from their own fronts. Where the whole rises with each part, a design that is beaten
/// in one part is beaten as a whole, so only the parts' fronts need be paired: Kettelle's algorithm (Operations
/// Research 10, 1962).
/// </summary>
internal static class Combining
{
    /// <summary>The chance that both work, x·y.</summary>
    public static WithComplement InSeries(WithComplement x, WithComplement y) =>
        new WithComplement(x.Value * y.Value, x.Complement + (x.Value * y.Complement)).Balanced();

    /// <summary>The chance that either works, 1 − (1 − x)(1 − y).</summary>
    public static WithComplement InParallel(WithComplement x, WithComplement y) =>
        InSeries(x.Swapped, y.Swapped).Swapped;

    public static WithComplement Sum(WithComplement x, WithComplement y) => WithComplement.Of(x.Value + y.Value);

    /// <summary>The mean life of two exponential parts in series, 1/(1/x + 1/y).</summary>
    public static WithComplement ReciprocalSum(WithComplement x, WithComplement y) =>
        WithComplement.Of(1 / ((1 / x.Value) + (1 / y.Value)));

    /// <summary>The front of the designs of several fronts together.</summary>
    public static PartFront Union(IReadOnlyList<PartFront> fronts, Yardstick yardstick)
    {
        var best = new Staircase<Candidate>();
        foreach (var candidate in fronts.SelectMany(front => front.Candidates).OrderBy(candidate => candidate.Cost))
            best.Append(candidate.Cost, yardstick.Score(candidate.Rating), candidate);
        return new([.. best.Items], fronts.All(front => front.IsExact));
    }

    /// <summary>The front of the designs that take one design from each front.</summary>
    public static PartFront Product(
        IReadOnlyList<PartFront> fronts,
        Func<WithComplement, WithComplement, WithComplement> rule,
        Yardstick yardstick,
        Work work)
    {
        var longest = work.LongestFront(fronts.Count);
        var (whole, isExact) = (fronts[0].Candidates, fronts.All(front => front.IsExact));
        foreach (var front in fronts.Skip(1))
        {
            work.Options.Cancellation.ThrowIfCancellationRequested();
            var (one, other) = (whole, front.Candidates);
            if (!work.Affords(pairs: (long)one.Count * other.Count))
                (one, other, isExact) = (Thinned(one, Work.ThinFront), Thinned(other, Work.ThinFront), false);

            whole = Pairs(one, other, rule, yardstick);
            isExact &= whole.Count <= longest;
            whole = Thinned(whole, longest);
        }

        return new(whole, isExact);
    }

    /// <summary>At most so many designs, evenly spread, with the first and the last.</summary>
    public static IReadOnlyList<T> Thinned<T>(IReadOnlyList<T> front, int most) =>
        front.Count <= most
            ? front
            : [.. Enumerable.Range(0, most).Select(i => front[(int)((long)i * (front.Count - 1) / (most - 1))])];

    // With one design of the second part held, the first part's front stays in order of cost.
    // So the lists are merged, not sorted.
    private static Candidate[] Pairs(
        IReadOnlyList<Candidate> first,
        IReadOnlyList<Candidate> second,
        Func<WithComplement, WithComplement, WithComplement> rule,
        Yardstick yardstick)
    {
        (double Cost, WithComplement Value)[] points =
        [
            .. first.Select(each => (each.Cost, yardstick.Value(each.Rating))),
        ];
        var (best, merged) = (new Staircase<(int First, int Second)>(), new Staircase<(int First, int Second)>());
        foreach (var (j, held) in second.Index())
        {
            var heldValue = yardstick.Value(held.Rating);
            var next = 0;
            void KeepUpTo(double cost)
            {
                for (; next < best.Steps.Count && best.Steps[next].Cost <= cost; next++)
                    merged.Append(best.Steps[next].Cost, best.Steps[next].Score, best.Steps[next].Item);
            }

            for (var i = 0; i < points.Length; i++)
            {
                var cost = points[i].Cost + held.Cost;
                KeepUpTo(cost);
                merged.Append(cost, yardstick.Score(rule(points[i].Value, heldValue)), (i, j));
            }

            KeepUpTo(double.PositiveInfinity);
            (best, merged) = (merged, best);
            merged.Steps.Clear();
        }

        Candidate Joined(Candidate x, Candidate y) =>
            new(x.Cost + y.Cost, x.Picks.And(y.Picks), Rating.Of(rule, x.Rating, y.Rating));
        return [.. best.Items.Select(pair => Joined(first[pair.First], second[pair.Second]))];
    }
}
