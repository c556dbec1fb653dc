using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using IfrFunctional.Laws.Oracles;
using Term = IfrFunctional.Core.Chains.Term;

namespace IfrFunctional.PropertyTests.Chains;

/// <summary>The solvers of chains, on chains that no kind of unit would give.</summary>
internal static class ChainSolverLaws
{
    private const double Forever = double.PositiveInfinity;

    private static readonly Tolerance Near = new(1e-9, 1e-200);

    public static Law AnyChainFollowsKolmogorov { get; } = new Claim(
        "Any chain has the condition that Kolmogorov's equations give, in each arithmetic, in whatever order its times are asked for.", "p′ = pQ")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var drawn = RandomChain.Draw(random, random.Pick(2, 4, 8, 9, 14), tests: random.Pick(0, 0, 1, 2));
            void Follows<T>()
                where T : INonNegative<T>
            {
                var course = Courses.Of(drawn.Chain, RandomChain.Point<T>(drawn.Inputs));
                foreach (var start in random.Some([0, 0.125, 0.375, 0.75, 0.875, 1.5, 1.5, 3], 4))
                {
                    var offset = random.Pick(0, 0.05, 0.09);
                    Agrees(course.At(start, offset), drawn.Listed, drawn.Listed.At(start + offset).Chances, Near);
                }
            }

            random.Pick<Action>(Follows<Plain>, Follows<Plain>, Follows<Real>, Follows<LogSloped>)();

            var (from, to) = (random.Pick(0, 0.375, 0.75), random.Pick(0.875, 1.3));
            var risk = new ChainRisk(drawn.Chain, from, to - from).At(RandomChain.Point<Plain>(drawn.Inputs))[0].Value;
            Near.Equal("the risk of being down later", risk, RiskOf(drawn.Listed, from, to));
        });

    public static Law StiffChainReachesItsLongRun { get; } = new Claim(
        "Over any span, and with rates of very different sizes, a chain has the condition that squaring gives, and at last that of its long run.",
        "p(2ⁿτ) = p(0)·exp(Qτ)^(2ⁿ)")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            const double Step = 0.03;
            const int Endless = 90;

            var drawn = RandomChain.Draw(random, random.Next(2, 11), slowest: 1e-3);
            var course = Courses.Of(drawn.Chain, RandomChain.Point<Plain>(drawn.Inputs));
            var loose = new Tolerance(1e-7, 1e-100);
            foreach (var doublings in new[] { random.Next(4, 14), random.Next(14, 50) })
                AgreesInChances(course.At(Math.ScaleB(Step, doublings), 0), drawn.Listed, drawn.After(Step, doublings), loose);
            var atLast = drawn.After(Step, Endless);
            AgreesInChances(course.At(Forever, 0), drawn.Listed, atLast, loose);

            var canStayDown = Enumerable.Range(0, drawn.Chain.States).Any(state => !CanReachWork(drawn.Listed, state));
            Is("whether it can fail for good", drawn.Chain.CanFailForGood, canStayDown);
            Is("whether it is repaired", drawn.Chain.IsRepaired,
                drawn.Listed.Moves.Any(move => (drawn.Chain.Works[move.From], drawn.Chain.Works[move.To]) is (false, true)));
        });

    public static Law LongChainKeepsItsWeightsAndItsBand { get; } = new Claim(
        "A long row of states has the geometric long run, however steep it is, and takes work in step with its length.", "πₙ/πₙ₋₁ = λ/μ")
    { Cost = 10 }
        .ForAllSeeds(random =>
        {
            var (states, ratio) = (random.Next(100, 300), random.Between(10, 1e5));
            var moves = Enumerable.Range(1, states - 1).SelectMany(to => new Move[] { new(to - 1, to, Term.Of(0)), new(to, to - 1, Term.One) });
            var chain = new Chain([.. Several(states, state => state < states - 1)], [(0, Term.One)], [.. moves], []);

            Near.Equal("the chance of working", Courses.Of(chain, RandomChain.Point<Plain>(ratio)).At(Forever, 0).Chances.Works.Value, 1 / ratio);
            None.Equal("the work", RateMatrix.WorkToEliminate(chain), (4 * states) - 4);
            Demand(Courses.HasSlopes(chain, isLongRun: true) && !Courses.HasSlopes(chain, isLongRun: false), $"it has slopes at the wrong times");
        });

    public static Law BoundingChainsHoldAndCloseIn { get; } = new Claim(
        "Bounding chains hold the condition at all rates of a box, and close in on it as the box shrinks.", "p(t; θ) ∈ bounds(Θ) → p(t; θ)")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var drawn = RandomChain.Draw(random, random.Next(2, 7), tests: random.Pick(0, 0, 0, 1));
            var (time, reach) = (random.Pick(0.05, 1, 6), random.Pick(1e-9, 0.1, 1));
            var box = Array.ConvertAll(drawn.Inputs, rate => new Interval(rate * (1 - reach), rate * (1 + reach)));
            var variables = RandomChain.Variables(box);
            var before = variables[0].Value.Box!.Operations;
            var found = BoundingChains.Course(drawn.Chain, variables).At(time / 4, 0.75 * time);

            var listed = drawn.ListedAt(Array.ConvertAll(box, side => random.Pick(side.Upper, side.Lower + 1e-12)));
            Holds(found, listed, listed.At(time).Chances);
            if (reach < 1e-6 && drawn.Chain.Tests.IsEmpty)
                Agrees(found, drawn.Listed, drawn.Listed.At(time).Chances, new(1e-6, 1e-8));
            None.AtLeast("the work", variables[0].Value.Box!.Operations, before + 1);
            Demand(found.Chances.Works.Slope(0) == Extent.Entire, $"a slope is claimed");
        });

    public static Law BoundsOfARepairableUnitAreItsRange { get; } = new Claim(
        "For one unit with quick repair, bounding chains give the very range, at any time and in the long run. So do its bounds where its rate starts at 0.",
        "U = λ/(λ + μ)·(1 − e^−(λ + μ)t)")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var (rates, repairs) = (random.Range(0.2, 2), random.Range(0.05, 0.25));
            var time = random.Pick(0.01, 1, 40, 1e4, Forever);
            double Down(double rate, double repair) => rate / (rate + (1 / repair)) * (1 - Math.Exp(-(rate + (1 / repair)) * time));
            void IsRange(Condition<LogSloped> found, double leastRate)
            {
                var (least, greatest, near) = (Down(leastRate, repairs.Lower), Down(rates.Upper, repairs.Upper), new Tolerance(1e-6, 1e-11));
                near.Equal("the unavailability", CutOf(found.Chances.Fails), least, greatest);
                near.Equal("the availability", CutOf(found.Chances.Works), 1 - greatest, 1 - least);
                near.Equal("the greatest rate of failing", found.FailureRate.High, rates.Upper);
            }

            var variables = RandomChain.Variables(rates, repairs);
            IsRange(BoundingChains.Course(SimpleChains.Repairable, variables).At(time, 0), rates.Lower);
            IsRange(Courses.Of(SimpleChains.Repairable, RandomChain.Variables(new(0, rates.Upper), repairs)).At(time, 0), 0);
        });

    public static Law BoxOfAnyChainHoldsItsPoints { get; } = new Claim(
        "Over a box, the condition of a small or a large chain and its risk hold those at each point. A small one's bounds close in as the box shrinks.",
        "p(t; θ) ∈ P(t; Θ)")
    { Cost = 4 }
        .ForAllSeeds(random =>
        {
            var drawn = RandomChain.Draw(random, random.Pick(2, 3, 5, 33), tests: random.Pick(0, 0, 1));
            var (time, reach) = (random.Between(0.1, 2), random.Pick(1e-9, 0.3, 1));
            var box = Array.ConvertAll(drawn.Inputs, rate => new Interval(rate * (1 - reach), rate * (1 + reach)));
            var found = Courses.Of(drawn.Chain, RandomChain.Variables(box)).At(time, 0);
            var risk = new ChainRisk(drawn.Chain, time / 2, time / 2).At(RandomChain.Variables(box))[0];

            var listed = drawn.ListedAt(Array.ConvertAll(box, side => random.Pick(side.Upper, side.Lower + 1e-12)));
            Holds(found, listed, listed.At(time).Chances);
            Near.Holds("the risk", CutOf(risk), RiskOf(listed, time / 2, time));
            if (reach > 1e-6 || drawn.Chain.States > 5)
                return;
            Agrees(found, listed, listed.At(time).Chances, new(1e-6));
            None.AtMost("the width of the risk", risk.High - risk.Low, 1e-6);
            None.AtMost("a slope's width", found.Chances.Works.Slope(0).High - found.Chances.Works.Slope(0).Low, 1e-5);
        });

    public static Law TestsOfSeveralSeriesMeetInOrder { get; } = new Claim(
        "Series of tests are met in order, each instant once however it rounds, and repeat after the least common multiple of their intervals.",
        "tₙ = first + n·interval; cycle = lcm")
        .ForAllSeeds(random =>
        {
            var tenths = Several(random.Next(1, 4), _ => (First: random.Next(0, 9), Interval: random.Next(1, 10)));
            var series = Array.ConvertAll(tenths, each => new TestTimes(each.First / 10.0, each.Interval / 10.0));
            int[] DueAt(int tenth) =>
                [.. Enumerable.Range(0, series.Length).Where(i => tenth >= tenths[i].First && (tenth - tenths[i].First) % tenths[i].Interval == 0)];

            int[] instants = [.. Enumerable.Range(0, 60).Where(tenth => DueAt(tenth).Length > 0)];
            foreach (var (tenth, (time, due)) in instants.Zip(TestTimes.Merged(series)))
            {
                Near.Equal("an instant", time, tenth / 10.0);
                Same("the series that test then", due, DueAt(tenth));
                None.Equal("the tests made", series[0].MadeBy(tenth / 10.0), instants.Count(other => other <= tenth && DueAt(other).Contains(0)));
            }

            double? CycleOf(IEnumerable<TestTimes> all) =>
                (SimpleChains.ByRate with { Tests = [.. all.Select(times => new ProofTest(times, [0, 1]))] }).Cycle;
            var multiple = Enumerable.Range(1, 1000).First(span => tenths.All(each => span % each.Interval == 0));
            Near.Equal("the cycle", CycleOf(series) ?? 0, multiple / 10.0);
            Is("the cycle of 37 and 1009", CycleOf([new(0, 37), new(0, 1009)]), null);
        });

    public static Law TimesTogetherAreThoseApart { get; } = new Claim(
        "The conditions at times that are solved together are those of each time. Over a box they hold them, and so do their slopes.",
        "p(t₁, …, tₙ; θ) = (p(t₁; θ), …, p(tₙ; θ)) ∈ P(t₁, …, tₙ; Θ)")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var drawn = RandomChain.Draw(random, random.Pick(2, 3, 5, 9), tests: random.Pick(0, 1));
            var longest = drawn.Chain.Tests.IsEmpty ? 8 : drawn.Chain.Tests[0].Times.First;
            var offsets = Several(random.Next(2, 8), _ => random.Between(0.001, 0.99) * longest);
            var reach = random.Pick(1.01, 1.3, 3);
            var variables = RandomChain.Variables(Array.ConvertAll(drawn.Inputs, rate => new Interval(rate / reach, rate * reach)));
            var atPoint = Courses.Of(drawn.Chain, RandomChain.Point<Plain>(drawn.Inputs))(0, offsets);
            var overBox = Courses.Of(drawn.Chain, variables)(0, offsets);

            var moved = drawn.ListedAt([drawn.Inputs[0] * reach, .. drawn.Inputs[1..]]);
            foreach (var (offset, point, box) in offsets.Zip(atPoint, overBox))
            {
                Agrees(point, drawn.Listed, drawn.Listed.At(offset).Chances, Near);
                Holds(box, moved, moved.At(offset).Chances);

                var worksIfMoved = moved.At(offset).Chances.Where((_, state) => moved.Works[state]).Sum();
                var (slope, secant) = (box.Chances.Works.Slope(0), Math.Log(worksIfMoved / point.Chances.Works.Value) / Math.Log(reach));
                new Tolerance(0, 1e-7).Holds("the slope in the first rate", Cut.Between(slope.Low, slope.High), secant);
            }
        });

    public static Law MomentBeforeATestIsNotTheMomentAfter { get; } = new Claim(
        "Just before a test a chain has not yet been tested, even if the moment after was asked for first.", "p(τ⁻) = lim p(t), t ↑ τ")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var drawn = RandomChain.Draw(random, random.Pick(4, 14), tests: 1);
            var (course, test) = (Courses.Of(drawn.Chain, RandomChain.Point<Plain>(drawn.Inputs)), drawn.Chain.Tests[0].Times.First);
            Agrees(course.At(test, 0), drawn.Listed, drawn.Listed.At(test).Chances, Near);
            Agrees(course.At(0, test), drawn.Listed, drawn.Listed.At(test * (1 - 1e-8)).Chances, new(1e-6, 1e-200));
        });

    public static Law TicksOverABoxGoOnToTheEnd { get; } = new Claim(
        "Over a box of rates, Jensen's sum goes on until its upper bounds are complete, though its lower ones have long vanished.", "e^−λt ∈ Σ Poisson(n)·Pⁿ")
        .ForAllSeeds(random =>
        {
            var (least, span) = (random.Pick(0, 1e-3), random.Between(30, 200));
            var ticks = new Uniformization<LogSloped>(SimpleChains.ByRate, [RandomChain.Variables(new Interval(least, 1))[0].Value]);
            var working = ticks.After([[1, 0]], [span])[0][0][0];
            Near.Holds("the chance of working at the least rate", CutOf(working), Math.Exp(-least * span));
        });

    private static Cut CutOf(LogSloped value) => Cut.Between(value.Low, value.High);

    private static bool CanReachWork(ListedChain chain, int state)
    {
        HashSet<int> reached = [state];
        foreach (var _ in chain.Works)
            reached.UnionWith([.. chain.Moves.Where(move => reached.Contains(move.From)).Select(move => move.To)]);
        return reached.Any(each => chain.Works[each]);
    }

    private static double RiskOf(ListedChain chain, double from, double to)
    {
        double[] working = [.. chain.At(from).Chances.Select((chance, state) => chain.Works[state] ? chance : 0)];
        var later = Array.ConvertAll(chain.Tests, test =>
            test with { First = Enumerable.Range(0, 100).Select(n => test.First + (n * test.Interval) - from).First(wait => wait > 1e-9) });
        return working.Sum() == 0 ? 1 : chain.Down((chain with { Start = working, Tests = later }).At(to - from).Chances) / working.Sum();
    }

    private static void Holds(Condition<LogSloped> found, ListedChain chain, double[] chances)
    {
        var near = new Tolerance(1e-8, 1e-13);
        near.Holds("the chance of working", CutOf(found.Chances.Works), chain.Up(chances));
        near.Holds("the chance of being down", CutOf(found.Chances.Fails), chain.Down(chances));
        if (chain.Up(chances) > 0)
            near.Holds("the rate of failing", CutOf(found.FailureRate), chain.Failing(chances) / chain.Up(chances));
    }

    private static void AgreesInChances<T>(Condition<T> found, ListedChain chain, double[] chances, Tolerance near)
        where T : INonNegative<T>
    {
        near.Equal("the chance of working", Cut.Between(found.Chances.Works.Low, found.Chances.Works.High), chain.Up(chances), chain.Up(chances));
        near.Equal("that of being down", Cut.Between(found.Chances.Fails.Low, found.Chances.Fails.High), chain.Down(chances), chain.Down(chances));
    }

    private static void Agrees<T>(Condition<T> found, ListedChain chain, double[] chances, Tolerance near)
        where T : INonNegative<T>
    {
        AgreesInChances(found, chain, chances, near);
        var rate = chain.Failing(chances) / chain.Up(chances);
        if (chain.Up(chances) > 1e-3)
            near.Equal("the rate of failing", Cut.Between(found.FailureRate.Low, found.FailureRate.High), rate, rate);
    }
}
