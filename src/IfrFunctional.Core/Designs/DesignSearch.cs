using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Designs;

/// <summary>
/// The front of a part that does not fall into smaller ones: good designs first, then branch and bound to prove them.
/// </summary>
internal sealed class DesignSearch(OpenStructure whole, Gauge gauge, Yardstick yardstick, Wanted wanted)
{
    /// <summary>So many designs are simply listed, whatever is left of the budget.</summary>
    public const int FewDesigns = 64;

    // The share of the work left that may go to improving designs, which proves nothing.
    private const double ShareForImproving = 0.5;

    private readonly Trials trials = new(whole, gauge, yardstick, wanted);
    private readonly bool isSmall = Deciding.Count(whole) <= FewDesigns;
    private readonly Work work = gauge.Work;

    // A perfect part is the best that can happen only where more working is wanted, which a NOT above this part
    // reverses.
    private bool HasBound =>
        gauge.Objective.Composition switch
        {
            Composition.Monotone => true,
            Composition.Chance or Composition.Survival => yardstick.WantsMore,
            _ => false,
        };

    public PartFront Run(IReadOnlyList<Picks> guesses)
    {
        if (!isSmall)
        {
            var reserve = work.StepsLeft * (1 - ShareForImproving);
            trials.Try(decision => decision.First);
            trials.Try(decision => decision.Last);
            foreach (var guess in Spread(guesses).TakeWhile(_ => work.StepsLeft > 0))
                trials.Try(guess);
            Improve(reserve);
        }

        return trials.Front(isComplete: BranchAndBound());
    }

    // Every 256th first, then every 128th, and so on: a budget that ends early has still covered the whole range of
    // costs.
    private static IEnumerable<Picks> Spread(IEnumerable<Picks> designs) =>
        designs.Index().OrderByDescending(each => int.TrailingZeroCount(each.Index)).Select(each => each.Item);

    /// <summary>Tries the neighbours of each design on the front, until no new design joins it.</summary>
    private void Improve(double reserve)
    {
        var visited = new HashSet<Picks>();
        while (
            work.StepsLeft > reserve
            && Spread(trials.Best.Where(picks => !visited.Contains(picks))).ToArray() is [_, ..] fresh)
        {
            visited.UnionWith(fresh);
            foreach (var neighbour in fresh.SelectMany(Neighbours).TakeWhile(_ => work.StepsLeft > reserve))
                trials.Try(neighbour);
        }
    }

    /// <summary>The designs with one unit more or less, or with one other option.</summary>
    private static IEnumerable<Func<Decision, int>> Neighbours(Picks picks)
    {
        var values = picks.Each().ToDictionary();
        var usualCount = (int)
            Math.Round(values.Where(pick => !pick.Key.IsChoice).Select(pick => pick.Value).DefaultIfEmpty().Average());
        int Kept(Decision decision) =>
            values.GetValueOrDefault(
                decision,
                decision.IsChoice ? 0 : Math.Clamp(usualCount, decision.First, decision.Last));

        foreach (var (changed, value) in values)
        {
            var others = changed.IsChoice ? changed.Values : [value - 1, value + 1];
            foreach (
                var other in others.Where(other => other != value && other >= changed.First && other <= changed.Last))
            {
                yield return decision => decision == changed ? other : Kept(decision);
            }
        }
    }

    /// <summary>
    /// Takes one decision after another, and drops a branch that cannot beat the front. False if the budget ends first.
    /// </summary>
    private bool BranchAndBound()
    {
        var pending = new Stack<Branch>([new(whole, Picks.None, null, 0)]);
        while (trials.Problems.IsEmpty && pending.TryPop(out var branch))
        {
            if (!isSmall && work.StepsLeft <= 0)
                return false;
            if (Deciding.Next(branch.Remainder).FirstOrDefault() is not { } decision)
            {
                trials.Try(branch.Taken);
                continue;
            }

            var steps = Deciding.Parts(branch.Remainder).Count;
            var leastCost = Deciding.LeastCost(branch.Remainder);
            work.Spend(steps);
            if (trials.IsTooDear(leastCost) || IsRuledOut(branch, leastCost))
                continue;
            branch = isSmall ? branch : Bounded(branch);
            if (IsRuledOut(branch, leastCost))
                continue;

            foreach (var value in decision.Values.Reverse())
            {
                work.Spend(steps);
                if (!isSmall && work.StepsLeft <= 0)
                    return false;
                var remainder = Deciding.Take(branch.Remainder, decision, value);
                if (remainder.IsOpen || !IsRuledOut(branch, Deciding.LeastCost(remainder)))
                {
                    pending.Push(
                        branch with
                        {
                            Remainder = remainder,
                            Taken = branch.Taken.And(Picks.One(decision, value)),
                        });
                }
            }
        }

        return true;
    }

    private bool IsRuledOut(Branch branch, double leastCost) =>
        branch.Bound is { } bound && trials.RulesOut(leastCost, bound);

    // A bound holds for the whole branch, so it is worked out again only when more units count in it.
    private Branch Bounded(Branch branch)
    {
        if (!HasBound)
            return branch;
        var optimistic = Optimism.Of(branch.Remainder);
        var units = Folds.Units(optimistic).Length;
        if (units == branch.UnitsInBound)
            return branch;

        var scored = gauge.Score(optimistic, yardstick, isQuick: true);
        return branch with
        {
            Bound = (scored.IsSuccess ? scored.Value().AtMost : null) ?? branch.Bound,
            UnitsInBound = units,
        };
    }

    /// <summary>The designs that agree in the decisions taken. None of them scores above the bound.</summary>
    private sealed record Branch(OpenStructure Remainder, Picks Taken, WithComplement? Bound, int UnitsInBound);
}
