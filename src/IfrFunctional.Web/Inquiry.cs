using System.Text;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Studies;
using IfrFunctional.Formats.Text;
using IfrFunctional.Reports;
using IfrFunctional.Web.Protocol;

namespace IfrFunctional.Web;

/// <summary>A question once it is read: its study, its budgets and its fields.</summary>
internal sealed class Inquiry
{
    // A tab has 2 GB at the very most, the runtime and its garbage among them.
    private const int UsualMegabytes = 256;

    public Inquiry(Question question, IProgress<SolveProgress>? progress)
    {
        (Question, Form) = (question, new(question.Fields ?? []));
        Solving = new()
        {
            MemoryMegabytes = Form.One("MemoryMegabytes", text => Entries.Whole(text, 1), UsualMegabytes),
            SearchEffort = Form.One("SearchEffort", Effort, 1),
            Rigorous = Form.Has("Rigorous"),
            Progress = progress,
        };
    }

    public Question Question { get; }

    public Form Form { get; }

    public SolveOptions Solving { get; }

    /// <summary>Read at its first use, since a question about a number has no model.</summary>
    public Study Study => field ??= Read(Question.Model);

    public Study Read(Sources sources)
    {
        var (options, table) = (Options(), Form.Try(() => Table(sources)));
        Form.ThrowIfAny();
        if (sources.Text.Length == 0 && table is not null)
            return Study.OfParts(table, null, options);

        (string, byte[])[] files = [(sources.Name, Encoding.UTF8.GetBytes(sources.Text)), .. Files(sources.Others)];
        return Study.Parse(files, table, options);
    }

    /// <summary>A figure's options, with the cut that is asked for.</summary>
    public FigureOptions Drawn(FigureOptions? labels = null) =>
        Reports.Html.LiveFigures.Sized(labels ?? new()) with { Cut = Form.Cut() };

    private static IEnumerable<(string, byte[])> Files(Attachment[]? files) => (files ?? []).Select(file => (file.Name, file.Content));

    private static double Effort(string text) =>
        Entries.Real(text) is >= 0 and var factor ? factor : throw Entries.Bad($"{text} is negative; give 0 or more.");

    private StudyOptions Options()
    {
        var atMeans = Form.Lines("Deviates") is ["mean"];
        return new()
        {
            Set = Form.Settings("Set"),
            Tops = Form.Lines("Tops"),
            Given = Form.Lines("Given"),
            GivenNot = Form.Lines("GivenNot"),
            Times = Form.Lines("Times"),
            TimeUnit = Form.One<string?>("TimeUnit", Entries.UnitOfTime, null),
            Spread = Form.One("Spread", Entries.Spreads, null),
            Sequences = Form.Has("Sequences"),
            DeviatesAtMeans = atMeans,
            Deviates = atMeans ? null : Form.Optional("Deviates", Entries.Real),
            Histograms = Form.Optional("Histograms", text => Entries.Choice(text, Enum.GetValues<HistogramBins>())),
            Wording = Wording.Of,
        };
    }

    private ComponentTable? Table(Sources sources)
    {
        if (sources.Tables is not [_, ..])
            return null;

        var options = new ComponentTableOptions
        {
            Columns = Form.Each("Columns", text => Entries.Assignment(text, "Anzahl=count")),
            IgnoreColumns = [.. Form.Lines("IgnoreColumns").SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries))],
            Sheets = Form.Lines("Sheets"),
        };
        return ComponentTable.Parse(Files(sources.Tables), options);
    }
}
