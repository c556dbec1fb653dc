using IfrFunctional.Core.Designs.Means;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Queries;

namespace IfrFunctional.Core.Designs;

/// <summary>
/// Divides the question for a front into the same question for smaller parts, as far as the measure allows.
/// </summary>
internal sealed class Division(Gauge gauge, Sharing sharing)
{
    // Decisions that tie the independent parts together are tried one by one, up to so many ways to take them.
    private const int MostBranches = 256;

    private readonly Dictionary<(object Part, Yardstick, Wanted), Question> asked = [];
    private readonly Composition composition = gauge.Objective.Composition;

    private bool IsChance => composition is Composition.Chance or Composition.Survival;

    public PartFront Solve(OpenStructure whole, Yardstick yardstick, Wanted wanted)
    {
        var steps = new Dictionary<Question, Step>();
        var fronts = new Dictionary<Question, PartFront>();
        var top = Ask(whole, yardstick, wanted);
        foreach (var question in Walk.PostOrder([top], question => (steps[question] = Divide(question)).Parts))
        {
            var step = steps[question];
            PartFront[] inner = [.. step.Parts.Select(part => fronts[part])];
            var refused = step.OnlyGuesses ? null : Array.Find(inner, front => !front.Problems.IsEmpty);
            fronts[question] = refused ?? step.Combine(inner);
        }

        return fronts[top];
    }

    // A part that several designs have in common is solved once.
    private Question Ask(OpenStructure part, Yardstick yardstick, Wanted? wanted = null)
    {
        var question = new Question(part, yardstick, wanted ?? new());
        var key = (part, yardstick, question.Wanted);
        return asked.TryAdd(key, question) ? question : asked[key];
    }

    private Step Divide(Question question)
    {
        var (part, yardstick) = (question.Part, question.Yardstick);

        // With repair, a parallel block outlives the first failures of both its parts, so their reliabilities do not
        // give its own.
        var isInstant = part.IsOpen && IsChance && (composition == Composition.Chance || !Sharing.HasRepair(part));
        var step = part switch
        {
            Choice choice => Branches(question, choice.Decision),
            Assembly { IsOpen: true, Joint.Kind: JointKind.Name } => new(
                [Ask(part.Parts[0], yardstick, question.Wanted)],
                only => only[0]),
            Assembly { IsOpen: true, Joint.Kind: JointKind.Series } series
                when IsChance || composition == Composition.Sum => Independent(
                question,
                series,
                sharing,
                SeriesRule(yardstick)),
            Assembly { Joint.Kind: JointKind.Parallel } parallel when isInstant => Independent(
                question,
                parallel,
                sharing,
                Combining.InParallel),
            Assembly { Joint.Kind: JointKind.Not } when isInstant => new(
                [Ask(part.Parts[0], yardstick.Reversed)],
                only => only[0].Select(design => design with { Rating = design.Rating.Complement() })),
            _ => null,
        };
        return step
            ?? (isInstant ? Entangled(question) : null)
            ?? Averaged(question)
            ?? Guessed(question)
            ?? new([], _ => Search(question, []));
    }

    private PartFront Search(Question question, IReadOnlyList<Picks> guesses) =>
        new DesignSearch(question.Part, gauge, question.Yardstick, question.Wanted).Run(guesses);

    /// <summary>One question for each value of a decision.</summary>
    private Step Branches(Question question, Decision decision) =>
        new(
            [
                .. decision.Values.Select(value =>
                    Ask(Deciding.Take(question.Part, decision, value), question.Yardstick, question.Wanted)),
            ],
            fronts =>
                Combining.Union(
                    [
                        .. fronts.Zip(decision.Values, (front, value) =>
                            front.Select(design => design with { Picks = Picks.One(decision, value).And(design.Picks) })),
                    ],
                    question.Yardstick));

    // Exact for chances and hazards. Other measures only nearly add up in series, or their reciprocals do.
    private Func<WithComplement, WithComplement, WithComplement> SeriesRule(Yardstick yardstick) =>
        IsChance ? Combining.InSeries
        : yardstick.WantsMore ? Combining.ReciprocalSum
        : Combining.Sum;

    /// <summary>The PFD of a series, from the curves of its stages.</summary>
    private Step? Averaged(Question question)
    {
        if (
            gauge.Objective.Query is not PfdQuery
            || question.Part is not Assembly { Joint.Kind: JointKind.Series } series
            || Deciding.Count(series) <= DesignSearch.FewDesigns)
        {
            return null;
        }

        var stages = Sharing.OfComponents.Groups(MembersOf(series)).ConvertAll(group => Together(series, group));
        return stages.Count > 1 && MeanFront.Of(stages, gauge, question.Yardstick) is { } front ? new([], _ => front) : null;
    }

    /// <summary>
    /// A search that starts from the front which a series would have if its parts could be judged apart.
    /// </summary>
    private Step? Guessed(Question question)
    {
        if (
            question.Part is not Assembly { Joint.Kind: JointKind.Series } series
            || Deciding.Count(series) <= DesignSearch.FewDesigns)
        {
            return null;
        }

        var guess = Independent(question, series, Sharing.OfComponents, SeriesRule(question.Yardstick));
        return guess is null
            ? null
            : new(
                guess.Parts,
                fronts => Search(question, [.. guess.Combine(fronts).Candidates.Select(design => design.Picks)]),
                OnlyGuesses: true);
    }

    /// <summary>
    /// One question for each group of a series or a parallel block that shares nothing with the others.
    /// </summary>
    private Step? Independent(
        Question question,
        Assembly whole,
        Sharing by,
        Func<WithComplement, WithComplement, WithComplement> rule)
    {
        var members = MembersOf(whole);
        if (members is [not Stock and var only])
            return new([Ask(only, question.Yardstick, question.Wanted)], fronts => fronts[0]);

        var groups = by.Groups(members);
        return groups.Count == 1
            ? null
            : new([.. groups.Select(group => Ask(Together(whole, group), question.Yardstick))], fronts =>
                Combining.Product(fronts, rule, question.Yardstick, gauge.Work));
    }

    /// <summary>The parts of a series or a parallel block, with those of any such block within it.</summary>
    private static List<OpenStructure> MembersOf(Assembly whole)
    {
        bool IsOpened(OpenStructure part) =>
            part is Assembly { IsOpen: true, Joint.Kind: var kind }
            && (kind == whole.Joint.Kind || kind == JointKind.Name);
        return Walk.PostOrder<OpenStructure>([whole], part => IsOpened(part) ? part.Parts : []).FindAll(part => !IsOpened(part));
    }

    private static OpenStructure Together(Assembly whole, ImmutableArray<OpenStructure> group) =>
        group is [not Stock and var one] ? one : new Assembly(whole.Joint, group);

    /// <summary>Independent parts within any other monotone structure.</summary>
    private Step? Entangled(Question question)
    {
        var whole = question.Part;
        if (
            Deciding.Count(whole) <= DesignSearch.FewDesigns
            || Deciding.OpenParts(whole).Count * StepsFor(whole) > gauge.Work.StepsLeft)
        {
            return null;
        }

        var modules = sharing.Modules(whole);
        if (modules.Count is 0 or > Pivoting.MostParts)
            return null;

        var isModule = modules.ToHashSet<OpenStructure>(ReferenceEqualityComparer.Instance);
        var ties = Walk.PostOrder([whole], part => isModule.Contains(part) || !part.IsOpen ? [] : part.Parts)
            .Where(part => !isModule.Contains(part))
            .ToArray();
        var branches = ties.Aggregate(1.0, (product, part) => product * (part.Decision?.Size ?? 1));
        if (branches > MostBranches || branches * (1 << modules.Count) * StepsFor(whole) > gauge.Work.StepsLeft)
            return null;
        if (Deciding.Next(whole).Intersect(ties.Select(part => part.Decision)).FirstOrDefault() is { } tie)
            return Branches(question, tie);

        // A vote that lacks parts exists in no design; the search passes it over.
        if (whole.Built.IsFail || !sharing.HasOneWorstPoint(Pivoting.InState(whole, modules, 0)))
            return null;
        return new([.. modules.Select(module => Ask(module, question.Yardstick))], fronts =>
            Pivoting.Of(whole, modules, fronts, gauge, question.Yardstick));
    }

    private static double StepsFor(OpenStructure part) => (double)Deciding.Parts(part).Count * Work.StepsPerChance;

    private sealed class Question(OpenStructure part, Yardstick yardstick, Wanted wanted)
    {
        public OpenStructure Part => part;

        public Yardstick Yardstick => yardstick;

        public Wanted Wanted => wanted;
    }

    /// <summary>The smaller questions, and how their fronts give this one's.</summary>
    private sealed record Step(
        ImmutableArray<Question> Parts,
        Func<PartFront[], PartFront> Combine,
        bool OnlyGuesses = false);
}
