using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis.Production;

/// <summary>A measure that grows with a plant's output, as a function of its components' chances of working.</summary>
internal abstract record OutputMeasure(Plant Plant) : IMeasure
{
    public bool IsProbability => true;

    public abstract WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>;

    public virtual Effect EffectOf(int input) => input < Plant.Effects.Length ? Plant.Effects[input] : Effect.None;
}

/// <summary>E[min(X, demand)]/demand = Σ (lⱼ − lⱼ₋₁)/demand · P(X ≥ lⱼ), over the levels l of the output X.</summary>
internal sealed record MeanOutput(Plant Plant) : OutputMeasure(Plant)
{
    // The last step leads from the highest level to the demand, and is never climbed.
    private readonly double[] steps =
    [
        .. Plant.Whole.Levels.Append(Plant.Demand)
            .Zip(Plant.Whole.Levels.Prepend(0), (level, below) => (double)((level - below) / Plant.Demand)),
    ];

    public override WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
    {
        var reaching = Plant.Reaching(inputs);
        T delivered = 0;
        T lost = 0;
        foreach (var (level, step) in steps.Index())
        {
            var (reached, missed) = Stage.At(reaching, level);
            delivered += step * reached;
            lost += step * missed;
        }

        // The greater of the two is 1 minus the smaller, so that rounding in its sum cannot take it past 1.
        (delivered, lost) = T.RangeOf(lost).High < 0.5 ? (1 - lost, lost)
            : T.RangeOf(delivered).High < 0.5 ? (delivered, 1 - delivered)
            : (delivered, lost);
        return new(T.Within(delivered, Bounds.ZeroToOne), T.Within(lost, Bounds.ZeroToOne));
    }
}

/// <summary>P(X ≥ l), for the level at one place.</summary>
internal sealed record ChanceOfLevel(Plant Plant, int Level) : OutputMeasure(Plant)
{
    private readonly HashSet<int> deciding = Deciding(Plant.Whole, Plant.Whole.Levels[Level]);

    public override Effect EffectOf(int input) => deciding.Contains(input) ? base.EffectOf(input) : Effect.None;

    public override WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs) =>
        Complements.Of(Stage.At(Plant.Reaching(inputs), Level));

    /// <summary>Each stage of a series must reach that one level, so its other levels need not agree in their directions.</summary>
    private static HashSet<int> Deciding(Stage whole, decimal level)
    {
        var inSeries = Walk.PostOrder([whole], stage => stage is SeriesStage ? stage.Parts : []).ToHashSet();
        var stages = Walk.PostOrder([whole], stage => stage.Parts);
        return [.. stages.SelectMany(stage => stage.ComponentsFor(inSeries.Contains(stage) ? level : null))];
    }
}
