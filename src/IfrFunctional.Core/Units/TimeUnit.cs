using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Units;
using IfrFunctional.Json;

namespace IfrFunctional;

/// <summary>A unit of time. A day is 24 hours, a week 168, a month 730 and a year 8760, as in the handbooks.</summary>
[JsonConverter(typeof(TimeUnitJsonConverter))]
public sealed record TimeUnit
{
    private const double HourInSeconds = 3600;

    private TimeUnit(string symbol, double seconds)
    {
        Symbol = symbol;
        Seconds = seconds;
    }

    /// <summary>The second, <c>s</c>.</summary>
    public static TimeUnit Second { get; } = new("s", 1);

    /// <summary>The minute, <c>min</c>.</summary>
    public static TimeUnit Minute { get; } = new("min", 60);

    /// <summary>The hour, <c>h</c>.</summary>
    public static TimeUnit Hour { get; } = new("h", HourInSeconds);

    /// <summary>24 hours, <c>d</c>.</summary>
    public static TimeUnit Day { get; } = new("d", 24 * HourInSeconds);

    /// <summary>168 hours.</summary>
    public static TimeUnit Week { get; } = new("week", 168 * HourInSeconds);

    /// <summary>730 hours, a twelfth of a year.</summary>
    public static TimeUnit Month { get; } = new("month", 730 * HourInSeconds);

    /// <summary>8760 hours, <c>yr</c>.</summary>
    public static TimeUnit Year { get; } = new("yr", 8760 * HourInSeconds);

    /// <summary>How the unit is printed.</summary>
    public string Symbol { get; }

    // A whole number for every unit, so that a conversion rounds as little as it can.
    internal double Seconds { get; }

    /// <summary>Reads the usual spellings, such as <c>h</c>, <c>hrs</c>, <c>Years</c> or <c>1000 h</c>.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out TimeUnit? unit)
    {
        unit = text is null ? null : UnitSpellings.Time(text);
        return unit is not null;
    }

    /// <summary>A time in this unit, as a time in another.</summary>
    public double Convert(double time, TimeUnit to)
    {
        ArgumentNullException.ThrowIfNull(to);
        return Conversion.Scaled(time, Seconds, to.Seconds);
    }

    /// <summary>The symbol.</summary>
    public override string ToString() => Symbol;

    internal TimeUnit Times(double multiple) =>
        multiple == 1 ? this : new($"{NumberText.Exact(multiple)} {Symbol}", multiple * Seconds);
}
