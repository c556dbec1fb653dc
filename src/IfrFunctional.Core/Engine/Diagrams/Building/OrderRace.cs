using System.Runtime.ExceptionServices;
using IfrFunctional.Core.Engine.Diagrams.Formulas;
using IfrFunctional.Core.Engine.Diagrams.Orders;

namespace IfrFunctional.Core.Engine.Diagrams.Building;

/// <summary>
/// No variable order is best for every tree, so several are raced under a growing allowance, of which the less
/// promising get less.
/// The one that finishes at the least cost wins.
/// Steps are counted and never timed, so the winner is the same on any machine and with any number of threads.
/// </summary>
internal sealed class OrderRace(Circuit circuit, NodeBudget budget)
{
    // Most modules are done in so few steps that a better order would take longer to find.
    private const long FirstTry = 2_000;
    private const long FirstTryPerChoice = 8;

    // The favourite runs alone for about a hundredth of a second.
    private const long HeadStart = 250_000;

    // Between rounds, progress is reported and the calculation can be cancelled.
    private const long LongestRound = 4_000_000;

    private readonly IEnumerator<VariableOrder> orders = VariableOrders.For(circuit).GetEnumerator();
    private Stage stage;
    private Runner[] field = [];
    private long allowance;
    private Construction? winner;

    private enum Stage
    {
        NotBegun,
        AsWritten,
        Favourite,
        All,
    }

    /// <summary>The steps of all runners in the rounds that had no winner, and the winner's in the last.</summary>
    public long Steps { get; private set; }

    /// <summary>True once no order can finish within the budget.</summary>
    public bool IsLost => stage == Stage.All && @field.Length == 0;

    /// <summary>
    /// Goes on until an order has finished, or the race is lost, or it has taken about so many steps in all.
    /// </summary>
    public Construction? Run(long mostSteps = long.MaxValue)
    {
        if (stage == Stage.NotBegun && Recipe.Size(circuit) > budget.Nodes)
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
        if (stage == Stage.NotBegun)
        {
            Enter(1);
            allowance = field[0].Handicap * (FirstTry + (FirstTryPerChoice * Recipe.Size(circuit)));
            stage = Stage.AsWritten;
        }
        else if (stage == Stage.AsWritten)
        {
            Enter(1);
            allowance = Math.Max(allowance, HeadStart);
            stage = Stage.Favourite;
        }
        else
        {
            Enter(int.MaxValue);
            allowance += Math.Min(allowance, LongestRound);
            stage = Stage.All;
        }
    }

    /// <summary>
    /// Adds the next orders to the field. One that is there already only gets the lighter of the two handicaps.
    /// </summary>
    private void Enter(int count)
    {
        for (; count > 0 && orders.MoveNext(); count--)
        {
            var (inputs, handicap) = orders.Current;
            var same = Array.FindIndex(field, runner => runner.Work.Order.AsSpan().SequenceEqual(inputs));
            if (same < 0)
                field = [.. field, new(new(new(circuit, inputs)), handicap)];
            else
                field[same] = field[same] with { Handicap = Math.Min(handicap, field[same].Handicap) };
        }
    }

    private void Round()
    {
        var before = field.ToDictionary(runner => runner.Work, runner => runner.Work.Steps);
        var shares = field.Sum(runner => 1.0 / runner.Handicap);
        foreach (var (work, handicap) in field)
            work.Allow(allowance / handicap, (int)(budget.Nodes / shares / handicap));

        // Until all have entered, only the newest runs.
        if (stage == Stage.All)
            AdvanceSideBySide(field);
        else
            field[^1].Work.Run();
        winner = field.Where(runner => runner.Work.IsDone).MinBy(runner => runner.Cost)?.Work;
        Steps += before
            .Where(start => winner is null || start.Key == winner)
            .Sum(start => start.Key.Steps - start.Value);
        if (winner is not null || stage != Stage.All)
            return;

        var progress = Array.ConvertAll(field, runner => runner.Work.Progress);
        budget.Options.Progress?.Report(
            progress.MaxBy(each => each.GatesDone) with
            {
                Nodes = progress.Sum(each => each.Nodes),
            });

        // The hindmost makes room; and in a long race, one that leads in spite of its handicap has earned a lighter
        // one.
        if (Steps > budget.Steps)
            field = [];
        else if (field.Any(runner => runner.Work.IsFull))
            field = Ranked(field)[..^1];
        else if (allowance > 2 * LongestRound)
            field = Ranked(field);
    }

    /// <summary>The runners from the furthest to the hindmost, with the handicaps dealt anew in that order.</summary>
    private static Runner[] Ranked(Runner[] field) =>
        [
            .. field
                .OrderBy(runner => (-runner.Work.Progress.GatesDone, runner.Handicap))
                .Zip(field.Select(runner => runner.Handicap).Order(), (runner, handicap) =>
                    runner with
                    {
                        Handicap = handicap,
                    }),
        ];

    // The calling thread takes part, and runs them all in turn where there is no other.
    private static void AdvanceSideBySide(Runner[] field)
    {
        try
        {
            Parallel.ForEach(field, runner => Advance(runner, field));
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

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
