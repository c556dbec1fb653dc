using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Diagrams;

/// <summary>
/// The diagrams of a simplified formula's modules, each built once for all the tops that hold it.
/// As an input, a module means whichever of its gate and its negation is true when every unit works.
/// So in a coherent system every variable means "works".
/// </summary>
internal sealed class PartStore(BooleanFormula formula, NodeBudget budget)
{
    private readonly Visits visits = new(formula);
    private readonly Part?[] parts = new Part?[formula.Gates.Count];

    /// <summary>What is left beside the parts.</summary>
    public NodeBudget Budget { get; private set; } = budget;

    /// <summary>The steps that building them took.</summary>
    public long Steps { get; private set; }

    /// <summary>The part of one root of a circuit that has been built.</summary>
    public static Part CutOut(Circuit circuit, Construction built, int root)
    {
        // Among many tops, each must cost only as much as it is large.
        var own = circuit.Roots.Length == 1 ? circuit : circuit.Under(circuit.Roots[root]);
        var signs = own.SignsFor(own.Roots[0]);
        var part = Part.Of(built.CutOut(root), level =>
        {
            var source = circuit.Sources[built.Order[level]];
            return (source, signs[Circuit.GateOf(Array.BinarySearch(own.Sources, source))]);
        });
        if (!part.Signs.Contains(Sign.Both))
            return part;

        int[] variables = [.. own.Sources.Select(_ => -1)];
        foreach (var (variable, source) in part.Sources.Index())
            variables[Array.BinarySearch(own.Sources, source)] = variable;
        return part with { Factored = new(() => Factoring.Of(own, variables)) };
    }

    /// <summary>Builds every module. False if that takes more than about so many steps.</summary>
    public bool TryBuild(long mostSteps)
    {
        var uses = formula.Uses();
        for (var gate = 1; gate < parts.Length; gate++)
        {
            if (uses[gate] == 0 || IsUnit(gate) || !visits.IsModule(gate))
                continue;

            var circuit = CircuitOf([Literal.Of(gate)]);
            var race = new OrderRace(circuit, Budget);
            var winner = race.Run(mostSteps - Steps);
            Steps += race.Steps;
            if (winner is null)
                return false;

            var part = CutOut(circuit, winner, 0);
            parts[gate] = part;
            Budget = Budget.Beside(part.Nodes);
        }

        return true;
    }

    /// <summary>The gates between some roots and the units and modules below them.</summary>
    public Circuit CircuitOf(Literal[] roots) => Circuit.Of(formula.Gates, roots, gate => IsUnit(gate) || parts[gate] is not null, StandIn);

    /// <summary>The part of a root that is a constant, a unit or a module; null for one that shares gates with other roots.</summary>
    public Part? PartOf(Literal root)
    {
        var end = new Node(int.MaxValue, Edge.True, Edge.True);
        var plain = parts[root.Gate];
        if (root.IsConstant)
            plain = new([], [], [end], Edge.True);
        else if (IsUnit(root.Gate))
            plain = new([root.Gate], [Sign.Helps], [end, new(0, Edge.True, Edge.False)], Edge.To(1));
        return root.IsNegated ? plain?.Negated : plain;
    }

    /// <summary>The diagram of a top: its own part, after the modules that it depends on.</summary>
    /// <param name="top">The top's part.</param>
    /// <param name="unitIndex">Turns the index of a unit in the formula into its index in the top.</param>
    public Diagram Assemble(Part top, Func<int, int> unitIndex)
    {
        // Modules form a tree, so each is met once.
        List<int> below = [.. top.Sources.Where(gate => !IsUnit(gate))];
        for (var next = 0; next < below.Count; next++)
            below.AddRange(parts[below[next]]!.Sources.Where(gate => !IsUnit(gate)));
        below.Sort();

        Module ModuleOf(Part part)
        {
            var inputs = new Input[part.Sources.Length];
            for (var i = 0; i < inputs.Length; i++)
            {
                var gate = part.Sources[i];
                var index = IsUnit(gate) ? unitIndex(formula.Gates[gate].K) : below.BinarySearch(gate);
                inputs[i] = new(IsUnit(gate), index, part.Signs[i]);
            }

            return new(inputs, part.Nodes, part.Root) { Factoring = part.Factored };
        }

        return new([.. below.Select(gate => ModuleOf(AsInput(parts[gate]!))), ModuleOf(top)]);
    }

    // High edges never negate, so a plain root is true when all of its variables are.
    private static Part AsInput(Part part) => part.Root.IsNegated ? part.Negated : part;

    private bool IsUnit(int gate) => formula.Gates[gate].Kind == GateKind.Unit;

    private Literal StandIn(int gate, Literal input)
    {
        if (parts[gate] is not { Root: var root })
            return input;
        return (root.IsConstant ? Literal.True : input).NegatedIf(root.IsNegated);
    }
}
