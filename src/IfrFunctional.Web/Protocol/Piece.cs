using System.Text;
using IfrFunctional.Reports;

namespace IfrFunctional.Web.Protocol;

/// <summary>Where a piece stands in a view, from the top down, whenever it is ready.</summary>
internal enum Slot
{
    Asked,
    Lead,
    Pictures,
    Advice,
    Numbers,
    Details,
    Terms,
}

/// <summary>A part of an answer that can be shown on its own. Its kind says what the content is.</summary>
internal sealed record Piece(Slot Slot, string Kind, string Content)
{
    public Facts? Facts { get; init; }

    public Fault[]? Faults { get; init; }

    /// <summary>True where a note or a refusal asks for more memory, which the command has.</summary>
    public bool LacksMemory =>
        (Faults ?? []).Select(fault => fault.Message)
            .Prepend(Content)
            .Any(text => text.Contains(Wording.Of(Remedy.MemoryMegabytes), StringComparison.Ordinal));

    /// <summary>HTML from the report, in which users' text is escaped.</summary>
    public static Piece Html(Slot slot, string html) => new(slot, "html", html);

    public static Piece Sentence(string text) => new(Slot.Lead, "sentence", text);

    public static Piece Markdown(Slot slot, string markdown) => new(slot, "markdown", markdown);

    /// <summary>The report's meaning of each term that a text uses.</summary>
    public static Piece Terms(string text) => new(Slot.Terms, "terms", new Reports.Html.Terms().Explained(text)[text.Length..]);

    public static Piece Plain(string text) => new(Slot.Details, "plain", text);

    public static Piece Picture(Figure figure) => new(Slot.Pictures, "figure", figure.ToSvg());

    public static Piece Page(string html) => new(Slot.Details, "page", html);

    public static Piece File(string text) => File(Encoding.UTF8.GetBytes(text));

    public static Piece File(byte[] content) => new(Slot.Details, "file", Convert.ToBase64String(content));

    public static Piece Refusal(IEnumerable<Problem> problems) =>
        new(Slot.Lead, "refusal", "") { Faults = [.. problems.Select(Fault.Of)] };
}
