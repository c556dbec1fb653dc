using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Diagrams;

/// <summary>
/// One module of a formula, cut off at its inputs and numbered on its own: the constant, then the inputs, then the gates up to the top.
/// </summary>
/// <param name="Sources">The formula's gate behind each input.</param>
/// <param name="Gates">The gates, of which the constant and the inputs have no arguments.</param>
/// <param name="Root">The literal that the module stands for.</param>
internal sealed record Circuit(int[] Sources, Gate[] Gates, Literal Root)
{
    public int FirstGate => Sources.Length + 1;

    /// <summary>Cuts out the module at a literal. An input that is <paramref name="negated"/> stands for the opposite of its gate.</summary>
    public static Circuit Of(BooleanFormula formula, Literal root, Func<int, bool> isInput, Func<int, bool> negated)
    {
        var top = root.Gate;
        bool IsLeaf(int gate) => formula.Gates[gate].Kind == GateKind.Unit || (gate != top && isInput(gate));
        var members = new HashSet<int> { 0, top };
        for (var pending = new Stack<int>([top]); pending.TryPop(out var gate);)
        {
            foreach (var literal in (IsLeaf(gate) ? [] : formula.Gates[gate].Arguments).Where(literal => members.Add(literal.Gate)))
                pending.Push(literal.Gate);
        }

        int[] sources = [.. members.Where(gate => gate > 0 && IsLeaf(gate)).Order()];
        int[] inner = [.. members.Where(gate => gate > 0 && !IsLeaf(gate)).Order()];
        var places = sources.Concat(inner).Prepend(0).Index().ToDictionary(member => member.Item, member => Literal.Of(member.Index));
        Literal Local(Literal literal)
        {
            var local = places[literal.Gate].NegatedIf(literal.IsNegated);
            return local.NegatedIf(!literal.IsConstant && IsLeaf(literal.Gate) && negated(literal.Gate));
        }

        return new(
            sources,
            [
                .. Enumerable.Repeat(formula.Gates[0], sources.Length + 1),
                .. inner.Select(gate => formula.Gates[gate] with { Arguments = Array.ConvertAll(formula.Gates[gate].Arguments, Local) }),
            ],
            Local(root));
    }

    /// <summary>How each gate's truth acts on the root literal, by the negations and exclusive ors between them.</summary>
    public static Sign[] SignsOf(IReadOnlyList<Gate> gates, Literal root)
    {
        var signs = new Sign[gates.Count];
        signs[root.Gate] = !root.IsNegated ? Sign.Helps : Sign.Harms;
        for (var gate = gates.Count - 1; gate > 0; gate--)
        {
            foreach (var literal in signs[gate] == Sign.None ? [] : gates[gate].Arguments)
                signs[literal.Gate] |= gates[gate].Kind == GateKind.Xor ? Sign.Both : !literal.IsNegated ? signs[gate] : signs[gate].Flipped();
        }

        return signs;
    }
}
