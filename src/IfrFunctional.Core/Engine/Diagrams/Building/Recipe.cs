using IfrFunctional.Core.Engine.Diagrams.Formulas;

namespace IfrFunctional.Core.Engine.Diagrams.Building;

/// <summary>"If the condition then high else low". It is monotone where low implies high, which saves work.</summary>
internal readonly record struct Choice(Literal Condition, Literal High, Literal Low, bool IsMonotone);

/// <summary>
/// A circuit spelled out as a list of choices, under one variable order.
/// Its literals number the constant, then the variables from the top of the diagram down, then the choices.
/// </summary>
internal sealed class Recipe
{
    public Recipe(Circuit circuit, int[] order)
    {
        Order = order;
        FirstChoice = circuit.FirstGate;

        // For each gate, its literal here and the level of its first variable.
        var literals = new Literal[circuit.Gates.Length];
        var levels = new int[circuit.Gates.Length];
        levels[Literal.True.Gate] = order.Length;
        for (var level = 0; level < order.Length; level++)
        {
            literals[Circuit.GateOf(order[level])] = OfVariable(level);
            levels[Circuit.GateOf(order[level])] = level;
        }

        for (var index = circuit.FirstGate; index < literals.Length; index++)
        {
            var gate = circuit.Gates[index];
            var arguments = gate.Kind == GateKind.Table ? gate.Arguments : DeepestFirst(gate.Arguments, levels);
            literals[index] = Spell(gate, Literal.AllThrough(arguments, literals));
            levels[index] = order.Length;
            foreach (var argument in arguments)
                levels[index] = Math.Min(levels[index], levels[argument.Gate]);
        }

        Roots = Literal.AllThrough(circuit.Roots, literals);
    }

    /// <summary>The circuit's input at each level.</summary>
    public int[] Order { get; }

    public int FirstChoice { get; }

    public List<Choice> Choices { get; } = [];

    public Literal[] Roots { get; }

    /// <summary>How many constants, variables and choices there are.</summary>
    public int Length => FirstChoice + Choices.Count;

    /// <summary>
    /// The most choices that a circuit takes to spell. Only a vote can take many more than it has arguments.
    /// </summary>
    public static long Size(Circuit circuit) =>
        circuit.Gates.Sum(gate =>
            gate.Kind switch
            {
                GateKind.AtLeast => (long)gate.K * (gate.Arguments.Length - gate.K + 1),
                GateKind.Table => gate.Table!.Length,
                _ => gate.Arguments.Length,
            });

    public static Literal OfVariable(int level) => Literal.Of(level + 1);

    /// <summary>For each variable and choice, the last choice that reads it. A root is read after them all.</summary>
    public int[] LastReaders()
    {
        var lastReader = new int[Length];
        for (var i = 0; i < Choices.Count; i++)
        {
            lastReader[Choices[i].Condition.Gate] = i;
            lastReader[Choices[i].High.Gate] = i;
            lastReader[Choices[i].Low.Gate] = i;
        }

        foreach (var root in Roots)
            lastReader[root.Gate] = Choices.Count;
        return lastReader;
    }

    /// <summary>From the bottom of the diagram up, so that each argument is put on top of what is built.</summary>
    private static Literal[] DeepestFirst(Literal[] arguments, int[] levels)
    {
        var keys = new long[arguments.Length];
        for (var i = 0; i < keys.Length; i++)
            keys[i] = i - ((long)levels[arguments[i].Gate] * keys.Length);
        Literal[] sorted = [.. arguments];
        Array.Sort(keys, sorted);
        return sorted;
    }

    private Literal Spell(Gate gate, Literal[] arguments) =>
        gate.Kind switch
        {
            GateKind.And => arguments.Aggregate((rest, next) => Choose(next, rest, Literal.False)),
            GateKind.Xor => arguments.Aggregate((rest, next) => Choose(next, rest.Negated, rest, isMonotone: false)),
            GateKind.AtLeast => Votes.AtLeast(gate.K, arguments, Literal.True, Literal.False, (voter, high, low) =>
                Choose(voter, high, low)),
            _ => Follow(gate.Table!, arguments),
        };

    private Literal Follow(Node[] decisions, Literal[] arguments)
    {
        var literals = new Literal[decisions.Length];
        Literal LiteralOf(Edge edge) => literals[edge.Node].NegatedIf(edge.IsNegated);
        for (var i = 1; i < decisions.Length; i++)
        {
            var (variable, high, low) = decisions[i];
            literals[i] = Choose(arguments[variable], LiteralOf(high), LiteralOf(low));
        }

        return literals[^1];
    }

    private Literal Choose(Literal condition, Literal high, Literal low, bool isMonotone = true)
    {
        if (high == low)
            return high;
        Choices.Add(new(condition, high, low, isMonotone));
        return Literal.Of(Length - 1);
    }
}
