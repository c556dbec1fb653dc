using IfrFunctional.Core.Engine.Diagrams.AtCorners;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Engine.Diagrams;

/// <summary>
/// A decision: go to High if the variable is true, else to Low.
/// A node comes after its children, and its High edge never negates.
/// </summary>
internal readonly record struct Node(int Variable, Edge High, Edge Low)
{
    /// <summary>The first node of every diagram, where all paths end. It lies below every variable.</summary>
    public static Node End => new(int.MaxValue, Edge.True, Edge.True);
}

/// <summary>A variable of a module: a unit, or an earlier module.</summary>
internal readonly record struct Input(bool IsUnit, int Index, Sign Sign);

/// <summary>
/// An ordered binary decision diagram over independent inputs. In a coherent system it is true when its part works.
/// </summary>
internal sealed record Module(Input[] Inputs, Node[] Nodes, Edge Root)
{
    public Schedule Schedule { get; } = Schedule.Of(Nodes, Root);

    /// <summary>Whether it is true just when all its inputs are.</summary>
    public bool IsSeries { get; } =
        Inputs.Length > 0
        && Nodes.Length == Inputs.Length + 1
        && Root == Edge.To(Inputs.Length)
        && Enumerable.Range(1, Inputs.Length).All(i => Nodes[i].High == Edge.To(i - 1) && Nodes[i].Low == Edge.False);

    /// <summary>
    /// Makes the same function in factored form, or finds that too large.
    /// Only a module with inputs of both signs has one.
    /// </summary>
    public Lazy<FactoredDiagram?>? Factoring { private get; init; }

    public FactoredDiagram? Factored => Factoring?.Value;
}

/// <summary>
/// A structure function as a tree of modules, each after its inputs. The last is true when the system works.
/// </summary>
internal sealed record Diagram(Module[] Modules)
{
    public long Size => Modules.Sum(module => (long)module.Nodes.Length);
}

/// <summary>
/// Unwinds a construction that has outgrown its memory.
/// It never leaves the core, where it becomes a <see cref="Problem"/>.
/// </summary>
internal sealed class OutOfNodesException : Exception;
