using System.Diagnostics;
using System.Globalization;

namespace IfrFunctional.Benchmarks;

/// <summary>A whole process at its best of a few runs: its wall time, its processor time on all cores, and its peak memory.</summary>
internal sealed record Timing(double Seconds, double ProcessorSeconds, long Megabytes, int ExitCode, string Output)
{
    private const int Patience = 120;

    // GNU time knows the peak memory but rounds times to 10 ms, so the shell's own timer gives those.
    private const string Timed = "TIMEFORMAT='%3R %3U %3S'; LC_NUMERIC=C; time /usr/bin/time -f '\\n%M' \"$@\"";

    public static Timing Of(params string[] command)
    {
        var first = Once(command);
        return Enumerable.Range(0, first.Seconds < 1 ? 4 : first.Seconds < 5 ? 2 : 0)
            .Select(_ => Once(command)).Append(first).MinBy(run => run.Seconds)!;
    }

    /// <summary>The sums of the times, with the greatest memory.</summary>
    public static Timing Total(Timing[] all) =>
        new(all.Sum(each => each.Seconds), all.Sum(each => each.ProcessorSeconds), all.Max(each => each.Megabytes), 0, "");

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    public override string ToString() =>
        $"{(ExitCode == 0 ? "" : $"exit {ExitCode} after ")}{Seconds:F3} | {ProcessorSeconds:F3} | {Megabytes}";

    public static Timing Once(params string[] command)
    {
        using var process = Process.Start(new ProcessStartInfo("bash", ["-c", Timed, "bash", "timeout", $"{Patience}", .. command])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var (error, output) = (process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEnd());
        process.WaitForExit();
        var lines = error.Result.TrimEnd().Split('\n');
        var kilobytes = long.Parse(lines[^2], CultureInfo.InvariantCulture);
        var times = Array.ConvertAll(lines[^1].Split(' '), time => double.Parse(time, CultureInfo.InvariantCulture));
        return new(times[0], times[1] + times[2], kilobytes / 1024, process.ExitCode, output);
    }
}
