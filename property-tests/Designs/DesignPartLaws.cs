using IfrFunctional.Core.Designs;

namespace IfrFunctional.PropertyTests.Designs;

/// <summary>The parts of a search for designs.</summary>
internal static class DesignPartLaws
{
    private static readonly Yardstick More = new(Judged.BothCuts, WantsMore: true);

    public static Law StaircaseIsTheParetoFront { get; } = new Claim(
        "In whatever order its points come, a staircase holds those that no other matches. Costs and scores that differ only by rounding are equal.",
        "step ⇔ no cheaper point scores as high")
        .ForAllSeeds(random =>
        {
            var (size, isNearOne) = (random.Pick(0.01, 1e-20), random.OneIn(2));
            WithComplement Small(int steps) => WithComplement.Of(steps * size * (1 + (1e-15 * random.Next(3))));
            WithComplement Score(int rank) => isNearOne ? Small(20 - rank).Swapped : Small(1 + rank);
            double Cost(int tenths) => tenths * 0.1 * (1 + (1e-15 * random.Next(3)));
            var points = Several(random.Next(1, 25), _ => (Cost: random.Next(1, 12), Rank: random.Next(12)));
            bool IsMatched(int cost, int rank) => points.Any(other => other.Cost <= cost && other.Rank >= rank);
            var front = points.Distinct().Where(point => !IsMatched(point.Cost - 1, point.Rank) && !IsMatched(point.Cost, point.Rank + 1)).Order();

            Staircase<(int, int)> added = new(), appended = new();
            foreach (var point in points)
                added.Add(Cost(point.Cost), Score(point.Rank), point);
            foreach (var point in points.OrderBy(point => point.Cost))
                appended.Append(Cost(point.Cost), Score(point.Rank), point);
            Same("the added steps", added.Items, front);
            Same("the appended steps", appended.Items, front);
            var (cost, rank) = (random.Next(0, 13), random.Next(13));
            Is("whether a point is matched", added.Matches(Cost(cost), Score(rank)), IsMatched(cost, rank));
        });

    public static Law DecisionsLeadToEachDesignOnce { get; } = new Claim(
        "Taking decisions one by one leads to as many designs as are counted. None costs less than the least cost, or works where the optimist fails.",
        "cost ≥ least; design ≤ optimistic")
    { Cost = 4 }
        .ForAllSeeds(random =>
        {
            var names = 0;
            OpenBlock Stock() => OpenBlock.Units(Unit(names++, random), random.Next(1, 9), random.Next(1, 3), random.Next(2, 4));
            OpenBlock Part(int depth) => random.Next(depth == 0 ? 2 : 6) switch
            {
                0 => OpenBlock.Parallel(Stock()),
                1 => OpenBlock.AtLeast(2, Stock(), Unit(names++, random)),
                2 => OpenBlock.Choose($"choice {names++}", ("one", Part(depth - 1)), ("other", Part(depth - 1))),
                3 => OpenBlock.Series(Part(depth - 1), Part(0), Unit(names++, random)),
                4 => OpenBlock.Not(Part(depth - 1)),
                _ => OpenBlock.AtLeast(2, Part(depth - 1), Unit(names++, random), Unit(names++, random)),
            };
            static double Chance(Core.Structures.Structure structure) => new Block(structure).Reliability(1).Nominal();

            OpenStructure[] Designs(OpenStructure open)
            {
                if (Deciding.Next(open).FirstOrDefault() is not { } decision)
                    return [open];
                OpenStructure[] all = [.. decision.Values.SelectMany(value => Designs(Deciding.Take(open, decision, value)))];
                None.Equal("the count", Deciding.Count(open), all.Length);
                None.AtMost("the least cost", Deciding.LeastCost(open), all.Min(Deciding.LeastCost));
                Tolerance.Chance.AtLeast("the optimist's chance", Chance(Optimism.Of(open)), all.Max(design => Chance(design.Built.IfFail([])[0])));
                return all;
            }

            Designs(Part(2).Structure);
            var (shared, own) = (random.Next(1, 9), random.Next(1, 9));
            var (pool, extra) = (OpenBlock.Units(Unit(90, random), shared), OpenBlock.Units(Unit(91, random), own, 2, 3));
            OpenBlock Choice(string name) => OpenBlock.Choose(name, ("alone", pool), ("helped", OpenBlock.Parallel(pool, extra)));
            None.Equal("the least cost of a pool", Deciding.LeastCost(OpenBlock.Series(Choice("one"), Choice("other")).Structure), shared);
            None.Equal("that of a pool that is bought", Deciding.LeastCost(OpenBlock.Series(Choice("one"), pool, extra).Structure),
                shared + (2 * own));
        });

    public static Law ProductKeepsToItsBudget { get; } = new Claim(
        "Two fronts are paired whole while the budget has that many comparisons. Otherwise they are thinned evenly, and the result is marked.",
        "pairs ≤ budget ⇒ exact")
    { Cost = 10 }
        .ForAllSeeds(random =>
        {
            var (length, effort) = (random.Next(101, 140), random.Between(1e-4, 1e-3));
            static Rating Rated(double value) => new(WithComplement.Of(value), Cut.Between(value, 2 * value), Cut.Between(value, 2 * value));
            var front = new PartFront(Several(length, i => new Candidate(i, Picks.None, Rated(i + 1))), IsExact: true);
            var work = new Work(new() { SearchEffort = effort });
            PartFront Product() => Combining.Product([front, front], Combining.Sum, More, work);

            var whole = Product();
            Same("the costs", whole.Candidates.Select(each => each.Cost), Several((2 * length) - 1, i => (double)i));
            Is("the mark", whole.IsExact, true);
            Demand(work.Affords((long)(1e9 * effort) - (length * length) - 1) && work.Affords(10_000), $"the budget is less than it should be");
            Is("the mark once the budget is spent", Product().IsExact, false);
            Is("the mark of a product", Combining.Product([front, front with { IsExact = false }], Combining.Sum, More, new(new())).IsExact, false);
            Is("the mark of a union", Combining.Union([whole, whole with { IsExact = false }], More).IsExact, false);
            None.Equal("the longest front", work.LongestFront(4), Math.Floor(2e7 * effort / 4));
            var (step, most) = (random.Next(2, 9), random.Next(2, 9));
            Same("a short front", Combining.Thinned([1, 2, 3], most + 3), [1, 2, 3]);
            Same("a thinned front", Combining.Thinned(Several(((most - 1) * step) + 1, i => i), most), Several(most, i => i * step));
        });

    public static Law ImprovingFindsTheGreedyFront { get; } = new Claim(
        "Where all units cost the same, a search that has no bound and cannot list all designs still finds the best of each cost, unit by unit.",
        "best(c + 1) = best(c) with the unit that gains most")
    { Cost = 25 }
        .ForAllSeeds(random =>
        {
            const int Stages = 4, Most = 6;

            var units = Several(Stages, i => Unit(i, random));
            var open = OpenBlock.Series(units.Select(unit => OpenBlock.Parallel(OpenBlock.Units(unit, 1, 1, Most))));
            var goal = Goal.Of((system, options) => system.Reliability(1, options), moreIsBetter: true);
            var front = new DesignSearch(open.Structure, new(goal.Objective, new(new() { SearchEffort = 0.04 })), More, new()).Run([]);
            Is("the mark and the length", (front.IsExact, front.Candidates.Count), (false, (Stages * (Most - 1)) + 1));

            var (fails, counts) = (Array.ConvertAll(units, unit => unit.Unreliability(1).BetaCut(1).Upper), Several(Stages, _ => 1));
            double Works(int stage, int more = 0) => 1 - Math.Pow(fails[stage], Math.Min(Most, counts[stage] + more));
            foreach (var design in front.Candidates)
            {
                Tail.Equal($"the value for {design.Cost}", design.Rating.Cut.Lower,
                    Several(Stages, stage => Works(stage)).Aggregate((x, y) => x * y));
                counts[Enumerable.Range(0, Stages).MaxBy(stage => Works(stage, more: 1) / Works(stage))]++;
            }
        });

    public static Law AnswerIsReadFromTheFront { get; } = new Claim(
        "The answer to a budget, a target or both is what the whole front says. Where there is none, the closest design is the best that is affordable.",
        "answer = first { d ∈ front : cost ≤ budget, meets target }")
    { Cost = 10 }
        .ForAllSeeds(random =>
        {
            var (isLess, supply) = (random.OneIn(2), Unit(9, random));
            var stocks = Several(3, i => OpenBlock.Units(Unit(i, random), random.Next(1, 6), 1, random.Pick(3, 5)));
            var open = OpenBlock.Parallel(OpenBlock.Series(OpenBlock.AtLeast(2, stocks[0], stocks[1]), supply),
                OpenBlock.AtLeast(2, stocks[2], supply));
            var goal = isLess ? Goal.Of((system, options) =>
                system.Unreliability(1, options), moreIsBetter: false, isMonotone: true) : Goal.Reliability(1);
            goal = random.OneIn(2) ? goal.AtCut(0.6, random.Pick(0.1, 0.4)) : goal;
            var front = open.Front(goal).Designs;

            var (aim, budget) = (random.Pick([.. front]), random.Pick([.. front]).Cost - random.Pick(0, 0.5));
            var target = isLess ? aim.Cut.Upper * (1 + 1e-9) : aim.Cut.Lower * (1 - 1e-9);
            var best = front.LastOrDefault(design => design.Cost <= budget);
            var (both, bought) = (open.Cheapest(goal, target, budget), open.Best(goal, budget));
            Is("the answer to both", (both.Design?.Cost, both.Closest?.Cost),
                aim.Cost <= budget ? (aim.Cost, null) : (null, (best ?? front[0]).Cost));
            Is("the answer to the budget", (bought.Design?.Cost, bought.Closest?.Cost), (best?.Cost, best is null ? front[0].Cost : null));
            Is("the marks", (both.IsExact, bought.IsExact), (true, true));
            Demand(front.Zip(front.Skip(1), (x, y) => isLess ? x.Cut.Upper > y.Cut.Upper : x.Cut.Lower < y.Cut.Lower)
                .All(gains => gains), $"no gain");
        });

    public static Law PartsAreIndependentJustWhenTheyShareNothing { get; } = new Claim(
        "Parts fall into the groups that share no unit and no tie. A parameter ties units only if it can pull them apart: by itself, under a NOT, or in a hazard.",
        "tie ⇔ not one direction")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var (load, duty) = (FuzzyNumber.Interval(1, 2).Named("load"), FuzzyNumber.Interval(0.1, 0.8).Named("duty"));
            var (fixedShare, supply, addedUnit) = (FuzzyNumber.Crisp(0.3).Named("share"), Unit(90, random), Unit(91, random));
            OpenBlock Stage(string name, FuzzyNumber rate) =>
                OpenBlock.Parallel(OpenBlock.Units(Block.Component(name, Failure.Exponential(rate)), 1, 1, 2));
            var (isNegated, isHazard, hasDuty) = (random.OneIn(3), random.OneIn(3), random.OneIn(2));
            OpenBlock[] parts =
            [
                Stage("a", load), Stage("b", 2 * load), Stage("c", hasDuty ? duty : fixedShare), Stage("d", 1 - (hasDuty ? duty : fixedShare)),
                OpenBlock.Series(Stage("e", 1), supply), OpenBlock.Parallel(Stage("f", 1), supply, addedUnit),
                OpenBlock.Monotone(own => Block.Series(own[0], addedUnit), Stage("g", 1)),
                !isNegated ? Stage("h", 1) : random.OneIn(2) ? OpenBlock.Not(Stage("h", 1)) : FaultTree.Not(Unit(92, random)),
            ];
            var whole = OpenBlock.AtLeast(2, parts).Structure;
            var sharing = new Sharing(SharedParameters.Ties(whole, (isHazard ? Goal.Hazard(1) : Goal.Reliability(1)).Objective));
            int[] sizes = [.. isNegated || isHazard ? [2] : new[] { 1, 1 }, .. hasDuty ? [2] : new[] { 1, 1 }, 3, 1];
            Same("the sizes of the groups", sharing.Groups([.. parts.Select(part => part.Structure)]).Select(group => group.Length), sizes);
            var alone = sizes.Count(size => size == 1) - (parts[^1].Structure.IsOpen ? 0 : 1);
            Is("the modules", sharing.Modules(whole).Count, alone + 3);
            Is("whether there is one worst point", sharing.HasOneWorstPoint(whole.Built.IfFail([])[0]), sizes.Length == 6);
        });

    private static Block Unit(int number, Random random)
    {
        var rate = random.Between(0.2, 1.5);
        return Block.Component($"unit {number}", Failure.Exponential(FuzzyNumber.Triangular(0.7 * rate, rate, 1.3 * rate, (0.1 * rate, 2 * rate))));
    }
}
