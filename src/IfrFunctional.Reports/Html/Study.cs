using IfrFunctional.Formats;

namespace IfrFunctional.Reports.Html;

/// <summary>What a report is about: the first top of a model at one time, with its results and rankings.</summary>
internal sealed class Study
{
    // More of a model's own times than this would drown the table of results.
    private const int MostListedTimes = 6;

    // A share of the width costs an evaluation for each component.
    private const int MostUnitsForWidths = 2000;

    public Study(Model model, SolveOptions options)
    {
        (Model, Options, System) = (model, options, model.Tops[0].Block);
        Census = Census.Of(System);

        var isTimed = model.Tops.Any(top => Census.Of(top.Block).ChangesWithTime);
        Times = isTimed ? Timeline.For(System, model.Times, options) : [];
        ChoseTime = isTimed && model.Times.Count == 0 && !Census.HasRepair;
        double[] listed = !isTimed ? [] : ChoseTime ? [Times[Times.Length / 4]] : [.. model.Times.Distinct().Order()];
        listed = listed.Length > MostListedTimes ? [listed[^1]] : listed;
        Time = listed is [.., var last] ? last : null;

        Answer = Analysis.Of(model with { Times = listed }, new() { Levels = 2 }, options);
        Lead = Answer.Results.Last(result => result.Measure == Answer.Results[0].Measure && result.Top == Answer.Results[0].Top);

        var canFail = System.Unavailability(Time, options).Nominal() > 0;
        Ranking = canFail ? System.Importance(Time, options) : [];
        Widths = Ranking.Count <= MostUnitsForWidths && Lead.OuterSupport.Width > 0
            ? [.. System.WidthShares(Level.Beta(1), Time, options).Where(share => share.Share > 0)]
            : [];
    }

    public Model Model { get; }

    public SolveOptions Options { get; }

    public Block System { get; }

    public Census Census { get; }

    /// <summary>The times that the bands run over.</summary>
    public double[] Times { get; }

    /// <summary>The time of the answer, or null where nothing changes with time, or for the steady state.</summary>
    public double? Time { get; }

    /// <summary>True when the model names no time, so that the page chose one.</summary>
    public bool ChoseTime { get; }

    public Analysis Answer { get; }

    /// <summary>The result that the page opens with.</summary>
    public Result Lead { get; }

    /// <summary>The units by falling criticality.</summary>
    public IReadOnlyList<Importance> Ranking { get; }

    /// <summary>The inputs by their falling share of the answer's width.</summary>
    public IReadOnlyList<WidthShare> Widths { get; }

    public string WithUnit(double time) => $"{NumberText.Exact(time)} {Model.TimeUnit}".TrimEnd();
}
