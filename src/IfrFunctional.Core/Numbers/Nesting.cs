using LanguageExt;

namespace IfrFunctional.Core.Numbers;

/// <summary>
/// Cuts make a number only if they are nested: α-cuts narrow as α rises, β-cuts widen as β rises, and μ + ν ≤ 1.
/// </summary>
internal static class Nesting
{
    // An end that sticks out by this share of its size has only been rounded.
    private const double Rounding = 1e-12;

    /// <summary>The first pair of cuts that is not nested, among those at some rising levels.</summary>
    public static Option<Problem> Fault(Shaped number, double[] alphas, double[] betas)
    {
        var alphaPairs = alphas.Zip(alphas.Skip(1), (lower, higher) =>
            (Inner: Level.Alpha(higher), Outer: Level.Alpha(lower)));
        var betaPairs = betas.Zip(betas.Skip(1), (lower, higher) =>
            (Inner: Level.Beta(lower), Outer: Level.Beta(higher)));

        // μ(x) ≥ α must bring ν(x) ≤ 1 − α.
        static double OneMinus(double level) => DecimalText.Typed(level).Complement;
        var crossPairs = alphas
            .Concat(betas.Select(OneMinus).Where(alpha => alpha <= number.Heights.Mu))
            .Select(alpha => (Inner: Level.Alpha(alpha), Outer: Level.Beta(OneMinus(alpha))));

        var pairs = alphaPairs.Concat(betaPairs).Concat(crossPairs);
        return FirstOf(pairs.Select(pair => Overhang(number, pair.Inner, pair.Outer)));
    }

    private static Option<Problem> Overhang(Shaped number, Level innerLevel, Level outerLevel)
    {
        var inner = number.CutAt(innerLevel);
        var outer = number.CutAt(outerLevel);
        var sticksOutBelow = outer.Lower - inner.Lower > Rounding * Math.Abs(outer.Lower);
        var sticksOutAbove = inner.Upper - outer.Upper > Rounding * Math.Abs(outer.Upper);
        return sticksOutBelow || sticksOutAbove
            ? Bad(
                $"the cuts are not nested: {inner.ToString(6)} at {innerLevel} sticks out of {outer.ToString(6)} at {outerLevel}; narrow the first, or widen the second.")
            : NoProblem;
    }
}
