using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Formats.Solving;

/// <summary>Turns a request into numbers, and refuses what cannot be had before any of them is cut.</summary>
internal sealed class Plan(Model model, AnalysisRequest request, SolveOptions options)
{
    private readonly List<Problem> problems = [];

    public HashSet<string> Notes { get; } = [];

    public static Band BandOf(Block block, Measure measure, IEnumerable<double> times, SolveOptions? options) =>
        measure.Kind() is { IsTimed: true } kind
            ? block.Ask(kind.Example, times, options)
            : throw Refusal.Bad($"{measure.Kind().Name} has no band over time; give one time.");

    /// <summary>One result for each top, measure and time, in that order.</summary>
    public IReadOnlyList<Result> Results()
    {
        var asked = Questions().ToArray();
        CheckSize(asked.Sum(each => (long)each.Kind.Asks(each.Question).Count()));
        if (request.Age is { } age)
            Notes.Add(NoteOnAge(age));
        if (request.Summaries)
            Notes.Add("Each summary, the expected value too, is one figure for a whole band, and not a statistical mean.");

        var answers = new List<(Question Question, MeasureKind Kind, Series Series)>();
        foreach (var (question, kind) in asked)
            Gather(() => answers.Add((question, kind, Rigour.Checked(question, kind).Answer(question))));
        CheckCuts(answers.SelectMany(answer => answer.Series.Results));
        if (problems.Count > 0)
            throw new IfrException(problems.Distinct());

        var cutting = new Cutting(request, options);
        return
        [
            .. from answer in answers
            let whyEmpty = answer.Series.Results is [var first, ..] ? HeightRemarks.Of(answer.Question, first.Value.Heights) : null
            from result in cutting.Cut(answer.Series)
            select OrderRemarks.Added(answer.Question, answer.Kind.Finish(answer.Question, result)) with { WhyEmpty = whyEmpty },
        ];
    }

    /// <summary>The first measure of each top that has one.</summary>
    public IEnumerable<(Question Question, MeasureKind Kind)> FirstQuestions()
    {
        var asked = Questions();
        return problems.Count > 0 ? throw new IfrException(problems) : asked.DistinctBy(each => each.Question.Top.Name);
    }

    private string NoteOnAge(double age) =>
        $"The system is known not to have failed by the age {$"{NumberText.Exact(age)} {model.TimeUnit}".TrimEnd()}, and all times count from then.";

    private List<(Question Question, MeasureKind Kind)> Questions()
    {
        var (asked, lacking) = (new List<(Question Question, MeasureKind Kind)>(), new Dictionary<Measure, Top>());
        foreach (var (top, measure) in model.Tops.SelectMany(top => MeasuresOf(top).Select(measure => (top, measure))))
        {
            if (SumMeasures.KindOf(top, measure, request.Instant) is { } kind)
                asked.Add((new(model, kind.IsDirect && request.Age is null ? top : top.WithWideRates ?? top, request, options), kind));
            else
                lacking.TryAdd(measure, top);
        }

        // A model may have a system beside its outcomes, and each answers what it can.
        foreach (var (measure, top) in lacking)
        {
            if (asked.Exists(each => each.Kind.Measure == measure))
                Notes.Add($"Some results are left out: {SumMeasures.Lack(top, measure)}.");
            else
                problems.Add(new($"{SumMeasures.Lack(top, measure)}; ask for that, or choose a part with {Remedy.Tops}."));
        }

        Notes.UnionWith(SumMeasures.NotesOnFailureModels(model, asked.Select(each => each.Kind)));
        return asked;
    }

    private IEnumerable<Measure> MeasuresOf(Top top)
    {
        Measure[] added =
        [
            .. request.Between.Take(1).Select(_ => Measure.Between),
            .. request.LifeAt.Take(1).Select(_ => Measure.Life),
        ];
        if (request.Instant && request.Measures.Any(measure => measure is Measure.Pfd or Measure.Pfh))
        {
            throw Refusal.Bad(
                $"pfd and pfh are means, and have no value at an instant; leave {Remedy.Instant} out, or ask for unavailability or frequency.");
        }

        if (request.Measures.Count > 0)
            return request.Measures.Concat(added).Distinct();

        var defaults = AnalysisRequest.DefaultMeasures(model, top.Block);
        if (request.Instant && defaults is [Measure.Pfd])
            defaults = [Measure.Unavailability];
        if (request.Age is not null && defaults is [Measure.Pfd or Measure.Availability])
            return [model.Times.Count > 0 ? Measure.Reliability : Measure.Mttf, .. added];
        if (options.Rigorous && defaults.Contains(Measure.Mttf))
        {
            Notes.Add("The MTTF is left out, since an integral has no rigorous bounds.");
            defaults = [.. defaults.Where(measure => measure != Measure.Mttf)];
        }

        if (
            added.Length == 0
            || model.Times.Count > 0
            || Census.Of(top.Block) is not { HasLifetime: true, HasRepair: false })
        {
            return [.. defaults, .. added];
        }

        Notes.Add($"No time is given, so the {defaults[0].Kind().Name} is left out.");
        return [.. defaults.Skip(1), .. added];
    }

    private void CheckSize(long results)
    {
        var levels = request.LevelCount;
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

    // A pair that the heights do not admit is refused by the number, before any work.
    private void CheckCuts(IEnumerable<Result> results)
    {
        foreach (var number in results.Select(result => result.Value).DistinctBy(number => number.Heights))
        {
            foreach (var (alpha, beta) in request.Cuts.Where(cut => !number.Heights.Admits(cut.Alpha, cut.Beta)))
                Gather(() => number.Cut(alpha, beta));
        }
    }

    private void Gather(Action step)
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
}
