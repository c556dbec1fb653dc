using IfrFunctional.Formats;
using IfrFunctional.Formats.Writing;
using IfrFunctional.Reports.Papers;

namespace IfrFunctional.Reports;

/// <summary>One of the four papers, with its tables and worked examples recomputed beside what it prints.</summary>
public sealed class Paper
{
    private readonly Lazy<Exhibit[]> exhibits;

    internal Paper(string name, string citation, Func<IEnumerable<Exhibit>> recompute) =>
        (Name, Citation, exhibits) = (name, citation, new(() => [.. recompute()]));

    /// <summary>The four papers. Each is recomputed when it is first read.</summary>
    public static IReadOnlyList<Paper> All { get; } =
    [BalouiJamkhaneh.Paper, MahapatraRoy.Paper, KumarKumarKumari.Paper, KumarBajaj.Paper];

    /// <summary>Its authors as one word, such as <c>mahapatra-roy</c>.</summary>
    public string Name { get; }

    /// <summary>Its authors and title.</summary>
    public string Citation { get; }

    /// <summary>Each difference that no erratum explains, in words. There is none while the library is right.</summary>
    public IReadOnlyList<string> Unexplained =>
        [
            .. from exhibit in Exhibits
            from row in exhibit.Rows
            from entry in row.Entries
            where entry.Verdict == Verdict.Unexplained
            select $"{exhibit.Title}, {row.Label}: printed {entry.Printed}, computed {entry.Computed}",
        ];

    internal IReadOnlyList<Exhibit> Exhibits => exhibits.Value;

    /// <summary>
    /// Every printed value, the computed one, and "agrees" or the erratum, as a table, Markdown or a LaTeX fragment.
    /// </summary>
    public string ToString(OutputFormat format)
    {
        var sections = Exhibits.Select(exhibit => exhibit.ToSection());
        return new Document(Citation, [.. sections, Section.Note(Tally([this]))]).ToString(format);
    }

    /// <summary>The comparison as a table for a screen.</summary>
    public override string ToString() => ToString(OutputFormat.Table);

    /// <summary>Several papers: first how many values of each agree, then each in full, and last the total.</summary>
    public static string Together(IReadOnlyList<Paper> papers, OutputFormat format)
    {
        ArgumentNullException.ThrowIfNull(papers);
        static string[] Row(string name, IReadOnlyList<Paper> some) =>
            [name, .. Enum.GetValues<Verdict>().Select(verdict => Refusal.Text($"{Count(some, verdict)}"))];

        var rows = papers.Select(paper => Row(paper.Name, [paper])).Append(Row("all", papers));
        var table = new TextTable(["paper", "agree", "errata", "unexplained"], rows);
        var summary = new Document("The papers' printed values, recomputed", new Section("Summary", table, "Each paper follows in full."));
        var total = new Document("All papers", Section.Note(Tally(papers)));
        return string.Join('\n', [summary.ToString(format), .. papers.Select(paper => paper.ToString(format)), total.ToString(format)]);
    }

    internal static Model Example(string name)
    {
        using var file = new StreamReader(typeof(Paper).Assembly.GetManifestResourceStream($"{name}.yaml")!);
        return ModelFile.Parse(file.ReadToEnd());
    }

    private static string Tally(IReadOnlyList<Paper> papers) =>
        Refusal.Text(
            $"Agree: {Count(papers, Verdict.Agrees)}. Errata: {Count(papers, Verdict.Erratum)}. Unexplained: {Count(papers, Verdict.Unexplained)}.");

    private static int Count(IReadOnlyList<Paper> papers, Verdict verdict) =>
        papers
            .SelectMany(paper => paper.Exhibits)
            .SelectMany(exhibit => exhibit.Rows)
            .SelectMany(row => row.Entries)
            .Count(entry => entry.Verdict == verdict);
}
