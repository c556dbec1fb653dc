namespace IfrFunctional.Core.Engine.Diagrams.Building;

/// <summary>How many nodes a construction may hold, with the options that can watch or stop it.</summary>
internal readonly record struct NodeBudget(int Nodes, SolveOptions Options)
{
    // Edges are 32-bit numbers, and the hash table has more places than there are nodes.
    private const int MostNodes = 1 << 28;

    // A construction that makes and drops nodes without end must stop too.
    private const long StepsPerNode = 3;

    private const long BytesPerMegabyte = 1 << 20;

    /// <summary>The steps that the constructions of one diagram may take together.</summary>
    public long Steps => StepsPerNode * Nodes;

    public static NodeBudget Of(SolveOptions options)
    {
        var nodes = options.MemoryMegabytes * BytesPerMegabyte / NodeTable.BytesPerNode;
        return new((int)Math.Min(MostNodes, nodes), options);
    }

    /// <summary>What is left beside a finished diagram, whose nodes take half the room of those in a table.</summary>
    public NodeBudget Beside(Node[] finished) => this with { Nodes = Nodes - (finished.Length / 2) };
}
