using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Extension.Operations;

/// <summary>Any function that can bound itself, with what is known of the effect of each argument.</summary>
internal record Call(string Name, IFunction Function, ImmutableArray<Effect> ArgumentEffects) : IOperation
{
    public Precedence Precedence => Precedence.Atom;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => Complements.Of(T.Apply(Function, Complements.Values(inputs)));

    public Effect EffectOf(int input) => ArgumentEffects[input];

    public string Print(Func<int, Precedence, string> operand) => FormulaText.Call(Name, ArgumentEffects.Length, operand);
}

/// <summary>A user's function that is monotone in each argument while the others are held fixed.</summary>
internal sealed record MonotoneCall(Func<double[], double> Value, ImmutableArray<Effect> ArgumentEffects)
    : Call("f", new MonotoneFunction(Value, argument => ArgumentEffects[argument]), ArgumentEffects), IHasShortcut
{
    public CutTable CutsOf(ImmutableArray<Number> inputs, InputCuts cuts) =>
        CutArithmetic.AtCorners(cuts.Count, [.. inputs.Select(input => cuts[input])], Value);
}
