using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Chains;

/// <summary>Lets a formula in the general arithmetic call a calculation in that of the chains.</summary>
internal static class Calculations
{
    /// <summary>Below this a double no longer has all its digits.</summary>
    public const double Faint = 1e-290;

    /// <summary>
    /// Its results: in doubles where the inputs are single numbers, and with slopes where they are ranges.
    /// </summary>
    public static T[] Run<T>(this ICalculation calculation, ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        if (AsNumbers(inputs) is { } numbers)
            return Array.ConvertAll(calculation.At(numbers), result => (T)result.Value);

        return inputs.ToArray() is WithComplement<Gradient>[] ranges
            ? (T[])(object)LogSloped.Run(calculation, ranges)
            : throw new InvalidOperationException("A chain is solved in rounded arithmetic only.");
    }

    /// <summary>The inputs as doubles, or null if any stands for a range or carries slopes.</summary>
    public static WithComplement<Plain>[]? AsNumbers<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var numbers = new WithComplement<Plain>[inputs.Length];
        for (var i = 0; i < numbers.Length; i++)
        {
            var (value, complement) = inputs[i];
            if (value is not (Real or Gradient { Entry: Tape.Constant, Value.IsPoint: true }))
                return null;
            numbers[i] = new((double)T.RangeOf(value).Low, Math.Max(0, (double)T.RangeOf(complement).Low));
        }

        return numbers;
    }

    /// <summary>The inputs as doubles, or null if any stands for a range.</summary>
    public static WithComplement<Plain>[]? Crisp<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : INonNegative<T>
    {
        var numbers = new WithComplement<Plain>[inputs.Length];
        for (var i = 0; i < numbers.Length; i++)
        {
            if (inputs[i].Value is Wide or LogSloped { Box: not null })
                return null;
            numbers[i] = new(inputs[i].Value.Low, inputs[i].Complement.Low);
        }

        return numbers;
    }
}
