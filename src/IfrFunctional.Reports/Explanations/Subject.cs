using IfrFunctional.Core.Tracing;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Writers;

namespace IfrFunctional.Reports.Explanations;

/// <summary>The one result that is explained or compared: one measure of one top, at the model's first time.</summary>
internal sealed record Subject(Question Question, MeasureKind Kind)
{
    // Whether a sum is a mean shows only once its result is finished.
    public Result Result { get; } =
        Question.Top.Outcome is null
            ? Kind.Answer(Question).Results[0]
            : Kind.Finish(Question, Kind.Answer(Question).Results[0]);

    public Model Model => Question.Model;

    public Block Block => Question.Block;

    public SolveOptions Options => Question.Options;

    public string Title => new Titles(Model).Of(Result);

    /// <summary>
    /// True for a chance that is read off the structure at one time, from its units' chances at that time.
    /// </summary>
    public bool IsChance =>
        Question.Top.Outcome is null
        && Kind.Measure switch
        {
            Measure.Availability or Measure.Unavailability => true,
            Measure.Reliability or Measure.Unreliability or Measure.Probability => !Census.Of(Block).HasRepair,
            _ => false,
        };

    /// <summary>False where the measure is the model's own default.</summary>
    public bool IsAskedFor =>
        Question.Request.Measures.Count + Question.Request.Between.Count + Question.Request.LifeAt.Count > 0;

    public bool IsOfFailure => Kind.Measure is Measure.Unreliability or Measure.Unavailability or Measure.Probability;

    public static Subject Of(Model model, AnalysisRequest? request, SolveOptions? options)
    {
        (model, request) = (model.WithoutPaths(), request ?? new());
        var top = model.OnlyTop("explained");
        Measure[] added =
        [
            .. request.Between.Select(_ => Measure.Between),
            .. request.LifeAt.Select(_ => Measure.Life),
        ];
        var asked = added.Concat(request.Measures.Except(added)).ToArray();
        if (asked.Length > 1)
        {
            throw Refusal.Bad(
                $"{asked.Length} results are asked for, and one is explained at a time; give one measure, window or reliability.");
        }

        var measure = asked is [var only] ? only : AnalysisRequest.DefaultMeasures(model, top.Block)[0];
        var times = top.Block.Traits.TakesTime ? model.Times.Take(1) : [];
        string[] chosen =
            times.Any() && model.Times.Count > 1 && measure.Kind().IsTimed
                ? [$"The time is the first of the model's; {Remedy.Times} chooses another."]
                : [];
        var kind = SumMeasures.KindOf(top, measure)
            ?? throw Refusal.Bad($"{SumMeasures.Lack(top, measure)}; ask for that, or choose a part with {Remedy.Tops}.");
        var atOneTime = model with { Times = [.. times], Notes = [.. model.Notes, .. chosen.Select(model.Worded)] };
        return new(
            new(atOneTime, kind.IsDirect ? top : top.WithWideRates ?? top, request, options ?? SolveOptions.Default),
            kind);
    }

    /// <summary>The same measure of another block.</summary>
    public FuzzyNumber Of(Block block) => Of(new Top(Question.Top.Name, block));

    public FuzzyNumber Of(Top top) =>
        SumMeasures.KindOf(top, Kind.Measure)!.Answer(Question with { Top = top }).Results[0].Value;

    /// <summary>
    /// The top with a name on each of its uncertain numbers, so that its measures can be traced and drawn.
    /// </summary>
    public Top NamedTop() =>
        Question.Top.Outcome?.During(Result.Time, Result.IsMean, Options) is { } outcome
            ? Top.Of(new(outcome.Name, outcome.Scenarios.Select(Traces.Naming)), Question.Top.SumMeasure!.Value)
            : new(Question.Top.Name, Block.WithNamedInputs());

    /// <summary>Any measure of any block.</summary>
    public FuzzyNumber Of(Block block, Measure measure, double? time)
    {
        // A PFH is the mean of a frequency that leaves out the failures which trip the plant.
        if (Kind.Measure == Measure.Pfh)
            block = new(Core.Analysis.Maintained.DetectedTrips.Uncounted(block.Structure));

        var model = Model with { Times = time is { } at ? [at] : [] };
        return measure.Kind().Answer(new(model, new(null, block), new(), Options)).Results[0].Value;
    }
}
