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
        var verdicts = Exhibits
            .SelectMany(exhibit => exhibit.Rows)
            .SelectMany(row => row.Entries)
            .ToLookup(entry => entry.Verdict);
        int Count(Verdict verdict) => verdicts[verdict].Count();
        var tally = Refusal.Text(
            $"Agree: {Count(Verdict.Agrees)}. Errata: {Count(Verdict.Erratum)}. Unexplained: {Count(Verdict.Unexplained)}.");
        var sections = Exhibits.Select(exhibit => exhibit.ToSection());
        return new Document(Citation, [.. sections, Section.Note(tally)]).ToString(format);
    }

    /// <summary>The comparison as a table for a screen.</summary>
    public override string ToString() => ToString(OutputFormat.Table);

    internal static Model Example(string name)
    {
        using var file = new StreamReader(typeof(Paper).Assembly.GetManifestResourceStream($"{name}.yaml")!);
        return ModelFile.Parse(file.ReadToEnd());
    }
}
