using System.Diagnostics;

namespace IfrFunctional.Mutation;

/// <summary>A copy of this program over the mutated core. It runs in a process of its own, since a mutant may hang or crash it.</summary>
internal sealed class Stage : IDisposable
{
    // A mutant that takes this many times its allowance has hung. The rest is for a new process to compile its code.
    private const double Patience = 4;
    private const double WarmUpSeconds = 6;

    // Within the checkout, whose files some tests read.
    private readonly DirectoryInfo folder = Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, $"stage-{Environment.ProcessId}"));
    private Process? worker;
    private double spent;
    private double lastSeen;

    public Stage()
    {
        foreach (var file in Directory.GetFiles(AppContext.BaseDirectory))
            File.Copy(file, Path.Combine(folder.FullName, Path.GetFileName(file)));
    }

    public string CorePath => Path.Combine(folder.FullName, "IfrFunctional.Core.dll");

    public double ProcessorSeconds => spent + lastSeen + Environment.CpuUsage.TotalTime.TotalSeconds;

    public void Cover(Settings settings)
    {
        if (Ask(Worker.Cover, settings, double.PositiveInfinity) is null)
            throw new InvalidOperationException("The laws crash without any mutant.");
    }

    /// <summary>A hang or a crash is caught by whatever was running.</summary>
    public Verdict Judge(Mutant mutant, Settings settings)
    {
        var limit = WarmUpSeconds + (Patience * settings.Seconds);
        string? Try(string checks)
        {
            var answer = Ask($"{checks} {mutant.Id}", settings, limit);
            if (answer != Worker.Spoilt)
                return answer;
            Stop();
            return Ask($"{checks} {mutant.Id}", settings, limit);
        }

        var byLaws = Try(Worker.Laws);
        if (byLaws is not (Worker.Passed or Worker.Unreached))
            return Verdict.ByLaw;
        var byTests = Try(Worker.Tests);
        if (byTests is not (Worker.Passed or Worker.Unreached))
            return Verdict.ByTest;
        return byLaws == Worker.Unreached && byTests == Worker.Unreached ? Verdict.Unreached : Verdict.Survived;
    }

    public void Dispose()
    {
        Stop();
        folder.Delete(recursive: true);
    }

    /// <summary>The worker's answer, or null where it crashed or ran out of processor time.</summary>
    private string? Ask(string question, Settings settings, double seconds)
    {
        worker ??= Start(settings);
        var deadline = lastSeen + seconds;
        worker.StandardInput.WriteLine(question);
        var answer = worker.StandardOutput.ReadLineAsync();
        while (!answer.Wait(TimeSpan.FromSeconds(0.2)) && Look() < deadline)
            continue;

        Look();
        if (answer is { IsCompletedSuccessfully: true, Result: { } line })
            return line;
        Stop();
        return null;
    }

    private double Look()
    {
        try
        {
            worker!.Refresh();
            return lastSeen = worker.TotalProcessorTime.TotalSeconds;
        }
        catch (Exception gone) when (gone is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            return lastSeen;
        }
    }

    private Process Start(Settings settings)
    {
        string[] arguments = [Path.Combine(folder.FullName, "IfrFunctional.Mutation.dll"), Worker.Verb, .. settings.ForWorker()];
        var start = new ProcessStartInfo("dotnet", arguments) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["DOTNET_GCHeapHardLimit"] = "0x80000000";
        var started = Process.Start(start)!;
        started.ErrorDataReceived += (_, line) => Console.Error.Write(line.Data?.StartsWith(Worker.Remark, StringComparison.Ordinal) == true ? $"{line.Data}\n" : "");
        started.BeginErrorReadLine();
        return started;
    }

    private void Stop()
    {
        worker?.Kill();
        worker?.WaitForExit();
        worker?.Dispose();
        (worker, spent, lastSeen) = (null, spent + lastSeen, 0);
    }
}
