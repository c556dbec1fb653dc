using System.Runtime.CompilerServices;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Engine.Diagrams.AtCorners;

/// <summary>
/// Interval arithmetic on a factored diagram. Each edge gets a bound on its greatest chance, and the least chance
/// of an edge is the complement of the greatest of its negation.
/// Over a box that is one point, the bounds are the values.
/// </summary>
internal sealed class IntervalPass(FactoredDiagram diagram)
{
    private readonly WithComplement[] greatest = new WithComplement[2 * diagram.Size];
    private readonly double[] gains = new double[2 * diagram.Size];

    public Edge Root => diagram.Root;

    public void SetInput(int input, WithComplement lowest, WithComplement highest)
    {
        greatest[FactoredDiagram.ToInput(input).Index] = highest;
        greatest[FactoredDiagram.ToInput(input).Negated.Index] = lowest.Swapped;
    }

    /// <summary>The pass up: a bound on an edge's chance while each input stays in its range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public WithComplement Greatest(Edge root)
    {
        var chances = greatest;
        chances[Edge.True.Index] = WithComplement.One;
        chances[Edge.False.Index] = WithComplement.Zero;
        var node = diagram.FirstBranching;
        foreach (var (condition, high, low) in diagram.Branchings)
        {
            var edge = Edge.To(node++);
            var often = chances[condition.Index];
            var seldom = chances[condition.Negated.Index].Swapped;
            var (highAtBest, highAtWorst) = (chances[high.Index], chances[high.Negated.Index].Swapped);
            var (lowAtBest, lowAtWorst) = (chances[low.Index], chances[low.Negated.Index].Swapped);
            if (high == low.Negated)
            {
                // The branches move against each other, so only one of them can be at its best.
                var (one, two) = (Mix(often, highAtBest, lowAtWorst), Mix(seldom, highAtBest, lowAtWorst));
                var (three, four) = (Mix(often, highAtWorst, lowAtBest), Mix(seldom, highAtWorst, lowAtBest));
                chances[edge.Index] = Max(Max(one, two), Max(three, four));
                chances[edge.Negated.Index] = Max(Max(one.Swapped, two.Swapped), Max(three.Swapped, four.Swapped));
            }
            else
            {
                chances[edge.Index] = Max(Mix(often, highAtBest, lowAtBest), Mix(seldom, highAtBest, lowAtBest));
                chances[edge.Negated.Index] = Max(
                    Mix(often, highAtWorst, lowAtWorst).Swapped,
                    Mix(seldom, highAtWorst, lowAtWorst).Swapped);
            }
        }

        return chances[root.Index];
    }

    /// <summary>
    /// The pass down, after the pass up: how fast the root's bound grows with the bound of each edge.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Differentiate(Edge root)
    {
        Array.Clear(gains);
        gains[root.Index] = 1;
        var first = diagram.FirstBranching;
        for (var index = gains.Length - 1; index >= Edge.To(first).Index; index--)
        {
            var edge = Edge.At(index);
            var (condition, high, low) = diagram.Branchings[edge.Node - first];
            if (gains[index] == 0)
                continue;
            if (high == low.Negated)
                ShareAgreement(gains[index], condition, high.NegatedLike(edge));
            else
                Share(gains[index], condition, high.NegatedLike(edge), low.NegatedLike(edge));
        }
    }

    /// <summary>How fast the root's bound grows as an input's upper end rises, and as its lower end falls.</summary>
    public (double Rising, double Falling) Gains(int input) =>
        (gains[FactoredDiagram.ToInput(input).Index], gains[FactoredDiagram.ToInput(input).Negated.Index]);

    /// <summary>
    /// One chance minus another, in a form that keeps the digits of chances near 0 and of those near 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Lead(WithComplement one, WithComplement other) =>
        (one.Value * other.Complement) - (other.Value * one.Complement);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static WithComplement Max(WithComplement one, WithComplement other) =>
        new(double.MaxNative(one.Value, other.Value), double.MinNative(one.Complement, other.Complement));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static WithComplement Mix(WithComplement condition, WithComplement high, WithComplement low) =>
        new(
            (condition.Value * high.Value) + (condition.Complement * low.Value),
            (condition.Value * high.Complement) + (condition.Complement * low.Complement));

    /// <summary>A branching is at its greatest where the condition leads most often to the better branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Share(double gain, Edge condition, Edge high, Edge low)
    {
        var lead = Lead(greatest[high.Index], greatest[low.Index]);
        var toBetter = condition.NegatedIf(lead < 0);
        var taken = lead < 0 ? greatest[toBetter.Index].Swapped : greatest[toBetter.Index];
        gains[toBetter.Index] += gain * Math.Abs(lead);
        gains[high.Index] += gain * taken.Value;
        gains[low.Index] += gain * taken.Complement;
    }

    /// <summary>
    /// Two edges agree with the chance ½ + xy/2, where x and y are how far each leans to true.
    /// It is greatest at a corner.
    /// </summary>
    private void ShareAgreement(double gain, Edge one, Edge other)
    {
        double Lean(Edge edge) => greatest[edge.Index].Value - greatest[edge.Index].Complement;

        var best = (X: Lean(one), Y: Lean(other));
        foreach (var x in (ReadOnlySpan<double>)[Lean(one), -Lean(one.Negated)])
        {
            foreach (var y in (ReadOnlySpan<double>)[Lean(other), -Lean(other.Negated)])
            {
                if (x * y > best.X * best.Y)
                    best = (x, y);
            }
        }

        // Each gains by leaning the way that the other does.
        gains[one.NegatedIf(best.Y < 0).Index] += gain * Math.Abs(best.Y);
        gains[other.NegatedIf(best.X < 0).Index] += gain * Math.Abs(best.X);
    }
}
