namespace IfrFunctional.Core.Engine.Numerics.NonNegative;

/// <summary>
/// The sides of a search's box that a <see cref="LogSloped"/> value may depend on. A part of a large system has few of
/// them, so its slopes cost no more than they would on its own.
/// </summary>
internal sealed class SlopedBox
{
    // So many slopes cost about as much as one step of a search.
    private const int SlopesPerOperation = 6;

    // Up to so many sides, carrying all slopes is quicker than lining up a few.
    private const int FewSides = 6;

    private readonly SlopedBox whole;
    private Dictionary<SlopedBox, SlopedBox>? joined;
    private long operations;

    /// <param name="radii">Half the length of each side, in logarithms; infinite for a side that starts at 0.</param>
    public SlopedBox(double[] radii) => (whole, Radii, Variables) = (this, radii, [.. Enumerable.Range(0, radii.Length)]);

    private SlopedBox(SlopedBox whole, int[] variables) =>
        (this.whole, Radii, Variables) = (whole, Array.ConvertAll(variables, i => whole.Radii[i]), variables);

    public double[] Radii { get; }

    /// <summary>The number of each side in the whole box, in rising order.</summary>
    public int[] Variables { get; }

    /// <summary>The count of the steps that were taken on the whole box.</summary>
    public long Operations
    {
        get => whole.operations;
        set => whole.operations = value;
    }

    /// <summary>A box with the sides of both; null for two constants.</summary>
    public static SlopedBox? Joined(SlopedBox? one, SlopedBox? other) =>
        one == other || other is null ? one
        : one is null ? other
        : one.With(other);

    /// <summary>The box for a value that depends on one variable alone.</summary>
    public SlopedBox Along(int variable) => Radii.Length <= FewSides ? this : new(whole, [variable]);

    public Extent[] NewSlopes()
    {
        Spend(steps: 1);
        return new Extent[Radii.Length];
    }

    public void Spend(long steps) => Operations += steps * (1 + (Radii.Length / SlopesPerOperation));

    /// <summary>Slopes over some of its sides, with 0 along the others.</summary>
    public Extent[] Spread(Extent[] slopes, SlopedBox part)
    {
        if (slopes.Length == Variables.Length)
            return slopes;

        var spread = new Extent[Variables.Length];
        for (int side = 0, next = 0; next < slopes.Length; side++)
        {
            if (Variables[side] == part.Variables[next])
                spread[side] = slopes[next++];
        }

        return spread;
    }

    private SlopedBox With(SlopedBox other)
    {
        if ((joined ??= []).TryGetValue(other, out var known))
            return known;

        int[] variables = [.. Variables.Union(other.Variables).Order()];
        return joined[other] =
            variables.Length == Variables.Length ? this
            : variables.Length == other.Variables.Length ? other
            : new(whole, variables);
    }
}
