namespace IfrFunctional.Laws.Cases;

/// <summary>
/// Two trains over copies of the same two components. They are alike, or differ in one small thing, or share a unit.
/// </summary>
internal static class TrainCases
{
    private static readonly Func<Block, Block, Block, Block>[] Shapes =
    [
        (a, b, c) => Block.Parallel(a, b, c),
        (a, b, c) => Block.AtLeast(2, a, b, c),
        (a, b, c) => Block.AtLeast(2, a, b, c).Named("vote"),
        (a, b, c) => Block.Parallel(a, Block.Series(b, c)),
        (a, b, c) => Block.Parallel(c, Block.Series(b, a)),
        (a, b, c) => Block.Parallel(Block.Series(a, b), Block.Series(a, c)),
        (a, b, c) => Block.Parallel(Block.Series(a, b), Block.Series(b, c)),
        (a, b, c) => Block.AtLeast(2, a, b, c, Block.Constant(true)),
        (a, b, c) => Block.AtLeast(2, a, b, c, Block.Constant(false)),
        (a, b, c) => Block.Network("s", "t", (new("s", "x"), a), (new("x", "t"), b), (new("s", "t"), c)),
        (a, b, c) => Block.Network("s", "t", (new("s", "x"), a), (new("x", "t"), b), (new("x", "t"), c)),
    ];

    private static readonly Gen<Behaviour> Repairables =
        from rate in Arbitraries.Reals(0.4, 2)
        from repairTime in Arbitraries.Reals(0.5, 3)
        select Failure.Repairable(rate, repairTime);

    private static readonly Gen<Behaviour> Others = Gen.OneOf(
        Gen.Elements(0, 0.3, 0.8, 1).Select(chance => Failure.Reliability(chance)),
        Arbitraries.Reals(0.4, 2).Select(rate => Failure.Exponential(rate)));

    /// <summary>Crisp, and with at least one repairable component.</summary>
    public static Arbitrary<Block> Repaired { get; } =
        (
            from repairable in Repairables
            from other in Gen.OneOf(Repairables, Others, Others)
            from order in Gen.Shuffle(repairable, other)
            from first in Gen.Choose(0, Shapes.Length - 1)
            from offset in Gen.Elements(0, 0, 1, 1, 2)
            from shareAUnit in Gen.Elements(true, false, false, false)
            from inSeries in Gen.Elements(true, true, true, false)
            let pumps = Block.Component("pump", order[0]).Copies(4)
            let valves = Block.Component("valve", order[1]).Copies(2)
            let one = Shapes[first](pumps[0], pumps[1], valves[0])
            let two = Shapes[(first + offset) % Shapes.Length](pumps[2], pumps[3], valves[shareAUnit ? 0 : 1])
            select inSeries ? Block.Series(one, two) : Block.Parallel(one, two)).ToArbitrary();
}
