namespace IfrFunctional.Core.Diagrams;

/// <summary>
/// Turns a circuit into a <see cref="FactoredDiagram"/> by recursive conditioning: decide the inputs that a gate's
/// arguments share, until the arguments fall apart into independent groups. What is left of a gate is factored once,
/// however it was reached.
/// </summary>
internal sealed class Factoring
{
    // Each gate holds the set of its inputs, and the recursion is as deep as the circuit.
    private const int LargestCircuit = 10_000;

    // The frames that one gate or input can add to the recursion, in units of a frame of the node table.
    private const int FramesPerGate = 4;

    private readonly Cofactors cofactors;
    private readonly int inputs;
    private readonly List<Branching> branchings = [];
    private readonly Dictionary<Branching, Edge> known = [];
    private readonly Dictionary<int, Edge> factored = [];

    private Factoring(int inputs)
    {
        this.inputs = inputs;
        cofactors = new(inputs);
    }

    /// <summary>Null where the gates share so much that the diagram would be too large to search.</summary>
    /// <param name="circuit">A circuit with one root.</param>
    /// <param name="variables">
    /// For each input of the circuit its variable, or −1 if the root does not depend on it.
    /// </param>
    public static FactoredDiagram? Of(Circuit circuit, int[] variables)
    {
        if (circuit.Gates.Length > LargestCircuit || Array.Exists(circuit.Gates, gate => gate.Kind == GateKind.Table))
            return null;

        var factoring = new Factoring(variables.Count(variable => variable >= 0));
        try
        {
            var literal = factoring.cofactors.Import(circuit, variables);
            var root = Edge.Missing;
            DeepStack.RunAll(FramesPerGate * circuit.Gates.Length, () => root = factoring.Factor(literal));
            return new(factoring.inputs, [.. factoring.branchings], root);
        }
        catch (OutOfNodesException)
        {
            return null;
        }
    }

    private Edge Factor(Literal literal)
    {
        if (!factored.TryGetValue(literal.Gate, out var edge))
            factored[literal.Gate] = edge = FactorGate(literal.Plain);
        return edge.NegatedIf(literal.IsNegated);
    }

    private Edge FactorGate(Literal literal)
    {
        var gate = cofactors.Formula[literal];
        if (gate.Kind == GateKind.True)
            return Edge.True;
        if (gate.Kind == GateKind.Unit)
            return FactoredDiagram.ToInput(gate.K);

        // The finer the arguments, the more of them are independent.
        if (Array.Exists(gate.Arguments, argument => Merges(gate, argument)))
        {
            Literal[] flat =
            [
                .. gate.Arguments.SelectMany(argument =>
                    Merges(gate, argument) ? cofactors.Formula[argument].Arguments : [argument]),
            ];
            cofactors.Spend(flat.Length);
            return Factor(cofactors.Formula.Like(gate, flat));
        }

        var groups = cofactors.IndependentGroups(gate.Arguments);
        if (gate.Kind == GateKind.AtLeast && groups.Count == gate.Arguments.Length)
            return Vote(gate.K, Array.ConvertAll(gate.Arguments, Factor));
        if (gate.Kind != GateKind.AtLeast && groups.Count > 1)
            return Combine(gate, groups);

        var shared = cofactors.MostShared(gate.Arguments);
        var high = Factor(cofactors.Given(literal, shared, true));
        var low = Factor(cofactors.Given(literal, shared, false));
        return Branch(FactoredDiagram.ToInput(shared), high, low);
    }

    private bool Merges(Gate gate, Literal argument) =>
        gate.Kind is GateKind.And or GateKind.Xor
        && !argument.IsNegated
        && cofactors.Formula[argument].Kind == gate.Kind;

    private Edge Combine(Gate gate, List<Literal[]> groups)
    {
        var rest = gate.Kind == GateKind.And ? Edge.True : Edge.False;
        foreach (var group in groups)
        {
            var next = Factor(cofactors.Formula.Like(gate, group));
            rest = gate.Kind == GateKind.And ? Branch(next, rest, Edge.False) : Branch(next, rest.Negated, rest);
        }

        return rest;
    }

    private Edge Vote(int k, Edge[] voters) => Votes.AtLeast(k, voters, Edge.True, Edge.False, Branch);

    private Edge Branch(Edge condition, Edge high, Edge low)
    {
        if (high == low || condition == Edge.True)
            return high;
        if (condition == Edge.False)
            return low;
        if (high.IsConstant && low.IsConstant)
            return condition.NegatedLike(high);

        var branching = new Branching(condition, high.NegatedLike(high), low.NegatedLike(high));
        if (!known.TryGetValue(branching, out var edge))
        {
            cofactors.Spend(1);
            branchings.Add(branching);
            known[branching] = edge = Edge.To(inputs + branchings.Count);
        }

        return edge.NegatedLike(high);
    }
}
