using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Studies;
using IfrFunctional.Formats.Writers;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Formats;

/// <summary>
/// Answers as the content of an Excel file, with numbers in full precision. Each ends with the inputs as they were
/// used, and with a sheet that names the version, the options, and each file with its SHA-256.
/// Where a method takes options, give those that its answer was solved with, so that it can name them.
/// </summary>
public static class Workbooks
{
    private const int MostRankedTops = 20;

    /// <summary>The results and their cuts, and the ranking of the first measure at the last time, which is worked out now.</summary>
    /// <exception cref="IfrException">There are more rows than a sheet may have.</exception>
    public static byte[] ToWorkbook(this Analysis analysis, SolveOptions? solving = null)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        var (rankings, remarks) = RankingsOf(analysis, solving ?? SolveOptions.Default);
        string[] ofSweep = analysis.Sweeps.Count == 0 ? [] : ["What is swept is shown at one of its values."];
        return Write(
            analysis.Model,
            RequestOptions.Of(analysis.Request, analysis.Sweeps),
            solving,
            [.. ResultSheets.Of(analysis), .. RankingSheets.Of(rankings), Sheets.Inputs(analysis.Model, lines: ofSweep)],
            [.. analysis.Notes, .. remarks.Select(analysis.Model.Worded)]);
    }

    /// <summary>The rankings, with every unit and input.</summary>
    /// <exception cref="IfrException">There are more rows than a sheet may have.</exception>
    public static byte[] ToWorkbook(this RankingAnalysis ranked, SolveOptions? solving = null)
    {
        ArgumentNullException.ThrowIfNull(ranked);
        var all = new Section("All values", Sheets.Typed(RankingTables.Table(ranked.Rankings)));
        Section[] sheets = [.. RankingSheets.Of(ranked.Rankings), all, Sheets.Inputs(ranked.Model)];
        return Write(ranked.Model, RequestOptions.Of(ranked.Request), solving, sheets, ranked.Notes);
    }

    /// <summary>A row for each design, with a column for each count and choice.</summary>
    /// <exception cref="IfrException">There are more rows than a sheet may have.</exception>
    public static byte[] ToWorkbook(this DesignAnalysis designs)
    {
        ArgumentNullException.ThrowIfNull(designs);
        var model = designs.Model.Example;
        var counts = designs.Designs.SelectMany(design => design.Counts.Keys).Distinct().Select(name => $"{name}.count");
        var range = designs.Request.Cut is null ? "outer support" : "cut";
        string?[] lines =
        [
            $"{new Titles(model).Of(designs.Question.Example)}. The lower and upper ends are those of the {range}, and hold only {designs.Grounds.Condition}.",
            designs.Verdict,
        ];
        var sheet = new Section("Designs", Sheets.Typed(DesignData.Table(designs), counts), [.. lines.OfType<string>()]);
        var inputs = Sheets.Inputs(model, lines: "An open count is shown at its most.");
        return Write(model, RequestOptions.Of(designs.Request), designs.Options, [sheet, inputs], designs.Notes);
    }

    /// <summary>Both designs, their difference and the verdict.</summary>
    /// <exception cref="IfrException">There are more rows than a sheet may have.</exception>
    public static byte[] ToWorkbook(this DesignComparison comparison, SolveOptions? solving = null)
    {
        ArgumentNullException.ThrowIfNull(comparison);
        var (first, second) = (comparison.Model, comparison.SecondModel);
        var measure = new Titles(first).Of(comparison.Question.Example);
        Section[] sheets =
        [
            new("Comparison", Sheets.Typed(ComparisonText.Table(comparison)), $"{measure}. {comparison.Verdict}"),
            Sheets.Inputs(first, "Inputs of the first"),
            Sheets.Inputs(second, "Inputs of the second"),
        ];
        var both = first with { Origin = first.Origin.And(second.Origin) };
        return Write(both, RequestOptions.Of(comparison.Request), solving, sheets, comparison.Notes);
    }

    /// <summary>A row for each cause, with its chance before the evidence and after it.</summary>
    /// <exception cref="IfrException">There are more rows than a sheet may have.</exception>
    public static byte[] ToWorkbook(this DiagnosisAnalysis diagnosis, SolveOptions? solving = null)
    {
        ArgumentNullException.ThrowIfNull(diagnosis);
        Section[] sheets = [.. DiagnosisSheets.Of(diagnosis), Sheets.Inputs(diagnosis.Model)];
        return Write(diagnosis.Model, RequestOptions.Of(diagnosis.Request), solving, sheets, diagnosis.Notes);
    }

    /// <summary>The inputs alone. Nothing is solved.</summary>
    public static byte[] ToWorkbook(this Study study)
    {
        ArgumentNullException.ThrowIfNull(study);
        return Write(study.AnyDesign, [], null, [Sheets.Inputs(study.AnyDesign)], []);
    }

    private static byte[] Write(Model model, IEnumerable<Remedy?> asked, SolveOptions? solving, Section[] sheets, IEnumerable<string> notes) =>
        Sheets.Workbook(model, model.Origin.With(asked).With(solving ?? SolveOptions.Default), sheets, notes);

    // The results are worth having without a ranking, so a refusal becomes a remark.
    private static (Ranking[] Rankings, IReadOnlyList<string> Remarks) RankingsOf(Analysis analysis, SolveOptions solving)
    {
        var (model, asked) = (analysis.Model, analysis.Request);
        if (analysis.Sweeps.Count > 0 || model.Tops.Count > MostRankedTops)
            return ([], [$"There is no ranking of a sweep or of so many tops; {Remedy.Rank} gives one."]);

        var request = new RankingRequest
        {
            Measure = asked.Measures.Cast<Measure?>().FirstOrDefault(measure => measure is not (Measure.Between or Measure.Life)),
            Age = asked.Age,
            Instant = asked.Instant,
        };
        try
        {
            var atLastTime = model.At(model.Times.Count == 0 ? [] : [model.Times.Max()]);
            var rankings = Ranking.Of(atLastTime, request, solving with { Rigorous = false });
            return (rankings, Ranking.Notes(model, rankings));
        }
        catch (IfrException refusal)
        {
            return ([], [$"The ranking is left out: {refusal.Message}"]);
        }
    }
}
