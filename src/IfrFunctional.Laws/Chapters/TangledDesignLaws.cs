using IfrFunctional.Laws.Cases;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Problems of design that do not fall into independent parts, and searches whose budget ends.</summary>
internal static class TangledDesignLaws
{
    private const int Most = 5;

    private static readonly FuzzyNumber Duty = FuzzyNumber.Interval(0.1, 0.8).Named("duty");

    private static readonly Arbitrary<(int Cost, double Rate)> Makes = Gen.Choose(1, 6)
        .Zip(Reals(0.05, 1))
        .ToArbitrary();

    private enum Tangle
    {
        Pool,
        PoolBesideAStage,
        SharedDuty,
        Switchover,
        OwnJoint,
    }

    /// <summary>Each has 125 designs, which is more than a search simply lists.</summary>
    public static Law TangledFrontIsThatOfListing { get; } =
        new Claim(
            "The front is that of listing every design also for a vote over open counts, "
            + "for fixed parts that pull against each other, and for a joint of the user's own.",
            "front(c) = max { worst(d) : cost(d) ≤ c }")
        {
            Cost = 8,
        }.ForAll(
            Gen.Elements(Enum.GetValues<Tangle>()).ToArbitrary(),
            Makes.Many(3, 3),
            Gen.Choose(0, 2).ToArbitrary(),
            (tangle, makes, criterion) =>
            {
                var open = Tangled(tangle, [.. makes.Select((make, i) => Stock(make, i, Most))]);
                var hasLife = tangle is Tangle.Pool or Tangle.PoolBesideAStage;
                var (goal, worst) = Judging(hasLife ? criterion : criterion % 2);
                var listed = Counts(makes.Length)
                    .Select(counts => (Cost: CostOf(makes, counts), Value: worst(Built(open, counts))))
                    .ToArray();
                var front = open.Front(goal);
                Demand(front.IsExact, $"the front is not exact");
                foreach (var design in front.Designs)
                {
                    var reported = criterion == 1 ? -design.Cut.Upper : design.Cut.Lower;
                    Search.Equal($"the value of {design}", reported, worst(open.Build(design)));
                }

                foreach (var cost in listed.Select(design => design.Cost).Distinct())
                {
                    Search.Equal(
                        $"the best value for {cost}",
                        worst(open.Build(front.Designs.Last(design => design.Cost <= cost))),
                        listed.Where(design => design.Cost <= cost).Max(design => design.Value));
                }
            });

    /// <summary>The measure is the user's own, and counts how often it is asked.</summary>
    public static Law SearchSkipsWhatItCanAndKeepsToItsBudget { get; } =
        new Claim(
            "A search for a target that is easy to meet measures few designs. "
            + "One with a tenth of the effort measures fewer, and still has the cheapest and the best design.",
            "measured(effort/10) ≤ measured(effort)/2")
        {
            Cost = 25,
        }.ForAll(Makes.Many(6, 6), makes =>
        {
            var open = OpenBlock.AtLeast(3, makes.Select((make, i) => OpenBlock.Parallel(Stock(make, i, Most))));
            var measured = 0;
            FuzzyNumber Counted(Block system, SolveOptions options)
            {
                measured++;
                return system.Reliability(1, options);
            }

            int CountFor(double effort)
            {
                measured = 0;
                var front = open.Front(Goal.Of(Counted, moreIsBetter: true), new() { SearchEffort = effort });
                Demand(!front.IsExact, $"a front from {measured} designs passes for exact");
                None.Equal("the least cost", front.Designs[0].Cost, makes.Sum(make => make.Cost));
                var fullest = Built(open, [.. makes.Select(_ => Most)]).Reliability(1).BetaCut(1);
                Search.Equal("the best value", front.Designs[^1].Cut.Lower, fullest.Lower);
                return measured;
            }

            None.AtMost("the designs measured with a tenth of the effort", CountFor(0.001), CountFor(0.01) / 2.0);

            measured = 0;
            var target = Built(open, [2, 1, 1, 1, 1, 1]).Reliability(1).BetaCut(1).Lower * (1 - 1e-9);
            var answer = open.Cheapest(Goal.Of(Counted, moreIsBetter: true, isMonotone: true), target);
            Demand(answer is { IsExact: true, Design: not null }, $"an easy target is not settled");
            None.AtMost("its cost", answer.Design!.Cost, makes.Sum(make => make.Cost) + makes[0].Cost);
            None.AtMost("the designs measured for it", measured, Math.Pow(Most, makes.Length) / 10);
        });

    /// <summary>For a series of stages, whose front is put together from theirs.</summary>
    public static Law DesignKeepsTheDigitsOfATinyRisk { get; } =
        new Claim(
            "However reliable the units are, "
            + "each design of a series reports its own system's unreliability and hazard.",
            "1 − R(d) = 1 − ΠRᵢ; h(d) = Σhᵢ")
        {
            Cost = 10,
        }.ForAll(Makes.Many(3, 4), Between(1e-7, 1), (makes, size) =>
        {
            var stages = makes.Select((make, i) => OpenBlock.Parallel(Stock((make.Cost, size * make.Rate), i, 2)));
            var open = OpenBlock.Series(stages).Named("plant");
            foreach (var design in open.Front(Goal.Reliability(1)).Designs)
            {
                var system = open.Build(design);
                Tail.Equal($"the cut of {design}", design.Cut, system.Reliability(1).BetaCut(1));
                Tail.Equal("its unreliability", design.NominalComplement, system.Unreliability(1).Nominal());
            }

            foreach (var design in open.Front(Goal.Hazard(1).ByNominal()).Designs)
                Search.Equal($"the hazard of {design}", design.Nominal, open.Build(design).Hazard(1).Nominal());
        });

    /// <summary>The laws of this chapter.</summary>
    public static IReadOnlyList<Law> All { get; } =
    [
        TangledFrontIsThatOfListing,
        SearchSkipsWhatItCanAndKeepsToItsBudget,
        DesignKeepsTheDigitsOfATinyRisk,
    ];

    private static string NameOf(int number) => FormattableString.Invariant($"unit {number}");

    private static Block Unit(double rate, int number) =>
        Block.Component(NameOf(number), Failure.Exponential(FuzzyNumber.Triangular(0.5 * rate, rate, 2 * rate)));

    private static OpenBlock Stock((int Cost, double Rate) make, int number, int most) =>
        OpenBlock.Units(Unit(make.Rate, number), make.Cost, from: 1, to: most);

    private static OpenBlock Tangled(Tangle tangle, OpenBlock[] stocks)
    {
        var stages = Array.ConvertAll(stocks, stock => OpenBlock.Parallel(stock));
        OpenBlock supply = Unit(0.3, stocks.Length);
        OpenBlock lead = Block.Component("lead", Duty);
        OpenBlock lag = Block.Component("lag", 1 - Duty);
        return tangle switch
        {
            Tangle.Pool => OpenBlock.AtLeast(4, [.. stocks, supply]),
            Tangle.PoolBesideAStage =>
                OpenBlock.FailsWith(2, OpenBlock.AtLeast(2, stocks[0], supply), stages[1], stages[2]),
            Tangle.SharedDuty => OpenBlock.Parallel(
                OpenBlock.Series(stages[0], lead),
                OpenBlock.Series(OpenBlock.AtLeast(2, stages[1], stages[2], lead), lag)),
            Tangle.Switchover => OpenBlock.Parallel(
                OpenBlock.Series(stages[0], supply),
                OpenBlock.Series(stages[1], stages[2], OpenBlock.Not(supply))),
            _ => OpenBlock.Join(parts => FaultTree.Xor(parts), stages),
        };
    }

    /// <summary>A goal, and a system's worst value for it with the sign that makes more better.</summary>
    private static (Goal Goal, Func<Block, double> Worst) Judging(int criterion) =>
        criterion switch
        {
            0 => (Goal.Reliability(1), system => system.Reliability(1).BetaCut(1).Lower),
            1 => (Goal.Unreliability(1), system => -system.Unreliability(1).BetaCut(1).Upper),
            _ => (Goal.Mttf(), system => system.Mttf().BetaCut(1).Lower),
        };

    private static IEnumerable<int[]> Counts(int stocks) =>
        Enumerable
            .Range(0, stocks)
            .Aggregate<int, IEnumerable<int[]>>([[]], (all, _) =>
                all.SelectMany(_ => Enumerable.Range(1, Most), int[] (counts, next) => [.. counts, next]));

    private static int CostOf((int Cost, double Rate)[] makes, int[] counts) =>
        makes.Zip(counts, (make, count) => make.Cost * count).Sum();

    private static Block Built(OpenBlock open, int[] counts) =>
        open.Build(
            counts.Index().ToDictionary(each => NameOf(each.Index), each => each.Item),
            new Dictionary<string, string>());
}
