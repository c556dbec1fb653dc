using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Designs.Means;

/// <summary>A stage's chance of being down at each time: nominal, and where its parameters give the ends of each cut.</summary>
internal sealed record StageCurves(StageDesign Design, double[] Nominal, (double[] Low, double[] High)[] Ends)
{
    public static StageCurves Of(StageDesign design, Effect[] directions, Level[] levels, MeanTimes times)
    {
        var parameters = design.Space.Parameters;
        var cuts = InputCuts.Prepare(parameters, levels);
        double[] DownAt(int level, End end) =>
            design.DownAt(
                [.. parameters.Zip(directions, (number, effect) => cuts[number][level].At(effect == Effect.Lowers ? end.Opposite() : end))],
                times);
        return new(
            design,
            design.DownAt([.. parameters.Select(Cuts.NominalWithComplement)], times),
            [.. levels.Select((_, level) => (DownAt(level, End.Lower), DownAt(level, End.Upper)))]);
    }

    /// <summary>The design that is made of one design of each stage.</summary>
    public static Candidate InSeries(StageCurves[] stages, double[] weights)
    {
        WithComplement Pfd(Func<StageCurves, double[]> downOf)
        {
            var down = new double[weights.Length];
            foreach (var stage in stages)
                Join(down, downOf(stage), down);
            return WithComplement.Of(Math.Min(1, Mean(down, weights)));
        }

        Cut CutAt(int level) => new(Pfd(each => each.Ends[level].Low), Pfd(each => each.Ends[level].High));
        Cut[] cuts = [.. Enumerable.Range(0, stages[0].Ends.Length).Select(CutAt)];
        return new(
            stages.Sum(stage => stage.Design.Cost),
            stages.Aggregate(Picks.None, (picks, stage) => picks.And(stage.Design.Picks)),
            new(Pfd(each => each.Nominal), cuts[0], cuts[^1]));
    }

    /// <summary>Two parts in series are down when the first is, or when it works and the second is.</summary>
    public static void Join(ReadOnlySpan<double> first, ReadOnlySpan<double> second, Span<double> both)
    {
        for (var time = 0; time < both.Length; time++)
            both[time] = first[time] + ((1 - first[time]) * second[time]);
    }

    public static double Mean(ReadOnlySpan<double> values, ReadOnlySpan<double> weights)
    {
        var sum = 0.0;
        for (var time = 0; time < values.Length; time++)
            sum += weights[time] * values[time];
        return sum;
    }
}
