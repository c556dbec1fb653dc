using System.Globalization;
using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Designs;

/// <summary>The best designs of an open structure, for their cost.</summary>
public static class Fronts
{
    /// <summary>By rising cost, the designs that no other matches at the same cost or less.</summary>
    public static Validation<Problem, DesignFront> Of(
        OpenStructure open,
        Objective objective,
        SolveOptions? options = null) =>
        Solve(open, objective, new(), options)
            .Map(front => new DesignFront(
                [.. front.Candidates.Select(candidate => Reported(candidate, objective))],
                front.IsExact));

    /// <summary>
    /// The cheapest design that meets a target, the best that a budget buys, or the cheapest that meets both.
    /// </summary>
    public static Validation<Problem, DesignAnswer> Answer(
        OpenStructure open,
        Objective objective,
        double? target,
        double? budget = null,
        SolveOptions? options = null) =>
        UnlessThen(
            [
                target is { } value ? Finite("the target", value) : NoProblem,
                budget is { } most ? NotNegative("the budget", most) : NoProblem,
            ],
            () =>
            {
                var yardstick = YardstickOf(objective);
                var goal = target is { } given ? DecimalText.Typed(given) : (WithComplement?)null;
                var score = goal is { } typed ? yardstick.Score(objective.IsComplement ? typed.Swapped : typed) : goal;
                var wanted = new Wanted(score, budget ?? double.PositiveInfinity);
                return Solve(open, objective, wanted, options)
                    .Map(front =>
                    {
                        var affordable = front
                            .Candidates.Where(each => !Ties.Exceeds(each.Cost, wanted.Budget))
                            .ToArray();
                        var best = affordable.LastOrDefault();
                        var chosen = target is null
                            ? best
                            : affordable.FirstOrDefault(each => wanted.IsMetBy(yardstick.Score(each.Rating)));
                        return chosen is null
                            ? new DesignAnswer(null, Reported(best ?? front.Candidates[0], objective), front.IsExact)
                            : new DesignAnswer(Reported(chosen, objective), null, front.IsExact);
                    });
            });

    /// <summary>The structure of one of its designs, for any further measure.</summary>
    public static Validation<Problem, Structure> Build(OpenStructure open, Design design) =>
        Build(open, design.Counts, design.Choices);

    /// <summary>The structure with these counts and choices, by name.</summary>
    public static Validation<Problem, Structure> Build(
        OpenStructure open,
        IReadOnlyDictionary<string, int> counts,
        IReadOnlyDictionary<string, string> choices)
    {
        int? ValueOf(Decision decision)
        {
            var value = decision.IsChoice
                ? decision.Options.IndexOf(choices.GetValueOrDefault(decision.Name)!)
                : counts.GetValueOrDefault(decision.Name);
            return value >= decision.First && value <= decision.Last ? value : null;
        }

        static Problem Lacking(Decision decision) =>
            decision.IsChoice
                ? Bad($"the choice '{decision.Name}' is not made; give one of {string.Join(", ", decision.Options)}.")
                : Bad(
                    $"the count of '{decision.Name}' is not fixed; give one from {decision.First} to {decision.Last}.");

        var design = Deciding.Take(open, ValueOf).Remainder;
        return UnlessThen([OpenStructures.NotSingle(open), .. Deciding.Next(design).Select(Lacking)], () =>
            design.Built.Map(one => one[0]));
    }

    private static Yardstick YardstickOf(Objective objective) =>
        new(
            objective.ByNominal ? Judged.Nominal : Judged.BothCuts,
            WantsMore: objective.MoreIsBetter != objective.IsComplement);

    private static Validation<Problem, PartFront> Solve(
        OpenStructure open,
        Objective objective,
        Wanted wanted,
        SolveOptions? options)
    {
        options ??= SolveOptions.Default;
        return UnlessThen([.. CompiledSystem.Unfit(options), OpenStructures.NotSingle(open), .. Clashes(open)], () =>
            UnlessThen(Unanswerable(open, objective, options), () =>
            {
                var front = Divided(open, objective, wanted, options);
                return Unless(
                    [
                        .. front.Problems.IsEmpty && front.Candidates.Count == 0
                            ? [NoDesign(open, front)]
                            : front.Problems,
                    ],
                    () => front);
            }));
    }

    // The worse end of an (α, β)-cut is the better of the worse ends of its two cuts.
    // So its front is the union of theirs.
    private static PartFront Divided(OpenStructure open, Objective objective, Wanted wanted, SolveOptions options)
    {
        var yardstick = YardstickOf(objective);
        var isByCut =
            objective is
            { ByNominal: false, Cut: not null, Composition: not (Composition.None or Composition.Monotone) };
        Judged[] passes = isByCut ? [Judged.AlphaCut, Judged.BetaCut] : [yardstick.Judged];
        var sharing = new Sharing(SharedParameters.Ties(open, objective));
        var fronts = Array.ConvertAll(passes, judged =>
            new Division(new(objective, new(options)), sharing).Solve(open, yardstick with { Judged = judged }, wanted));
        return Array.Find(fronts, front => !front.Problems.IsEmpty) ?? Combining.Union(fronts, yardstick);
    }

    // One whole design shows what the measure refuses, and whether the heights admit the cut.
    private static IEnumerable<Option<Problem>> Unanswerable(
        OpenStructure open,
        Objective objective,
        SolveOptions options)
    {
        var least = Deciding.Take(open, decision => decision.First).Remainder.Built;
        if ((least.IsSuccess ? least : open.Built).IfFail([]) is not [var example])
            return [];
        return objective
            .Measure(example, options)
            .Match(
                number => objective.Cut is var (alpha, beta) ? Cuts.PairProblems(number.Heights, alpha, beta) : [],
                problems => [.. problems]);
    }

    private static IEnumerable<Option<Problem>> Clashes(OpenStructure open)
    {
        var parts = Deciding.Parts(open);
        var stocks = parts
            .OfType<Stock>()
            .Where(stock => stock.IsOpen || stock.Supply.UnitCost > 0)
            .Select(stock => stock.Supply.Name);
        var choices = parts.OfType<Choice>().Select(choice => choice.Decision.Name);
        var twice = stocks.CountBy(name => name).Concat(choices.CountBy(name => name)).Where(name => name.Value > 1);
        return
        [
            .. twice.Select(name =>
                Bad(
                    $"'{name.Key}' is defined twice; define it once and use that in each place, or give each its own name.")),
        ];
    }

    private static Problem NoDesign(OpenStructure open, PartFront front) =>
        front.IsExact
            ? Bad($"no design can exist: {open.Built.Problems().FirstOrDefault()?.Message ?? "widen the counts."}")
            : Limit(
                $"the budget of work ended before a design was found that can exist; raise the search effort, or narrow the counts.");

    private static Design Reported(Candidate candidate, Objective objective)
    {
        var rating = objective.IsComplement ? candidate.Rating.Complement() : candidate.Rating;

        // Fourteen digits drop the rounding of the sum.
        var cost = double.Parse(
            candidate.Cost.ToString("G14", CultureInfo.InvariantCulture),
            CultureInfo.InvariantCulture);
        return new(cost, candidate.Picks, new(rating.Nominal, rating.Nominal), rating.Cut);
    }
}
