namespace IfrFunctional.Core.Diagrams;

/// <summary>
/// Builds one module's diagram under one variable order. The gates are first spelled out as a list of choices,
/// so that the work can stop anywhere, go on later, and drop the nodes that no later choice reads.
/// </summary>
internal sealed class Construction
{
    private const int FirstCollection = 1 << 21;

    private readonly NodeTable table = new();
    private readonly List<Choice> choices = [];
    private readonly int firstChoice;
    private readonly Literal root;
    private readonly Edge[] edges;
    private readonly int[] lastReader;
    private int done, collectAt = FirstCollection;

    public Construction(Circuit circuit, int[] order, int mostNodes)
    {
        (Order, firstChoice) = (order, circuit.FirstGate);
        var (literals, depths) = (new Literal[circuit.Gates.Length], new int[circuit.Gates.Length]);
        for (var level = 0; level < order.Length; level++)
            (literals[order[level] + 1], depths[order[level] + 1]) = (Literal.Of(level + 1), level);
        Literal Translate(Literal literal) => literal.Through(literals);

        depths[0] = int.MaxValue;
        for (var index = circuit.FirstGate; index < literals.Length; index++)
        {
            // From the bottom of the diagram up, so that each argument is put on top of what is built.
            var gate = circuit.Gates[index];
            var arguments = gate.Kind == GateKind.Table ? gate.Arguments : [.. gate.Arguments.OrderByDescending(literal => depths[literal.Gate])];
            literals[index] = Spell(gate, Array.ConvertAll(arguments, Translate), mostNodes);
            depths[index] = arguments.Min(literal => depths[literal.Gate]);
        }

        root = Translate(circuit.Root);
        (edges, lastReader) = (new Edge[firstChoice + choices.Count], new int[firstChoice + choices.Count]);
        for (var level = 0; level < order.Length; level++)
            edges[level + 1] = table.Make(level, Edge.True, Edge.False);
        for (var i = 0; i < choices.Count; i++)
            lastReader[choices[i].Condition.Gate] = lastReader[choices[i].High.Gate] = lastReader[choices[i].Low.Gate] = i;
        lastReader[root.Gate] = choices.Count;
    }

    /// <summary>The circuit's input at each level.</summary>
    public int[] Order { get; }

    public bool IsDone => done == choices.Count;

    /// <summary>True when the last run stopped for want of memory.</summary>
    public bool IsFull { get; private set; }

    public long Steps => table.Steps;

    public SolveProgress Progress => new(done, choices.Count, table.Count);

    /// <summary>Lets another thread end the current run early.</summary>
    public void StopAt(long steps) => table.StepLimit = Math.Min(table.StepLimit, steps);

    /// <summary>Sets how far the next run may go.</summary>
    public void Allow(long steps, int nodes) => (table.StepLimit, table.NodeLimit, IsFull) = (steps, nodes, false);

    public void Run()
    {
        for (var collected = false; !IsDone;)
        {
            var (condition, high, low, rising) = choices[done];
            var result = table.Choose(EdgeOf(condition), EdgeOf(high), EdgeOf(low), rising);
            if (!result.IsMissing)
                (edges[firstChoice + done++], collected) = (result, false);
            else if (table.Steps > table.StepLimit || (IsFull = collected))
                return;

            if (!IsDone && (result.IsMissing || table.Count > collectAt))
            {
                Collect(final: false);
                (collected, collectAt) = (true, Math.Max(FirstCollection, 3 * table.Count));

                // With so little room left, it would collect over and over.
                if (IsFull = table.Count > 0.8 * table.NodeLimit)
                    return;
            }
        }
    }

    public (Node[] Nodes, Edge Root) Finish()
    {
        Collect(final: true);
        return (table.ToArray(), EdgeOf(root));
    }

    private Edge EdgeOf(Literal literal) => edges[literal.Gate].NegatedIf(literal.IsNegated);

    private void Collect(bool final)
    {
        for (var slot = 0; slot < edges.Length; slot++)
            edges[slot] = lastReader[slot] >= done ? edges[slot] : Edge.True;
        table.Collect(edges, final);
    }

    private Literal Spell(Gate gate, Literal[] arguments, int mostNodes) => gate.Kind switch
    {
        GateKind.And => arguments.Aggregate((rest, next) => Choose(next, rest, Literal.False)),
        GateKind.Xor => arguments.Aggregate((rest, next) => Choose(next, rest.Negated, rest, rising: false)),
        GateKind.AtLeast => (long)gate.K * (arguments.Length - gate.K + 1) > mostNodes - choices.Count
            ? throw new OutOfNodesException()
            : Vote(gate.K, arguments),
        _ => Follow(gate.Table!, arguments),
    };

    // Kumar and Bajaj's recursion H(r, m) = p·H(r − 1, m − 1) + q·H(r, m − 1), over the r that can still reach k.
    private Literal Vote(int k, Literal[] arguments)
    {
        Literal[] atLeast = [Literal.True, .. Enumerable.Repeat(Literal.False, k)];
        for (var m = 1; m <= arguments.Length; m++)
        {
            for (var r = Math.Min(k, m); r >= Math.Max(1, k - (arguments.Length - m)); r--)
                atLeast[r] = Choose(arguments[m - 1], atLeast[r - 1], atLeast[r]);
        }

        return atLeast[k];
    }

    private Literal Follow(Node[] decisions, Literal[] arguments)
    {
        var literals = new Literal[decisions.Length];
        Literal LiteralOf(Edge edge) => literals[edge.Node].NegatedIf(edge.IsNegated);
        for (var i = 1; i < decisions.Length; i++)
            literals[i] = Choose(arguments[decisions[i].Variable], LiteralOf(decisions[i].High), LiteralOf(decisions[i].Low));
        return literals[^1];
    }

    private Literal Choose(Literal condition, Literal high, Literal low, bool rising = true)
    {
        if (high == low)
            return high;
        choices.Add(new(condition, high, low, rising));
        return Literal.Of(firstChoice + choices.Count - 1);
    }

    private readonly record struct Choice(Literal Condition, Literal High, Literal Low, bool Rising);
}
