namespace IfrFunctional.Formats;

/// <summary>The stated limits on input. docs/limits.md lists them.</summary>
internal static class Limits
{
    public const int FileBytes = 64 << 20;
    public const int WorkbookBytes = 128 << 20;
    public const int Nesting = 1_000;
    public const int XmlNesting = 50_000;
    public const int Elements = 1_000_000;

    /// <summary>The entries of one mapping or list, which bounds the components and the gates.</summary>
    public const int Entries = 200_000;

    /// <summary>The keys and values of a file, with every alias written out, or the cells of a table.</summary>
    public const int Values = 3_000_000;

    public const int FormulaLength = 2_000;
    public const int FormulaNesting = 50;

    /// <summary>The numbers and signs of a formula, with every parameter written out.</summary>
    public const int FormulaSize = 10_000;

    public const int Units = 1_000_000;
    public const int Times = 100_000;
    public const int Levels = 100_001;

    /// <summary>Levels × times × measures × tops.</summary>
    public const int Cuts = 1_000_000;
}
