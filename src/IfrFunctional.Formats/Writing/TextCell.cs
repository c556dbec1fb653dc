using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Formats.Writing;

/// <summary>The text of a table's cell, with what only a page has room for.</summary>
internal readonly record struct TextCell(string Text)
{
    /// <summary>A description to go under the text.</summary>
    public string? Aside { get; init; }

    /// <summary>The share that the text states, to be drawn as a bar.</summary>
    public double? Bar { get; init; }

    /// <summary>The number that the text states, for a workbook.</summary>
    public double? Number { get; private init; }

    public static implicit operator TextCell(string text) => new(text);

    /// <summary>A number in full precision, or an empty cell.</summary>
    public static TextCell Of(double? number) => new(number is { } value ? NumberText.Exact(value) : "") { Number = number };
}
