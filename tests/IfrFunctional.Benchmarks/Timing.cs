using System.Diagnostics;
using System.Globalization;

namespace IfrFunctional.Benchmarks;

/// <summary>A whole process: its best time of a few runs, and its peak memory as GNU time gives it.</summary>
internal sealed record Timing(double Seconds, long Megabytes, int ExitCode, string Output)
{
    private const int Patience = 120;

    public static Timing Of(params string[] command)
    {
        var first = Once(command);
        return Enumerable.Range(0, first.Seconds < 1 ? 4 : first.Seconds < 5 ? 2 : 0)
            .Select(_ => Once(command)).Append(first).MinBy(run => run.Seconds)!;
    }

    public override string ToString() => ExitCode == 0 ? $"{Seconds:F3} | {Megabytes}" : $"exit {ExitCode} after {Seconds:F1} | {Megabytes}";

    private static Timing Once(string[] command)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo("/usr/bin/time", ["-f", "\n%M", "timeout", $"{Patience}", .. command])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var (error, output) = (process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEnd());
        process.WaitForExit();
        return new(
            clock.Elapsed.TotalSeconds,
            long.Parse(error.Result.TrimEnd().Split('\n')[^1], CultureInfo.InvariantCulture) / 1024,
            process.ExitCode,
            output);
    }
}
