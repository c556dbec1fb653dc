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
    private readonly int firstChoice, root;
    private readonly int[] edges, lastReader;
    private int done, collectAt = FirstCollection;

    public Construction(Circuit circuit, int[] order, int mostNodes)
    {
        (Order, firstChoice) = (order, circuit.FirstGate);
        var (literals, depths) = (new int[circuit.Gates.Length], new int[circuit.Gates.Length]);
        for (var level = 0; level < order.Length; level++)
            (literals[order[level] + 1], depths[order[level] + 1]) = (2 * (level + 1), level);
        int Translate(int literal) => literals[literal >> 1] ^ (literal & 1);

        depths[0] = int.MaxValue;
        for (var index = circuit.FirstGate; index < literals.Length; index++)
        {
            // From the bottom of the diagram up, so that each argument is put on top of what is built.
            var gate = circuit.Gates[index];
            var arguments = gate.Kind == GateKind.Table ? gate.Arguments : [.. gate.Arguments.OrderByDescending(literal => depths[literal >> 1])];
            literals[index] = Spell(gate, Array.ConvertAll(arguments, Translate), mostNodes);
            depths[index] = arguments.Min(literal => depths[literal >> 1]);
        }

        root = Translate(circuit.Root);
        (edges, lastReader) = (new int[firstChoice + choices.Count], new int[firstChoice + choices.Count]);
        for (var level = 0; level < order.Length; level++)
            edges[level + 1] = table.Make(level, Formula.True, Formula.False);
        for (var i = 0; i < choices.Count; i++)
            lastReader[choices[i].Condition >> 1] = lastReader[choices[i].High >> 1] = lastReader[choices[i].Low >> 1] = i;
        lastReader[root >> 1] = choices.Count;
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
            var result = table.Choose(Edge(condition), Edge(high), Edge(low), rising);
            if (result != NodeTable.Stopped)
                (edges[firstChoice + done++], collected) = (result, false);
            else if (table.Steps > table.StepLimit || (IsFull = collected))
                return;

            if (!IsDone && (result == NodeTable.Stopped || table.Count > collectAt))
            {
                Collect(final: false);
                (collected, collectAt) = (true, Math.Max(FirstCollection, 3 * table.Count));

                // With so little room left, it would collect over and over.
                if (IsFull = table.Count > 0.8 * table.NodeLimit)
                    return;
            }
        }
    }

    public (Node[] Nodes, int Root) Finish()
    {
        Collect(final: true);
        return (table.ToArray(), Edge(root));
    }

    private int Edge(int literal) => edges[literal >> 1] ^ (literal & 1);

    private void Collect(bool final)
    {
        for (var slot = 0; slot < edges.Length; slot++)
            edges[slot] = lastReader[slot] >= done ? edges[slot] : Formula.True;
        table.Collect(edges, final);
    }

    private int Spell(Gate gate, int[] arguments, int mostNodes) => gate.Kind switch
    {
        GateKind.And => arguments.Aggregate((rest, next) => Choose(next, rest, Formula.False)),
        GateKind.Xor => arguments.Aggregate((rest, next) => Choose(next, rest ^ 1, rest, rising: false)),
        GateKind.AtLeast => (long)gate.K * (arguments.Length - gate.K + 1) > mostNodes - choices.Count
            ? throw new OutOfNodesException()
            : Vote(gate.K, arguments),
        _ => Follow(gate.Table!, arguments),
    };

    // Kumar and Bajaj's recursion H(r, m) = p·H(r − 1, m − 1) + q·H(r, m − 1), over the r that can still reach k.
    private int Vote(int k, int[] arguments)
    {
        int[] atLeast = [Formula.True, .. Enumerable.Repeat(Formula.False, k)];
        for (var m = 1; m <= arguments.Length; m++)
        {
            for (var r = Math.Min(k, m); r >= Math.Max(1, k - (arguments.Length - m)); r--)
                atLeast[r] = Choose(arguments[m - 1], atLeast[r - 1], atLeast[r]);
        }

        return atLeast[k];
    }

    private int Follow(Node[] decisions, int[] arguments)
    {
        var literals = new int[decisions.Length];
        int Literal(int edge) => literals[edge >> 1] ^ (edge & 1);
        for (var i = 1; i < decisions.Length; i++)
            literals[i] = Choose(arguments[decisions[i].Variable], Literal(decisions[i].High), Literal(decisions[i].Low));
        return literals[^1];
    }

    private int Choose(int condition, int high, int low, bool rising = true)
    {
        if (high == low)
            return high;
        choices.Add(new(condition, high, low, rising));
        return 2 * (firstChoice + choices.Count - 1);
    }

    private readonly record struct Choice(int Condition, int High, int Low, bool Rising);
}
