using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Formats.Writers;

/// <summary>Cuts for reading.</summary>
internal static class CutText
{
    /// <summary>The lower end, rounded down.</summary>
    public static string LowerText(this Cut cut, int digits) =>
        NumberText.RoundedDown(cut.Lower, digits, cut.Complement().Upper);

    /// <summary>The upper end, rounded up.</summary>
    public static string UpperText(this Cut cut, int digits) =>
        NumberText.RoundedUp(cut.Upper, digits, cut.Complement().Lower);

    /// <summary>A cut, and beside an enclosure the range that was attained, which shows how tight it is.</summary>
    public static string WithAttained(this Cut cut, int digits = 4) =>
        cut.IsExact || cut.Attained.IsEmpty
            ? cut.ToString(digits)
            : $"{cut.ToString(digits)}, attained {cut.Attained.ToString(digits)}";
}
