using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Extension.Operations;

/// <summary>x × y.</summary>
internal sealed record Product : IOperation, IHasShortcut
{
    public Precedence Precedence => Precedence.Product;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => Complements.Of(inputs[0].Value * inputs[1].Value);

    public Effect EffectOf(int input) => Effect.RaisesOrLowers;

    public CutTable CutsOf(ImmutableArray<Number> inputs, InputCuts cuts) =>
        CutArithmetic.AtCorners(cuts.Count, [cuts[inputs[0]], cuts[inputs[1]]], values =>
            CutArithmetic.Times(values[0], values[1]));

    public string Print(Func<int, Precedence, string> operand) =>
        $"{operand(0, Precedence.Product)} * {operand(1, Precedence.Product)}";
}

/// <summary>x ÷ y, where y is never 0.</summary>
internal sealed record Quotient : IOperation, IHasShortcut
{
    public Precedence Precedence => Precedence.Product;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => Complements.Of(inputs[0].Value / inputs[1].Value);

    public Effect EffectOf(int input) => Effect.RaisesOrLowers;

    public CutTable CutsOf(ImmutableArray<Number> inputs, InputCuts cuts) =>
        CutArithmetic.AtCorners(cuts.Count, [cuts[inputs[0]], cuts[inputs[1]]], values => Divide(values[0], values[1]));

    public string Print(Func<int, Precedence, string> operand) =>
        $"{operand(0, Precedence.Product)} / {operand(1, Precedence.Power)}";

    // As a product, ∞/∞ is 0 rather than NaN.
    private static double Divide(double x, double y)
    {
        var product = CutArithmetic.Times(x, 1 / y);
        return double.IsNormal(product) ? x / y : product;
    }
}
