using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional;

/// <summary>The real numbers from one end to another, both included.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public readonly record struct Interval : IFormattable, IParsable<Interval>
{
    /// <summary>The interval between two ends, which may be given in either order.</summary>
    /// <exception cref="ArgumentException">An end is NaN.</exception>
    [JsonConstructor]
    public Interval(double lower, double upper)
    {
        if (double.IsNaN(lower) || double.IsNaN(upper))
            throw new ArgumentException("An end of an interval is NaN; give two numbers.");
        (Lower, Upper) = lower <= upper ? (lower, upper) : (upper, lower);
    }

    /// <summary>The least value.</summary>
    public double Lower { get; }

    /// <summary>The greatest value.</summary>
    public double Upper { get; }

    /// <summary>The ends in full, as <c>[lower, upper]</c>.</summary>
    public override string ToString() => $"[{NumberText.Exact(Lower)}, {NumberText.Exact(Upper)}]";

    /// <summary>
    /// The ends in a format of <see cref="double"/>, such as <c>F3</c>, with a point in every culture.
    /// </summary>
    public string ToString(string? format, IFormatProvider? formatProvider = null) =>
        $"[{NumberText.Formatted(Lower, format)}, {NumberText.Formatted(Upper, format)}]";

    static Interval IParsable<Interval>.Parse(string s, IFormatProvider? provider) =>
        Read(s) ?? throw new FormatException($"cannot read '{s}' as an interval; write it as [0.8, 0.9].");

    static bool IParsable<Interval>.TryParse(
        [NotNullWhen(true)] string? s,
        IFormatProvider? provider,
        out Interval result)
    {
        var read = Read(s);
        result = read.GetValueOrDefault();
        return read is not null;
    }

    private static Interval? Read(string? text)
    {
        static double? End(string end) =>
            end switch
            {
                "Infinity" => double.PositiveInfinity,
                "-Infinity" => double.NegativeInfinity,
                _ => Scalars.Read(end)?.Value,
            };

        if (Scalars.Normalize(text ?? "") is not ['[', .. var inside, ']'])
            return null;
        var ends = Array.ConvertAll(inside.Split(',', StringSplitOptions.TrimEntries), End);
        return ends is [{ } lower, { } upper] && lower <= upper ? new(lower, upper) : null;
    }
}
