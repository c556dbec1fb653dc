using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using IfrFunctional.Core.Units;
using IfrFunctional.Json;

namespace IfrFunctional;

/// <summary>A unit of a rate: events in so many units of time.</summary>
[JsonConverter(typeof(RateUnitJsonConverter))]
public sealed record RateUnit
{
    internal RateUnit(double multiple, TimeUnit time)
    {
        Multiple = multiple;
        Time = time;
    }

    /// <summary>Failures in 10⁹ hours.</summary>
    public static RateUnit Fit { get; } = new(1e9, TimeUnit.Hour);

    /// <summary>Failures in 10⁶ hours, or FPMH.</summary>
    public static RateUnit PerMillionHours { get; } = new(1e6, TimeUnit.Hour);

    /// <summary>The unit of time that it is built on: the hour, for FIT.</summary>
    public TimeUnit Time { get; }

    internal double Multiple { get; }

    internal double Seconds => Multiple * Time.Seconds;

    /// <summary>Events in one unit of time.</summary>
    public static RateUnit Per(TimeUnit time)
    {
        ArgumentNullException.ThrowIfNull(time);
        return new(1, time);
    }

    /// <summary>
    /// Reads the usual spellings, such as <c>FIT</c>, <c>FPMH</c>, <c>1/h</c>, <c>/yr</c> or <c>per 1e6 h</c>.
    /// </summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out RateUnit? unit)
    {
        unit = text is null ? null : UnitSpellings.Rate(text);
        return unit is not null;
    }

    /// <summary>A rate in this unit, as a rate in another.</summary>
    public double Convert(double rate, RateUnit to)
    {
        ArgumentNullException.ThrowIfNull(to);
        return Conversion.Scaled(rate, to.Seconds, Seconds);
    }

    /// <summary>For example <c>FIT</c> or <c>per yr</c>.</summary>
    public override string ToString() => this == Fit ? "FIT" : $"per {Time.Times(Multiple)}";
}
