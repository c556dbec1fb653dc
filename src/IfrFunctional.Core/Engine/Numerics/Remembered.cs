using System.Collections.Concurrent;

namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>The results of a costly function of some numbers, as far as a few megabytes hold them.</summary>
internal sealed class Remembered<TResult>
{
    private const int MostNumbers = 1 << 17;

    private int numbers;

    // Most are never asked, and a large model has many.
    private ConcurrentDictionary<double[], TResult> Results => field ??= new(SequenceComparer<double>.Instance);

    public TResult Of(double[] arguments, Func<TResult> function)
    {
        if (Results.TryGetValue(arguments, out var result))
            return result;

        result = function();
        if (numbers < MostNumbers && Results.TryAdd(arguments, result))
            Interlocked.Add(ref numbers, arguments.Length);
        return result;
    }
}
