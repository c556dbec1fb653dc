using IfrFunctional.Formats;

namespace IfrFunctional.Reports;

/// <summary>The names and units of axes.</summary>
internal static class Labels
{
    public static FigureOptions Of(Measure measure, string? timeUnit) => Of(measure == Measure.Mttf ? "MTTF" : measure.ToString(), timeUnit);

    public static FigureOptions Of(string quantity, string? timeUnit) => new()
    {
        Quantity = char.ToUpperInvariant(quantity[0]) + quantity[1..],
        TimeUnit = timeUnit,
        Unit = timeUnit is null ? null : quantity switch
        {
            "Hazard" or "rate" => $"1/{timeUnit}",
            "MTTF" or "mean" or "scale" or "median" or "repair-time" => timeUnit,
            _ => null,
        },
    };
}
