using IfrFunctional.Formats;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Solving;

namespace IfrFunctional.Reports;

/// <summary>The names and units of axes.</summary>
internal static class Labels
{
    public static FigureOptions Of(Measure measure, string? timeUnit) =>
        new()
        {
            Quantity = measure.Kind().Title,
            TimeUnit = timeUnit,
            Unit = UnitOf(measure.Kind().Dimension, timeUnit),
        };

    public static string? UnitOf(Dimension dimension, string? timeUnit) =>
        dimension switch
        {
            Dimension.Rate when timeUnit is not null => $"1/{timeUnit}",
            Dimension.Time => timeUnit,
            _ => null,
        };

    public static FigureOptions Of(string quantity, string? timeUnit) =>
        new()
        {
            Quantity = char.ToUpperInvariant(quantity[0]) + quantity[1..],
            TimeUnit = timeUnit,
            Unit = timeUnit is null
                ? null
                : quantity switch
                {
                    "rate" or "frequency" or "undetected-rate" or "detected-rate" or "safe-rate" => $"1/{timeUnit}",
                    _ when quantity.StartsWith("rate from ", StringComparison.Ordinal) => $"1/{timeUnit}",
                    "mean" or "scale" or "median" or "repair-time" or "location" or "sd" => timeUnit,
                    _ => null,
                },
        };
}
