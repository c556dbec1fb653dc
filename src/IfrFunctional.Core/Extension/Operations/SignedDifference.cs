using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Extension.Operations;

/// <summary>x − y, where its sign is known. No enclosure of it then has the other sign.</summary>
internal sealed record SignedDifference(bool IsPositive) : IOperation
{
    public Precedence Precedence => Precedence.Sum;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> =>
        Complements.Of(T.Within(inputs[0].Value - inputs[1].Value, IsPositive ? Bounds.NotNegative : -Bounds.NotNegative));

    public Effect EffectOf(int input) => input == 0 ? Effect.Raises : Effect.Lowers;

    public string Print(Func<int, Precedence, string> operand) => $"{operand(0, Precedence.Sum)} - {operand(1, Precedence.Product)}";
}
