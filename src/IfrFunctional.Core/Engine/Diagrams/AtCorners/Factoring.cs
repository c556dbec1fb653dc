using IfrFunctional.Core.Engine.Diagrams.Building;
using IfrFunctional.Core.Engine.Diagrams.Formulas;

namespace IfrFunctional.Core.Engine.Diagrams.AtCorners;

/// <summary>
/// Turns a circuit into a <see cref="FactoredDiagram"/> by recursive conditioning: decide the inputs that a gate's
/// arguments share, until the arguments fall apart into independent groups. What is left of a gate is factored once,
/// however it was reached.
/// </summary>
internal sealed class Factoring
{
    // Each gate holds the set of its inputs.
    private const int LargestCircuit = 10_000;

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
            Walk.Descend(literal, factoring.Factor);
            return new(factoring.inputs, [.. factoring.branchings], factoring.EdgeOf(literal));
        }
        catch (OutOfNodesException)
        {
            return null;
        }
    }

    private Edge EdgeOf(Literal literal) => factored[literal.Gate].NegatedIf(literal.IsNegated);

    /// <summary>Factors a literal's gate. It yields each literal that must be factored first.</summary>
    private IEnumerable<Literal> Factor(Literal literal)
    {
        if (factored.ContainsKey(literal.Gate))
            return [];

        var gate = cofactors.Formula[literal];
        if (gate.Kind is GateKind.True or GateKind.Unit)
        {
            factored[literal.Gate] = gate.Kind == GateKind.True ? Edge.True : FactoredDiagram.ToInput(gate.K);
            return [];
        }

        // The finer the arguments, the more of them are independent.
        if (Array.Exists(gate.Arguments, argument => Merges(gate, argument)))
            return Flatten(literal.Gate, gate);

        var groups = cofactors.IndependentGroups(gate.Arguments);
        if (gate.Kind == GateKind.AtLeast && groups.Count == gate.Arguments.Length)
            return Vote(literal.Gate, gate);
        if (gate.Kind != GateKind.AtLeast && groups.Count > 1)
            return Combine(literal.Gate, gate, groups);
        return Decide(literal.Plain, cofactors.MostShared(gate.Arguments));
    }

    private bool Merges(Gate gate, Literal argument) =>
        gate.Kind is GateKind.And or GateKind.Xor
        && !argument.IsNegated
        && cofactors.Formula[argument].Kind == gate.Kind;

    private IEnumerable<Literal> Flatten(int index, Gate gate)
    {
        Literal[] arguments =
        [
            .. gate.Arguments.SelectMany(argument =>
                Merges(gate, argument) ? cofactors.Formula[argument].Arguments : [argument]),
        ];
        cofactors.Spend(arguments.Length);
        var flat = cofactors.Formula.Like(gate, arguments);
        yield return flat;
        factored[index] = EdgeOf(flat);
    }

    private IEnumerable<Literal> Vote(int index, Gate gate)
    {
        foreach (var voter in gate.Arguments)
            yield return voter;
        factored[index] = Votes.AtLeast(gate.K, Array.ConvertAll(gate.Arguments, EdgeOf), Edge.True, Edge.False, Branch);
    }

    private IEnumerable<Literal> Combine(int index, Gate gate, List<Literal[]> groups)
    {
        var rest = gate.Kind == GateKind.And ? Edge.True : Edge.False;
        foreach (var group in groups)
        {
            var part = cofactors.Formula.Like(gate, group);
            yield return part;
            var next = EdgeOf(part);
            rest = gate.Kind == GateKind.And ? Branch(next, rest, Edge.False) : Branch(next, rest.Negated, rest);
        }

        factored[index] = rest;
    }

    private IEnumerable<Literal> Decide(Literal plain, int shared)
    {
        var high = cofactors.Given(plain, shared, true);
        yield return high;
        var low = cofactors.Given(plain, shared, false);
        yield return low;
        factored[plain.Gate] = Branch(FactoredDiagram.ToInput(shared), EdgeOf(high), EdgeOf(low));
    }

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
