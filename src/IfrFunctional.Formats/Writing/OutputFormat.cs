namespace IfrFunctional.Formats;

/// <summary>The ways to write results.</summary>
public enum OutputFormat
{
    /// <summary>Aligned plain text, for a screen.</summary>
    Table,

    /// <summary>JSON, with numbers in full precision.</summary>
    Json,

    /// <summary>Comma-separated values, in which no text can be taken for a formula.</summary>
    Csv,

    /// <summary>Markdown with pipe tables.</summary>
    Markdown,

    /// <summary>A LaTeX fragment that needs no package.</summary>
    Latex,
}
