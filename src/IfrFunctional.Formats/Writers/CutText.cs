namespace IfrFunctional.Formats;

/// <summary>Cuts for reading.</summary>
internal static class CutText
{
    /// <summary>A cut, and beside an enclosure the range that was attained, which shows how tight it is.</summary>
    public static string WithAttained(this Cut cut, int digits = 4) =>
        cut.IsExact || cut.Attained.IsEmpty
            ? cut.ToString(digits)
            : $"{cut.ToString(digits)}, attained {cut.Attained.ToString(digits)}";
}
