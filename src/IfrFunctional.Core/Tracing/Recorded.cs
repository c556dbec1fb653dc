using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Tracing;

/// <summary>
/// An arithmetic that writes down what it does. A formula that runs on it gives its own text beside its value.
/// </summary>
/// <param name="Value">The value.</param>
/// <param name="Text">The formula so far; null once it is too long to read, or holds a function without a name.</param>
/// <param name="Precedence">How tightly the text holds together.</param>
/// <param name="IsConstant">True when no input stands in it, so that a 0 or a 1 can be left out.</param>
internal readonly record struct Recorded(Real Value, string? Text, Precedence Precedence, bool IsConstant = false)
    : IReal<Recorded>
{
    private const int LongestText = 240,
        Digits = 7;

    // A formula takes its time through Of. Such a number is fenced in by these, so that it can be printed as t.
    private const string Before = "\uE000",
        After = "\uE001";

    private bool IsNegative => Text is ['−', ..];

    public static implicit operator Recorded(double value) => Constant(value);

    public static Recorded operator +(Recorded x, Recorded y) =>
        x.Is(0) ? y
        : y.Is(0) ? x
        : Joined(x.Value + y.Value, Precedence.Sum, x.Text, " + ", y.Within(Precedence.Sum));

    public static Recorded operator -(Recorded x, Recorded y) =>
        y.Is(0) ? x
        : x.Is(0) ? -y
        : Joined(x.Value - y.Value, Precedence.Sum, x.Text, " − ", y.Within(Precedence.Product));

    public static Recorded operator -(Recorded x) =>
        x.IsConstant ? Constant(-x.Value) : Joined(-x.Value, Precedence.Sum, "", "−", x.Within(Precedence.Product));

    public static Recorded operator *(Recorded x, Recorded y)
    {
        if (x.Is(0) || y.Is(1))
            return x;
        if (y.Is(0) || x.Is(1))
            return y;
        return Joined(
            x.Value * y.Value,
            Precedence.Product,
            x.Within(Precedence.Product),
            "·",
            y.Within(Precedence.Product));
    }

    public static Recorded operator /(Recorded x, Recorded y) =>
        x.Is(0) || y.Is(1)
            ? x
            : Joined(
                x.Value / y.Value,
                Precedence.Product,
                x.Within(Precedence.Product),
                "/",
                y.Within(Precedence.Power));

    /// <summary>An input, written by its name or else by its value, beside 1 minus it.</summary>
    public static WithComplement<Recorded> Input(WithComplement value, string? name = null)
    {
        var text = name ?? Number(value.Value, value.Complement);
        var input = new Recorded(
            value.Value,
            text,
            name is null && text.Contains(' ', StringComparison.Ordinal) ? Precedence.Sum : Precedence.Atom);
        return new(input, (1 - input) with { Value = value.Complement });
    }

    public static Recorded Of(Real value) => new(value, Marked((double)value), Precedence.Atom);

    public static Bounds RangeOf(Recorded x) => x.Value;

    // An infinite time is the steady state, in which such a term has died away.
    public static Recorded Exp(Recorded x) =>
        x.Is(0) || !x.Value.IsFinite ? Constant(Real.Exp(x.Value)) : Call("exp", x, Real.Exp(x.Value));

    public static Recorded OneMinusExp(Recorded x) =>
        x.Is(0) || !x.Value.IsFinite
            ? Constant(Real.OneMinusExp(x.Value))
            : (1 - Exp(-x)) with
            {
                Value = Real.OneMinusExp(x.Value),
            };

    public static Recorded Log(Recorded x) => Call("ln", x, Real.Log(x.Value));

    public static Recorded Pow(Recorded x, Recorded exponent) =>
        Joined(
            Real.Pow(x.Value, exponent.Value),
            Precedence.Power,
            x.Within(Precedence.Atom),
            "^",
            exponent.Within(Precedence.Atom));

    public static Recorded Apply(IFunction function, params ReadOnlySpan<Recorded> arguments) =>
        new(function.At(Array.ConvertAll(arguments.ToArray(), argument => argument.Value)), null, Precedence.Atom);

    public static Recorded[] Enclose(ICalculation calculation, ReadOnlySpan<WithComplement<Recorded>> inputs)
    {
        var point = Array.ConvertAll(inputs.ToArray(), input => new WithComplement<Real>(input.Value.Value, input.Complement.Value));
        return Array.ConvertAll(calculation.Run<Real>(point), result => new Recorded(result, null, Precedence.Atom));
    }

    public static Recorded Mean(Recorded xWeight, Recorded x, Recorded yWeight, Recorded y) =>
        (((xWeight * x) + (yWeight * y)) / (xWeight + yWeight)) with
        {
            Value = Real.Mean(xWeight.Value, x.Value, yWeight.Value, y.Value),
        };

    public static Recorded Call(string name, Recorded x, Real value) =>
        Joined(value, Precedence.Atom, $"{name}(", x.Text, ")");

    /// <summary>The finished text, with t in the place of a time if one is given.</summary>
    public string? Print(double? time = null)
    {
        var text = time is { } t ? Text?.Replace(Marked(t), "t", StringComparison.Ordinal) : Text;
        return text?.Replace(Before, "", StringComparison.Ordinal).Replace(After, "", StringComparison.Ordinal);
    }

    private static Recorded Constant(Real value) =>
        new(value, Number((double)value, null), Precedence.Atom, IsConstant: true);

    private static string Marked(double value) => Before + Number(value, null) + After;

    private static string Number(double value, double? complement) =>
        NumberText.Rounded(value, Digits, complement) is var text && value < 0 ? $"−{text[1..]}" : text;

    private static Recorded Joined(Real value, Precedence precedence, string? left, string? middle, string? right)
    {
        var isReadable =
            left is not null
            && middle is not null
            && right is not null
            && left.Length + middle.Length + right.Length <= LongestText;
        return new(value, isReadable ? left + middle + right : null, precedence);
    }

    private bool Is(double constant) => IsConstant && Value == constant;

    /// <summary>The text as an operand, in brackets if it would otherwise come apart.</summary>
    private string? Within(Precedence needed) =>
        Text is not null && (Precedence < needed || IsNegative) ? $"({Text})" : Text;
}
