using IfrFunctional.Core.Designs;

namespace IfrFunctional.PropertyTests.Designs;

/// <summary>A search for designs, under measures that are made to need one part of it each.</summary>
internal static class DesignSearchLaws
{
    private const int Most = 5;

    private static readonly Yardstick More = new(Judged.BothCuts, WantsMore: true);

    public static Law BoundIsUsedJustWhereItIsPromised { get; } = new Claim(
        "With no promise, a search measures every design, and has the front of any measure. A monotone one lets it skip some, and a target more.",
        "measured(target) < measured(monotone) < measured(any) = designs")
    { Cost = 25 }
        .ForAllSeeds(random =>
        {
            // The first stage is weak and the others are dear, so a branch with a poor first stage is beaten whole.
            var problem = new Stages([random.Between(0.3, 0.4), random.Between(0.95, 0.98), random.Between(0.95, 0.98)], [1, 3, 4]);
            var measured = 0;
            Goal Counting(Func<double, double> ofChance, bool isMonotone) => Goal.Of(
                (system, _) =>
                {
                    measured += system.Structure.Parts.Count(part => part is not Core.Structures.Constant && part.Parts.Length > 0) == 3 ? 1 : 0;
                    return ofChance(system.Reliability().Nominal());
                },
                moreIsBetter: true,
                isMonotone);
            int Measured(Action search)
            {
                measured = -1;
                search();
                return measured;
            }

            static double Rough(double chance) => (1 - chance) * (2 + Math.Sin(1e4 * chance));
            None.Equal("the designs measured", Measured(() => problem.HasFront(Counting(Rough, false), Rough)), Math.Pow(Most, 3));
            var bounded = Measured(() => problem.HasFront(Counting(chance => chance, true), chance => chance));
            None.AtMost("the designs measured with a bound", bounded, 0.8 * Math.Pow(Most, 3));
            var target = problem.Listed().First(design => design.Cost == 10).Chance * (1 - 1e-9);
            None.AtMost("those for a target", Measured(() => problem.Open.Cheapest(Counting(chance => chance, true), target)), 12);
        });

    public static Law RepairedPairIsMeasuredWhole { get; } = new Claim(
        "A repaired pair outlives the first failure of each of its units, so a design's reliability is that of the pair's own chain.",
        "R = (s₁·e^(s₂t) − s₂·e^(s₁t))/(s₁ − s₂), s² + (3λ + μ)·s + 2λ² = 0")
    { Cost = 10 }
        .ForAllSeeds(random =>
        {
            var (rate, time) = (random.Between(0.05, 0.5), random.Between(1, 10));
            Block Pump(string name, double itsRate) => Block.Component(name, Failure.Repairable(itsRate, 1));
            OpenBlock Make(string side) => OpenBlock.Choose(
                side, ("good", OpenBlock.Units(Pump($"good {side}", rate), 2)), ("poor", OpenBlock.Units(Pump($"poor {side}", 2 * rate), 1)));
            var best = OpenBlock.Parallel(Make("left"), Make("right")).Front(Goal.Reliability(time)).Designs[^1];

            var (sum, product) = ((3 * rate) + 1, 2 * rate * rate);
            var fast = -(sum + Math.Sqrt((sum * sum) - (4 * product))) / 2;
            var slow = product / fast;
            Tail.Equal("the best design", best.Nominal, ((slow * Math.Exp(fast * time)) - (fast * Math.Exp(slow * time))) / (slow - fast));
        });

    public static Law DoubtfulDesignsAreMeasuredInFull { get; } = new Claim(
        "A quick look may leave a design in doubt, and a full one then decides. A doubt that stays, or a refusal of any one design, is reported.",
        "front(quick, then full) = front(full)")
    { Cost = 10 }
        .ForAllSeeds(random =>
        {
            var problem = new Stages([random.Between(0.3, 0.6), random.Between(0.3, 0.6)], [random.Next(1, 4), random.Next(1, 4)]);
            Goal Blurred(double sharpFrom) => Goal.Of(
                (system, options) =>
                {
                    var (chance, blur) = (system.Reliability().Nominal(), random.Between(0.01, 0.3));
                    var cut = Cut.Between(chance - blur, chance + blur, Provenance.Enclosure).Attaining(Cut.Between(chance, chance));
                    return options.SearchEffort >= sharpFrom
                        ? chance
                        : new FuzzyNumber(new Computed([FuzzyNumber.Crisp(chance).Number], cuts => CutTable.Of(cuts.Count, _ => cut)));
                },
                moreIsBetter: true);

            problem.HasFront(Blurred(sharpFrom: 0.5), chance => chance);
            Is("the mark of a doubt that stays", problem.Open.Front(Blurred(sharpFrom: 2)).IsExact, false);
            var (quick, full) = (Score(isQuick: true), Score(isQuick: false));
            Is("which looks are final", (quick.IsExact, quick.Rating is null, full.IsExact, full.Rating is null), (false, true, true, false));
            Scored Score(bool isQuick) =>
                new Gauge(Blurred(0.5).Objective, new(new())).Score(problem.Open.Structure.Built.IfFail([])[0], More, isQuick)
                    .Match(x => x, _ => null!);

            var odd = random.Pick([.. problem.Listed().Skip(1).SkipLast(1)]).Chance;
            var picky = Goal.Of((system, _) =>
                system.Reliability(Math.Abs(system.Reliability().Nominal() - odd) < 1e-12 ? -1 : 1), moreIsBetter: true);
            IsRefused("the time", () => problem.Open.Front(picky));
        });

    public static Law TargetRulesOutOnlyWhatMissesIt { get; } = new Claim(
        "Once an affordable design meets the target, a branch that cannot meet it is ruled out, and no other. A stage that has no measure alone is no obstacle.",
        "ruled out ⇔ matched, or met and bound < target")
    { Cost = 10 }
        .ForAllSeeds(random =>
        {
            var problem = new Stages([random.Between(0.6, 0.7)], [1]);
            var (target, budget) = (WithComplement.Of(0.9), random.Pick(Most - 1, Most));
            var trials = new Trials(problem.Open.Structure, new(Goal.Reliability().Objective, new(new())), More, new(target, budget));
            bool[] RuledOut() => [trials.RulesOut(2, WithComplement.Of(0.8)), trials.RulesOut(2, WithComplement.Of(0.95))];
            Same("what is ruled out at first", RuledOut(), [false, false]);
            trials.Try(decision => decision.Last);
            Same("what is ruled out then", RuledOut(), [budget == Most, false]);

            OpenBlock Stage(string name, Behaviour unit) => OpenBlock.Parallel(OpenBlock.Units(Block.Component(name, unit), 1, 1, 9));
            var open = OpenBlock.Series(Stage("starter", Failure.Reliability(0.5)), Stage("motor", Failure.Exponential(2)));
            Integral.Equal("the MTTF of the cheapest design",
                open.Best(Goal.Mttf(), budget: 2, new() { SearchEffort = 0.001 }).Design!.Nominal, 0.25);
        });

    public static Law VoteOfStagesKeepsItsDigitsAndItsBudget { get; } = new Claim(
        "The front of a vote over stages that share a supply of open size is exact with little work, and has the digits of a tiny risk.",
        "R = p·R(works) + (1 − p)·R(failed)")
    { Cost = 20 }
        .ForAllSeeds(random =>
        {
            var risk = random.Pick(0.99, 0.3, 1e-3);
            OpenBlock Stock(string name, int most) =>
                OpenBlock.Units(Block.Component(name, Failure.Unreliability(risk * random.Between(0.9, 1))), random.Next(1, 4), 1, most);
            var stages = Several(5, i => OpenBlock.Parallel(Stock($"unit {i}", 4)));
            var open = OpenBlock.AtLeast(3, [.. stages, Stock("supply", 2)]);
            var front = open.Front(Goal.Unreliability(), new() { SearchEffort = 0.02 });
            Demand(front.IsExact, $"the front is not exact");
            foreach (var design in random.Some(front.Designs, 5))
                Tail.Equal($"the risk of {design}", design.Cut, open.Build(design).Unreliability().BetaCut(1));
        });

    /// <summary>Parallel stages in series, each of one to five crisp units.</summary>
    private sealed record Stages(double[] Chances, int[] Costs)
    {
        public OpenBlock Open { get; } =
            OpenBlock.Series(Chances.Select((chance, i) =>
                OpenBlock.Parallel(OpenBlock.Units(Block.Component($"unit {i}", chance), Costs[i], 1, Most))));

        public (int Cost, double Chance)[] Listed() => Chances.Index().Aggregate<(int Index, double Item), (int Cost, double Chance)[]>(
            [(0, 1)],
            (all, stage) =>
            [
                .. from design in all
                   from count in Enumerable.Range(1, Most)
                   select (design.Cost + (count * Costs[stage.Index]), design.Chance * (1 - Math.Pow(1 - stage.Item, count))),
            ]);

        public void HasFront(Goal goal, Func<double, double> ofChance)
        {
            var (front, listed) = (Open.Front(goal), Listed());
            Demand(front.IsExact, $"the front is not exact");
            foreach (var cost in listed.Select(design => design.Cost).Distinct())
            {
                var best = listed.Where(design => design.Cost <= cost).Max(design => ofChance(design.Chance));
                Integral.Equal($"the best for {cost}", front.Designs.Last(design => design.Cost <= cost).Cut.Lower, best);
            }
        }
    }
}
