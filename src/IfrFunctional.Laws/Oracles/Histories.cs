using IfrFunctional.Laws.Cases;
using static IfrFunctional.Laws.Cases.DynamicTree;

namespace IfrFunctional.Laws.Oracles;

/// <summary>
/// Follows a dynamic tree through every order in which its units can fail, with no modules and nothing forgotten.
/// Whatever is open at one instant goes in the order of the tree's lists.
/// </summary>
/// <param name="tree">The tree.</param>
/// <param name="rates">The rate of each unit.</param>
internal sealed class Histories(DynamicTree tree, double[] rates)
{
    private const int Never = int.MaxValue;

    private readonly int nodes = Units + tree.Gates.Length;

    /// <summary>The mean time until the top occurs, or else a clock that rings at a constant rate does.</summary>
    public double MeanLife(double clock)
    {
        IEnumerable<(TreeRule[] Acting, double Chance)> none = [([], 1)];
        var draws = tree.Rules.Where(rule => rule.Kind == "dependency").Aggregate(none, (sofar, rule) =>
            sofar.SelectMany(draw => new[] { ([.. draw.Acting, rule], draw.Chance * rule.Chance), (draw.Acting, draw.Chance * (1 - rule.Chance)) }));

        var life = 0.0;
        var start = new History([.. Enumerable.Repeat(Never, nodes)], new int?[nodes], Step: 0);
        var pending = new Stack<(History Now, TreeRule[] Acting, double Chance)>(draws.Where(draw => draw.Chance > 0).Select(draw => (start, draw.Acting, draw.Chance)));
        while (pending.TryPop(out var path))
        {
            var moves = Enumerable.Range(0, Units).Select(unit => (Rate: RateOf(unit, path.Now), Next: After(unit, path.Now))).Where(move => move is { Rate: > 0, Next: not null }).ToArray();
            var leaving = clock + moves.Sum(move => move.Rate);
            life += path.Chance / leaving;
            foreach (var (rate, next) in moves)
            {
                if (WithDependents(next!, path.Acting) is var rest && !rest.HasFailed(nodes - 1))
                    pending.Push((rest, path.Acting, path.Chance * rate / leaving));
            }
        }

        return life;
    }

    private double RateOf(int unit, History now)
    {
        var spare = unit > Running ? Units : unit;
        var isSpare = tree.Gates.Any(gate => gate.Kind == TreeGateKind.Standby && gate.Inputs.Skip(1).Contains(spare));
        return rates[unit] * (isSpare && now.Takers[spare] is null ? tree.Dormancies[unit] : 1);
    }

    private History WithDependents(History now, TreeRule[] acting)
    {
        while (!now.HasFailed(nodes - 1) && acting.Where(rule => now.HasFailed(rule.First)).Select(rule => After(rule.Second, now)).FirstOrDefault(next => next is not null) is { } next)
            now = next;
        return now;
    }

    /// <summary>Null if the unit has failed already, or a restriction forbids it to.</summary>
    private History? After(int unit, History before)
    {
        if (before.HasFailed(unit))
            return null;

        var now = new History([.. before.FailedAt], [.. before.Takers], before.Step + 1);
        now.FailedAt[unit] = now.Step;
        for (var node = Units; node < nodes; node++)
        {
            if (!now.HasFailed(node) && Occurs(node, now))
                now.FailedAt[node] = now.Step;
        }

        bool IsBroken(TreeRule rule) =>
            rule.Kind != "dependency" && now.HasFailed(rule.Second) && now.HasFailed(rule.First) == (rule.Kind == "exclusion");
        return tree.Rules.Any(IsBroken) ? null : now;
    }

    /// <summary>A standby gate that needs a spare takes it here.</summary>
    private bool Occurs(int node, History now)
    {
        var (kind, inputs) = tree.Gates[node - Units];
        int[] times = [.. inputs.Select(input => now.FailedAt[input])];
        if (kind != TreeGateKind.Standby)
        {
            return kind switch
            {
                TreeGateKind.And => times.Max() < Never,
                TreeGateKind.Or => times.Min() < Never,
                TreeGateKind.TwoOf => times.Count(time => time < Never) >= Math.Min(2, times.Length),
                TreeGateKind.PriorityAnd => times.Max() < Never && times.Order().SequenceEqual(times),
                _ => times[0] < Never && times[0] == times.Min(),
            };
        }

        if (times[0] == Never || inputs.Any(member => now.Takers[member] == node && !now.HasFailed(member)))
            return false;

        var free = inputs.Skip(1).Where(spare => now.Takers[spare] is null && !now.HasFailed(spare)).Take(1).ToArray();
        foreach (var spare in free)
            now.Takers[spare] = node;
        return free.Length == 0;
    }

    /// <summary>The step at which each node has failed, and the gate that has taken each spare.</summary>
    private sealed record History(int[] FailedAt, int?[] Takers, int Step)
    {
        public bool HasFailed(int node) => FailedAt[node] < Never;
    }
}
