namespace IfrFunctional.Core.Engine.Diagrams.AtCorners;

/// <summary>"If the condition then high else low", where the condition is independent of both branches.</summary>
internal readonly record struct Branching(Edge Condition, Edge High, Edge Low);

/// <summary>
/// A decision diagram in which a node may ask about a whole independent part, and not only about one input.
/// So the and, or and exclusive or of independent parts are one node each, and their ranges combine exactly.
/// Node 0 is the end, the inputs follow, and then come the branchings, each after the nodes that it reads.
/// </summary>
internal sealed record FactoredDiagram(int Inputs, Branching[] Branchings, Edge Root)
{
    public int FirstBranching => Inputs + 1;

    public int Size => FirstBranching + Branchings.Length;

    public FactoredDiagram Negated => this with { Root = Root.Negated };

    public static Edge ToInput(int input) => Edge.To(input + 1);

    /// <summary>An ordinary diagram, whose conditions are all inputs.</summary>
    public static FactoredDiagram Of(Module module)
    {
        var inputs = module.Inputs.Length;
        Edge Moved(Edge edge) => edge.IsConstant ? edge : Edge.To(inputs + edge.Node).NegatedLike(edge);
        var branchings = module
            .Nodes.Skip(1)
            .Select(node => new Branching(ToInput(node.Variable), Moved(node.High), Moved(node.Low)));
        return new(inputs, [.. branchings], Moved(module.Root));
    }
}
