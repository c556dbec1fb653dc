namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>
/// A costly formula that keeps its bounds over the boxes that it has met. A search halves one side at a time, so most
/// parts of a system see the box that they saw before; and the searches of one question begin with the same boxes.
/// </summary>
internal sealed class RecalledFormula(IFormula formula)
{
    private readonly Remembered<WithComplement<Sensitivity>> earlier = new();

    /// <summary>The formula over a box. Only while a tape is recording.</summary>
    public WithComplement<Gradient> Over(ReadOnlySpan<WithComplement<Gradient>> inputs)
    {
        // Its bounds do not depend on where its inputs stand on the tape, so those are numbered anew.
        Gradient[] given = [.. inputs.ToArray().SelectMany(input => new[] { input.Value, input.Complement })];
        int[] entries = [.. given.Select(input => input.Entry).Where(entry => entry != Tape.Constant).Distinct()];
        var own = Array.ConvertAll(given, input => input.AsVariable(Array.IndexOf(entries, input.Entry)));

        var (value, complement) = earlier.Of([.. own.SelectMany(Described)], () => Record(own, entries.Length));

        // A box that is remembered counts as work all the same, so that no result depends on what was asked before.
        Tape.Current.Operations += value.Operations;
        return new(OnTape(value, entries), OnTape(complement, entries));
    }

    private static double[] Described(Gradient input) =>
        [.. input.Value.Low.Digits, .. input.Value.High.Digits, input.IsRelative ? 1 : 0, input.Entry];

    private static Gradient OnTape(Sensitivity found, int[] entries)
    {
        if (Array.TrueForAll(found.Slopes, slope => slope.IsZero))
            return Gradient.Constant(found.Value);

        var tape = Tape.Current;
        var entry = tape.NewEntry();
        foreach (var (operand, slope) in entries.Zip(found.Slopes))
            tape.Depends(operand, slope);
        return new(found.Value, found.IsRelative, entry);
    }

    private WithComplement<Sensitivity> Record(Gradient[] inputs, int variables) =>
        Tape.RecordBoth(variables, () =>
            formula.At<Gradient>([.. inputs.Chunk(2).Select(pair => new WithComplement<Gradient>(pair[0], pair[1]))]));
}
