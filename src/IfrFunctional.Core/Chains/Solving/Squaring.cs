using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// Crosses a long span in few steps. The matrix of chances over a short step is squared for twice that step, and so on;
/// a span is then a sum of such steps, as a number is of its binary digits. Each row of a square is taken as a weighted
/// mean of rows. It therefore adds up to 1, and rounding errors do not double with the step.
/// </summary>
/// <param name="states">How many states the chain has.</param>
/// <param name="shortestStep">The first step.</param>
/// <param name="across">The chances a span later, for a span of at most that step.</param>
internal sealed class Squaring<T>(int states, double shortestStep, Func<T[][], double, T[][]> across)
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

    /// <summary>The chances of the states, a span of time after they were as each row gives them.</summary>
    public T[][] After(T[][] rows, double span)
    {
        while (span >= shortestStep)
        {
            var doublings = Math.ILogB(span) - Math.ILogB(shortestStep);
            doublings -= Math.ScaleB(shortestStep, doublings) > span ? 1 : 0;
            rows = Vectors.Means(rows, Matrix(doublings));
            span -= Math.ScaleB(shortestStep, doublings);
        }

        return across(rows, span);
    }

    private T[][] Matrix(int doublings)
    {
        if (matrices.Count == 0)
            matrices.Add(across(Vectors.EachSurely<T>(states), shortestStep));

        while (matrices.Count <= doublings)
        {
            var half = matrices[^1];
            matrices.Add(isSettled ? half : Vectors.Means(half, half));
            isSettled = isSettled || (T.IsDouble && half.Zip(matrices[^1], Uniformization<T>.IsSettled).All(isSame => isSame));
        }

        return matrices[doublings];
    }
}
