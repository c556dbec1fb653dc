namespace IfrFunctional.Core.Diagrams;

/// <summary>
/// No variable order is best for every tree, so several are raced under a growing allowance, of which the less promising get less.
/// The one that finishes at the least cost wins. Steps are counted and never timed, so the winner is the same on any machine.
/// </summary>
internal static class OrderRace
{
    private const long HeadStart = 30_000;
    private const long LongestRound = 4_000_000;

    // A construction that makes and drops nodes without end must stop too.
    private const long StepsPerNode = 4;

    public static Construction Run(Circuit circuit, int mostNodes, SolveOptions options)
    {
        var orders = VariableOrders.For(circuit);
        Runner[] alone = [new(new(circuit, orders.First().Order, mostNodes), 1)];
        if (Round(circuit, alone, HeadStart, mostNodes) is { } quick)
            return quick;

        var field = orders.GroupBy(entry => entry.Order, entry => entry.Handicap, SequenceComparer<int>.Instance)
            .Select((same, i) => new Runner(i == 0 ? alone[0].Work : new(circuit, same.Key, mostNodes), same.Min())).ToArray();
        for (var allowance = 8 * HeadStart; field.Length > 0; allowance += Math.Min(allowance, LongestRound))
        {
            options.Cancellation.ThrowIfCancellationRequested();
            if (Round(circuit, field, allowance, mostNodes) is { } winner)
                return winner;

            var progress = Array.ConvertAll(field, runner => runner.Work.Progress);
            options.Progress?.Report(progress.MaxBy(each => each.GatesDone) with { Nodes = progress.Sum(each => each.Nodes) });
            if (field.Any(runner => runner.Work.Steps > StepsPerNode * mostNodes))
                break;

            // The hindmost makes room; and in a long race, one that leads in spite of its handicap has earned a lighter one.
            if (field.Any(runner => runner.Work.IsFull))
                field = Ranked(field)[..^1];
            else if (allowance > 2 * LongestRound)
                field = Ranked(field);
        }

        throw new OutOfNodesException();
    }

    private static Construction? Round(Circuit circuit, Runner[] field, long allowance, int mostNodes)
    {
        var shares = field.Sum(runner => 1.0 / runner.Handicap);
        foreach (var (work, handicap) in field)
            work.Allow(allowance / handicap, (int)(mostNodes / shares / handicap));
        DeepStack.RunAll(circuit.Sources.Length, [.. field.Select(runner => (Action)(() => Advance(runner, field)))]);
        return field.Where(runner => runner.Work.IsDone).MinBy(runner => runner.Cost)?.Work;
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
