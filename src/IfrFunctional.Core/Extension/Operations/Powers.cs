using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.Rounding;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Extension.Operations;

/// <summary>e^x.</summary>
internal sealed record Exponential : IOperation
{
    public Precedence Precedence => Precedence.Atom;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => new(T.Exp(inputs[0].Value), T.OneMinusExp(-inputs[0].Value));

    public Effect EffectOf(int input) => Effect.Raises;

    public string Print(Func<int, Precedence, string> operand) => $"exp({operand(0, Precedence.Sum)})";
}

/// <summary>ln x, where x is above 0.</summary>
internal sealed record Logarithm : IOperation
{
    // Just below 1 the complement q has the digits, and ln(1 − q) keeps them.
    private static readonly Curve OfOneMinus = new(
        q => Precise.LogOnePlus(-q),
        q => -1 / (1 - q),
        q => (-q).Rising(OutwardSeries.LogOnePlus));
    private const double NearOne = 1e-3;

    public Precedence Precedence => Precedence.Atom;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var (value, complement) = inputs[0];
        var distance = T.RangeOf(complement);
        var isNearOne = distance.Low > -NearOne && distance.High < NearOne;
        return Complements.Of(isNearOne ? T.Apply(OfOneMinus, complement) : T.Log(T.Within(value, Bounds.NotNegative)));
    }

    public Effect EffectOf(int input) => Effect.Raises;

    public string Print(Func<int, Precedence, string> operand) => $"ln({operand(0, Precedence.Sum)})";
}

/// <summary>x^y, where x is negative only under a whole exponent.</summary>
internal sealed record Power(bool BaseMayBeNegative) : IOperation
{
    public Precedence Precedence => Precedence.Power;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var x = BaseMayBeNegative ? inputs[0].Value : T.Within(inputs[0].Value, Bounds.NotNegative);
        return Complements.Of(T.Pow(x, inputs[1].Value));
    }

    public Effect EffectOf(int input) => BaseMayBeNegative ? Effect.Unknown : Effect.RaisesOrLowers;

    public string Print(Func<int, Precedence, string> operand) =>
        $"{operand(0, Precedence.Atom)}^{operand(1, Precedence.Atom)}";
}
