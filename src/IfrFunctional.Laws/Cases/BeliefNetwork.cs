using IfrFunctional.Laws.Oracles;

namespace IfrFunctional.Laws.Cases;

internal enum BeliefKind
{
    Cause,
    And,
    Or,
    NoisyOr,
    Table,
    MonotoneTable,
}

/// <summary>A chance from one value to another, which may be the same.</summary>
internal sealed record Span(double Low, double High)
{
    public FuzzyNumber Number => Low == High ? Low : FuzzyNumber.Interval(Low, High);

    public override string ToString() => Number.ToString();
}

/// <summary>
/// An event over earlier ones. A cause has one chance, and a noisy-or one for each parent and then its leak.
/// A table has one for each state of its parents, in which bit i is set when parent i has occurred.
/// </summary>
internal sealed record BeliefNode(BeliefKind Kind, int[] Parents, Span[] Chances)
{
    public override string ToString() => $"{Kind}({string.Join(", ", Parents)}) {string.Join(" ", Chances.AsEnumerable())}";
}

/// <summary>A small Bayesian network with evidence on some of its events, and one event that is asked about.</summary>
internal sealed record BeliefNetwork(BeliefNode[] Nodes, int[] Occurred, int[] NotOccurred, int Asked)
{
    // The oracle goes through every corner.
    private const int MostUncertain = 6;

    /// <summary>The evidence can happen with each chance at the middle of its span.</summary>
    public static Arbitrary<BeliefNetwork> Any { get; } =
        Arb.From(
            (
                from causes in Gen.Choose(2, 4)
                from count in Gen.Choose(causes + 1, causes + 4)
                from nodes in Gen.CollectToArray(Enumerable.Range(0, count), place => place < causes ? Cause : Gate(place))
                from uncertain in Gen.Shuffle(nodes.SelectMany(node => node.Chances).ToArray())
                from others in Gen.Shuffle(Enumerable.Range(0, count - 1).ToArray())
                from present in Gen.Choose(0, 1)
                from absent in Gen.Choose(0, 1)
                from asked in Gen.Choose(0, count - 1)
                let network = new BeliefNetwork(nodes, [count - 1, .. others[..present]], others[^absent..], asked)
                select network.WithUncertain(uncertain.Take(MostUncertain))).Where(network => network.CanHappen),
            network => network
                .Uncertain.Select(span => network.WithUncertain(network.Uncertain.Where(other => !ReferenceEquals(other, span))))
                .Where(simpler => simpler.CanHappen));

    public IEnumerable<string> Kinds => Nodes.Select(node => $"{node.Kind}");

    public Span[] Uncertain => [.. Nodes.SelectMany(node => node.Chances).Where(span => span.Low < span.High)];

    /// <summary>The asked event given the evidence, as the library takes it.</summary>
    public Block Observed
    {
        get
        {
            var events = Events();
            return events[Asked].Given(Occurred.Select(node => events[node])).GivenNot(NotOccurred.Select(node => events[node]));
        }
    }

    private static Gen<BeliefNode> Cause => SpanWithin(0, 100).Select(chance => new BeliefNode(BeliefKind.Cause, [], [chance]));

    private bool CanHappen => new JointTable(this, span => (span.Low + span.High) / 2).OfEvidence > 0;

    public static string NameOf(int node) => FormattableString.Invariant($"e{node}");

    /// <summary>A gate over some of the first events.</summary>
    public static Gen<BeliefNode> Gate(int events, params BeliefKind[] kinds) =>
        from kind in Gen.Elements(kinds.Length > 0 ? kinds : [.. Enum.GetValues<BeliefKind>()[1..], BeliefKind.NoisyOr])
        from order in Gen.Shuffle(Enumerable.Range(0, events).ToArray())
        from count in Gen.Choose(1, Math.Min(3, events))
        let states = Enumerable.Range(0, 1 << count)
        from chances in kind switch
        {
            BeliefKind.NoisyOr => SpanWithin(0, 100).ArrayOf(count + 1),
            BeliefKind.Table => SpanWithin(0, 100).ArrayOf(1 << count),

            // Rows with as many causes overlap, and touch those with one more.
            BeliefKind.MonotoneTable => Gen.CollectToArray(states, state =>
                SpanWithin(100 * int.PopCount(state) / (count + 1), 100 * (int.PopCount(state) + 1) / (count + 1))),
            _ => Gen.Constant<Span[]>([]),
        }
        select new BeliefNode(kind, order[..count], chances);

    /// <summary>The library's gate for a node.</summary>
    public static Block Over(BeliefNode node, string name, IReadOnlyList<Block> earlier)
    {
        Block[] parents = [.. node.Parents.Select(parent => earlier[parent])];
        IEnumerable<Block> In(int state) => parents.Where((_, parent) => int.IsOddInteger(state >> parent));
        return node.Kind switch
        {
            BeliefKind.Cause => FaultTree.Event(name, node.Chances[0].Number),
            BeliefKind.And => FaultTree.And(parents).Named(name),
            BeliefKind.Or => FaultTree.Or(parents).Named(name),
            BeliefKind.NoisyOr => FaultTree.NoisyOr(name, parents.Zip(node.Chances.Select(span => span.Number)), node.Chances[^1].Number),

            // The last state is left to 'otherwise'.
            _ => FaultTree.Conditional(
                name,
                parents,
                node.Chances[..^1].Select((span, state) => (In(state), span.Number)),
                node.Chances[^1].Number),
        };
    }

    public List<Block> Events()
    {
        List<Block> events = [];
        foreach (var node in Nodes)
            events.Add(Over(node, NameOf(events.Count), events));
        return events;
    }

    /// <summary>The table at each corner of the box at which the evidence can happen.</summary>
    public JointTable[] AtCorners()
    {
        var uncertain = Uncertain;
        int SideOf(Span span) => Array.FindIndex(uncertain, other => ReferenceEquals(other, span));
        JointTable At(int corner) =>
            new(this, span => SideOf(span) is >= 0 and var side && int.IsOddInteger(corner >> side) ? span.High : span.Low);
        return [.. Enumerable.Range(0, 1 << uncertain.Length).Select(At).Where(table => table.OfEvidence > 0)];
    }

    public override string ToString() =>
        $"{NameOf(Asked)} given [{string.Join(", ", Occurred)}] and not [{string.Join(", ", NotOccurred)}]"
        + string.Concat(Nodes.Select((node, place) => $"\n    {NameOf(place)}: {node}"));

    // Often at the very ends, where a row vanishes or evidence cannot happen.
    private static Gen<Span> SpanWithin(int least, int most) =>
        Gen.Frequency((1, Gen.Elements(least, most)), (4, Gen.Choose(least, most)))
            .ArrayOf(2)
            .Select(percents => new Span(percents.Min() / 100.0, percents.Max() / 100.0));

    private BeliefNetwork WithUncertain(IEnumerable<Span> uncertain)
    {
        var kept = uncertain.ToHashSet<Span>(ReferenceEqualityComparer.Instance);
        BeliefNode Narrowed(BeliefNode node) =>
            node with { Chances = [.. node.Chances.Select(span => kept.Contains(span) ? span : span with { High = span.Low })] };
        return this with { Nodes = Array.ConvertAll(Nodes, Narrowed) };
    }
}
