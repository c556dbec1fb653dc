using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// The rates from each state to each other one. A row is kept only between the columns that the elimination of states,
/// from the last to the first, can fill.
/// So a chain that moves between neighbours takes room and work in step with its length.
/// </summary>
internal sealed class RateMatrix<T>
    where T : INonNegative<T>
{
    private readonly int[] firstColumn;
    private readonly T[][] rows;

    public RateMatrix(Chain chain, T[] rates)
    {
        (firstColumn, var lastColumn) = RateMatrix.Envelope(chain);
        rows = new T[chain.States][];
        for (var row = 0; row < rows.Length; row++)
            rows[row] = Vectors.Zeros<T>(lastColumn[row] - firstColumn[row] + 1);
        for (var i = 0; i < rates.Length; i++)
            this[chain.Moves[i].From, chain.Moves[i].To] += rates[i];
    }

    public ref T this[int from, int to] => ref rows[from][to - firstColumn[from]];

    /// <summary>The first state that a state can have a rate to.</summary>
    public int FirstTarget(int from) => firstColumn[from];

    /// <summary>The first state that can have a rate to a state.</summary>
    public int FirstSource(int to)
    {
        var from = to;
        while (from > 0 && firstColumn[from - 1] + rows[from - 1].Length > to)
            from--;
        return from;
    }

    /// <summary>
    /// The rates from one state to those from <paramref name="first"/> up to, but not including,
    /// <paramref name="end"/>.
    /// </summary>
    public Span<T> Row(int from, int first, int end) => rows[from].AsSpan(first - firstColumn[from], end - first);
}

internal static class RateMatrix
{
    /// <summary>
    /// For each row, the first column used by it or a later row, and the last used by it or an earlier one.
    /// </summary>
    public static (int[] First, int[] Last) Envelope(Chain chain)
    {
        var first = Enumerable.Range(0, chain.States).ToArray();
        var last = first[..];
        foreach (var (from, to, _) in chain.Moves)
            (first[from], last[from]) = (Math.Min(first[from], to), Math.Max(last[from], to));

        for (var row = 1; row < chain.States; row++)
            last[row] = Math.Max(last[row], last[row - 1]);
        for (var row = chain.States - 2; row >= 0; row--)
            first[row] = Math.Min(first[row], first[row + 1]);
        return (first, last);
    }

    /// <summary>About how many products the elimination of all states takes.</summary>
    public static double WorkToEliminate(Chain chain)
    {
        var (first, last) = Envelope(chain);
        return Enumerable.Range(0, chain.States).Sum(row => (row - first[row] + 1.0) * (last[row] - row + 1));
    }
}
