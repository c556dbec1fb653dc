namespace IfrFunctional.Core.Diagrams;

/// <summary>
/// No variable order is best for every tree, so several are raced under a growing allowance, of which the less promising get less.
/// The one that finishes at the least cost wins. Steps are counted and never timed, so the winner is the same on any machine.
/// </summary>
internal sealed class OrderRace(Circuit circuit, NodeBudget budget)
{
    private const long HeadStart = 30_000;
    private const long LongestRound = 4_000_000;

    private Runner[] field = [];
    private long allowance;
    private Construction? winner;

    /// <summary>The steps of all runners in the rounds that had no winner, and the winner's in the last.</summary>
    public long Steps { get; private set; }

    /// <summary>True once no order can finish within the budget.</summary>
    public bool IsLost => allowance > 0 && @field.Length == 0;

    /// <summary>Goes on until an order has finished, or the race is lost, or it has taken about so many steps in all.</summary>
    public Construction? Run(long mostSteps = long.MaxValue)
    {
        if (allowance == 0 && Recipe.Size(circuit) > budget.Nodes)
            return null;
        while (winner is null && !IsLost && Steps < mostSteps)
        {
            budget.Options.Cancellation.ThrowIfCancellationRequested();
            Prepare();
            Round();
        }

        return winner;
    }

    private void Prepare()
    {
        var orders = VariableOrders.For(circuit);
        if (allowance == 0)
        {
            field = [new(Start(orders.First().Order), 1)];
            allowance = HeadStart;
        }
        else if (allowance == HeadStart)
        {
            var first = field[0].Work;
            field = orders.GroupBy(entry => entry.Order, entry => entry.Handicap, SequenceComparer<int>.Instance)
                .Select((same, i) => new Runner(i == 0 ? first : Start(same.Key), same.Min())).ToArray();
            allowance = 8 * HeadStart;
        }
        else
        {
            allowance += Math.Min(allowance, LongestRound);
        }
    }

    private Construction Start(int[] order) => new(new(circuit, order));

    private void Round()
    {
        var before = field.ToDictionary(runner => runner.Work, runner => runner.Work.Steps);
        var shares = field.Sum(runner => 1.0 / runner.Handicap);
        foreach (var (work, handicap) in field)
            work.Allow(allowance / handicap, (int)(budget.Nodes / shares / handicap));
        DeepStack.RunAll(circuit.Sources.Length, [.. field.Select(runner => (Action)(() => Advance(runner, field)))]);
        winner = field.Where(runner => runner.Work.IsDone).MinBy(runner => runner.Cost)?.Work;
        Steps += before.Where(start => winner is null || start.Key == winner).Sum(start => start.Key.Steps - start.Value);
        if (winner is not null || allowance == HeadStart)
            return;

        var progress = Array.ConvertAll(field, runner => runner.Work.Progress);
        budget.Options.Progress?.Report(progress.MaxBy(each => each.GatesDone) with { Nodes = progress.Sum(each => each.Nodes) });

        // The hindmost makes room; and in a long race, one that leads in spite of its handicap has earned a lighter one.
        if (field.Any(runner => runner.Work.Steps > budget.Steps))
            field = [];
        else if (field.Any(runner => runner.Work.IsFull))
            field = Ranked(field)[..^1];
        else if (allowance > 2 * LongestRound)
            field = Ranked(field);
    }

    /// <summary>The runners from the furthest to the hindmost, with the handicaps dealt anew in that order.</summary>
    private static Runner[] Ranked(Runner[] field) =>
    [
        .. field.OrderBy(runner => (-runner.Work.Progress.GatesDone, runner.Handicap))
            .Zip(field.Select(runner => runner.Handicap).Order(), (runner, handicap) => runner with { Handicap = handicap }),
    ];

    private static void Advance(Runner runner, Runner[] field)
    {
        runner.Work.Run();
        if (!runner.Work.IsDone)
            return;

        // A rival that has already cost more cannot win.
        lock (field)
        {
            foreach (var rival in field)
                rival.Work.StopAt(runner.Cost / rival.Handicap);
        }
    }

    private sealed record Runner(Construction Work, int Handicap)
    {
        public long Cost => Work.Steps * Handicap;
    }
}
