namespace IfrFunctional.Formats.Mef;

/// <summary>What an argument stands for, and the values that it may take.</summary>
internal sealed record Argument(string Name, string Range, Func<double, bool> Allows)
{
    public static Argument Any(string name) => new(name, "", _ => true);

    public static Argument Positive(string name) => new(name, "above 0", x => x > 0);

    public static Argument NotNegative(string name) => new(name, "of 0 or more", x => x >= 0);

    public static Argument Probability(string name) => new(name, "from 0 to 1", x => x is >= 0 and <= 1);
}

/// <summary>An operation of the format: how many elements it holds, and what it makes of their values.</summary>
internal sealed record Operation((int Least, int Most) Count, Func<double[], double> Compute, params Argument[] Arguments)
{
    private const int MostValuesShown = 6;

    /// <summary>True for pairs of a condition and a value, then a default, of which only the one that is chosen must be sound.</summary>
    public bool IsChoice { get; init; }

    public Problem? FaultOf(Value value, int index, Element source) => IsChoice ? null : value.Fault
        ?? (index < Arguments.Length && Arguments[index] is var argument && !argument.Allows(value.Number)
            ? Value.Refused(source, $"the {argument.Name} of {source} is {value.Number}; give one {argument.Range}.").Fault
            : null);

    public Value Apply(Value[] values, Element source)
    {
        if (IsChoice)
            return Choose(values);
        for (var i = 0; i < values.Length; i++)
        {
            if (FaultOf(values[i], i, source) is { } fault)
                return new(double.NaN, fault);
        }

        var numbers = Array.ConvertAll(values, value => value.Number);
        if (Compute(numbers) is var result && double.IsFinite(result))
            return new(result);
        var shown = numbers.Take(MostValuesShown + 1).Select((number, i) => i < MostValuesShown ? FormattableString.Invariant($"{number}") : "…");
        return Value.Refused(source, $"{source} of {string.Join(", ", shown)} has no finite value; check its arguments.");
    }

    private static Value Choose(Value[] values)
    {
        for (var i = 0; i + 1 < values.Length; i += 2)
        {
            if (values[i].Fault is not null)
                return values[i];
            if (values[i].Number != 0)
                return values[i + 1];
        }

        return values[^1];
    }
}
