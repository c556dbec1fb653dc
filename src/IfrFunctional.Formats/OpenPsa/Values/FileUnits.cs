using System.Globalization;

namespace IfrFunctional.Formats.Mef;

/// <summary>
/// The units of an Open-PSA model. It is in years if every unit that it names is, and otherwise in hours.
/// </summary>
internal sealed class FileUnits
{
    private const double HoursInAYear = 8760;
    private const double HoursOfAFit = 1e9;

    // A factor within this share of one of those, such as 8766 or 1.14e-4, is taken to convert.
    private const double Likeness = 0.002;

    private readonly bool converts = true;
    private readonly bool isInYears;

    public FileUnits(IReadOnlyList<Element> elements, Remarks remarks)
    {
        var written = elements.Where(element => element["unit"] is not null).ToArray();
        foreach (var element in written.Where(element => !IsKnown(element["unit"]!)))
        {
            remarks.WarnOnce(
                element,
                $"the unit '{element["unit"]}' is not the format's, and converts nothing; use hours, hours-1, years, years-1 or fit.");
        }

        string[] timed =
        [
            .. written.Select(element => element["unit"]!).Where(unit => PowerOfTime(unit) != 0).Distinct(),
        ];
        if (timed.All(unit => unit is "hours" or "hours-1"))
            return;
        if (ConversionByHand(elements, written) is { } byHand)
        {
            remarks.Warn(
                byHand,
                $"this {byHand} converts a unit by hand, so the file's units are taken as labels, and the mission time is in hours.");
            converts = false;
            return;
        }

        isInYears = timed.All(unit => unit is "years" or "years-1");
        Note = isInYears
            ? "The model's units are years, so times and results are in years."
            : $"The model names the units {string.Join(" and ", timed)}, so times, results and numbers with no unit are in hours.";
    }

    public string Symbol => (isInYears ? TimeUnit.Year : TimeUnit.Hour).Symbol;

    /// <summary>The default mission time, a year.</summary>
    public double MissionTime => isInYears ? 1 : HoursInAYear;

    /// <summary>Says which unit the model has got, where its file names others than hours.</summary>
    public string? Note { get; }

    /// <summary>1 for a time, −1 for a rate, and otherwise 0.</summary>
    public static int PowerOfTime(string? unit) =>
        unit switch
        {
            "hours" or "years" => 1,
            "hours-1" or "years-1" or "fit" => -1,
            _ => 0,
        };

    /// <summary>Whether a parameter in one unit may be asked for in another.</summary>
    public bool Fit(string own, string asked) =>
        own == asked || (converts && PowerOfTime(own) != 0 && PowerOfTime(own) == PowerOfTime(asked));

    /// <summary>
    /// The operator and the factor that bring a time or a rate into the model's unit; null for anything else.
    /// </summary>
    public (string Operator, double Factor)? Conversion(string unit) =>
        unit switch
        {
            _ when !converts || PowerOfTime(unit) == 0 => null,
            "fit" => ("div", HoursOfAFit),
            "years" when !isInYears => ("mul", HoursInAYear),
            "years-1" when !isInYears => ("div", HoursInAYear),
            _ => ("mul", 1),
        };

    private static bool IsKnown(string unit) =>
        PowerOfTime(unit) != 0 || unit is "bool" or "int" or "float" or "demands";

    // Files that were written for a tool that converts nothing hold such steps as rate-per-year / 8760.
    private static Element? ConversionByHand(IReadOnlyList<Element> elements, Element[] written)
    {
        var parameters = written
            .Where(element => element["unit"] is "years" or "years-1" or "fit")
            .Select(element => element["name"])
            .ToHashSet();
        var factors = elements
            .Where(element =>
                element is { Tag: "define-parameter", Children: [var value] }
                && element["unit"] is null or "float" or "int" or "hours"
                && IsFactor(value))
            .Select(element => element["name"])
            .ToHashSet();
        bool IsOneOf(Element element, HashSet<string?> names) =>
            element.Tag == "parameter" && names.Contains(element["name"]?.Split('.')[^1]);
        bool Converts(Element operation) =>
            operation.Children.Exists(child => IsFactor(child) || (operation.Tag == "div" && IsOneOf(child, factors)))
            && operation.Children.Exists(child => child.Tag == "system-mission-time" || IsOneOf(child, parameters));
        return elements.FirstOrDefault(element => element.Tag is "mul" or "div" && Converts(element));
    }

    private static bool IsFactor(Element element) =>
        double.TryParse(element["value"], NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && new[] { HoursInAYear, 1 / HoursInAYear, HoursOfAFit, 1 / HoursOfAFit }.Any(factor =>
            Math.Abs((value / factor) - 1) < Likeness);
}
