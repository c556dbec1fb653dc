namespace IfrFunctional.Core.Structures;

/// <summary>
/// A kind of unit: a name and how it fails. Its copies fail independently, and share its uncertain parameters.
/// </summary>
public sealed record Component
{
    internal Component(string name, Behaviour behaviour) => (Name, Behaviour) = (name, behaviour);

    /// <summary>The name, which is the same component wherever it occurs.</summary>
    public string Name { get; }

    /// <summary>How it fails.</summary>
    public Behaviour Behaviour { get; }

    /// <summary>For a helper unit of a compiled system, the dynamic part that it stands for; else null.</summary>
    public Structure? Origin { get; internal init; }

    /// <summary>True for a helper that stands for the chance of a gate. It is an input, and never a cause.</summary>
    internal bool IsChance => Origin is ChanceGate;
}
