namespace IfrFunctional.Formats;

/// <summary>Results that are not worked out yet. Those of a band are cut together, in one pass.</summary>
internal sealed record Series(IReadOnlyList<Result> Results, Band? Band = null);

/// <summary>Turns a request into numbers, refuses what cannot be had before any is cut, and then cuts each as few times as it can.</summary>
internal sealed class Plan(Model model, AnalysisRequest request, SolveOptions options)
{
    private readonly int levels = request.Levels ?? 11;

    public HashSet<string> Notes { get; } = [];

    public static Band BandOf(Block block, Measure measure, IEnumerable<double> times, SolveOptions? options) => measure switch
    {
        Measure.Reliability => block.ReliabilityBand(times, options),
        Measure.Unreliability => block.ReliabilityBand(times, options).Complement(),
        Measure.Availability => block.AvailabilityBand(times, options),
        Measure.Unavailability => block.AvailabilityBand(times, options).Complement(),
        _ => block.HazardBand(times, options),
    };

    public IReadOnlyList<Series> Series()
    {
        var asked = model.Tops.SelectMany(top => MeasuresOf(top.Block).Select(measure => (top, measure))).ToArray();
        CheckSize(asked.Sum(each => each.measure switch
        {
            Measure.Mttf => 1L,
            Measure.Between => request.Between.Count,
            Measure.Life => request.LifeAt.Count,
            _ => Math.Max(1, model.Times.Count),
        }));

        var (series, problems) = (new List<Series>(), new List<Problem>());
        void Gather(Action step)
        {
            try
            {
                step();
            }
            catch (IfrException refusal) when (!refusal.IsLimit)
            {
                problems.AddRange(refusal.Problems);
            }
        }

        foreach (var (top, measure) in asked)
            Gather(() => series.Add(Numbers(top, measure)));

        // A pair that the heights do not admit is refused by the number, before any work.
        foreach (var number in series.SelectMany(each => each.Results).Select(result => result.Value).DistinctBy(number => number.Heights))
        {
            foreach (var (alpha, beta) in request.Cuts.Where(cut => !number.Heights.Admits(cut.Alpha, cut.Beta)))
                Gather(() => number.Cut(alpha, beta));
        }

        return problems.Count == 0 ? series : throw new IfrException(problems.Distinct());
    }

    public IEnumerable<Result> Evaluate(Series series)
    {
        double[] grid = [.. Enumerable.Range(0, levels).Select(i => (double)i / (levels - 1))];
        Level[] wanted =
        [
            .. grid.Select(Level.Alpha),
            .. grid.Select(Level.Beta),
            .. request.Cuts.SelectMany(cut => new[] { Level.Alpha(Math.Min(1, cut.Alpha)), Level.Beta(Math.Min(1, cut.Beta)) }),
        ];
        var mu = series.Results.Min(result => result.Value.Heights.Mu);
        wanted = mu == 1 ? wanted : [.. wanted, Level.Alpha(mu)];
        var cuts = series.Band?.Cuts(wanted) ?? [.. series.Results.Select(result => result.Value.Cuts(wanted))];
        return series.Results.Select((result, i) => Filled(result, grid, cuts[i], mu == 1 ? cuts[i][levels - 1] : cuts[i][^1]));
    }

    private Result Filled(Result result, double[] grid, IReadOnlyList<Cut> cuts, Cut core)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        var (number, isExact) = (result.Value, cuts.All(cut => cut.IsExact));
        (double Value, Grade Grade)[] grades = [.. request.Grades.Select(value => (value, number.Grade(value)))];
        (double Value, Exceedance Chance)[] targets = [.. request.Targets.Select(value => (value, number.AtLeast(value)))];
        return result with
        {
            IsExact = isExact && grades.All(each => each.Grade.IsExact) && targets.All(each => each.Chance.IsExact),
            Nominal = number.Nominal(),
            Core = core,
            Levels = [.. grid.Select((level, i) => (level, cuts[i], cuts[levels + i]))],
            Cuts = [.. request.Cuts.Select((cut, i) => (cut.Alpha, cut.Beta, cuts[2 * (levels + i)].Intersect(cuts[(2 * (levels + i)) + 1])))],
            Grades = grades,
            Targets = targets,
            Expected = isExact && number.TryExpected(out var expected) ? expected : null,
        };
    }

    private IEnumerable<Measure> MeasuresOf(Block part)
    {
        Measure[] added = [.. request.Between.Take(1).Select(_ => Measure.Between), .. request.LifeAt.Take(1).Select(_ => Measure.Life)];
        if (request.Measures.Count > 0)
            return request.Measures.Concat(added).Distinct();
        var defaults = AnalysisRequest.DefaultMeasures(model, part);
        if (added.Length == 0 || model.Times.Count > 0 || Census.Of(part) is not { HasLifetime: true, HasRepair: false })
            return [.. defaults, .. added];
        Notes.Add($"No time is given, so the {defaults[0].ToString().ToLowerInvariant()} is left out.");
        return [.. defaults.Skip(1), .. added];
    }

    private void CheckSize(long results)
    {
        if (levels < 2)
            throw Refusal.Bad($"the number of levels is {levels}; give 2 or more.");
        if (levels > Limits.Levels)
            throw Refusal.Limit($"there are more levels than the limit of {Limits.Levels:N0}; ask for fewer.");
        if (results * (levels + request.Cuts.Count) > Limits.Cuts)
        {
            throw Refusal.Limit(
                $"{results:N0} results at {levels + request.Cuts.Count:N0} levels pass the limit of {Limits.Cuts:N0} on levels × results; ask for fewer levels, times or measures.");
        }
    }

    private Series Numbers(Top top, Measure measure)
    {
        var block = top.Block;
        Result Of(FuzzyNumber value) => new(measure, top.Name, value);
        Series Over(Band band) => new([.. band.Values.Select((value, i) => Of(value) with { Time = band.Times[i] })], band);
        return measure switch
        {
            Measure.Mttf => new([Of(block.Mttf(options))]),
            Measure.Between when request.Between.Count == 0 =>
                throw Refusal.Bad($"the measure between needs its window of time; give it, as in --between 100,200."),
            Measure.Between => new(
                [.. request.Between.Select(window => Of(block.Between(window.From, window.To, options)) with { Between = window })]),
            Measure.Life when request.LifeAt.Count == 0 =>
                throw Refusal.Bad($"the measure life needs the reliability at which life ends; give it, as in --life-at 0.9."),
            Measure.Life => new([.. request.LifeAt.Select(reliability => Of(block.Life(reliability, options)) with { At = reliability })]),
            _ when model.Times.Count > 0 => Over(BandOf(block, measure, model.Times, options)),
            _ => new([Of(measure switch
            {
                Measure.Reliability => block.Reliability(null, options),
                Measure.Unreliability => block.Unreliability(null, options),
                Measure.Availability => block.Availability(null, options),
                Measure.Unavailability => block.Unavailability(null, options),
                _ when Census.Of(block) is { HasLifetime: true, HasRepair: false } =>
                    throw Refusal.Bad($"hazard changes with time, but no time is given; give one (--time, or times: in a model file)."),

                // Where no unit ages, the hazard is the same at every time.
                _ => block.Hazard(1, options),
            })]),
        };
    }
}
