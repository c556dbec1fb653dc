namespace IfrFunctional.Laws.Cases;

/// <summary>
/// A system that is too large to shrink or to read.
/// It is a function of its size and a seed, and shrinks by being drawn again, smaller.
/// </summary>
internal sealed record LargeCase(int Size, int Seed, Func<int, Random, Block> Build)
{
    private const int LongestShown = 12;

    public Block System => field ??= Build(Size, new Random(Seed));

    public static Arbitrary<LargeCase> Of(Gen<int> sizes, Func<int, Random, Block> build) =>
        Arb.From(
            from size in sizes
            from seed in Gen.Choose(0, 1 << 30)
            select new LargeCase(size, seed, build),
            drawn =>
                new[] { drawn.Size / 4, drawn.Size / 2, drawn.Size - 1 }
                    .Where(size => size >= 4)
                    .Select(size => new LargeCase(size, drawn.Seed, build)));

    public override string ToString() =>
        Size <= LongestShown
            ? Shown.Case(System)
            : FormattableString.Invariant($"a {System} of size {Size}, from the seed {Seed}");
}

/// <summary>
/// Systems of the sizes at which the diagrams' simplifier, modules, orders and memory come into play.
/// </summary>
internal static class LargeSystems
{
    /// <summary>One gate of up to 300 parts, of which some are copies and some are pairs.</summary>
    public static Arbitrary<LargeCase> Wide { get; } =
        LargeCase.Of(Gen.Frequency((3, Gen.Choose(7, 70)), (1, Gen.Choose(71, 300))), WideGate);

    /// <summary>Trees of up to 200 units, of which a few are used all over.</summary>
    public static Arbitrary<LargeCase> Coherent { get; } =
        LargeCase.Of(Gen.Choose(8, 200), (size, random) => Tree(size, random, isCoherent: true));

    /// <summary>The same with NOT and XOR, and crisp.</summary>
    public static Arbitrary<LargeCase> Negated { get; } =
        LargeCase.Of(Gen.Choose(8, 200), (size, random) => Tree(size, random, isCoherent: false));

    /// <summary>Up to eleven units under dozens of gates that share them and each other.</summary>
    public static Arbitrary<LargeCase> Tangled(bool isCoherent, bool isFuzzy, int mostUnits = 11) =>
        LargeCase.Of(Gen.Choose(5, mostUnits), (size, random) => Tangle(size, random, isCoherent, isFuzzy));

    /// <summary>
    /// Many small votes over the same units. No order suits them, so their diagram leaves much garbage behind.
    /// </summary>
    public static Arbitrary<LargeCase> Dense { get; } = LargeCase.Of(Gen.Choose(22, 30), (size, random) =>
        SmallVotes(Units(size, random, isFuzzy: true), random));

    /// <summary>Such votes, too many for a megabyte, that fail with a chance below 1e-15.</summary>
    public static Block Ballast { get; } = SmallVotes([.. FaultTree.Event("ballast", 1e-6).Copies(36)], new Random(1));

    /// <summary>
    /// A vote over pairs of units that should agree or differ. Not all can at once, so many corners are local peaks.
    /// </summary>
    public static Arbitrary<LargeCase> Frustrated { get; } = LargeCase.Of(Gen.Choose(7, 9), (size, random) =>
        {
            var units = SystemCases.Units(
                Enumerable
                    .Range(0, size)
                    .Select(_ => FuzzyNumber.Interval(random.Next(2, 45) / 100.0, random.Next(55, 98) / 100.0))
                    .Select(Failure.Reliability));
            var pairs = Enumerable
                .Range(0, 2 * size)
                .Select(_ => FaultTree.Xor(Some(units, 2, random)))
                .Select(pair => random.Next(2) == 0 ? pair : FaultTree.Not(pair));
            return Block.AtLeast(size + random.Next(-2, 3), pairs.Select(Numbered));
        });

    // Chances far from 0 and 1, so that no unit's loss could hide below the tolerance.
    private static Block[] Units(int count, Random random, bool isFuzzy, string prefix = "u") =>
        [
            .. Enumerable
                .Range(1, count)
                .Select(number =>
                {
                    var peak = random.Next(20, 90);
                    var width = isFuzzy ? random.Next(0, 10) : 0;
                    var chance = FuzzyNumber.Triangular((peak - width) / 100.0, peak / 100.0, (peak + width) / 100.0);
                    return Block.Component(FormattableString.Invariant($"{prefix}{number}"), chance);
                }),
        ];

    private static Block SmallVotes(Block[] units, Random random) =>
        Block.Series(
            Enumerable
                .Range(0, 3 * units.Length)
                .Select(_ => Block.AtLeast(random.Next(1, 3), Some(units, 4, random)))
                .Select(Numbered));

    private static Block WideGate(int size, Random random)
    {
        var others = Units(size, random, isFuzzy: true, prefix: "v");
        var parts = Units(size, random, isFuzzy: true)
            .SelectMany(
                (unit, i) =>
                    random.Next(12) switch
                    {
                        0 => unit.Copies(random.Next(2, 5)),
                        1 => [Block.Series(unit, others[i])],
                        2 => [Block.Parallel(unit, others[i])],
                        _ => [unit],
                    })
            .ToArray();
        int[] votes = [1, 2, parts.Length - 1, parts.Length, parts.Length, random.Next(1, parts.Length + 1)];
        return Block.AtLeast(votes[random.Next(votes.Length)], parts);
    }

    private static Block Tree(int size, Random random, bool isCoherent)
    {
        var shared = Units(random.Next(1, 5), random, isFuzzy: isCoherent, prefix: "s");
        var open = Units(size, random, isFuzzy: isCoherent).ToList();
        while (open.Count > 1)
        {
            var count = Math.Min(open.Count, random.Next(2, 6));
            var first = random.Next(open.Count - count + 1);
            Block[] parts = [.. open.GetRange(first, count), .. Some(shared, random.Next(3) == 0 ? 1 : 0, random)];
            open.RemoveRange(first, count);
            open.Insert(first, Gate(parts, random, isCoherent));
        }

        return open[0];
    }

    private static Block Tangle(int size, Random random, bool isCoherent, bool isFuzzy)
    {
        var parts = Units(size, random, isFuzzy).ToList();
        var gates = random.Next(size, 3 * size);
        for (var number = 0; number < gates; number++)
            parts.Add(Numbered(Gate(Some([.. parts], random.Next(2, 5), random), random, isCoherent), number));
        return Gate([.. parts[^4..]], random, isCoherent);
    }

    private static Block Gate(Block[] parts, Random random, bool isCoherent) =>
        random.Next(isCoherent ? 3 : 6) switch
        {
            0 => Block.Series(parts),
            1 => Block.Parallel(parts),
            2 => Block.AtLeast(random.Next(1, parts.Length + 1), parts),
            3 => FaultTree.Xor(parts),
            4 => FaultTree.Not(Block.Series(parts)),
            _ => Block.AtLeast(random.Next(1, parts.Length + 1), [FaultTree.Not(parts[0]), .. parts[1..]]),
        };

    private static Block Numbered(Block gate, int number) => gate.Named(FormattableString.Invariant($"g{number}"));

    private static Block[] Some(Block[] parts, int count, Random random)
    {
        Block[] shuffled = [.. parts];
        random.Shuffle(shuffled);
        return shuffled[..count];
    }
}
