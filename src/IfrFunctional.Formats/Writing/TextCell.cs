namespace IfrFunctional.Formats.Writing;

/// <summary>The text of a table's cell, with what only a page has room for.</summary>
internal readonly record struct TextCell(string Text)
{
    /// <summary>A description to go under the text.</summary>
    public string? Aside { get; init; }

    /// <summary>The share that the text states, to be drawn as a bar.</summary>
    public double? Bar { get; init; }

    public static implicit operator TextCell(string text) => new(text);
}
