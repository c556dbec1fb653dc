using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Tables;

/// <summary>A row under a header. Its cells are read only once it has matched a component.</summary>
internal sealed record TableRow(Word Name, IReadOnlyList<(Column Column, Cell Cell)> Cells, DecimalMarks Marks)
{
    /// <summary>
    /// What the row has in its other columns of names, such as a tag beside a name.
    /// Null where its sheet has no such column at all.
    /// </summary>
    public string[]? OtherNames { get; init; }

    /// <summary>What it has in columns such as note, description and source.</summary>
    public string[] Remarks { get; init; } = [];

    /// <summary>Its file, if that is a workbook whose sheets were read without being chosen.</summary>
    public string? Workbook { get; init; }

    /// <summary>A sentence to end an error with, where the row's sheet is one of several.</summary>
    public string SheetAdvice { get; init; } = "";

    public bool Has(string field) => Cells.Any(cell => cell.Column.Field == field);

    public bool Gives(string quantity) => Cells.Any(cell => cell.Column.Quantity == quantity);
}
