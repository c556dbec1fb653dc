using System.Numerics;
using IfrFunctional.Core.Engine.Diagrams.Formulas;

namespace IfrFunctional.Core.Engine.Diagrams.Orders;

/// <summary>For each gate of a circuit the set of the inputs under it, with a bit for each input.</summary>
internal sealed class Supports
{
    private const int WordBits = 64;

    private readonly int words;
    private readonly ulong[] sets;
    private readonly int[] counts;

    public Supports(Circuit circuit)
    {
        words = WordsFor(circuit);
        sets = new ulong[circuit.Gates.Length * words];
        counts = new int[circuit.Gates.Length];
        for (var input = 0; input < circuit.Sources.Length; input++)
            SetOf(Circuit.GateOf(input))[input / WordBits] = 1UL << (input % WordBits);
        for (var gate = 0; gate < counts.Length; gate++)
        {
            foreach (var argument in circuit.Gates[gate].Arguments)
                AddTo(SetOf(gate), argument.Gate);
            counts[gate] = Common(gate, SetOf(gate));
        }
    }

    /// <summary>The words in one set.</summary>
    public static int WordsFor(Circuit circuit) => (circuit.Sources.Length + WordBits - 1) / WordBits;

    public ulong[] Empty() => new ulong[words];

    /// <summary>How many inputs lie under a gate.</summary>
    public int Count(int gate) => counts[gate];

    /// <summary>The share of a gate's inputs that are in a set.</summary>
    public double ShareIn(int gate, ReadOnlySpan<ulong> set) =>
        counts[gate] == 0 ? 1 : (double)Common(gate, set) / counts[gate];

    public void AddTo(Span<ulong> set, int gate)
    {
        var own = SetOf(gate);
        for (var word = 0; word < own.Length; word++)
            set[word] |= own[word];
    }

    private Span<ulong> SetOf(int gate) => sets.AsSpan(gate * words, words);

    private int Common(int gate, ReadOnlySpan<ulong> set)
    {
        var own = SetOf(gate);
        var count = 0;
        for (var word = 0; word < own.Length; word++)
            count += BitOperations.PopCount(own[word] & set[word]);
        return count;
    }
}
