using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Engine.Diagrams.Formulas;

/// <summary>
/// A part of a formula, cut off at its inputs and numbered on its own: the constant, then the inputs, then the gates.
/// </summary>
/// <param name="Sources">The formula's gate behind each input.</param>
/// <param name="Gates">The gates, of which the constant and the inputs have no arguments.</param>
/// <param name="Roots">The literals that the part stands for.</param>
internal sealed record Circuit(int[] Sources, Gate[] Gates, Literal[] Roots)
{
    public int FirstGate => GateOf(Sources.Length);

    public static int GateOf(int input) => input + 1;

    public static int InputOf(int gate) => gate - 1;

    /// <summary>Cuts out all that the roots depend on, down to the gates that are inputs.</summary>
    /// <param name="gates">The gates of a formula, or of a larger circuit.</param>
    /// <param name="roots">The literals wanted.</param>
    /// <param name="isInput">Where to cut.</param>
    /// <param name="standIn">
    /// What an input's gate becomes, given the input's literal: that literal, its negation or a constant.
    /// </param>
    public static Circuit Of(
        IReadOnlyList<Gate> gates,
        Literal[] roots,
        Func<int, bool> isInput,
        Func<int, Literal, Literal> standIn)
    {
        var places = new Dictionary<int, Literal> { [Literal.True.Gate] = Literal.True };
        var sources = new List<int>();
        var inner = new List<int>();
        void Meet(Literal literal)
        {
            if (places.TryAdd(literal.Gate, default))
                (isInput(literal.Gate) ? sources : inner).Add(literal.Gate);
        }

        Array.ForEach(roots, Meet);
        for (var next = 0; next < inner.Count; next++)
        {
            foreach (var argument in gates[inner[next]].Arguments)
                Meet(argument);
        }

        sources.Sort();
        inner.Sort();
        var own = new Gate[GateOf(sources.Count) + inner.Count];
        Array.Fill(own, Gate.True);
        for (var input = 0; input < sources.Count; input++)
            places[sources[input]] = standIn(sources[input], Literal.Of(GateOf(input)));

        Converter<Literal, Literal> local = literal => places[literal.Gate].NegatedIf(literal.IsNegated);
        var place = GateOf(sources.Count);
        foreach (var gate in inner)
        {
            own[place] = gates[gate] with { Arguments = Array.ConvertAll(gates[gate].Arguments, local) };
            places[gate] = Literal.Of(place++);
        }

        return new([.. sources], own, Array.ConvertAll(roots, local));
    }

    /// <summary>The circuit of one root alone.</summary>
    public Circuit Under(Literal root)
    {
        var own = Of(Gates, [root], gate => gate < FirstGate, (_, input) => input);
        return own with { Sources = Array.ConvertAll(own.Sources, gate => Sources[InputOf(gate)]) };
    }

    /// <summary>For each gate, those that read it: as often as each does.</summary>
    public int[][] Parents()
    {
        var counts = new int[Gates.Length];
        foreach (var gate in Gates)
        {
            foreach (var argument in gate.Arguments)
                counts[argument.Gate]++;
        }

        var parents = Array.ConvertAll(counts, count => new int[count]);
        for (var gate = Gates.Length - 1; gate >= FirstGate; gate--)
        {
            foreach (var argument in Gates[gate].Arguments)
                parents[argument.Gate][--counts[argument.Gate]] = gate;
        }

        return parents;
    }

    /// <summary>How each gate's truth acts on a root, by the negations and exclusive ors between them.</summary>
    public Sign[] SignsFor(Literal root)
    {
        var signs = new Sign[Gates.Length];
        signs[root.Gate] = root.IsNegated ? Sign.Harms : Sign.Helps;
        for (var gate = root.Gate; gate >= FirstGate; gate--)
        {
            if (signs[gate] == Sign.None)
                continue;
            var sign = Gates[gate].Kind == GateKind.Xor ? Sign.Both : signs[gate];
            foreach (var argument in Gates[gate].Arguments)
                signs[argument.Gate] |= argument.IsNegated ? sign.Flipped() : sign;
        }

        return signs;
    }
}
