using IfrFunctional.Formats;
using IfrFunctional.Formats.Text;
using IfrFunctional.Web.Protocol;

namespace IfrFunctional.Web.Views;

/// <summary>One thing that the page can ask of a study.</summary>
internal abstract class View
{
    public static View Named(string name) =>
        name switch
        {
            "drawing" => new DrawingView(),
            "answer" => new AnswerView(),
            "importance" => new ImportanceView(),
            "diagnose" => new DiagnosisView(),
            "design" => new DesignView(),
            "compare" => new CompareView(),
            "sweep" => new SweepView(),
            "explain" => new ExplainView(),
            "inputs" => new InputsView(),
            "number" => new NumberView(),
            "report" => new ReportView(),
            _ => throw Entries.Bad($"the workbench has no view '{name}'."),
        };

    /// <summary>The quickest piece comes first, and each is worked out only when it is asked for.</summary>
    public abstract IEnumerable<Piece> Pieces(Inquiry inquiry);

    /// <summary>What the command would write in a format.</summary>
    public abstract Piece File(Inquiry inquiry, string format);

    /// <summary>A workbook or a text, as the format's name says.</summary>
    protected static Piece File(string format, Func<OutputFormat, string> text, Func<byte[]> workbook) =>
        format == "xlsx" ? Piece.File(workbook()) : Piece.File(text(Format(format)));

    protected static OutputFormat Format(string name) => Entries.Choice(name, Enum.GetValues<OutputFormat>());
}
