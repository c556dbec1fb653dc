namespace IfrFunctional.Core.Engine.Diagrams.Building;

/// <summary>Spells k-out-of-n as choices.</summary>
internal static class Votes
{
    /// <summary>
    /// Kumar and Bajaj's recursion H(r, m) = p·H(r − 1, m − 1) + q·H(r, m − 1), over the r that can still reach k.
    /// </summary>
    /// <param name="k">The votes that are needed.</param>
    /// <param name="voters">Those who vote.</param>
    /// <param name="yes">The constant true.</param>
    /// <param name="no">The constant false.</param>
    /// <param name="choose">Makes "if the first then the second else the third".</param>
    public static T AtLeast<T>(int k, T[] voters, T yes, T no, Func<T, T, T, T> choose)
    {
        var n = voters.Length;
        T[] atLeast = [yes, .. Enumerable.Repeat(no, k)];
        for (var m = 1; m <= n; m++)
        {
            var fewest = Math.Max(1, k - (n - m));
            for (var r = Math.Min(k, m); r >= fewest; r--)
                atLeast[r] = choose(voters[m - 1], atLeast[r - 1], atLeast[r]);
        }

        return atLeast[k];
    }
}
