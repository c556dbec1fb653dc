using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Extension.Operations;

/// <summary>Σ weight × input.</summary>
internal sealed record WeightedSum(ImmutableArray<double> Weights) : IOperation, IHasShortcut
{
    /// <summary>The terms as they were written, before like ones were collected: each with the place of its input.</summary>
    public ImmutableArray<(double Weight, int Input)> Terms { get; init; } = [.. Weights.Select((weight, input) => (weight, input))];

    public Precedence Precedence => Precedence.Sum;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        T sum = 0;
        for (var i = 0; i < inputs.Length; i++)
        {
            var term = Math.Abs(Weights[i]) * inputs[i].Value;
            sum = Weights[i] < 0 ? sum - term : sum + term;
        }

        return Complements.Of(sum);
    }

    public Effect EffectOf(int input) => Effects.OfSlope(Weights[input]);

    public CutTable CutsOf(ImmutableArray<Number> inputs, InputCuts cuts) =>
        CutArithmetic.WeightedSum(cuts.Count, inputs.Select((input, i) => (Weights[i], cuts[input])));

    public string Print(Func<int, Precedence, string> operand) =>
        string.Concat(
            Terms.Select(
                (term, i) =>
                {
                    var (weight, input) = term;
                    var sign = (i, weight) switch
                    {
                        (0, < 0) => "-",
                        (0, _) => "",
                        (_, < 0) => " - ",
                        _ => " + ",
                    };
                    var factor = Math.Abs(weight) == 1 ? "" : $"{NumberText.Exact(Math.Abs(weight))} * ";
                    return sign + factor + operand(input, weight == 1 ? Precedence.Sum : Precedence.Product);
                }));

    public bool Equals(WeightedSum? other) => other is not null && Weights.SequenceEqual(other.Weights);

    public override int GetHashCode() => Weights.Length;
}

/// <summary>1 − x. Nothing is subtracted: the input brings its complement with it.</summary>
internal sealed record OneMinus : IOperation, IHasShortcut
{
    public Precedence Precedence => Precedence.Sum;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => inputs[0].Swapped;

    public Effect EffectOf(int input) => Effect.Lowers;

    public CutTable CutsOf(ImmutableArray<Number> inputs, InputCuts cuts)
    {
        var table = cuts[inputs[0]];
        return CutTable.Of(cuts.Count, level => table[level].Complement());
    }

    public string Print(Func<int, Precedence, string> operand) => $"1 - {operand(0, Precedence.Product)}";
}
