using System.Text.RegularExpressions;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models.Units;

/// <summary>A unit as it stands after a number or in a header.</summary>
/// <param name="Text">How it was written.</param>
/// <param name="Time">The unit, if it is one of time.</param>
/// <param name="Rate">The unit, if it is one of a rate.</param>
/// <param name="Counted">
/// What is counted in place of time, such as <c>cycle</c>. The hour then stands for one of those.
/// </param>
internal sealed partial record WrittenUnit(string Text, TimeUnit? Time, RateUnit? Rate, string? Counted)
{
    private static readonly string[] UsualCounts =
    [
        "cycle",
        "demand",
        "operation",
        "actuation",
        "start",
        "revolution",
        "km",
        "mile",
        "flight",
        "mission",
        "round",
    ];

    public Dimension Dimension => Rate is null ? Dimension.Time : Dimension.Rate;

    /// <summary>The unit of time that it names: the hour, for FIT.</summary>
    public string Names => Counted is null ? (Time ?? Rate!.Time).Symbol : Counted + (Counted == "km" ? "" : "s");

    /// <summary>A probability "per demand" is just a probability.</summary>
    public bool IsPerDemand => Counted == "demand" && Rate == RateUnit.Per(TimeUnit.Hour);

    /// <summary>The unit as it may follow a number. In 5 × 1000 h the sign keeps two numbers apart.</summary>
    public string Suffix => char.IsAsciiDigit(Text[0]) && Time is not null ? $"× {Text}" : Text;

    /// <summary>Reads a unit, or gives null.</summary>
    /// <param name="text">Such as <c>yr</c>, <c>FIT</c> or <c>per 1000 cycles</c>.</param>
    /// <param name="ownCount">The model's own unit, if that is no time.</param>
    public static WrittenUnit? Parse(string text, string? ownCount = null)
    {
        text = text.Trim();
        var word = LastWord().Match(text);
        var counted = Singular(word.Value);
        var isCount = word.Success && (counted == ownCount || UsualCounts.Contains(counted));
        var asTime = isCount ? $"{text[..word.Index]}h{text[(word.Index + word.Length)..]}" : text;

        if (RateUnit.TryParse(asTime, out var rate))
            return new(text, null, rate, isCount ? counted : null);
        return TimeUnit.TryParse(asTime, out var time) ? new(text, time, null, isCount ? counted : null) : null;
    }

    public static string Singular(string word) => word.ToLowerInvariant().TrimEnd('s');

    [GeneratedRegex(@"\p{L}+", RegexOptions.RightToLeft)]
    private static partial Regex LastWord();
}
