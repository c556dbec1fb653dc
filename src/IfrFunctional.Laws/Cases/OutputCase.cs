namespace IfrFunctional.Laws.Cases;

internal enum OutputBlockKind
{
    Series,
    Parallel,
    Vote,
    Network,
    Standby,
}

/// <summary>A block over earlier nodes. In a network, input i is on link i, and flow goes from node 0 to node 1.</summary>
internal sealed record OutputBlock(OutputBlockKind Kind, int K, int[] Inputs, (int From, int To, bool OneWay)[] Links)
{
    public override string ToString() => $"{Kind} {K} of ({string.Join(", ", Inputs)}) {string.Join(" ", Links)}";
}

/// <summary>A component. One with a worn capacity wears, and from there is cleaned or fails, before it is repaired.</summary>
internal sealed record Machine(double Rate, double RepairTime, int? Capacity, int? WornCapacity);

/// <summary>
/// A small plant that mixes every block, degraded states, a standby group and a crew. Its nodes are numbered: first the
/// units, then the blocks, and the last is the whole. The first block holds the first units, and may be a standby group.
/// </summary>
/// <param name="Machines">The components.</param>
/// <param name="MachineOf">The component of each unit.</param>
/// <param name="Blocks">The blocks.</param>
/// <param name="Served">The units that the crew serves, in their order.</param>
/// <param name="Repairers">The size of the crew.</param>
/// <param name="Waiting">The dormancy and the switch of the standby group.</param>
/// <param name="Load">The demand, as a share of the most that the plant delivers.</param>
internal sealed record OutputCase(
    Machine[] Machines,
    int[] MachineOf,
    OutputBlock[] Blocks,
    int[] Served,
    int Repairers,
    (double Dormancy, double Switch) Waiting,
    double Load)
{
    public const int Units = 6;
    public const double CleaningRate = 1.5;

    private const int InFirstBlock = 3;
    private const int WearingMachine = 3;

    public static Arbitrary<OutputCase> Any { get; } =
        Arb.From(
            from plain in MachineGen(wears: false).ArrayOf(WearingMachine)
            from last in Gen.Elements(true, false).SelectMany(MachineGen)
            from early in Gen.Elements(0, 0, 0, 1).ArrayOf(InFirstBlock)
            from middle in Gen.Elements(0, 1, 2)
            from late in Gen.Elements(2, WearingMachine, WearingMachine).ArrayOf(Units - InFirstBlock - 1)
            from first in Gen.Elements(OutputBlockKind.Standby, OutputBlockKind.Parallel)
            from k in Gen.Choose(1, InFirstBlock)
            from count in Gen.Choose(1, 3)
            from blocks in Gen.CollectToArray(Enumerable.Range(1, count), BlockAt)
            from top in Gen.Elements(OutputBlockKind.Series, OutputBlockKind.Parallel)
            from order in Gen.OneOf(Gen.Shuffle(Enumerable.Range(0, Units)), Gen.Constant(Enumerable.Range(0, Units).ToArray()))
            from served in Gen.Elements(0, 0, 2, 3, 4, Units)
            from repairers in Gen.Elements(1, 1, 2)
            from waiting in Gen.Elements((0.0, 1.0), (0.3, 1.0), (1.0, 1.0), (0.3, 0.8))
            from load in Gen.Elements(1, 1, 0.75, 0.5)
            let machines = (Machine[])[.. plain, last]
            let machineOf = (int[])[.. early, middle, .. late]
            select new OutputCase(
                machines,
                machineOf,
                WithTop([new(first, k, [.. Enumerable.Range(0, InFirstBlock)], []), .. blocks], top),
                [.. order.Where(unit => machines[machineOf[unit]].WornCapacity is null).Take(served)],
                repairers,
                waiting,
                load),
            plant => plant.Served.Length == 0 ? [] : [plant with { Served = plant.Served[..^1] }]);

    public Machine MachineAt(int unit) => Machines[MachineOf[unit]];

    /// <summary>The same plant with each failure rate so many times as high.</summary>
    public OutputCase Scaled(double[] factors) =>
        this with { Machines = [.. Machines.Zip(factors, (machine, factor) => machine with { Rate = machine.Rate * factor })] };

    /// <summary>The plant over the numbers that stand for its failure rates.</summary>
    public Block Build(Func<double, FuzzyNumber> rateOf, double demand)
    {
        var capacities = MachineOf.Distinct().Where(machine => Machines[machine].Capacity is not null).ToDictionary(NameOf, CapacityOf);
        return Structure(rateOf).WithCapacities(capacities, demand);
    }

    /// <summary>Its blocks and its crew, with no capacities.</summary>
    public Block Structure(Func<double, FuzzyNumber> rateOf)
    {
        Block[] components = [.. Machines.Select((machine, place) => Block.Component(NameOf(place), BehaviourOf(machine, rateOf)))];
        List<Block> nodes = [.. MachineOf.Select((machine, unit) => components[machine].Copies(1, first: unit + 1)[0])];
        foreach (var (kind, k, inputs, links) in Blocks)
        {
            Block[] parts = [.. inputs.Select(input => nodes[input])];
            var joined = kind switch
            {
                OutputBlockKind.Series => Block.Series(parts),
                OutputBlockKind.Parallel => Block.Parallel(parts),
                OutputBlockKind.Vote => Block.AtLeast(k, parts),
                OutputBlockKind.Standby => Block.Standby(k, parts, Waiting.Dormancy, Waiting.Switch),
                _ => Block.Network("0", "1", links.Select(link => new Link($"{link.From}", $"{link.To}", link.OneWay)).Zip(parts)),
            };
            nodes.Add(joined.Named(FormattableString.Invariant($"block {nodes.Count}")));
        }

        return Served.Length == 0 ? nodes[^1] : nodes[^1].WithCrew("crew", Repairers, Served.Select(unit => nodes[unit]));
    }

    public override string ToString() =>
        FormattableString.Invariant(
            $"{string.Join("; ", Machines.AsEnumerable())}; units of {string.Join(", ", MachineOf)}; {string.Join("; ", Blocks.AsEnumerable())}; {Repairers} for {string.Join(", ", Served)}; {Waiting}; load {Load}");

    private static string NameOf(int machine) => FormattableString.Invariant($"machine {machine}");

    private static Behaviour BehaviourOf(Machine machine, Func<double, FuzzyNumber> rateOf) =>
        machine.WornCapacity is null
            ? Failure.Repairable(rateOf(machine.Rate), machine.RepairTime)
            : Failure.Markov(
                "new",
                ["new", "worn"],
                [
                    ("new", "worn", rateOf(machine.Rate)),
                    ("worn", "new", CleaningRate),
                    ("worn", "failed", 1),
                    ("failed", "new", 1 / machine.RepairTime),
                ]);

    private Capacity CapacityOf(int machine) =>
        Machines[machine] is { Capacity: { } full, WornCapacity: { } worn }
            ? Capacity.ByState(("new", full), ("worn", worn))
            : Machines[machine].Capacity!.Value;

    private static Gen<Machine> MachineGen(bool wears) =>
        from rate in Gen.Elements(0.1, 0.3, 1)
        from repairTime in Gen.Elements(0.2, 0.5, 2)
        from capacity in Gen.Elements<int?>(1, 2, 2, 3, 5, wears ? 4 : null)
        from worn in Gen.Choose(0, 3)
        select new Machine(rate, repairTime, capacity, wears ? worn : null);

    // A block may use any earlier node again, but for the members of the first.
    private static Gen<OutputBlock> BlockAt(int place) =>
        from kind in Gen.Elements(OutputBlockKind.Series, OutputBlockKind.Parallel, OutputBlockKind.Vote, OutputBlockKind.Network)
        from nodes in Gen.Shuffle(Enumerable.Range(InFirstBlock, Units + place - InFirstBlock))
        from size in Gen.Choose(2, kind == OutputBlockKind.Network ? nodes.Length : 3)
        from k in Gen.Choose(1, size)
        from links in Gen.Shuffle(new[] { (2, 1), (0, 3), (3, 1), (2, 3), (3, 2), (0, 1) })
        from oneWay in Gen.Elements(true, false).ArrayOf(size)
        let ends = new[] { (0, 2), (2, 1) }.Concat(links).Take(kind == OutputBlockKind.Network ? size : 0)
        select new OutputBlock(kind, k, nodes[..size], [.. ends.Zip(oneWay, (end, isOneWay) => (end.Item1, end.Item2, isOneWay))]);

    /// <summary>The whole takes all that nothing else has.</summary>
    private static OutputBlock[] WithTop(OutputBlock[] blocks, OutputBlockKind kind) =>
        [.. blocks, new(kind, 1, [.. Enumerable.Range(0, Units + blocks.Length).Except(blocks.SelectMany(block => block.Inputs))], [])];
}
