using IfrFunctional.Core.Engine.Diagrams.Bounding;
using IfrFunctional.Core.Engine.Diagrams.Formulas;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Engine.Diagrams.Building;

/// <summary>
/// The diagrams of a simplified formula's modules, each built once for all the tops that hold it.
/// As an input, a module means whichever of its gate and its negation is true when every unit works.
/// So in a coherent system every variable means "works".
/// </summary>
internal sealed class PartStore(BooleanFormula formula, NodeBudget budget)
{
    // A chance that guides rounding stays this far from 0 and 1, so that no unit is taken to be certain.
    private const double LeastChance = 1e-12;

    private readonly Visits visits = new(formula);
    private readonly Built?[] built = new Built?[formula.Gates.Count];

    /// <summary>What is left beside the parts.</summary>
    public NodeBudget Budget { get; private set; } = budget;

    /// <summary>The steps that building them took.</summary>
    public long Steps { get; private set; }

    /// <summary>
    /// Builds every module. False if that takes more than about so many steps, or more than the memory.
    /// </summary>
    public bool TryBuild(long mostSteps) => Modules().All(gate => TryBuild(gate, mostSteps));

    /// <summary>
    /// Goes on where <see cref="TryBuild(long)"/> failed, and brackets each module that is too large.
    /// The formula is coherent.
    /// </summary>
    /// <param name="unitFailing">
    /// A typical chance that a unit has failed. The brackets hold anywhere, and are narrow near there.
    /// </param>
    public bool TryBracket(Func<int, double> unitFailing)
    {
        var failing = formula.Gates.ConvertAll(gate => gate.Kind == GateKind.Unit ? unitFailing(gate.K) : 0);
        double FailingOf(int gate) => Math.Clamp(failing[gate], LeastChance, 1 - LeastChance);

        var tooLarge = Modules().First(gate => built[gate] is null);
        foreach (var gate in Modules())
        {
            var isBuilt = gate < tooLarge || (gate > tooLarge && TryBuild(gate, long.MaxValue));
            if (!isBuilt && !TryBracket(gate, FailingOf))
                return false;
            failing[gate] = built[gate]!.Input.Upper.Failing(FailingOf);
        }

        return true;
    }

    /// <summary>The gates between some roots and the units and modules below them.</summary>
    public Circuit CircuitOf(Literal[] roots) =>
        Circuit.Of(formula.Gates, roots, gate => IsUnit(gate) || built[gate] is not null, StandIn);

    /// <summary>
    /// The part of a root that is a constant, a unit or a module; null for one that shares gates with other roots.
    /// </summary>
    public Bracket<Part>? PartOf(Literal root)
    {
        var (input, isNegated) = built[root.Gate] ?? new(default, IsNegated: false);
        if (root.IsConstant)
            input = new(new([], [], [Node.End], Edge.True));
        else if (IsUnit(root.Gate))
            input = new(new([root.Gate], [Sign.Helps], [Node.End, new(0, Edge.True, Edge.False)], Edge.To(1)));
        else if (built[root.Gate] is null)
            return null;

        // Only a coherent formula is bracketed, and its root means "works" already.
        return root.IsNegated == isNegated ? input : input.Map(part => part.Negated);
    }

    /// <summary>The diagram of a top: its own part, after the modules that it depends on.</summary>
    /// <param name="top">The top's part.</param>
    /// <param name="unitIndex">Turns the index of a unit in the formula into its index in the top.</param>
    public Bracket<Diagram> Assemble(Bracket<Part> top, Func<int, int> unitIndex)
    {
        var isExact = top.IsExact;
        var lower = Assemble(top.Lower, unitIndex, input =>
        {
            isExact &= input.IsExact;
            return input.Lower;
        });
        return isExact ? new(lower) : new(lower, Assemble(top.Upper, unitIndex, input => input.Upper));
    }

    private Diagram Assemble(Part top, Func<int, int> unitIndex, Func<Bracket<Part>, Part> side)
    {
        Part InputAt(int gate) => side(built[gate]!.Input);

        // Modules form a tree, so each is met once.
        List<int> below = [.. top.Sources.Where(gate => !IsUnit(gate))];
        for (var next = 0; next < below.Count; next++)
            below.AddRange(InputAt(below[next]).Sources.Where(gate => !IsUnit(gate)));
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

        return new([.. below.Select(gate => ModuleOf(InputAt(gate))), ModuleOf(top)]);
    }

    private IEnumerable<int> Modules()
    {
        var uses = formula.Uses();
        return Enumerable
            .Range(1, uses.Length - 1)
            .Where(gate => uses[gate] > 0 && !IsUnit(gate) && visits.IsModule(gate));
    }

    private bool TryBuild(int gate, long mostSteps)
    {
        var circuit = CircuitOf([Literal.Of(gate)]);
        var race = new OrderRace(circuit, Budget);
        var winner = race.Run(mostSteps - Steps);
        Steps += race.Steps;
        if (winner is null)
            return false;

        // High edges never negate, so a plain root is true when all of its variables are.
        var part = Part.Of(circuit, winner, root: 0);
        built[gate] = new(new(part.Root.IsNegated ? part.Negated : part), part.Root.IsNegated);
        Budget = Budget.Beside(part.Nodes);
        return true;
    }

    private bool TryBracket(int gate, Func<int, double> failing)
    {
        var circuit = CircuitOf([Literal.Of(gate)]);
        if (Recipe.Size(circuit) > Budget.Nodes)
            return false;

        var isNegated = circuit
            .SignsFor(circuit.Roots[0])
            .AsSpan(Circuit.GateOf(0), circuit.Sources.Length)
            .Contains(Sign.Harms);
        var works = circuit with { Roots = [circuit.Roots[0].NegatedIf(isNegated)] };
        var found = Refinement.Of(works, [.. circuit.Sources.Select(failing)], Budget);
        var parts = found.Best.Map(side =>
            Part.Of((side.Nodes, side.Root), level => (circuit.Sources[found.Order[level]], Sign.Helps)));
        built[gate] = new(parts, isNegated);
        Budget = Budget.Beside(parts.Lower.Nodes).Beside(parts.Upper.Nodes);
        return true;
    }

    private bool IsUnit(int gate) => formula.Gates[gate].Kind == GateKind.Unit;

    private Literal StandIn(int gate, Literal input)
    {
        if (built[gate] is not var (parts, isNegated))
            return input;
        var isConstant = parts.IsExact && parts.Lower.Root.IsConstant;
        return (isConstant ? Literal.Constant(parts.Lower.Root == Edge.True) : input).NegatedIf(isNegated);
    }

    /// <summary>A module as an input, and whether that is the negation of its gate.</summary>
    private sealed record Built(Bracket<Part> Input, bool IsNegated);
}
