using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Diagrams.Building;
using IfrFunctional.Core.Engine.Diagrams.Formulas;

namespace IfrFunctional.PropertyTests.Diagrams;

/// <summary>Boolean functions as truth tables, a bit for each of 128 states. For seven variables those are all states.</summary>
internal static class Truth
{
    public const int Variables = 7;
    public const int States = 1 << Variables;

    public static readonly UInt128 Always = UInt128.MaxValue;

    private static readonly UInt128[] Columns = Several(400, variable =>
    {
        var random = new Random(variable);
        return Where(state => variable < Variables ? int.IsOddInteger(state >> variable) : random.OneIn(2));
    });

    public static UInt128 Of(int variable) => Columns[variable];

    public static UInt128 Where(Func<int, bool> holds) =>
        Enumerable.Range(0, States).Where(holds).Aggregate(UInt128.Zero, (table, state) => table | (UInt128.One << state));

    public static bool At(this UInt128 table, int state) => UInt128.IsOddInteger(table >> state);

    public static UInt128 NegatedIf(this UInt128 table, bool condition) => condition ? ~table : table;

    public static UInt128 Choice(UInt128 condition, UInt128 high, UInt128 low) => (condition & high) | (~condition & low);

    public static UInt128 Given(this UInt128 table, int variable, bool value)
    {
        var half = table & Of(variable).NegatedIf(!value);
        return half | (value ? half >> (1 << variable) : half << (1 << variable));
    }

    public static bool DependsOn(this UInt128 table, int variable) => table.Given(variable, true) != table.Given(variable, false);

    public static double Chance(this UInt128 table, double[] working, int first = 0) =>
        table == 0 ? 0
        : table == Always ? 1
        : (working[first] * table.Given(first, true).Chance(working, first + 1))
            + ((1 - working[first]) * table.Given(first, false).Chance(working, first + 1));

    public static UInt128 OfGate(GateKind kind, int k, UInt128[] arguments) => kind switch
    {
        GateKind.And => arguments.Aggregate(Always, (all, next) => all & next),
        GateKind.Xor => arguments.Aggregate(UInt128.Zero, (odd, next) => odd ^ next),
        _ => Where(state => arguments.Count(argument => argument.At(state)) >= k),
    };

    public static UInt128[] Of(BooleanFormula formula) => Of(formula.Gates, formula.Roots, gate => Of(formula.Gates[gate].K));

    /// <summary>Its inputs are the variables, in their order.</summary>
    public static UInt128 Of(Circuit circuit) => Of(circuit.Gates, circuit.Roots, gate => Of(Circuit.InputOf(gate)))[0];

    public static UInt128 Of(Node[] nodes, Edge root, Func<int, UInt128> ofVariable)
    {
        var tables = new UInt128[nodes.Length];
        UInt128 Along(Edge edge) => tables[edge.Node].NegatedIf(edge.IsNegated);
        tables[0] = Always;
        for (var i = 1; i < nodes.Length; i++)
            tables[i] = Choice(ofVariable(nodes[i].Variable), Along(nodes[i].High), Along(nodes[i].Low));
        return Along(root);
    }

    public static UInt128 Of(Diagram diagram) =>
        Shannon.Fold(diagram, Of, (i, inputs) => Of(diagram.Modules[i].Nodes, diagram.Modules[i].Root, input => inputs[input]))[^1];

    /// <summary>Shannon's expansion of a truth table, node by node.</summary>
    public static Edge In(this UInt128 table, NodeTable nodes, int first = 0) =>
        table == 0 ? Edge.False
        : table == Always ? Edge.True
        : nodes.Make(first, table.Given(first, true).In(nodes, first + 1), table.Given(first, false).In(nodes, first + 1));

    private static UInt128[] Of(IReadOnlyList<Gate> gates, Literal[] roots, Func<int, UInt128> ofLeaf)
    {
        List<UInt128> tables = [Always];
        UInt128 Along(Literal literal) => tables[literal.Gate].NegatedIf(literal.IsNegated);
        foreach (var gate in gates.Skip(1))
            tables.Add(gate.Arguments is [] ? ofLeaf(tables.Count) : OfGate(gate.Kind, gate.K, Array.ConvertAll(gate.Arguments, Along)));
        return Array.ConvertAll(roots, Along);
    }
}
