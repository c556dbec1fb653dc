using System.Collections.Concurrent;

namespace IfrFunctional.Core;

/// <summary>The results of a costly function of some numbers, as far as a few megabytes hold them.</summary>
internal sealed class Remembered<TNumber, TResult>
    where TNumber : struct, IEquatable<TNumber>
{
    private const int MostNumbers = 1 << 17;

    private readonly ConcurrentDictionary<TNumber[], TResult> results = new(SequenceComparer<TNumber>.Instance);
    private int numbers;

    public TResult Of(TNumber[] arguments, Func<TResult> function)
    {
        if (results.TryGetValue(arguments, out var result))
            return result;

        result = function();
        if (numbers < MostNumbers && results.TryAdd(arguments, result))
            Interlocked.Add(ref numbers, arguments.Length);
        return result;
    }
}
