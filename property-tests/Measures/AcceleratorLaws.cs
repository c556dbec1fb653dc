using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Accelerators;
using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Engine.Numerics.Rounding;
using IfrFunctional.Core.Engine.Search;

namespace IfrFunctional.PropertyTests.Measures;

/// <summary>What lets a measure of many inputs be solved in time. Each helper holds, and is also as tight as it is meant to be.</summary>
internal static class AcceleratorLaws
{
    public static Law UnitPolygonHugsItsCurve { get; } = new Claim(
        "A unit's polygon holds each pair of reliability and loss that it can reach, and lies within half a percent of them, next to 1 too.",
        "loss(λ) ≤ polygon(R(λ)) ≤ 1.005·loss(λ)")
    { Cost = 5 }
        .ForAllSeeds(random =>
        {
            var (scale, end, to) = (random.Pick(1, 0.3, 1e-18), random.Pick(End.Lower, End.Upper), random.Pick<double?>(null, 2));
            var rates = Cut.Between(scale * random.Between(0.3, 0.6), scale * random.Between(1, 1.8));
            var hull = new UnitHull(Failure.Exponential(1), from: 1, to, end, new(), new()).Over([rates])!;
            Vertex At(double rate)
            {
                var chance = Laws.Chance.Survives(rate);
                return new(chance.Works, chance.Fails, end.Direction() * chance.Works * (to is null ? rate : chance.Fails));
            }

            var reached = Hull.Over(Several(201, i => At(double.Lerp(rates.Lower, rates.Upper, i / 200.0))));
            double Height(Hull side, Vertex at)
            {
                var next = Math.Max(1, side.Vertices.FindIndex(vertex => side.PlaceOf(vertex) >= side.PlaceOf(at)));
                var (left, right) = (side.Vertices[next - 1], side.Vertices[next]);
                return left.Toward(right, (side.PlaceOf(at) - side.PlaceOf(left)) / (side.PlaceOf(right) - side.PlaceOf(left))).Height;
            }

            foreach (var at in Several(20, i => At(double.Lerp(rates.Lower, rates.Upper, (i + 0.5) / 20))))
            {
                new Tolerance(1e-12).AtLeast("the polygon", Height(hull, at), Height(reached, at));
                new Tolerance(0.005).AtMost("the polygon", Height(hull, at), Height(reached, at));
            }
        });

    public static Law LossBoundIsNearTheRange { get; } = new Claim(
        "The bound on a hazard or on a window's loss holds the range that a search finds, within a percent: by halving too, where branches share units.",
        "max f ≤ bound ≤ 1.01·max f")
    { Cost = 25 }
        .ForAllSeeds(random =>
        {
            var scale = random.Pick(1, 1e-9);
            var units = Several(3, i => Block.Component($"unit {i}",
                Failure.Exponential(scale * random.Between(0.3, 1) * FuzzyNumber.Interval(0.3, 3))));
            var system = random.Pick(Block.Parallel(units[0], Block.Series(units[1..])), Block.AtLeast(2, units), Block.Parallel(units[0].Copies(2)));
            var (end, to) = (random.Pick(End.Lower, End.Upper), random.Pick<double?>(null, 1.5));
            var exact = (to is { } later ? system.Between(1, later) : system.Hazard(1)).AlphaCut(0).At(end).Value;

            var compiled = Compiled(system);
            WithComplement? Bound(long work) => new LossBound(compiled, 1, to, end)
                .Over([.. compiled.Inputs.Numbers.Select(Cuts.OuterSupport)], (works, loss) => to is null ? loss / works : loss, work, new());
            var excess = end.Direction() * ((Bound(400_000)!.Value.Value / exact) - 1);
            None.Holds("the bound's excess", Cut.Between(-1e-6, 0.01), excess);
            Is("the bound with little work", Bound(19_000), null);
        });

    public static Law TwinsLeaveOnlyAPathOfEdges { get; } = new Claim(
        "Units that always stand in one series leave a face for each of them, on which only that one varies. Other units vary on every face.",
        "faces = Π twins")
    { Cost = 3 }
        .ForAllSeeds(random =>
        {
            var sizes = Several(2, _ => random.Pick(1, 2, 3, 16, 17));
            Block Unit(string name) => Block.Component(name, Failure.Weibull(random.Between(1, 3), FuzzyNumber.Interval(1, 2)));
            var trains = sizes.Select((size, train) => Block.Series(Several(size, i => Unit($"unit {train}.{i}"))));
            var compiled = Compiled(Block.Parallel([.. trains, Unit("spare")]));
            var faces = compiled.Twins.Faces([.. compiled.Inputs.Numbers.Select(Cuts.OuterSupport)], End.Upper);
            var isFew = sizes[0] * sizes[1] <= 256;
            Is("the faces", faces.Count, isFew ? sizes[0] * sizes[1] : sizes[0]);
            Demand(!isFew || faces.TrueForAll(face => face.Count(side => !side.IsPoint) == 3), $"more than one of a series varies");

            var (a, b, c) = (Unit("a").Copies(2), Unit("b").Copies(2), Unit("c"));
            Block[] withCopies =
            [
                Block.Parallel(Block.Series(a[0], b[0]), Block.Series(a[1], b[1])),
                Block.Parallel(Block.Series(a[0], a[1], b[0]), c),
                Block.Parallel(Block.Series(a[0], b[0]), Block.Series(a[1], c)),
            ];
            int Faces(CompiledSystem system) => system.Twins.Faces([.. system.Inputs.Numbers.Select(Cuts.OuterSupport)], End.Lower).Count;
            Same("the faces with copies", withCopies.Select(Compiled).Select(Faces), [2, 2, 1]);
        });

    public static Law MissionNodesServeBothEndsOfABox { get; } = new Claim(
        "The times of a mission give the mean at the least and at the greatest rates of a box, however stiff, in few steps. Each rule is exact to its degree.",
        "Σ wᵢ·U(tᵢ) = (1/T)∫U dt")
    { Cost = 5 }
        .ForAllSeeds(random =>
        {
            var degree = random.Next(14);
            Tail.Equal("Kronrod's rule", GaussKronrod.Rule.Sum(node => node.Kronrod / 2 * Math.Pow((1 + node.Offset) / 2, degree + 9)), 1.0 / (degree + 10));
            Tail.Equal("Gauss's rule", GaussKronrod.Rule.Sum(node => node.Gauss / 2 * Math.Pow((1 + node.Offset) / 2, degree)), 1.0 / (degree + 1));

            var rates = new Interval(random.Between(1e-12, 1), random.Between(1e2, 1e7));
            var mission = new Mission(Compiled(Block.Component("unit", Failure.Exponential(1))), end: 1, new());
            var nodes = mission.Nodes(critical: null, Chains.RandomChain.Variables(rates)).ToArray();
            None.AtMost("the nodes", nodes.Length, 7 * 16);
            foreach (var rate in new[] { rates.Lower, rates.Upper })
            {
                new Tolerance(2e-7).Equal("the mean of being down",
                    nodes.Sum(node => node.Weight * Laws.Chance.Survives(rate * node.Offset).Fails), MeanDown(rate));
            }

            var (shape, scale) = (random.Pick(0.4, 2.5, 300), random.Pick(0.7, 1e4));
            var life = Block.Component("life", Failure.Weibull(shape, scale));
            var hazard = Math.Pow(1 / scale, shape);
            var series = Enumerable.Range(1, 30)
                .Sum(n => -Math.Pow(-hazard, n) / Enumerable.Range(1, n).Aggregate(1.0, (all, k) => all * k) / ((n * shape) + 1));
            if (hazard < 3)
                Integral.Equal("the PFD of a Weibull life", life.Pfd(1).Nominal(), series);
        });

    public static Law ChancesOfAMeasureKeepTheirComplements { get; } = new Claim(
        "A survival from an age and a PFD are chances, whose complements keep their digits, and whose cuts stay within 0 and 1 with no effort.",
        "1 − R(a + t)/R(a) = 1 − e^−λt")
    { Cost = 10 }
        .ForAllSeeds(random =>
        {
            var rate = random.Between(1e-20, 1e-15);
            var unit = Block.Component("unit", Failure.Exponential(rate * FuzzyNumber.Interval(1, 2)));
            var pair = Block.Parallel(unit.Copies(2));
            Tolerance.Search.Equal("the risk after an age", pair.AtAge(1).Reliability(1).Complement().AlphaCut(0), 3 * rate * rate, 12 * rate * rate);
            Tolerance.Search.Equal("1 minus a PFD", Block.Component("frail", Failure.Exponential(1 / rate)).Pfd(1).Complement().Nominal(), rate);

            FuzzyNumber[] chances = [pair.AtAge(1).Reliability(1), unit.Pfd(1)];
            Demand(chances.Append(new FuzzyNumber(((Applied)chances[0].Number).Operands[0])).All(x => ((Applied)x.Number).Function.IsProbability),
                $"a chance is not known for one");
        });

    public static Law ManyUnlikeUnitsWithRepairHaveTheirMttf { get; } = new Claim(
        "A series whose chain would be too large is solved block by block, unless it is tested. Copies of a block need one chain.", "MTTF = 1/Σλᵢ")
    { Cost = 25 }
        .ForAllSeeds(random =>
        {
            Block Pair(int i, double rate) => Block.Parallel(Block.Component($"pump {i}", Failure.Repairable(rate, 1e-6)).Copies(2));
            var rates = Several(9, _ => random.Between(0.5, 2));

            // Repair is so quick that each pair fails at the constant rate 2λ²τ.
            new Tolerance(1e-4).Equal("the MTTF", Block.Series(rates.Select((rate, i) => Pair(i, rate))).Mttf().Nominal(),
                1 / rates.Sum(rate => 2e-6 * rate * rate));
            new Tolerance(1e-4).Equal("the risk of many copies", Block.Series(Pair(0, 1).Copies(40)).Unreliability(1).Nominal(), 40 * 2e-6);
        });

    public static Law PfdImportanceIsAMeanOfProducts { get; } = new Claim(
        "For units that are tested together, each share of the PFD is a mean of products of their chances. A sure unit has its worths too.",
        "FV = mean(q·Q₁)/PFD")
    { Cost = 10 }
        .ForAllSeeds(random =>
        {
            var (a, b, c) = (random.Between(1e-9, 1e-8), random.Between(1e-9, 1e-8), random.Between(1e-18, 1e-16));
            var (share, dead) = (FuzzyNumber.Triangular(0.5, 1, 2).Named("load"), FuzzyNumber.Crisp(1).Named("one"));
            var system = Block.Series(
                Block.Parallel(Block.Component("a", Failure.Tested(a * share, 1)), Block.Component("b", Failure.Tested(b * dead, 1))),
                Block.Component("c", Failure.Unreliability(c)),
                Block.Component("sure", 1));
            var (pair, near) = (a * b / 3, new Tolerance(1e-6));
            var rows = system.PfdImportance(1).ToDictionary(row => row.Unit);
            near.Equal("the share in which a is down", rows["a"].Diagnostic, pair / (pair + c));
            near.Equal("the chance that c is down", rows["c"].Unreliability, c);
            near.Equal("the achievement worth of a sure unit", rows["sure"].RiskAchievementWorth, 1 / (pair + c));
            near.Equal("the likeliest cut set", system.PfdCutSets(1, 1)[0].Probability, Math.Max(pair, c));

            var shares = system.PfdWidthShares(Level.Alpha(0), 1).Where(each => each.IsExact && each.Share > 0.999);
            Same("what causes the width", shares.Select(each => (each.Component, each.IsParameter)).Order(), [("a", false), ("load", true)]);
            var atOneTime = system.WidthShares(Level.Alpha(0), 0.5).Where(each => each.IsExact && each.IsParameter);
            Same("the parameters that cause it at one time", atOneTime.Select(each => each.Component), ["load"]);
            Demand(system.WidthShares(Level.Alpha(0), 0.5).All(each => each.IsExact), $"a share of the width is not exact");
        });

    public static Law ShortcutIsTakenJustWhereItHolds { get; } = new Claim(
        "Many levels and times go through a diagram together unless copies pull both ways, a parameter ties units, or a unit's direction is unknown.",
        "shortcut ⇔ each unit goes to its own end")
    { Cost = 4 }
        .ForAllSeeds(random =>
        {
            var share = FuzzyNumber.Interval(random.Between(0.1, 0.4), 0.8);
            var (a, b, duty) = (Block.Component("a", Failure.Exponential(share)), Block.Component("b", Failure.Weibull(2 * share, 1)),
                share.Named("duty"));
            var tied = Block.Parallel(Block.Component("lead", Failure.Exponential(duty)), Block.Component("lag", Failure.Exponential(1 - duty)));
            bool InOnePass(Block system)
            {
                var compiled = Compiled(system);
                return SideBySide.AllTimes(compiled, Several(2, time => compiled.Inputs.ChancesAt(time + 1, new())), [Level.Alpha(0)],
                    new()) is not null;
            }

            Same(
                "which go in one pass",
                new[] { Block.Parallel(a.Copies(2)), FaultTree.Xor(a, b), FaultTree.Xor(a.Copies(2)), tied }.Select(InOnePass),
                [true, true, false, false]);

            var chain = Block.Component("chain", Failure.Markov("a", ["a", "b"], ("a", "b", share), ("a", "c", 1), ("b", "c", 0.1)));
            bool HasOwnEnds(CompiledSystem system) =>
                SideBySide.EndsAtOwnTimes(system, InputCuts.Prepare(system.Inputs.Numbers, [Level.Alpha(0)]), new()) is not null;
            Same("which have ends of their own", new[] { Block.Series(a, b), tied, chain }.Select(Compiled).Select(HasOwnEnds), [true, false, false]);
            Same("which are parts lists", new[] { a, b }.Select(Compiled).Select(ExponentialSeries.Describes), [true, false]);

            var life = Block.Series(a, b).Life(0.9);
            Same("the cuts of a life, together", life.Cuts(Level.Alpha(0), Level.Alpha(1), Level.Beta(1)),
                [life.AlphaCut(0), life.AlphaCut(1), life.BetaCut(1)]);

            var late = Compiled(Block.Component("late", Failure.Weibull(2, 1, share)));
            Same("the onsets", late.Inputs.Onsets<Outward>([new(2, -1), new(1, 0), Complements.Of(new Outward(0.25, 3))]), [0.25, 3]);
        });

    private static CompiledSystem Compiled(Block system) => CompiledSystem.Compile(system.Structure).Match(x => x, _ => null!);

    private static double MeanDown(double rate) => rate < 1e-4 ? (rate / 2) - (rate * rate / 6) : 1 - (Laws.Chance.Survives(rate).Fails / rate);
}
