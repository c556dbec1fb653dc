using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension.Operations;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Lifetimes.Written;

/// <summary>One part of a formula of the time: an operation on earlier parts, or else an input, a constant or the time.</summary>
/// <param name="Place">Where it stands in its formula.</param>
/// <param name="HasTime">Whether the time stands in it.</param>
internal sealed record Part(int Place, bool HasTime)
{
    public IOperation? Operation { get; init; }

    public int[] Operands { get; init; } = [];

    public int? Input { get; init; }

    /// <summary>No input of a unit is ever negative, so one that can be comes with this added to it.</summary>
    public double Shift { get; init; }

    public WithComplement? Constant { get; init; }

    public bool IsTime => HasTime && Operation is null;
}

/// <summary>An ordinary function of the time and of some inputs, as its parts in order. The last is the whole.</summary>
internal sealed record TimeFormula(ImmutableArray<Part> Parts)
{
    private static readonly Logarithm Ln = new();

    private readonly int mostOperands = Parts.Max(part => part.Operands.Length);

    /// <summary>The value of each part.</summary>
    public T[] ValuesAt<T>(T time, ReadOnlySpan<T> inputs)
        where T : IReal<T>
    {
        var values = new T[Parts.Length];
        var complements = new T[Parts.Length];
        var operands = new WithComplement<T>[mostOperands];
        foreach (var part in Parts)
        {
            for (var i = 0; i < part.Operands.Length; i++)
                operands[i] = new(values[part.Operands[i]], complements[part.Operands[i]]);

            (values[part.Place], complements[part.Place]) = part switch
            {
                { Input: { } input } => Complements.Of(part.Shift == 0 ? inputs[input] : inputs[input] - part.Shift),
                { Constant: { } constant } => constant.As<T>(),
                { Operation: Call } when Chosen(part, values) is { } chosen => new(values[chosen], complements[chosen]),
                { Operation: { } operation } => Applied<T>(operation, operands.AsSpan(0, part.Operands.Length)),
                _ => Complements.Of(time),
            };
        }

        return values;
    }

    public double ShiftOf(int input) => Parts.First(part => part.Input == input).Shift;

    /// <summary>As it would be typed. Null where that is too long.</summary>
    public string? Text(Func<int, string> nameOfInput) =>
        FormulaText.Of(Parts[^1], part =>
            part switch
            {
                { Input: { } input } => Spelled<Part>.Leaf(nameOfInput(input)),
                { Constant: { } constant } => Spelled<Part>.Leaf(DecimalText.Print(constant)),
                { Operation: { } operation } => Spelled<Part>.Applying(operation, [.. part.Operands.Select(place => Parts[place])]),
                _ => Spelled<Part>.Leaf(Transcript.TimeName),
            });

    /// <summary>Which operand of a max or a min is its value; null where that is not known, or they are equal.</summary>
    public static int? Chosen<T>(Part choice, T[] values)
        where T : IReal<T>
    {
        var (x, y) = (choice.Operands[0], choice.Operands[1]);
        var (greater, lesser) = choice.Operation is Call { Function: Greater } ? (x, y) : (y, x);
        var (first, second) = (T.RangeOf(values[x]), T.RangeOf(values[y]));
        return first.Low > second.High ? greater
            : first.High < second.Low ? lesser
            : null;
    }

    /// <summary>ln x, which near 1 takes its digits from the complement.</summary>
    public static T Log<T>(WithComplement<T> x)
        where T : IReal<T> => Ln.At<T>([x]).Value;

    // Late in life, 1 − (1 − e^−t)^k has its digits only in the complements of its parts.
    private static WithComplement<T> Applied<T>(IOperation operation, ReadOnlySpan<WithComplement<T>> operands)
        where T : IReal<T>
    {
        static bool IsNearOne(WithComplement<T> x) => T.RangeOf(x.Value) is var range && range.Low > 0.5 && range.High <= 1;

        var result = operation.At<T>(operands);
        var (x, y) = (operands[0], operands[^1]);
        return operation switch
        {
            Power when IsNearOne(x) => result with { Complement = T.OneMinusExp(-y.Value * Log(x)) },
            Product when IsNearOne(x) && IsNearOne(y) => result with { Complement = x.Complement + (x.Value * y.Complement) },
            _ => result,
        };
    }
}
