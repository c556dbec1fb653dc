namespace IfrFunctional.Core.Engine.Diagrams.Formulas;

internal enum GateKind
{
    True,
    Unit,
    And,
    AtLeast,
    Xor,

    /// <summary>A ready-made monotone decision table over the arguments, as a network gives.</summary>
    Table,
}

/// <summary>A gate of a Boolean formula.</summary>
/// <param name="Kind">What it computes.</param>
/// <param name="K">The index of a unit, or the votes that an at-least gate needs.</param>
/// <param name="Arguments">Earlier gates, each perhaps negated.</param>
/// <param name="Table">The decisions of a table, whose last node is its root.</param>
internal sealed record Gate(GateKind Kind, int K, Literal[] Arguments, Node[]? Table = null)
{
    /// <summary>The gate in the first place of every formula.</summary>
    public static Gate True { get; } = new(GateKind.True, 0, []);
}
