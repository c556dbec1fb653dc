namespace IfrFunctional.Core.Designs.Means;

/// <summary>
/// Kettelle's algorithm on curves. The stages are decided one by one. A design so far is dropped where another that
/// costs no more gives no greater a PFD, whatever curve the stages to come have between their worst and their best.
/// </summary>
/// <param name="stages">The designs of each stage.</param>
/// <param name="downOf">The curve that is judged.</param>
/// <param name="weights">The weight of each time in the mean.</param>
/// <param name="work">The budget.</param>
internal sealed class CurveFront(StageCurves[][] stages, Func<StageCurves, double[]> downOf, double[] weights, Work work)
{
    // At an effort of 1, so many values of curves are worked out: a few seconds. And so many are held at once.
    private const double Values = 1e9;
    private const double MostHeld = 2e7;

    // A design is mostly beaten by one of the best few, if at all. To miss that only keeps it longer.
    private const int MostRivals = 32;

    // Two designs that differ by this share of their PFD, as like stages in another order do, are as good as each other.
    private const double Rounding = 1e-14;

    /// <summary>Designs by rising cost, among which is the front. It may lack some where too many had to be kept.</summary>
    public (List<StageCurves[]> Designs, bool IsExact) Run()
    {
        var affordable = Values * work.Options.SearchEffort / stages.Sum(stage => stage.Length);
        var mostKept = (int)Math.Max(Work.ThinFront, Math.Min(affordable, MostHeld) / weights.Length);
        var rests = Rests();

        IReadOnlyList<Partial> designs = [new(0, new double[weights.Length], null)];
        var isExact = true;
        foreach (var (stage, (least, greatest)) in stages.Zip(rests))
        {
            work.Options.Cancellation.ThrowIfCancellationRequested();

            // Once too many are left, the stages to come are taken to be at their best.
            var unbeaten = isExact ? Unbeaten(designs, stage, least, greatest, mostKept) : null;
            isExact = unbeaten is not null;
            designs = unbeaten ?? Combining.Thinned(Unbeaten(designs, stage, greatest, greatest, int.MaxValue)!, mostKept);
        }

        return ([.. designs.Select(design => design.Last!.All())], isExact);
    }

    /// <summary>For each stage, each time's weight times the least and the greatest chance that all later stages work.</summary>
    private (double[] Least, double[] Greatest)[] Rests()
    {
        var rests = new (double[] Least, double[] Greatest)[stages.Length];
        rests[^1] = (weights, weights);
        for (var stage = stages.Length - 1; stage > 0; stage--)
        {
            var curves = Array.ConvertAll(stages[stage], each => downOf(each));
            rests[stage - 1] = (
                [.. rests[stage].Least.Select((later, time) => later * (1 - curves.Max(down => down[time])))],
                [.. rests[stage].Greatest.Select((later, time) => later * (1 - curves.Min(down => down[time])))]);
        }

        return rests;
    }

    /// <summary>The designs with one more stage that are not beaten; null if they are more than so many.</summary>
    private List<Partial>? Unbeaten(IReadOnlyList<Partial> designs, StageCurves[] stage, double[] least, double[] greatest, int most)
    {
        // With the rest at its best, the PFD rises with the mean of U + (1 − U)·u under these weights.
        var pairs = designs.SelectMany(design =>
        {
            var sofar = StageCurves.Mean(design.Down, greatest);
            var whileUp = new double[greatest.Length];
            for (var time = 0; time < whileUp.Length; time++)
                whileUp[time] = greatest[time] * (1 - design.Down[time]);
            return stage.Select(next =>
                (Cost: design.Cost + next.Design.Cost, Score: sofar + StageCurves.Mean(downOf(next), whileUp), design, next));
        });

        List<Partial> kept = [];
        List<(double Score, double[] Down)> rivals = [];
        var down = new double[weights.Length];
        foreach (var (cost, score, design, next) in pairs.OrderBy(pair => pair.Cost).ThenBy(pair => pair.Score))
        {
            StageCurves.Join(design.Down, downOf(next), down);
            var better = rivals.TakeWhile(rival => rival.Score <= score * (1 + Rounding));
            if (better.Any(rival => LeastLead(rival.Down, down, least, greatest) >= -Rounding * score))
                continue;
            if (kept.Count == most)
                return null;

            kept.Add(new(cost, [.. down], new(next, design.Last)));
            rivals.Insert(better.Count(), (score, kept[^1].Down));
            rivals.RemoveRange(Math.Min(MostRivals, rivals.Count), Math.Max(0, rivals.Count - MostRivals));
        }

        return kept;
    }

    /// <summary>The least by which one design's PFD is below another's: the rest works least where it leads, and most elsewhere.</summary>
    private static double LeastLead(double[] down, double[] other, double[] least, double[] greatest)
    {
        var lead = 0.0;
        for (var time = 0; time < down.Length; time++)
        {
            var gap = other[time] - down[time];
            lead += gap * (gap > 0 ? least[time] : greatest[time]);
        }

        return lead;
    }

    /// <summary>A design of the stages so far, with its chance of being down at each time.</summary>
    private sealed record Partial(double Cost, double[] Down, Chosen? Last);

    /// <summary>The design of one stage, after those of the stages before it.</summary>
    private sealed class Chosen(StageCurves stage, Chosen? before)
    {
        private StageCurves Stage => stage;

        private Chosen? Before => before;

        public StageCurves[] All()
        {
            Stack<StageCurves> all = [];
            for (var each = this; each is not null; each = each.Before)
                all.Push(each.Stage);
            return [.. all];
        }
    }
}
