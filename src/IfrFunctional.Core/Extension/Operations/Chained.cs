using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Extension.Operations;

/// <summary>An operation of two, applied to any number of operands from the left, as in a / b / c.</summary>
internal sealed record Chained(IOperation OfTwo, int Count) : IOperation
{
    public Precedence Precedence => OfTwo.Precedence;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var result = inputs[0];
        foreach (var next in inputs[1..])
            result = OfTwo.At<T>([result, next]);
        return result;
    }

    public Effect EffectOf(int input) => OfTwo.EffectOf(Math.Min(input, 1));

    public string Print(Func<int, Precedence, string> operand) =>
        Enumerable
            .Range(1, Count - 1)
            .Aggregate(
                operand(0, OfTwo.Precedence == Precedence.Atom ? Precedence.Sum : OfTwo.Precedence),
                (text, next) => OfTwo.Print((side, needed) => side == 0 ? text : operand(next, needed)));
}
