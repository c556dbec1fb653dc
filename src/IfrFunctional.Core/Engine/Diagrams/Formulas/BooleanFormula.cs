using System.Runtime.InteropServices;
using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Engine.Diagrams.Formulas;

/// <summary>
/// A Boolean formula under construction, with constants folded and equal gates shared.
/// An or is a negated and. Every gate comes after its arguments.
/// </summary>
internal sealed class BooleanFormula
{
    private readonly Dictionary<int[], Literal> known = new(SequenceComparer<int>.Instance);

    // For each literal, the last conjunction that had it as an argument.
    private int[] lastConjunction = [];
    private int conjunctions;

    /// <summary>Gives a gate of an old formula its literal in a new one, where the earlier gates have theirs.</summary>
    public delegate Literal Rewrite(BooleanFormula rebuilt, int gate, Literal[] earlier);

    public List<Gate> Gates { get; } = [Gate.True];

    /// <summary>The literals that the formula is there for: one for each top.</summary>
    public Literal[] Roots { get; set; } = [];

    public Gate this[Literal literal] => Gates[literal.Gate];

    public Literal Unit(int index) => Add(new(GateKind.Unit, index, []));

    public Literal Or(Literal[] arguments) => And(Literal.AllNegated(arguments)).Negated;

    public Literal And(ReadOnlySpan<Literal> arguments)
    {
        if (lastConjunction.Length < 2 * Gates.Count)
            Array.Resize(ref lastConjunction, 4 * Gates.Count);
        var conjunction = ++conjunctions;
        lastConjunction[Literal.True.Index] = conjunction;

        var distinct = new Literal[arguments.Length];
        var count = 0;
        foreach (var argument in arguments)
        {
            if (lastConjunction[argument.Negated.Index] == conjunction)
                return Literal.False;
            if (lastConjunction[argument.Index] != conjunction)
                distinct[count++] = argument;
            lastConjunction[argument.Index] = conjunction;
        }

        Array.Resize(ref distinct, count);
        return count switch
        {
            0 => Literal.True,
            1 => distinct[0],
            _ => Add(new(GateKind.And, 0, distinct)),
        };
    }

    public Literal AtLeast(int k, Literal[] arguments)
    {
        var open = Array.FindAll(arguments, argument => !argument.IsConstant);
        var needed = k - arguments.AsSpan().Count(Literal.True);
        if (needed <= 0)
            return Literal.True;
        if (needed > open.Length)
            return Literal.False;
        if (needed == 1)
            return Or(open);
        return needed == open.Length ? And(open) : Add(new(GateKind.AtLeast, needed, open));
    }

    /// <summary>True when an odd number of the arguments are.</summary>
    public Literal Xor(Literal[] arguments)
    {
        // Each true argument turns the result round, and so does each negation that is taken off a gate.
        var turns = arguments.Count(argument => argument.IsConstant != argument.IsNegated);
        Literal[] open = [.. arguments.Where(argument => !argument.IsConstant).Select(argument => argument.Plain)];
        var plain = open.Length switch
        {
            0 => Literal.False,
            1 => open[0],
            _ => Add(new(GateKind.Xor, 0, open)),
        };
        return plain.NegatedIf(int.IsOddInteger(turns));
    }

    public Literal Table(Node[] table, Literal[] arguments)
    {
        Gates.Add(new(GateKind.Table, 0, arguments, table));
        return Literal.Of(Gates.Count - 1);
    }

    /// <summary>A gate of the same kind as another, over new arguments.</summary>
    public Literal Like(Gate gate, Literal[] arguments) =>
        gate.Kind switch
        {
            GateKind.Unit => Unit(gate.K),
            GateKind.And => And(arguments),
            GateKind.AtLeast => AtLeast(gate.K, arguments),
            GateKind.Xor => Xor(arguments),
            _ => Table(gate.Table!, arguments),
        };

    /// <summary>
    /// A new formula, in which each gate that is in use is what <paramref name="rewrite"/> makes of it.
    /// </summary>
    public BooleanFormula Rebuild(Rewrite rewrite)
    {
        var rebuilt = new BooleanFormula();
        var uses = Uses();
        rebuilt.known.EnsureCapacity(Gates.Count);
        var literals = new Literal[Gates.Count];
        for (var gate = 1; gate < literals.Length; gate++)
        {
            if (uses[gate] > 0)
                literals[gate] = rewrite(rebuilt, gate, literals);
        }

        rebuilt.Roots = Literal.AllThrough(Roots, literals);
        return rebuilt;
    }

    /// <summary>The formula of one literal alone, at a cost in step with its own size.</summary>
    public BooleanFormula Under(Literal root)
    {
        var circuit = Circuit.Of(Gates, [root], gate => Gates[gate].Kind == GateKind.Unit, (_, input) => input);
        var alone = new BooleanFormula();
        alone.Roots = alone.Import(circuit, input => alone.Unit(Gates[circuit.Sources[input]].K));
        return alone;
    }

    /// <summary>Adds the gates of a circuit, over a literal for each of its inputs, and returns its roots.</summary>
    public Literal[] Import(Circuit circuit, Func<int, Literal> ofInput)
    {
        var literals = new Literal[circuit.Gates.Length];
        for (var input = 0; input < circuit.Sources.Length; input++)
            literals[Circuit.GateOf(input)] = ofInput(input);
        for (var gate = circuit.FirstGate; gate < literals.Length; gate++)
            literals[gate] = Like(circuit.Gates[gate], Literal.AllThrough(circuit.Gates[gate].Arguments, literals));
        return Literal.AllThrough(circuit.Roots, literals);
    }

    /// <summary>How often each gate is a root, or an argument of a gate that a root depends on.</summary>
    public int[] Uses()
    {
        var uses = new int[Gates.Count];
        foreach (var root in Roots)
            uses[root.Gate]++;
        for (var gate = Gates.Count - 1; gate > 0; gate--)
        {
            if (uses[gate] == 0)
                continue;
            foreach (var argument in Gates[gate].Arguments)
                uses[argument.Gate]++;
        }

        return uses;
    }

    private Literal Add(Gate gate)
    {
        // The order of the arguments is kept in the gate, as a hint for the variable order, but is no part of its key.
        int[] key = [(int)gate.Kind, gate.K, .. MemoryMarshal.Cast<Literal, int>(gate.Arguments)];
        key.AsSpan(2).Sort();
        ref var literal = ref CollectionsMarshal.GetValueRefOrAddDefault(known, key, out var exists);
        if (!exists)
        {
            literal = Literal.Of(Gates.Count);
            Gates.Add(gate);
        }

        return literal;
    }
}
