using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Extension;

/// <summary>A measure's ranges over the boxes of some levels, so that a box that comes again is not solved again.</summary>
internal sealed class SolvedBoxes
{
    // A few units in the last place.
    private const double Rounding = 7e-16;

    private readonly Dictionary<Cut[], Cut> solved = new(SequenceComparer<Cut>.Instance);

    /// <param name="box">The box.</param>
    /// <param name="isSlow">True where it pays to look for a box that differs only by rounding.</param>
    /// <param name="solve">Finds the range.</param>
    public Cut RangeOver(Cut[] box, bool isSlow, Func<Cut> solve)
    {
        if (solved.TryGetValue(box, out var range))
            return range;

        var twin = isSlow ? solved.Keys.FirstOrDefault(other => DifferByRounding(box, other)) : null;
        return solved[box] = twin is null ? solve() : solved[twin];
    }

    // An ordinary fuzzy number's β-cut at 0.1 is its α-cut at 0.9, though 1 − 0.9 is not quite 0.1.
    private static bool DifferByRounding(Cut[] one, Cut[] other)
    {
        static bool AreClose(double x, double y) =>
            x == y || Math.Abs(x - y) <= Rounding * Math.Min(Math.Abs(x), Math.Abs(y));
        static bool AreSame(WithComplement x, WithComplement y) =>
            AreClose(x.Value, y.Value) && AreClose(x.Complement, y.Complement);
        static bool AreTwins(Cut x, Cut y) => x.IsPoint == y.IsPoint && AreSame(x.Low, y.Low) && AreSame(x.High, y.High);
        return one.Zip(other, AreTwins).All(areTwins => areTwins);
    }
}
