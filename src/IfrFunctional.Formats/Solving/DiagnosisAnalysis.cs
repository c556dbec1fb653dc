using IfrFunctional.Core;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Writers;

namespace IfrFunctional.Formats;

/// <summary>What has probably failed in a model, ready to be written in any format.</summary>
/// <param name="Model">What was diagnosed.</param>
/// <param name="Request">What was asked.</param>
/// <param name="Results">One for each top and time.</param>
public sealed record DiagnosisAnalysis(Model Model, DiagnosisRequest Request, IReadOnlyList<DiagnosisResult> Results)
{
    private const int MostResults = 100;

    /// <summary>One for each top and time.</summary>
    public IReadOnlyList<DiagnosisResult> Results { get; } = ValueList.Of(Results);

    /// <summary>What a reader must know besides the numbers. Every format but CSV holds them.</summary>
    public IReadOnlyList<string> Notes => [.. Model.Notes, .. Remarks().Select(Model.Worded)];

    /// <summary>What an order of the causes rests on, as a clause that starts with "if".</summary>
    public string Condition => Grounds.Condition;

    internal Grounds Grounds => Grounds.Of(Model);

    /// <summary>The diagnosis in a format. Lines end in a line feed.</summary>
    public string ToString(OutputFormat format) =>
        format is OutputFormat.Json or OutputFormat.Csv ? DiagnosisData.Write(this, format) : ReadableDiagnosis.Of(this).ToString(format);

    /// <summary>The diagnosis as tables for a screen.</summary>
    public override string ToString() => ToString(OutputFormat.Table);

    internal static DiagnosisAnalysis Of(Model model, DiagnosisRequest request, SolveOptions options)
    {
        if (model.Tops.FirstOrDefault(top => top.Outcome is not null) is { } sum)
            throw Refusal.Bad($"'{sum.Name}' is a sum over paths or phases, which has no diagnosis; choose a block or gate with {Remedy.Tops}.");
        if (request.Levels is < 2 or > Limits.Levels)
            throw Refusal.Bad($"the number of levels is {request.Levels}; give one from 2 to {Limits.Levels:N0}.");
        if (request.Rows < 1)
            throw Refusal.Bad($"the number of rows is {request.Rows}; give 1 or more.");

        IEnumerable<double?> TimesOf(Top top) => model.Times.Count > 0 && top.Block.Traits.TakesTime ? model.Times.Cast<double?>() : [null];
        var asked = model.Tops.SelectMany(TimesOf, (top, time) => (Top: top, Time: time)).ToArray();
        if (asked.Length > MostResults)
            throw Refusal.Limit($"{asked.Length:N0} diagnoses pass the limit of {MostResults}; ask for fewer times or tops.");

        var cuts = new AnalysisRequest { Levels = request.Levels, Cuts = request.Cut is { } cut ? [cut] : [] };
        return new(model, request, [.. asked.Select(each => DiagnosisResult.Of(new(model, each.Top, cuts, options), each.Time))]);
    }

    private IEnumerable<string> Remarks()
    {
        var parts = Model.Tops.SelectMany(top => Folds.Parts(top.Block.Structure)).ToArray();
        var causes = Results.SelectMany(result => result.Causes).ToArray();
        var events = causes.Concat(Results.Select(result => result.TopEvent));
        var hasCommonCause = causes.Any(cause => cause.Name.EndsWith(CommonCause.NameFor(""), StringComparison.Ordinal));
        if (hasCommonCause || parts.Any(part => part is Dependency))
            yield return "A unit counts by its own failure. A common cause or a trigger that fails it is a cause of its own.";
        if (Model.Tops.Any(top => top.IsTested))
            yield return "The chances are those at the time itself, and no means. For a tested unit they depend on how long ago its last test was.";
        if (Results.FirstOrDefault(result => result is { Given.Count: 0, TopEvent: not null }) is { TopEvent.Name: var top })
            yield return $"Nothing is given as occurred. If the top event has, add {Remedy.Given.With(top)}.";
        if (events.Any(row => row is { After.IsExact: false } or { Before.IsExact: false }))
            yield return $"A search ran out of budget, so some cuts are not exact but contain the true ones; a higher {Remedy.SearchEffort} may close it.";
        if (Results.Max(result => result.OpenPairs) is > 0 and var open)
            yield return Refusal.Text($"{open:N0} pairs of causes are left undecided, by the budget or since both stand far down the list. More orders may hold than are listed.");
    }
}
