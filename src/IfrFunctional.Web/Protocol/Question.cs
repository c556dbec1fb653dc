namespace IfrFunctional.Web.Protocol;

/// <summary>What the page asks. page/solver/protocol.ts has the same shapes.</summary>
/// <param name="View">The name of a <see cref="Views.View"/>.</param>
/// <param name="Model">What is studied.</param>
/// <param name="Fields">The text of each field that is filled in, by its name in fields.json.</param>
/// <param name="Rival">A second model, for a comparison.</param>
/// <param name="Format">The format of a file of the results, to get that in place of the view.</param>
/// <param name="Width">The room for a drawing, in pixels.</param>
internal sealed record Question(
    string View,
    Sources Model,
    Dictionary<string, string>? Fields = null,
    Sources? Rival = null,
    string? Format = null,
    int? Width = null);

/// <summary>A model's text, its tables, and the other files of an Open-PSA model.</summary>
internal sealed record Sources(string Name, string Text, Attachment[]? Tables = null, Attachment[]? Others = null);

internal sealed record Attachment(string Name, byte[] Content);
