namespace IfrFunctional.Core.Engine.Numerics.NonNegative;

/// <summary>Lets a formula of real numbers call a calculation in the arithmetic of the chains.</summary>
internal static class Calculations
{
    /// <summary>Below this a double no longer has all its digits.</summary>
    public const double Faint = 1e-290;

    /// <summary>
    /// Its results: in doubles where the inputs are single numbers, and with slopes where they are ranges.
    /// </summary>
    public static T[] Run<T>(this ICalculation calculation, ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> =>
        AsNumbers(inputs) is { } numbers
            ? Array.ConvertAll(calculation.At(numbers), result => (T)result.Value)
            : T.Enclose(calculation, inputs);

    /// <summary>The same at many times.</summary>
    public static Func<double, T[]> Run<T>(this ICalculationOverTime calculation, ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        if (AsNumbers(inputs) is not { } numbers)
            return T.Enclose(calculation, inputs);

        var resultsAt = calculation.At(numbers);
        return time => Array.ConvertAll(resultsAt(time), result => (T)result.Value);
    }

    /// <summary>The inputs as doubles, or null if any stands for a range or carries slopes.</summary>
    public static WithComplement<Plain>[]? AsNumbers<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var numbers = new WithComplement<Plain>[inputs.Length];
        for (var i = 0; i < numbers.Length; i++)
        {
            var (value, complement) = inputs[i];
            if (!T.IsNumber(value))
                return null;
            numbers[i] = new((double)T.RangeOf(value).Low, Math.Max(0, (double)T.RangeOf(complement).Low));
        }

        return numbers;
    }

    /// <summary>The box that some inputs range over; null if all are single numbers.</summary>
    public static SlopedBox? BoxOf<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        SlopedBox? box = null;
        foreach (var input in inputs)
            box = SlopedBox.Joined(box, T.BoxOf(input.Value));
        return box;
    }

    /// <summary>The corner at which each input is least. For single numbers it is those numbers.</summary>
    public static WithComplement<Plain>[] Least<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T> =>
        Array.ConvertAll(inputs, input => new WithComplement<Plain>(input.Value.Low, input.Complement.High));

    public static WithComplement<Plain>[] Greatest<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T> =>
        Array.ConvertAll(inputs, input => new WithComplement<Plain>(input.Value.High, input.Complement.Low));
}
