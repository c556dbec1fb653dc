namespace IfrFunctional.Laws.Cases;

internal enum TreeGateKind
{
    And,
    Or,
    TwoOf,
    PriorityAnd,
    PriorityOr,
    Standby,
}

/// <summary>A gate over earlier nodes. A standby gate's first input runs, and the others are its spares.</summary>
internal sealed record TreeGate(TreeGateKind Kind, int[] Inputs)
{
    public override string ToString() => $"{Kind}({string.Join(", ", Inputs)})";
}

/// <summary>A dependency of its second node on its first, with a chance; or else a sequence or an exclusion of the two.</summary>
internal sealed record TreeRule(string Kind, int First, int Second, double Chance);

/// <summary>
/// A small tree that mixes every gate and rule. Its nodes are numbered: first the units, then the gates, and the last
/// is the top. The last three units wait: one alone, and two in a module, which is the first gate.
/// </summary>
internal sealed record DynamicTree(double[] Rates, double[] Dormancies, TreeGate[] Gates, TreeRule[] Rules)
{
    public const int Units = 6;
    public const int Running = 3;

    private const int LoneSpare = Running;
    private const int SpareModule = Units;

    public static Arbitrary<DynamicTree> Any { get; } =
        Arb.From(
            from rates in Gen.Elements(0.5, 1, 1, 2, 3).ArrayOf(Units)
            from dormancies in Gen.Elements(0, 0, 0.3, 1).ArrayOf(Units)
            from module in Gen.Elements(TreeGateKind.And, TreeGateKind.Or)
            from count in Gen.Choose(2, 4)
            from gates in Gen.CollectToArray(Enumerable.Range(1, count), GateAt)
            from top in Gen.Elements(TreeGateKind.And, TreeGateKind.Or, TreeGateKind.TwoOf)
            from rules in Gen.Choose(0, 3).SelectMany(some => RuleAmong(Units + count).ArrayOf(some))
            select new DynamicTree(rates, dormancies, WithTop([new(module, [Units - 2, Units - 1]), .. gates], top), [.. rules.Distinct()]),
            tree => tree.Rules.Select(rule => tree with { Rules = [.. tree.Rules.Where(other => other != rule)] }));

    /// <summary>False where two standby gates are written alike, and so are one gate.</summary>
    public bool HasDistinctGroups =>
        Gates.Where(gate => gate.Kind == TreeGateKind.Standby).CountBy(gate => gate.ToString()).All(same => same.Value == 1);

    /// <summary>The tree over the numbers that stand for its rates.</summary>
    public Block Build(Func<double, FuzzyNumber> rateOf)
    {
        List<Block> nodes = [.. Rates.Select((rate, unit) => Block.Component(NameOf(unit), Failure.Exponential(rateOf(rate))))];
        foreach (var gate in Gates)
        {
            Block[] inputs = [.. gate.Inputs.Select(input => nodes[input])];
            var waiting = gate.Inputs.Skip(1).SelectMany(spare => spare == SpareModule ? Gates[0].Inputs : [spare]);
            var joined = gate.Kind switch
            {
                TreeGateKind.And => FaultTree.And(inputs),
                TreeGateKind.Or => FaultTree.Or(inputs),
                TreeGateKind.TwoOf => FaultTree.AtLeast(Math.Min(2, inputs.Length), inputs),
                TreeGateKind.PriorityAnd => FaultTree.PriorityAnd(inputs),
                TreeGateKind.PriorityOr => FaultTree.PriorityOr(inputs),
                _ => Block.Standby(1, inputs, dormancies: waiting.ToDictionary(NameOf, FuzzyNumber (unit) => Dormancies[unit])),
            };
            nodes.Add(joined.Named(NameOf(nodes.Count)));
        }

        return Rules.Aggregate(nodes[^1], (whole, rule) => rule.Kind switch
        {
            "dependency" => whole.WithDependency(nodes[rule.First], [nodes[rule.Second]], rule.Chance),
            "sequence" => whole.WithSequence(nodes[rule.First], nodes[rule.Second]),
            _ => whole.WithExclusion(nodes[rule.First], nodes[rule.Second]),
        });
    }

    public override string ToString() =>
        FormattableString.Invariant(
            $"rates {string.Join(' ', Rates)}; dormancies {string.Join(' ', Dormancies)}; {string.Join<TreeGate>("; ", Gates)}; {string.Join<TreeRule>("; ", Rules)}");

    private static string NameOf(int node) => FormattableString.Invariant($"n{node}");

    private static Gen<TreeGate> GateAt(int place)
    {
        int[] usable = [.. Enumerable.Range(0, Running), .. Enumerable.Range(SpareModule + 1, place - 1)];
        var group =
            from first in Gen.Elements(usable)
            from spares in Gen.Elements<int[]>([LoneSpare], [SpareModule], [LoneSpare, SpareModule], [SpareModule, LoneSpare])
            select new TreeGate(TreeGateKind.Standby, [first, .. spares]);
        var other =
            from kind in Gen.Elements(TreeGateKind.And, TreeGateKind.Or, TreeGateKind.TwoOf, TreeGateKind.PriorityAnd, TreeGateKind.PriorityAnd, TreeGateKind.PriorityOr)
            from inputs in Gen.Shuffle(usable)
            from count in Gen.Choose(2, 3)
            select new TreeGate(kind, inputs[..count]);
        return Gen.Frequency((2, group), (3, other));
    }

    private static Gen<TreeRule> RuleAmong(int lastNode) =>
        from kind in Gen.Elements("dependency", "dependency", "dependency", "sequence", "exclusion")
        from second in Gen.Choose(0, Units - 1)
        from first in Gen.Choose(0, lastNode).Where(node => node != second)
        from chance in Gen.Elements(1, 1, 0.4)
        select new TreeRule(kind, first, second, kind == "dependency" ? chance : 1);

    /// <summary>The top joins the gates that no other uses.</summary>
    private static TreeGate[] WithTop(TreeGate[] gates, TreeGateKind kind)
    {
        var unused = Enumerable.Range(SpareModule + 1, gates.Length - 1).Except(gates.SelectMany(gate => gate.Inputs));
        return [.. gates, new(kind, [.. unused])];
    }
}
