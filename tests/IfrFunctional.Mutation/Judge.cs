using System.Diagnostics;

namespace IfrFunctional.Mutation;

/// <summary>Tries mutants in a worker. That is a process of its own, since a mutant may hang or crash it.</summary>
internal sealed class Judge(Stage stage, Settings settings) : IDisposable
{
    private Process? worker;

    /// <summary>Records which cases of the laws reach each mutant.</summary>
    public void Cover()
    {
        if (Ask(Worker.Cover) is null)
            throw new InvalidOperationException("The laws crash without any mutant.");
    }

    /// <summary>What became of a mutant, in the worker's words.</summary>
    public string Of(Mutant mutant)
    {
        var answer = Ask($"{mutant.Id}");
        if (answer is Worker.Spoilt or Worker.RunsOnce)
        {
            Dispose();
            answer = Ask($"{mutant.Id}");
            Dispose();
        }

        return answer ?? Worker.Crashed;
    }

    public void Dispose()
    {
        worker?.Kill();
        worker?.WaitForExit();
        worker?.Dispose();
        worker = null;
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
