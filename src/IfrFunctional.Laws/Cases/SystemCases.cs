using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Laws.Cases;

/// <summary>Random systems over a small pool of units, so that units repeat; and the rewriting of systems.</summary>
internal static class SystemCases
{
    private static readonly string[] Nodes = ["s", "x", "y", "t"];

    /// <summary>
    /// With <paramref name="copies"/>, the first component may have two units, which share its parameters.
    /// </summary>
    public static Arbitrary<Block> Over(
        Arbitrary<Behaviour> behaviours,
        int mostComponents,
        bool coherent = true,
        bool copies = true) =>
        Arb.From(
            from count in Gen.Frequency(
                (1, Gen.Choose(1, mostComponents)),
                (2, Gen.Choose((mostComponents + 1) / 2, mostComponents)))
            from drawn in behaviours.Generator.ArrayOf(count)
            from copied in Gen.Elements(copies, copies && !coherent, false)
            let units = Units(drawn)
            from depth in Gen.Choose(1, 3)
            from system in Gate(copied ? [.. units[0].Copies(2), .. units[1..]] : units, depth, coherent)
            select system,
            system =>
                Smaller(system.Structure)
                    .Concat(
                        system
                            .Components()
                            .SelectMany(component =>
                                behaviours
                                    .Shrinker(component.Behaviour)
                                    .Select(simpler =>
                                        system.With(other => other.Name == component.Name ? simpler : other.Behaviour)))));

    public static Block[] Units(IEnumerable<Behaviour> behaviours) =>
        [.. behaviours.Select((behaviour, i) => Block.Component($"{(char)('A' + i)}", behaviour))];

    public static Component[] Components(this Block system) =>
        [.. Folds.Units(system.Structure).Select(unit => unit.Component).DistinctBy(component => component.Name)];

    /// <summary>The same structure over other behaviours.</summary>
    public static Block With(this Block system, Func<Component, Behaviour> change)
    {
        var changed = system
            .Components()
            .ToDictionary(component => component.Name, component => Block.Component(component.Name, change(component)));
        return system.Rewrite(
            (part, inner) =>
                part is not Unit unit ? Over(part, inner)
                : unit.Name == unit.Component.Name ? changed[unit.Name]
                : changed[unit.Component.Name].Copies(1, first: unit.Name[^1] - '0')[0]);
    }

    /// <summary>The same system with each parameter changed, in a fixed order.</summary>
    public static Block WithParameters(this Block system, Func<FuzzyNumber, FuzzyNumber> change) =>
        system.With(component => component.Behaviour.With((number, _) => change(number)));

    public static Behaviour With(this Behaviour behaviour, Func<FuzzyNumber, int, FuzzyNumber> change)
    {
        FuzzyNumber[] numbers = [.. behaviour.Parameters.Select((number, i) => change(new(number), i))];
        return behaviour switch
        {
            Lifetime life => Failure.Lifetime(life.Distribution, numbers),
            FixedProbability unit => unit.IsUnreliability
                ? Failure.Unreliability(numbers[0])
                : Failure.Reliability(numbers[0]),
            _ => Failure.Repairable(numbers[0], numbers[1]),
        };
    }

    /// <summary>Systems in which only the first few parameters are fuzzy.</summary>
    public static Arbitrary<Block> FuzzyIn(this Arbitrary<Block> systems, int most) =>
        Arb.From(
            systems.Generator.Select(system =>
            {
                var left = most;
                return system.WithParameters(number =>
                    number.BetaCut(1).Width > 0 && left-- > 0 ? number : number.Nominal());
            }),
            systems.Shrinker);

    public static Block Rewrite(this Block system, Func<Structure, Block[], Block> step) =>
        Folds.Fold<Block>(system.Structure, (part, inner) => step(part, [.. inner]));

    /// <summary>The same kind of part over other parts.</summary>
    public static Block Over(Structure part, Block[] inner) =>
        part switch
        {
            AtLeast vote => Block.AtLeast(Math.Min(vote.K, inner.Length), inner),
            Not => FaultTree.Not(inner[0]),
            Xor => FaultTree.Xor(inner),
            Named named => inner[0].Named(named.Name),
            Network network => Block.Network(
                network.Source,
                network.Sink,
                network.Links.Select((link, i) => (link, inner[i]))),
            _ => new(part),
        };

    public static Gen<Block> Gate(Block[] units, int depth, bool coherent) =>
        from count in Gen.Choose(2, 4)
        from drawn in (
            depth == 1
                ? Gen.Elements(units)
                : Gen.OneOf(Gen.Elements(units), Gen.Constant(0).SelectMany(_ => Gate(units, depth - 1, coherent)))).ArrayOf(count)
        let parts = drawn.Distinct().ToArray()
        from k in Gen.Choose(1, parts.Length)
        from kind in Gen.Choose(0, coherent ? 7 : 12)
        from gate in kind == 7
            ? NetworkOf(drawn)
            : Gen.Constant(
                kind switch
                {
                    0 or 1 => Block.Series(parts),
                    2 or 3 => Block.Parallel(parts),
                    4 => Block.AtLeast(k, parts),
                    5 => Block.FailsWith(k, parts),
                    6 => Block.AtLeast((parts.Length + 1) / 2, parts).Named("vote"),
                    8 or 9 => FaultTree.Xor(parts),
                    10 or 11 => Block.AtLeast(k, [FaultTree.Not(parts[0]), .. parts[1..]]),
                    _ => FaultTree.Not(Block.AtLeast(k, [.. parts, Block.Constant(count % 2 == 0)])),
                })
        select gate;

    // One path is laid first, so the sink can be reached.
    private static Gen<Block> NetworkOf(Block[] parts) =>
        from more in (
            from ends in Gen.Shuffle(Nodes)
            from oneWay in Gen.Elements(true, false)
            select new Link(ends[0], ends[1], oneWay)).ArrayOf(4)
        select Block.Network(
            "s",
            "t",
            more.Prepend(new("x", "t")).Prepend(new("s", "x")).Select((link, i) => (link, parts[i % parts.Length])));

    public static IEnumerable<Block> Smaller(Structure part)
    {
        Block[] inner = [.. part.Parts.Select(one => new Block(one))];
        var fewer = Enumerable
            .Range(0, part is AtLeast or Xor && inner.Length > 2 ? inner.Length : 0)
            .Select(Block[] (i) => [.. inner[..i], .. inner[(i + 1)..]]);
        var simpler = part.Parts.SelectMany(
            (one, i) => Smaller(one).Select(Block[] (smaller) => [.. inner[..i], smaller, .. inner[(i + 1)..]]));
        return inner
            .Where(one => one.Structure is not Constant)
            .Concat(fewer.Concat(simpler).Where(AreDistinct).Select(parts => Over(part, parts)));

        bool AreDistinct(Block[] parts) =>
            parts.Any(one => one.Components().Length > 0)
            && (
                part is Network
                || parts.DistinctBy(one => one.Structure is Unit unit ? unit.Name : (object)one.Structure).Count()
                    == parts.Length);
    }
}
