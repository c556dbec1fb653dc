using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// Crosses a long span in few steps. The matrix of chances over a short step is squared for twice that step, and so on;
/// a span is then a sum of such steps, as a number is of its binary digits. Each row of a square is taken as a weighted
/// mean of rows. It therefore adds up to 1, and rounding errors do not double with the step.
/// </summary>
/// <param name="states">How many states the chain has.</param>
/// <param name="shortestStep">The first step.</param>
/// <param name="across">The rows of chances after each of some spans of at most that step.</param>
internal sealed class Squaring<T>(int states, double shortestStep, Func<T[][], double[], T[][][]> across)
    where T : INonNegative<T>
{
    private readonly List<T[][]> matrices = [];
    private bool isSettled;

    /// <summary>The products that a span would take for so many rows, with the matrices that are still missing.</summary>
    public double WorkFor(int rows, double span)
    {
        var doublings = Math.Max(0, Math.Log2(span / shortestStep) + 1);
        return (double)states * states * ((rows * doublings) + (states * Math.Max(0, doublings - matrices.Count)));
    }

    /// <summary>For each span of time, the chances of the states so long after they were as each row gives them.</summary>
    public T[][][] After(T[][] rows, double[] spans)
    {
        var rests = Array.ConvertAll(spans, span => span % shortestStep);
        var counts = Array.ConvertAll(spans, StepsIn);

        // The order of the steps is free. The rests come first, while all spans still have the same rows.
        var results = across(rows, rests);
        List<int> taking = [];
        for (var doublings = 0; Array.Exists(counts, count => count > 0); doublings++)
        {
            taking.Clear();
            for (var span = 0; span < counts.Length; span++)
            {
                if (double.IsOddInteger(counts[span]))
                    taking.Add(span);
                counts[span] = Math.Floor(counts[span] / 2);
            }

            if (taking is [var only])
                results[only] = Vectors.Means(results[only], Matrix(doublings));
            else if (taking.Count > 1)
                StepTogether(results, taking, Matrix(doublings));
        }

        return results;
    }

    private static void StepTogether(T[][][] bySpan, List<int> spans, T[][] matrix)
    {
        var rows = bySpan[0].Length;
        var before = new T[spans.Count * rows][];
        for (var i = 0; i < spans.Count; i++)
            bySpan[spans[i]].CopyTo(before, i * rows);

        var after = Vectors.Means(before, matrix);
        for (var i = 0; i < spans.Count; i++)
            bySpan[spans[i]] = after[(i * rows)..((i + 1) * rows)];
    }

    private double StepsIn(double span) => Math.Min(Math.Round((span - (span % shortestStep)) / shortestStep), double.MaxValue);

    private T[][] Matrix(int doublings)
    {
        if (matrices.Count == 0)
            matrices.Add(across(Vectors.EachSurely<T>(states), [shortestStep])[0]);

        while (matrices.Count <= doublings)
        {
            var half = matrices[^1];
            matrices.Add(isSettled ? half : Vectors.Means(half, half));
            isSettled = isSettled || (T.IsDouble && half.Zip(matrices[^1], Uniformization<T>.IsSettled).All(isSame => isSame));
        }

        return matrices[doublings];
    }
}
