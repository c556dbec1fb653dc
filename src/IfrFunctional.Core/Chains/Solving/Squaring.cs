using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// Crosses a long span in few steps. The matrix of chances over a short step is squared for twice that step, and so on;
/// a span is then a sum of such steps, as a number is of its binary digits. Each row of a square is taken as a weighted
/// mean of rows. It therefore adds up to 1, and rounding errors do not double with the step.
/// </summary>
/// <param name="states">How many states the chain has.</param>
/// <param name="shortestStep">A power of 2.</param>
/// <param name="across">The chances a span later, for a span of at most that step.</param>
internal sealed class Squaring<T>(int states, double shortestStep, Func<T[], double, T[]> across)
    where T : INonNegative<T>
{
    private readonly List<T[][]> matrices = [];
    private bool isSettled;

    /// <summary>The products that a span would take, with the matrices that are still missing.</summary>
    public double WorkFor(double span)
    {
        var doublings = Math.Max(0, Math.Log2(span / shortestStep) + 1);
        return (double)states * states * (doublings + (states * Math.Max(0, doublings - matrices.Count)));
    }

    /// <summary>The chances of the states, a span of time after they were as given.</summary>
    public T[] After(T[] chances, double span)
    {
        while (span >= shortestStep)
        {
            var doublings = Math.ILogB(span) - Math.ILogB(shortestStep);
            var matrix = Matrix(doublings);
            chances = Vectors.Mean(chances, state => matrix[state]);
            span -= Math.ScaleB(shortestStep, doublings);
        }

        return across(chances, span);
    }

    private T[][] Matrix(int doublings)
    {
        if (matrices.Count == 0)
        {
            var starts = Enumerable.Range(0, states).Select(state => Vectors.Surely<T>(state, states));
            matrices.Add([.. starts.Select(start => across(start, shortestStep))]);
        }

        while (matrices.Count <= doublings)
        {
            var half = matrices[^1];
            matrices.Add(isSettled ? half : Array.ConvertAll(half, row => Vectors.Mean(row, state => half[state])));
            isSettled = isSettled || half.Zip(matrices[^1], Uniformization<T>.IsSettled).All(isSame => isSame);
        }

        return matrices[doublings];
    }
}
