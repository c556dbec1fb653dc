using IfrFunctional.Core;

namespace IfrFunctional.Formats;

/// <summary>How to read a <see cref="ComponentTable"/>.</summary>
public sealed record ComponentTableOptions
{
    /// <summary>
    /// The table's own headers, each with the one that it stands for, such as <c>count</c> or <c>rate (FIT)</c>.
    /// </summary>
    public IReadOnlyList<KeyValuePair<string, string>> Columns { get; init => field = ValueList.Of(value); } =
        ValueList.Of<KeyValuePair<string, string>>([]);

    /// <summary>The headers of the columns to leave out. A column with none is called as in <c>column 5</c>.</summary>
    public IReadOnlyList<string> IgnoreColumns { get; init => field = ValueList.Of(value); } =
        ValueList.Of<string>([]);

    /// <summary>The sheets of a workbook to read. With none, all that are visible are read.</summary>
    public IReadOnlyList<string> Sheets { get; init => field = ValueList.Of(value); } = ValueList.Of<string>([]);
}
