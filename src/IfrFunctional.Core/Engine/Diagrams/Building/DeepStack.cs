using System.Runtime.ExceptionServices;

namespace IfrFunctional.Core.Diagrams;

/// <summary>Runs work that recurses once for each variable of a diagram, on stacks that are deep enough.</summary>
internal static class DeepStack
{
    private const int SafeDepth = 500;
    private const int BytesPerFrame = 512;

    /// <summary>Runs all the jobs side by side, and waits for them.</summary>
    public static void RunAll(int depth, params Action[] jobs)
    {
        ExceptionDispatchInfo? failure = null;
        void Guarded(Action job)
        {
            try
            {
                job();
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }

        var onThisThread = depth <= SafeDepth ? 1 : 0;
        var stack = (int)Math.Min(int.MaxValue, (1 << 20) + ((long)depth * BytesPerFrame));
        var threads = jobs.Skip(onThisThread)
            .Select(job => new Thread(() => Guarded(job), stack) { IsBackground = true })
            .ToList();
        threads.ForEach(thread => thread.Start());
        if (onThisThread == 1)
            Guarded(jobs[0]);
        threads.ForEach(thread => thread.Join());
        failure?.Throw();
    }
}
