using System.Text.Json.Serialization;
using IfrFunctional.Core;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Writers;

namespace IfrFunctional.Formats;

/// <summary>The results for a model, ready to be written in any format.</summary>
public sealed partial record Analysis
{
    /// <summary>An analysis that was stored. <see cref="Of"/> works one out.</summary>
    [JsonConstructor]
    public Analysis(Model model, AnalysisRequest request, IReadOnlyList<Result> results, IReadOnlyList<string> notes) =>
        (Model, Request, Results, Notes) = (model, request, ValueList.Of(results), ValueList.Of(notes));

    /// <summary>What was analysed. Of a sweep, it is the first point whose estimates have the least confidence.</summary>
    public Model Model { get; }

    /// <summary>What was asked.</summary>
    public AnalysisRequest Request { get; }

    /// <summary>One result for each top, measure and time, in that order.</summary>
    public IReadOnlyList<Result> Results { get; }

    /// <summary>
    /// What a reader must know besides the numbers: a spread, an infinite end, an enclosure.
    /// Every format but CSV holds them.
    /// </summary>
    public IReadOnlyList<string> Notes { get; }

    internal Grounds Grounds => Grounds.Of(Model);

    /// <summary>What a necessity or a certain SIL among the results rests on, as a clause that starts with "if".</summary>
    public string Condition => Grounds.Of(Model).Condition;

    /// <summary>Solves a model.</summary>
    /// <exception cref="IfrException">The model does not offer what is asked, or a limit is reached.</exception>
    public static Analysis Of(Model model, AnalysisRequest? request = null, SolveOptions? options = null)
    {
        request ??= new();
        var plan = new Plan(model, request, options ?? SolveOptions.Default);
        var results = plan.Results();
        var remarks = results.SelectMany(result => Remarks(result, TopDiagrams.NoteOnBounds(model, result, options)));
        return new(model, request, results, [.. model.Notes, .. plan.Notes.Union(remarks).Select(model.Worded)]);
    }

    /// <summary>
    /// Whether every result is sure to meet the targets and limits of the request, and any safety integrity level.
    /// Where the request names no measure, the first of each top is judged.
    /// </summary>
    /// <exception cref="IfrException">Nothing is required, or what is does not suit the measure.</exception>
    public Assurance Require(int? sil = null) => Assurance.Of(this, sil);

    /// <summary>The results in a format. Lines end in a line feed.</summary>
    public string ToString(OutputFormat format) =>
        format switch
        {
            OutputFormat.Json => JsonResults.Write(this),
            OutputFormat.Csv => CsvResults.Write(this),
            _ => ReadableResults.Write(this, format),
        };

    /// <summary>The results as a table for a screen.</summary>
    public override string ToString() => ToString(OutputFormat.Table);

    private static IEnumerable<string> Remarks(Result result, string? onBounds)
    {
        if (result.WhyEmpty is { } heights)
            yield return heights;
        foreach (var note in result.Notes)
            yield return note;
        if (result.IsRigorous)
            yield return Rigour.Note;
        if (!result.IsExact)
        {
            yield return onBounds
                ?? $"A search ran out of budget, so some cuts are not exact but contain the true ones; a higher {Remedy.SearchEffort} may close it.";
        }

        if (result.OuterSupport is not { IsEmpty: false, Upper: double.PositiveInfinity, Lower: var lower })
            yield break;
        var extent = double.IsInfinity(lower) ? "is infinite" : "has an infinite upper end";
        var name = result.Kind.Title.All(char.IsUpper) ? result.Kind.Title : result.MeasureName;
        yield return result.Kind.WhyInfinite is { } reason
            ? $"The {name} {extent}: {reason}."
            : $"The {name} {extent}.";
    }
}
