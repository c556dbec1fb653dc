using IfrFunctional.Formats.Mef.Files;

namespace IfrFunctional.Formats.Mef.Quantities;

/// <summary>The unit of a time or a rate in a file.</summary>
/// <param name="Power">1 for a time and −1 for a rate.</param>
/// <param name="Time">The time that it counts in, or per.</param>
internal sealed record FileUnit(int Power, TimeUnit Time)
{
    /// <summary>What takes a value in this unit to hours, or to a rate per hour.</summary>
    public double ToHours => Math.Pow(Time.Convert(1, TimeUnit.Hour), Power);
}

/// <summary>
/// The units of an Open-PSA model. Its bare values and its results are in hours, unless the reader names another unit.
/// </summary>
internal sealed class FileUnits
{
    private const string RateSuffix = "-1";

    private readonly Dictionary<string, FileUnit?> known = [];

    public FileUnits(IEnumerable<Element> elements, string? timeUnit, Remarks remarks)
    {
        Time =
            timeUnit is null ? TimeUnit.Hour
            : TimeUnit.TryParse(timeUnit, out var named) ? named
            : throw Refusal.Bad($"'{timeUnit}' is no unit of time; for an Open-PSA model give one such as h or yr.");

        foreach (var element in elements)
        {
            if (element["unit"] is not { } text)
                continue;
            known[text] = Read(text);
            if (known[text] is null && text is not ("bool" or "int" or "float" or "demands"))
            {
                remarks.Refuse(
                    element,
                    $"{element} has the unit '{text}', which is not known; use hours, hours-1, years, years-1 or fit, or float for a plain number.");
            }
        }
    }

    /// <summary>The unit of the model.</summary>
    public TimeUnit Time { get; }

    /// <summary>The default mission time, a year.</summary>
    public double MissionTime => TimeUnit.Year.Convert(1, Time);

    /// <summary>Says which unit the model has, where its file names others.</summary>
    public string? Note =>
        known.Where(each => each.Value is { } unit && unit.Time != Time).Select(each => each.Key).ToArray()
            is [_, ..] others
            ? $"Values in {string.Join(" and ", others)} are converted. Times, results and numbers with no unit are in {Time}."
            : null;

    /// <summary>An element's unit; null where it has none, or that of a plain number.</summary>
    public FileUnit? Of(Element element) => element["unit"] is { } text ? known.GetValueOrDefault(text) : null;

    private static FileUnit? Read(string text)
    {
        var isFit = text.Equals("fit", StringComparison.OrdinalIgnoreCase);
        var isRate = isFit || text.EndsWith(RateSuffix, StringComparison.Ordinal);
        var time =
            isFit ? "1e9 h"
            : isRate ? text[..^RateSuffix.Length]
            : text;
        return TimeUnit.TryParse(time, out var unit) ? new(isRate ? -1 : 1, unit) : null;
    }
}
