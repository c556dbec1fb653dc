using System.Diagnostics;

namespace IfrFunctional.Mutation;

/// <summary>Tries mutants in a worker. That is a process of its own, since a mutant may hang or crash it.</summary>
internal sealed class Judge(Stage stage, Settings settings) : IDisposable
{
    private Process? worker;

    /// <summary>Records which cases of the laws, or of the tests, reach each mutant.</summary>
    public void Cover(string checks)
    {
        if (Ask($"{Worker.Cover} {checks}") is null)
            throw new InvalidOperationException($"The {checks} crash without any mutant.");
    }

    /// <summary>A hang or a crash is caught by whatever was running.</summary>
    public Verdict Of(Mutant mutant)
    {
        var byLaws = Try(Worker.Laws, mutant);
        if (byLaws is not (Worker.Passed or Worker.Unreached))
            return Verdict.ByLaw;
        var byTests = Try(Worker.Tests, mutant);
        if (byTests is not (Worker.Passed or Worker.Unreached))
            return Verdict.ByTest;
        return byLaws == Worker.Unreached && byTests == Worker.Unreached ? Verdict.Unreached : Verdict.Survived;
    }

    public void Dispose()
    {
        worker?.Kill();
        worker?.WaitForExit();
        worker?.Dispose();
        worker = null;
    }

    private string? Try(string checks, Mutant mutant)
    {
        var answer = Ask($"{checks} {mutant.Id}");
        if (answer is not (Worker.Spoilt or Worker.RunsOnce))
            return answer;
        Dispose();
        answer = Ask($"{checks} {mutant.Id}");
        Dispose();
        return answer;
    }

    /// <summary>The worker's answer, or null where it crashed or gave up on a hang.</summary>
    private string? Ask(string question)
    {
        worker ??= Start();
        worker.StandardInput.WriteLine(question);
        var answer = worker.StandardOutput.ReadLine();
        if (answer is null)
            Dispose();
        return answer;
    }

    private Process Start()
    {
        string[] arguments = [stage.ProgramPath, Worker.Verb, .. settings.ForWorker()];
        var start = new ProcessStartInfo("dotnet", arguments) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["DOTNET_GCHeapHardLimit"] = "0x80000000";
        var started = Process.Start(start)!;
        started.ErrorDataReceived += (_, line) => Console.Error.Write(line.Data?.StartsWith(Worker.Remark, StringComparison.Ordinal) == true ? $"{line.Data}\n" : "");
        started.BeginErrorReadLine();
        return started;
    }
}
