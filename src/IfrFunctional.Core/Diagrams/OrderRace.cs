namespace IfrFunctional.Core.Diagrams;

/// <summary>
/// No variable order is best for every tree, so several are raced under a growing allowance. The one that finishes
/// in the fewest steps wins. Steps are counted and never timed, so the winner is the same on any machine.
/// </summary>
internal static class OrderRace
{
    private const long HeadStart = 20_000;

    public static Construction Run(Circuit circuit, int mostNodes, SolveOptions options)
    {
        using var orders = VariableOrders.For(circuit).Distinct(SequenceComparer<int>.Instance).GetEnumerator();
        orders.MoveNext();
        List<Construction> field = [new(circuit, orders.Current, mostNodes)];
        for (var allowance = HeadStart; field.Count > 0; allowance += Math.Min(allowance, 4_000_000))
        {
            options.Cancellation.ThrowIfCancellationRequested();
            field.ForEach(runner => runner.Allow(allowance, mostNodes / field.Count));
            DeepStack.RunAll(circuit.Sources.Length, [.. field.Select(runner => (Action)(() => Advance(runner, field)))]);
            if (field.Where(runner => runner.IsDone).MinBy(runner => runner.Steps) is { } winner)
                return winner;

            options.Progress?.Report(field.MaxBy(runner => runner.Progress.GatesDone)!.Progress with { Nodes = field.Sum(runner => runner.Progress.Nodes) });
            if (field.Exists(runner => runner.IsFull))
                field.Remove(field.Where(runner => runner.IsFull).MinBy(runner => runner.Progress.GatesDone)!);
            while (orders.MoveNext())
                field.Add(new(circuit, orders.Current, mostNodes));
        }

        throw new OutOfNodesException();
    }

    private static void Advance(Construction runner, List<Construction> field)
    {
        runner.Run();
        if (!runner.IsDone)
            return;

        // A rival that has already taken more steps cannot win.
        lock (field)
            field.ForEach(rival => rival.StopAt(runner.Steps));
    }
}
