namespace IfrFunctional.Core.Engine.Diagrams.Formulas;

/// <summary>A gate of a Boolean formula, or its negation. Gate 0 is the constant true.</summary>
internal readonly record struct Literal
{
    private Literal(int index) => Index = index;

    public static Literal True => new(0);

    public static Literal False => new(1);

    /// <summary>
    /// Its place in an array that has one entry for each literal: two for each gate, the plain literal first.
    /// </summary>
    public int Index { get; }

    public int Gate => Index >> 1;

    public bool IsNegated => (Index & 1) != 0;

    public bool IsConstant => Gate == 0;

    public Literal Negated => new(Index ^ 1);

    /// <summary>The gate itself, without a negation.</summary>
    public Literal Plain => Of(Gate);

    public static Literal Constant(bool value) => value ? True : False;

    /// <summary>The plain literal of a gate.</summary>
    public static Literal Of(int gate) => new(2 * gate);

    /// <summary>The literal that has an <see cref="Index"/>.</summary>
    public static Literal At(int index) => new(index);

    public static Literal[] AllNegated(Literal[] literals) => Array.ConvertAll(literals, literal => literal.Negated);

    /// <summary>Each literal <see cref="Through"/> the replacements.</summary>
    public static Literal[] AllThrough(ReadOnlySpan<Literal> literals, ReadOnlySpan<Literal> replacements)
    {
        var replaced = new Literal[literals.Length];
        for (var i = 0; i < replaced.Length; i++)
            replaced[i] = literals[i].Through(replacements);
        return replaced;
    }

    public Literal NegatedIf(bool condition) => new(Index ^ (condition ? 1 : 0));

    /// <summary>What this literal becomes when each gate is replaced by a literal.</summary>
    public Literal Through(ReadOnlySpan<Literal> replacements) => replacements[Gate].NegatedIf(IsNegated);

    public bool Equals(Literal other) => Index == other.Index;

    public override int GetHashCode() => Index;

    // The text of a record would print its negation too, without end.
    public override string ToString() => FormattableString.Invariant($"{(IsNegated ? "not " : "")}gate {Gate}");
}
