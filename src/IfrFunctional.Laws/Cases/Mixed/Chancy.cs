using IfrFunctional.Laws.Oracles;

namespace IfrFunctional.Laws.Cases.Mixed;

/// <summary>A noisy-or, or a monotone table, over two units. The oracle draws once and for all what acts.</summary>
/// <param name="Name">The gate's name.</param>
/// <param name="Causes">The two units.</param>
/// <param name="Shares">For a noisy-or the two chances and the leak. For a table, where each row lies in its band.</param>
internal sealed record Chancy(string Name, Copies[] Causes, Quantity[] Shares) : Part(Name, 1)
{
    // For no cause, the first, the second and both. The two in the middle overlap, and have no order.
    private static readonly (double From, double Width)[] Bands = [(0, 0.1), (0.2, 0.4), (0.3, 0.4), (0.75, 0.2)];

    public override IEnumerable<Quantity> Quantities => [.. Shares, .. Causes.SelectMany(cause => cause.Quantities)];

    private bool IsTable => Shares.Length == Bands.Length;

    // A table says nothing of a cause that comes and goes, so only a noisy-or has repaired ones.
    public static Gen<Part> Of(string name, Quantities draw) =>
        from isTable in Gen.Elements(true, false)
        let kinds = new[] { Kind.Exponential, Kind.Fixed, isTable ? Kind.Exponential : Kind.Repairable }
        from causes in Gen.CollectToArray("ab", letter => Copies.Of($"{name}{letter}", kinds, draw).Select(like => like with { Count = 1 }))
        from shares in draw.Share.ArrayOf(isTable ? Bands.Length : 3)
        select (Part)new Chancy(name, causes, shares);

    public override IReadOnlyList<Block> Blocks(Func<Quantity, FuzzyNumber> number)
    {
        Block[] causes = [.. Causes.SelectMany(cause => cause.Blocks(number))];
        if (!IsTable)
            return [FaultTree.NoisyOr(Name, causes.Zip(Shares.Select(number)), number(Shares[^1]))];

        IEnumerable<Block>[] states = [[], [causes[0]], [causes[1]], causes];
        var rows = Bands.Zip(Shares, (band, share) => band.From + (band.Width * number(share)));
        return [FaultTree.Conditional(Name, causes, states.Zip(rows))];
    }

    public override ListedChain Own(Func<Quantity, double> value)
    {
        ListedChain[] causes = [.. Causes.Select(cause => cause.Own(value))];
        if (!IsTable)
        {
            ListedChain[] acting = [.. Shares.Select(share => ListedChain.Fixed(value(share)))];
            return ListedChain.Together([.. causes, .. acting], up => (up[0] || up[2]) && (up[1] || up[3]) && up[4]);
        }

        // One number from 0 to 1 falls between two of the rows' chances. The gate occurs while it is below the row's.
        double[] rows = [.. Bands.Zip(Shares, (band, share) => band.From + (band.Width * value(share)))];
        double[] limits = [0, .. rows.Order(), 1];
        double[] gaps = [.. limits.Zip(limits[1..], (from, to) => to - from)];
        var drawn = new ListedChain([.. gaps.Select(_ => true)], [], []) { Start = gaps };
        int RowIn(int[] states) => (causes[0].Works[states[0]] ? 0 : 1) + (causes[1].Works[states[1]] ? 0 : 2);
        return ListedChain.ByStates([.. causes, drawn], states => limits[states[2] + 1] > rows[RowIn(states)]);
    }

    public override ListedChain? Cause(Func<Quantity, double> value) => null;

    public override string Text(Func<Quantity, FuzzyNumber> number) =>
        $"{(IsTable ? "a monotone table" : "a noisy-or")} {Shown.Case(Shares.Select(number).ToArray())} of"
        + string.Concat(Causes.Select(cause => $"\n      {cause.Text(number)}"));
}
