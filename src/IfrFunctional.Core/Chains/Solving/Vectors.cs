using System.Runtime.CompilerServices;
using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Chains;

/// <summary>
/// The inner loops of the solvers, on numbers that are never negative. Each means the same in every arithmetic;
/// on <see cref="Plain"/> doubles it takes a shorter way.
/// </summary>
internal static class Vectors
{
    public static T[] Zeros<T>(int length)
        where T : INonNegative<T>
    {
        var zeros = new T[length];
        Array.Fill(zeros, (T)0);
        return zeros;
    }

    /// <summary>The chances of a chain that is known to be in one state.</summary>
    public static T[] Surely<T>(int state, int states)
        where T : INonNegative<T>
    {
        var chances = Zeros<T>(states);
        chances[state] = 1;
        return chances;
    }

    public static T Sum<T>(ReadOnlySpan<T> values)
        where T : INonNegative<T>
    {
        T sum = 0;
        foreach (var value in values)
            sum += value;
        return sum;
    }

    /// <summary>part/(part + rest), written as a mean so that its bounds stay within 0 and 1.</summary>
    public static T ShareOf<T>(T part, T rest)
        where T : INonNegative<T> => T.Mean(part, 1, rest, 0);

    /// <summary>Each value's share of the sum of all.</summary>
    public static T[] Shares<T>(T[] values)
        where T : INonNegative<T>
    {
        var after = Zeros<T>(values.Length);
        for (var i = values.Length - 2; i >= 0; i--)
            after[i] = after[i + 1] + values[i + 1];

        T before = 0;
        var shares = Zeros<T>(values.Length);
        for (var i = 0; i < values.Length; i++)
        {
            if (!values[i].IsZero)
                shares[i] = ShareOf(values[i], before + after[i]);
            before += values[i];
        }

        return shares;
    }

    /// <summary>Adds factor × source to the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddMultiple<T>(Span<T> target, T factor, ReadOnlySpan<T> source)
        where T : INonNegative<T>
    {
        var done = T.AddInLanes(target, factor, source);
        for (var i = done; i < source.Length; i++)
        {
            if (!source[i].IsZero)
                target[i] += factor * source[i];
        }
    }

    /// <summary>The weighted mean of some rows. A row is asked for only if it has weight.</summary>
    public static T[] Mean<T>(T[] weights, Func<int, T[]> rowOf)
        where T : INonNegative<T>
    {
        T[]? mean = null;
        T weightSoFar = 0;
        for (var k = 0; k < weights.Length; k++)
        {
            if (weights[k].IsZero)
                continue;

            var row = rowOf(k);
            if (T.IsDouble)
                AddMultiple<T>(mean ??= new T[row.Length], weights[k], row);
            else
                mean = mean is null ? row : Mean(weightSoFar, mean, weights[k], row);
            weightSoFar += weights[k];
        }

        for (var i = 0; T.IsDouble && i < mean!.Length; i++)
            mean[i] /= weightSoFar;
        return mean!;
    }

    private static T[] Mean<T>(T xWeight, T[] x, T yWeight, T[] y)
        where T : INonNegative<T>
    {
        var mean = new T[x.Length];
        for (var i = 0; i < mean.Length; i++)
            mean[i] = x[i].IsZero && y[i].IsZero ? x[i] : T.Mean(xWeight, x[i], yWeight, y[i]);
        return mean;
    }
}
