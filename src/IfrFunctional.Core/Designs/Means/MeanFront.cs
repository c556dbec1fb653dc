using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Analysis.Rankings;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Designs.Means;

/// <summary>
/// The front by PFD of independent stages in series. Stages that are tested together are down together, so their PFDs
/// do not give the whole's. Their curves in time do: each design of each stage is solved once, and the curves multiplied.
/// </summary>
internal static class MeanFront
{
    private const int MostDesignsOfStage = 1024;

    // All designs together have the budget of so many proofs of directions.
    private const double Proofs = 10;

    // All curves together then take about 200 MB.
    private const double MostValues = 5e6;

    /// <summary>The front; null where a stage has too many designs, or no one worst point in every series.</summary>
    public static PartFront? Of(IReadOnlyList<OpenStructure> parts, Gauge gauge, Yardstick yardstick)
    {
        var (query, options) = (gauge.Objective.Query!, gauge.Work.Options);
        if (parts.Any(part => Deciding.Count(part) > MostDesignsOfStage))
            return null;

        var listed = parts.Select(part => DesignsOf(part, query, options)).TakeWhile(designs => designs is [_, ..]).ToArray();
        if (listed.Length < parts.Count || !listed.SelectMany(stage => stage!).All(design => Reaches(design, gauge.Levels)))
            return null;

        StageDesign[][] stages = listed!;
        if (TimesOf(stages, query, options) is not var (coarse, fine) || DirectionsOf(stages, coarse, options) is not { } directions)
            return null;

        StageCurves CurvesOf(StageDesign design) => StageCurves.Of(design, directions[design], gauge.Levels, fine);
        var curves = Array.ConvertAll(stages, stage => Array.ConvertAll(stage, CurvesOf));
        double[] weights = [.. fine.Nodes.Select(node => node.Weight)];

        // The worse end of an (α, β)-cut is the better of the worse ends of its two cuts.
        Func<StageCurves, double[]>[] judged = yardstick.Judged == Judged.Nominal
            ? [each => each.Nominal]
            : [.. gauge.Levels.Select(Func<StageCurves, double[]> (_, level) => each => each.Ends[level].High)];
        PartFront FrontBy(Func<StageCurves, double[]> down)
        {
            var (designs, isExact) = new CurveFront(curves, down, weights, gauge.Work).Run();
            return new([.. designs.Select(design => StageCurves.InSeries(design, weights))], isExact);
        }

        return Combining.Union(Array.ConvertAll(judged, FrontBy), yardstick);
    }

    /// <summary>All designs of a stage that can exist; null if one of them has no PFD.</summary>
    private static StageDesign[]? DesignsOf(OpenStructure stage, Query query, SolveOptions options)
    {
        List<StageDesign> designs = [];
        for (var pending = new Stack<(OpenStructure Remainder, Picks Taken)>([(stage, Picks.None)]); pending.TryPop(out var branch);)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            if (Deciding.Next(branch.Remainder).FirstOrDefault() is { } decision)
            {
                foreach (var value in decision.Values.Reverse())
                    pending.Push((Deciding.Take(branch.Remainder, decision, value), branch.Taken.And(Picks.One(decision, value))));
            }
            else if (branch.Remainder.Built.IfFail([]) is [var structure])
            {
                var mean = CompiledSystem.Compile(structure, options).Bind(system =>
                    Answers.Of(system, query, options).Bind(_ => MeanUnavailability.Of(system, query.Name, query.Time, options)));
                if (mean.IsFail)
                    return null;
                designs.Add(new(Deciding.LeastCost(branch.Remainder), branch.Taken, mean.Value()));
            }
        }

        return [.. designs];
    }

    /// <summary>Whether its parameters have exact cuts at the levels.</summary>
    private static bool Reaches(StageDesign design, Level[] levels) =>
        design.Space.Parameters.All(number =>
            levels.All(level => number.Heights.Reaches(level) && Cuts.One(number, level).Provenance == Provenance.Direct));

    /// <summary>Times that serve a series of all designs of all stages at once, and so any one design.</summary>
    private static (MeanTimes Coarse, MeanTimes Fine)? TimesOf(StageDesign[][] stages, Query query, SolveOptions options)
    {
        static Structure Renamed(StageDesign design, int place) =>
            Folds.Map(design.System.Structure, part =>
                part is Unit unit ? new Unit(new($"{place}:{unit.Component.Name}", unit.Component.Behaviour), unit.Copy) : part);
        ImmutableArray<Structure> designs = [.. stages.SelectMany(stage => stage).Select(Renamed)];
        var found = CompiledSystem
            .OfTwoDesigns([new AtLeast(designs.Length, designs)], options)
            .Bind(all => MeanUnavailability.Of(all[0], query.Name, query.Time, options));
        if (found.IsFail)
            return null;

        var (system, mission) = found.Value();
        var box = ImmutableArray.CreateRange(system.Inputs.Numbers, Cuts.OuterSupport);
        var span = NearbyMean.Spanning([.. box.Select(side => side.Low)], [.. box.Select(side => side.High)]);
        MeanTimes Times(bool isFine) => new(mission.IsLongRun, [.. mission.Nodes(critical: null, span, isFine)]);
        var fine = Times(isFine: true);
        return (double)fine.Nodes.Length * designs.Length > MostValues ? null : (Times(isFine: false), fine);
    }

    /// <summary>Each design's directions; null if one lacks some, or if a parameter pulls two stages in opposite ways.</summary>
    private static Dictionary<StageDesign, Effect[]>? DirectionsOf(StageDesign[][] stages, MeanTimes times, SolveOptions options)
    {
        static double[] Each(IEnumerable<double[]> curves, Func<double, double, double> join) =>
            curves.Aggregate((one, other) => [.. one.Zip(other, join)]);
        var allWork = new Lazy<double>(() =>
            Each(stages.Select(stage => Each(stage.Select(design => design.LeastUp(times)), Math.Min)), (x, y) => x * y).Min());
        var ofEach = options with { SearchEffort = options.SearchEffort * Math.Min(1, Proofs / stages.Sum(stage => stage.Length)) };

        Dictionary<StageDesign, Effect[]> directions = [];
        foreach (var design in stages.SelectMany(stage => stage))
        {
            if (design.Directions(times, allWork, ofEach) is not { } effects)
                return null;
            directions[design] = effects;
        }

        var uses =
            from stage in stages
            from design in stage
            from place in Enumerable.Range(0, directions[design].Length)
            where directions[design][place] != Effect.None
            group (Stage: stage, Effect: directions[design][place]) by (object?)design.Space.Names[place] ?? design.Space.Parameters[place];
        var isTied = uses.Any(use => use.DistinctBy(each => each.Stage).Count() > 1 && use.DistinctBy(each => each.Effect).Count() > 1);
        return isTied ? null : directions;
    }
}
