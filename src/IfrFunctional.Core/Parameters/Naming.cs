using System.Runtime.CompilerServices;
using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Parameters;

/// <summary>
/// The step that changes nothing but gives its operand an identity.
/// Without a name, only this very object is that identity.
/// </summary>
internal sealed record Naming(string? Name) : IOperation
{
    public Precedence Precedence => Precedence.Atom;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => inputs[0];

    public Effect EffectOf(int input) => Effect.Raises;

    public string Print(Func<int, Precedence, string> operand) => Name ?? "";

    public bool Equals(Naming? other) => Name is null ? ReferenceEquals(this, other) : Name == other?.Name;

    public override int GetHashCode() =>
        Name is null ? RuntimeHelpers.GetHashCode(this) : StringComparer.Ordinal.GetHashCode(Name);
}
