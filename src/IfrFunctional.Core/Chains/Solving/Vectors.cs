using System.Runtime.CompilerServices;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// The inner loops of the solvers, on numbers that are never negative. Each means the same in every arithmetic;
/// on <see cref="Plain"/> doubles it takes a shorter way.
/// </summary>
internal static class Vectors
{
    public static T[] Zeros<T>(int length)
        where T : INonNegative<T> => new T[length];

    /// <summary>The chances of a chain that is known to be in one state.</summary>
    public static T[] Surely<T>(int state, int states)
        where T : INonNegative<T>
    {
        var chances = Zeros<T>(states);
        chances[state] = 1;
        return chances;
    }

    /// <summary>The same for each state in turn.</summary>
    public static T[][] EachSurely<T>(int states)
        where T : INonNegative<T> => [.. Enumerable.Range(0, states).Select(state => Surely<T>(state, states))];

    public static T Sum<T>(ReadOnlySpan<T> values)
        where T : INonNegative<T>
    {
        T sum = 0;
        foreach (var value in values)
            sum += value;
        return sum;
    }

    /// <summary>Each of some values times each of some others, which vary fastest.</summary>
    public static T[] Products<T>(T[] values, T[] others)
        where T : INonNegative<T> => [.. values.SelectMany(_ => others, (value, other) => value * other)];

    /// <summary>part/(part + rest), written as a mean so that its bounds stay within 0 and 1.</summary>
    public static T ShareOf<T>(T part, T rest)
        where T : INonNegative<T> => T.Mean(part, 1, rest, 0);

    /// <summary>Each value's share of the sum of all.</summary>
    public static T[] Shares<T>(T[] values)
        where T : INonNegative<T>
    {
        var after = Zeros<T>(values.Length);
        for (var i = values.Length - 2; i >= 0; i--)
            after[i] = values[i + 1].IsZero ? after[i + 1] : after[i + 1] + values[i + 1];

        T before = 0;
        var shares = Zeros<T>(values.Length);
        for (var i = 0; i < values.Length; i++)
        {
            if (values[i].IsZero)
                continue;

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

    /// <summary>The mean of some rows, under chances that add up to 1.</summary>
    public static T[] Mean<T>(T[] chances, T[][] rows)
        where T : INonNegative<T>
    {
        if (T.HoldsRanges && T.MeansInLanes([chances], rows) is [var overBox])
            return overBox;

        var sum = Zeros<T>(rows[0].Length);
        T ofChances = 0;
        for (var k = 0; k < chances.Length; k++)
        {
            if (chances[k].IsZero)
                continue;

            AddMultiple<T>(sum, chances[k], rows[k]);
            ofChances += chances[k];
        }

        // The division keeps rounding from doubling with each squaring.
        for (var i = T.DivideInLanes(sum, ofChances); i < sum.Length; i++)
            sum[i] /= ofChances;
        return sum;
    }

    /// <summary>The same for each of several sets of chances, which is the product of two matrices.</summary>
    public static T[][] Means<T>(T[][] chances, T[][] rows)
        where T : INonNegative<T>
    {
        if (T.MeansInLanes(chances, rows) is { } overBox)
            return overBox;

        var means = new T[chances.Length][];
        for (var i = 0; i < means.Length; i++)
            means[i] = Mean(chances[i], rows);
        return means;
    }
}
