namespace IfrFunctional.Core.Engine.Numerics;

internal static class BoxCorners
{
    /// <summary>
    /// The corners of a box at which a function that is monotone in each side can have one end of its range.
    /// </summary>
    public static List<End[]> Toward(End end, int sides, Func<int, Effect> effectOf, Func<int, bool> isPoint)
    {
        var first = new End[sides];
        for (var side = 0; side < sides; side++)
            first[side] = effectOf(side) == Effect.Lowers ? end.Opposite() : end;

        List<End[]> corners = [first];
        for (var side = 0; side < sides; side++)
        {
            if (effectOf(side).HasOneDirection() || isPoint(side))
                continue;

            foreach (var corner in corners.ToArray())
                corners.Add([.. corner[..side], corner[side].Opposite(), .. corner[(side + 1)..]]);
        }

        return corners;
    }
}
