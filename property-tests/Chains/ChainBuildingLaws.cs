using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Chains.Combined;
using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using IfrFunctional.Laws.Oracles;
using Term = IfrFunctional.Core.Chains.Term;

namespace IfrFunctional.PropertyTests.Chains;

/// <summary>The chains of units and of whole systems, and what is claimed of them.</summary>
internal static class ChainBuildingLaws
{
    private static readonly Tolerance Near = new(1e-9, 1e-200);

    public static Law StateTableKnowsItsStructure { get; } = new Claim(
        "A state table works in just the states in which its structure does. Its like units can change places, and all copies in one vote are alike.",
        "works(swap(state)) = works(state)")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var seed = random.Next();
            var system = Mixed(new(seed), first: 1);
            var (table, states) = (new StateTable(system.Structure), new States(system));
            var all = Enumerable.Range(0, states.Count).ToArray();
            Same("the states that work", all.Select(state => table.Works(unit => int.IsOddInteger(state >> unit))), all.Select(states.Works));
            foreach (var (one, other) in table.LikeUnits().SelectMany(like => like.Select(unit => (like[0], unit))))
            {
                int Swapped(int state) => int.IsOddInteger((state >> one) ^ (state >> other)) ? state ^ (1 << one) ^ (1 << other) : state;
                Same("the states that work after a swap", all.Select(Swapped).Select(states.Works), all.Select(states.Works));
            }

            Demand(table.LikeUnits().Any(like => like.Length == 3), $"three copies in one vote are not alike");
            Is("whether a copy is one", StateTable.AreCopies([system.Structure, Mixed(new(seed), first: 11).Structure]), true);
            Is("whether it is a copy of itself", StateTable.AreCopies([system.Structure, Mixed(new(seed), first: 2).Structure]), false);
            var changed = Mixed(new(seed), first: 11, change: random.Next(6));
            Is("whether a changed copy is one",
                StateTable.AreCopies([system.Structure, Mixed(new(seed), first: 21).Structure, changed.Structure]), false);
        });

    public static Law FirstFailureIsThatOfAllStates { get; } = new Claim(
        "With repaired, unrepaired and fixed units, and copies of each, a system's reliability is that of the list of all its states.",
        "R(t) = Σ p(t) over working states, with failed ones absorbing")
    { Cost = 6 }
        .ForAllSeeds(random =>
        {
            Block[] Copies(string name, Behaviour behaviour, int most) => [.. Block.Component(name, behaviour).Copies(random.Next(1, most + 1))];
            var pumps = Block.Component("pump", Failure.Repairable(random.Between(0.5, 2), random.Between(0.3, 1))).Copies(2);
            var valves = Copies("valve", Failure.Reliability(random.Between(0.3, 0.9)), 3);
            var fans = Copies("fan", Failure.Exponential(random.Between(0.5, 2)), 2);
            var system = Block.Series(Block.AtLeast(random.Next(1, 3), [.. pumps, .. valves]), Block.Parallel([.. fans, pumps[0]]));

            var (listed, time) = (ListedChain.Of(system).UntilFirstFailure(), random.Between(0.1, 3));
            var chances = listed.At(time).Chances;
            Near.Equal("the reliability", system.Reliability(time).Nominal(), listed.Up(chances));
        });

    public static Law MeanTimeWithTestsHoldsOverABox { get; } = new Claim(
        "The mean time to the first failure of any chain, with tests or none, is the time that it spends at work. Over a box its bounds hold it.",
        "MTTF = ∫ R(t) dt")
    { Cost = 10 }
        .ForAllSeeds(random =>
        {
            var drawn = RandomChain.Draw(random, random.Pick(3, 4, 5, 5, 33), tests: random.Pick(0, 1, 2), slowest: 1).UntilFailure();
            var failed = drawn.Chain.States - 1;
            ICalculation mean = drawn.Chain.Tests.IsEmpty ? new TimeToFailure(drawn.Chain) : new TimeInSeries([new(drawn.Chain, ..)]);
            var spent = drawn.Listed.Up(drawn.Listed.At(25).Spent);
            Near.Equal("the mean time", mean.At(RandomChain.Point<Plain>(drawn.Inputs))[0].Value, spent);

            var reach = random.Pick(1e-9, 0.2, 1);
            var bounds = mean.At(RandomChain.Variables([.. drawn.Inputs.Select(rate => new Interval(rate * (1 - reach), rate * (1 + reach)))]))[0];
            Near.Holds("the mean time over a box", Cut.Between(bounds.Low, bounds.High), spent);
            if (reach < 1e-6 && failed < 32)
                None.AtMost("the width over a tiny box", bounds.High - bounds.Low, 1e-5 * spent);
            None.Equal("the mean time of a unit that cannot fail", new TimeToFailure(SimpleChains.Certain(true)).At<Plain>([])[0].Value,
                double.PositiveInfinity);
        });

    public static Law FaintChainKeepsItsHazard { get; } = new Claim(
        "Long after a chain has all but surely failed, it still has its chance of working and its rate of failing. Over a box, bounds hold them.",
        "R = e^−λt (1 + λt); h = λ²t/(1 + λt)")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var (rate, ticks) = (random.Between(0.01, 10), random.Pick(1, 600, 700, 800, 5000));
            var twoInTurn = new Chain([true, true, false], [(0, Term.One)], [new(0, 1, Term.Of(0)), new(1, 2, Term.Of(0))], []);
            var found = new ChainAt(twoInTurn, ticks / rate).Run<Real>([new(rate, 1 - rate)]);
            Near.Equal("ln R", (double)Real.Log(found.Chances.Works), Math.Log(1.0 + ticks) - ticks);
            Near.Equal("the rate of failing", (double)found.FailureRate, rate * ticks / (1 + ticks));

            var bounds = Courses.Of(twoInTurn, RandomChain.Variables(new Interval(rate, 1.001 * rate))).At(ticks / rate, 0);
            Near.Holds("the rate of failing over a box", Cut.Between(bounds.FailureRate.Low, bounds.FailureRate.High), rate * ticks / (1 + ticks));
            Near.Holds("R over a box", Cut.Between(bounds.Chances.Works.Low, bounds.Chances.Works.High), (double)found.Chances.Works);
        });

    public static Law MonotoneChainIsOneOfTheProvedCases { get; } = new Claim(
        "A standby group is taken to be monotone just with like members, a sure switch, no spare or no repair; a tested unit just when a test renews it.",
        "monotone ⇔ one of the couplings applies")
        .ForAllSeeds(random =>
        {
            var (sets, count, k) = (random.Next(1, 4), random.Next(1, 3), random.Next(1, 4));
            var isRepaired = Several(sets, _ => random.OneIn(2));
            var chance = random.Pick(Cut.Between(0, 0), Cut.Between(1, 1), Cut.Between(0, 1), Cut.Between(0.3, 0.3));
            var share = Share.Of(2, chance);
            var group = new StandbyChain(k, [.. isRepaired.Select(it => new LikeMembers(count, Term.Of(0), it ? Term.Of(1) : null))],
                Share.None, share, 1);
            Is("a group's being monotone", group.IsMonotone, sets == 1 || chance.Lower == 1 || k == sets * count || !isRepaired.Contains(true));

            var unit = new TestedChain(Term.Zero, Term.Of(0), share.Yes, share.No, isRepaired[0] ? Term.Of(1) : null, new(1, 1));
            Is("a tested unit's being monotone", unit.IsMonotone, chance.Lower == 1 && !isRepaired[0]);
            Is("its being repaired", unit.Build().IsRepaired, chance.Upper > 0);
            Is("its failing for good", unit.Build().CanFailForGood, chance.Lower < 1);
        });

    public static Law LongRunMayJumpAtARateOfZero { get; } = new Claim(
        "Where a rate's range starts at 0, a state is a trap for some rates and not for others. The long run's bounds then hold both outcomes.",
        "U(∞) = 0 at λ = 0, and 1 at any λ > 0")
        .ForAllSeeds(random =>
        {
            var least = random.Pick(0, random.Between(1e-9, 1));
            var fails = Courses.Of(SimpleChains.ByRate, RandomChain.Variables(new Interval(least, 2))).At(double.PositiveInfinity, 0).Chances.Fails;
            None.Equal("the chance of being down at last", Cut.Between(fails.Low, fails.High), least == 0 ? 0 : 1, 1);
        });

    public static Law ExplorationStopsAtItsLimit { get; } = new Claim(
        "A chain is listed if it has no more states than its limit, and like units are counted rather than listed.", "states(n like units) = n + 1")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var count = random.Next(2, 30);
            var system = Block.Parallel(Block.Component("pump", 0.5).Copies(count)).Structure;
            Chain? Within(int mostStates) =>
                FirstFailureChain.Of(system, _ => (random.Pick(SimpleChains.Repairable, SimpleChains.Fixed), 0), mostStates);
            Is("the states", Within(count + 1)?.States, count + 1);
            Is("the states beyond the limit", Within(count)?.States, null);
        });

    /// <summary>Each kind of gate over copies of two components. A change alters one detail.</summary>
    private static Block Mixed(Random random, int first, int change = -1)
    {
        var pumps = Block.Component("pump", 0.5).Copies(3, first);
        var valves = Block.Component(change == 0 ? "gate" : "valve", 0.5).Copies(4, first);
        var (k, works) = (random.Next(1, 3), random.OneIn(2));
        var network = Block.Network(
            "s", "t", (new("s", "a"), valves[0]), (new("a", "t", OneWay: change == 1), valves[1]),
            (new("s", "t"), Block.Constant(works != (change == 2))));
        Block[] twoOrThree = [.. valves.Skip(random.Next(1, 3))];
        var odd = change == 3 ? Block.Parallel(twoOrThree) : FaultTree.Xor(twoOrThree);
        Block[] parts = [Block.AtLeast(change == 4 ? k + 1 : k, pumps), network, odd, FaultTree.Not(valves[change == 5 ? 1 : 2])];
        return Block.AtLeast(random.Next(2, 4), parts);
    }
}
