using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Extension.Operations;

/// <summary>(x − a)/(b − a): how far a chance x lies along a band from a to b.</summary>
internal sealed record ShareOfBand(WithComplement From, WithComplement To) : IOperation
{
    // Near 1 a difference is taken of the complements, which have the digits.
    private const double NearOne = 0.25;

    public Precedence Precedence => Precedence.Product;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var chance = inputs[0];
        var past = From.Complement < NearOne ? From.Complement - chance.Complement : chance.Value - From.Value;
        var ahead = To.Complement < NearOne ? chance.Complement - To.Complement : To.Value - chance.Value;
        var width = WithComplement.Distance(From, To);
        return new(past / width, ahead / width);
    }

    public Effect EffectOf(int input) => Effect.Raises;

    public string Print(Func<int, Precedence, string> operand) =>
        $"({operand(0, Precedence.Sum)} - {NumberText.Rounded(From.Value)}) / {NumberText.Rounded(WithComplement.Distance(From, To))}";
}
