namespace IfrFunctional.Cli;

/// <summary>
/// One line on a terminal that says how far a calculation has come. It appears after a second, and leaves no trace.
/// </summary>
internal sealed class ProgressLine : IProgress<SolveProgress>, IDisposable
{
    private const string Erase = "\r\e[K";

    private readonly Lock gate = new();
    private readonly TextWriter terminal;
    private readonly ITimer timer;
    private readonly CancellationTokenRegistration onStop;
    private SolveProgress? latest;
    private bool isShown,
        isOver;

    public ProgressLine(TextWriter terminal, TimeProvider clock, CancellationToken stop)
    {
        var start = clock.GetTimestamp();
        this.terminal = terminal;
        timer = clock.CreateTimer(
            _ => Draw(clock.GetElapsedTime(start)),
            null,
            TimeSpan.FromSeconds(1),
            TimeSpan.FromSeconds(0.25));
        onStop = stop.Register(Clear);
    }

    public void Report(SolveProgress value)
    {
        lock (gate)
            latest = value;
    }

    public void Dispose()
    {
        Clear();
        timer.Dispose();
        onStop.Dispose();
    }

    private void Clear()
    {
        lock (gate)
        {
            terminal.Write(isShown ? Erase : "");
            (isShown, isOver) = (false, true);
        }
    }

    private void Draw(TimeSpan elapsed)
    {
        lock (gate)
        {
            if (isOver)
                return;
            var detail =
                latest is var (done, gates, nodes) && done < gates
                    ? FormattableString.Invariant($": gate {done:N0} of {gates:N0}, {nodes:N0} nodes")
                    : "";
            terminal.Write(
                FormattableString.Invariant($"{Erase}Solving for {elapsed.TotalSeconds:F0} s{detail}. Ctrl-C stops."));
            isShown = true;
        }
    }
}
