using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Writers;

namespace IfrFunctional.Reports.Html;

/// <summary>What a report is about: one top of a model at one time, with its results and rankings.</summary>
internal sealed class Study
{
    // More of a model's own times than this would drown the table of results.
    private const int MostListedTimes = 6;

    private readonly ImportanceAnalysis? importance;

    /// <summary>Solves a model. A glance has no expected values and no rankings, and so is ready much sooner.</summary>
    public Study(Model model, SolveOptions options, bool isGlance = false)
    {
        (Model, Options, Grounds, Titles) = (model, options, Grounds.Of(model), new(model));
        var first = model.Tops[0];
        IsTested = first.Outcome is null && AnalysisRequest.IsJudgedByPfd(first.Block);

        var listed = ListedTimes(first.Block);
        var request = new AnalysisRequest { Levels = 2, SkipsExpected = isGlance };
        Answer = Formats.Studies.Study.Of(model with { Times = listed }).Analyze(request, options);
        Lead = LeadOf(Answer.Results, first);
        Top = model.Tops.First(top => top.Name == Lead.Top);
        Census = Census.Of(System);
        Time = Lead.Time;
        Production = ProductionOf(request with { Measures = [Measure.Production], SkipsExpected = true });
        if (isGlance)
            return;

        try
        {
            importance = model.IsPartsList && Top.Name is null ? Rank().ByLine() : Rank();
            Losses = Production is null ? [] : System.ProductionLosses(Time, Options);
            var canFail = importance.Value.Nominal() > 0;
            var isUncertain = Lead.OuterSupport.Width > 0;
            Ranking = canFail ? importance.Units() : [];
            Members = canFail && Production is null ? importance.Members() : [];
            MemberRanges = Formats.Ranking.RangesOf(Members.Take(ImportanceSection.MostRows), importance, Level.Beta(1));
            Elasticities = canFail && !importance.IsPlain ? importance.Elasticities() : [];
            Widths = isUncertain ? [.. importance.WidthShares(Level.Beta(1)).Where(share => share.Share > 0)] : [];
            Limiter = isUncertain && Lead.Sil is not null && importance.IsCoherent ? importance.Limiter() : null;
        }
        catch (IfrException refusal) when (refusal.IsLimit)
        {
            WhyUnranked = $"The rankings are left out: {refusal.Message}";
        }
    }

    public Model Model { get; }

    public SolveOptions Options { get; }

    public Grounds Grounds { get; }

    public Titles Titles { get; }

    public Top Top { get; }

    public Block System => Top.Block;

    public Census Census { get; }

    /// <summary>True for a system with proof tests, whose answer is a mean over its mission.</summary>
    public bool IsTested { get; }

    /// <summary>The times that the bands run over; none where the page has no band.</summary>
    public double[] Times { get; private set; } = [];

    /// <summary>The time of the answer, or null where nothing changes with time, or for the long run.</summary>
    public double? Time { get; }

    /// <summary>True when the model names no time, so that the page chose one.</summary>
    public bool ChoseTime { get; private set; }

    public Analysis Answer { get; }

    /// <summary>The result that the page opens with.</summary>
    public Result Lead { get; }

    /// <summary>For a plant, its production at the time of the answer.</summary>
    public Result? Production { get; }

    /// <summary>Each component's share of what a plant does not deliver.</summary>
    public IReadOnlyList<ProductionLoss> Losses { get; } = [];

    /// <summary>The units by falling criticality.</summary>
    public IReadOnlyList<Importance> Ranking { get; } = [];

    /// <summary>The units within groups, modules and phases.</summary>
    public IReadOnlyList<MemberImportance> Members { get; } = [];

    /// <summary>For the first of those, the outer support of the chance of failure if it never failed.</summary>
    public Dictionary<string, Cut> MemberRanges { get; } = [];

    /// <summary>The inputs by their falling share of the answer's width.</summary>
    public IReadOnlyList<WidthShare> Widths { get; } = [];

    /// <summary>The inputs by how much they move the answer; none where that would only rank the units again.</summary>
    public IReadOnlyList<Elasticity> Elasticities { get; } = [];

    /// <summary>For an uncertain PFD, the component that does most to its worst value.</summary>
    public Limiter? Limiter { get; }

    public string? WhyUnranked { get; }

    public IReadOnlyList<MinimalCutSet> CutSets(int count) => importance?.CutSets(count) ?? [];

    public string WithUnit(double time) => $"{NumberText.Exact(time)} {Model.TimeUnit}".TrimEnd();

    /// <summary>
    /// The first top's first measure at the last time.
    /// Of the outcomes of event trees that can occur, the rarest is as a rule the gravest.
    /// </summary>
    private static Result LeadOf(IReadOnlyList<Result> results, Top first)
    {
        var latest = results
            .Where(result => result.Measure == results[0].Measure)
            .GroupBy(result => result.Top, (_, same) => same.Last())
            .ToArray();
        var isOutcome = first.SumMeasure is Measure.Frequency or Measure.Probability;
        var possible = latest.Where(result => result.OuterSupport.Upper > 0);
        return (isOutcome ? possible.MinBy(result => result.Nominal) : null) ?? latest[0];
    }

    private Result? ProductionOf(AnalysisRequest request)
    {
        if (!ProductionKinds.IsPlant(Top) || !ProductionKinds.HasProduction(System, Time, Options))
            return null;

        var plant = Model with { Tops = [Top], Times = Time is { } time ? [time] : [] };
        return Formats.Studies.Study.Of(plant).Analyze(request, Options).Results[0];
    }

    private ImportanceAnalysis Rank() =>
        Top.Outcome?.Rank(Time, Options)
        ?? System.Rank(
            IsTested ? Query.Pfd(Time)
            : Census.HasRepair ? Query.Unavailability(Time)
            : Query.Unreliability(Time),
            Options);

    private double[] ListedTimes(Block system)
    {
        double[] own = [.. Model.Times.Distinct().Order()];
        own = own.Length > MostListedTimes ? [own[^1]] : own;
        if (IsTested || Model.Tops.Any(top => top is { Outcome: not null, IsTested: true }))
            return own;
        if (!Model.Tops.Any(top => Census.Of(top.Block).ChangesWithTime))
            return system.Traits.TakesTime ? own : [];

        var timeline = Timeline.For(system, Model.Times, Options);
        Times = Model.Tops[0].Outcome is null && Census.Of(system).ChangesWithTime ? timeline : [];
        ChoseTime = own.Length == 0 && !Census.Of(system).HasRepair;
        return ChoseTime ? [timeline[timeline.Length / 4]] : own;
    }
}
