using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Which units matter.</summary>
internal static class ImportanceLaws
{
    /// <summary>Against the list of states, with NOT and XOR too.</summary>
    public static Law ImportancesFollowTheirDefinitions { get; } =
        new Claim(
            "Each measure of importance follows from the chance of system failure with the unit failed and with it working; units are listed by falling criticality.",
            "B = Q₁ − Q₀; criticality = B·q/Q; diagnostic = q·Q₁/Q; RAW = Q₁/Q; RRW = Q/Q₀").ForAll(Systems.Trees.FuzzyIn(0), tree =>
        {
            var box = new Box(tree, Level.Alpha(0));
            var (units, top) = (box.At().Units(0), box.At().Works().Fails);
            Law.Assume(top > 0);
            var (found, tolerance) = (tree.Importance(), Tolerance.Chance);
            for (var i = 0; i < units.Length; i++)
            {
                double Given(Chance state) => box.States.Of([.. units[..i], state, .. units[(i + 1)..]]).Fails;
                var (unit, (helps, harms), q) = (
                    found.Single(one => one.Unit == box.States.Units[i].Name),
                    box.States.Critical(units, i),
                    units[i].Fails);
                new Tolerance(0, 1e-12 * Given(new(0.5, 0.5))).Equal(
                    $"Birnbaum's measure of {unit.Unit}",
                    unit.Birnbaum,
                    helps - harms);
                tolerance.Equal($"the criticality of {unit.Unit}", unit.Criticality, unit.Birnbaum * q / top);
                tolerance.Equal(
                    $"the diagnostic importance of {unit.Unit}",
                    unit.Diagnostic,
                    q * Given(new(0, 1)) / top);
                tolerance.Equal(
                    $"the achievement worth of {unit.Unit}",
                    unit.RiskAchievementWorth,
                    Given(new(0, 1)) / top);
                tolerance.Equal($"the reduction worth of {unit.Unit}", unit.RiskReductionWorth, top / Given(new(1, 0)));
                new Tolerance(1e-6, 1e-37).AtMost(
                    "a criticality further down the list",
                    found[i].Criticality,
                    found[Math.Max(0, i - 1)].Criticality);
            }
        });

    /// <summary>For units that help, that harm, and that do both.</summary>
    public static Law FuzzyBirnbaumHoldsEverySample { get; } =
        new Claim(
            "The cut of a unit's Birnbaum measure holds its value at every point of the box.",
            "θ ∈ Θ[α] ⇒ Q₁(θ) − Q₀(θ) ∈ B[α]")
        {
            Cost = 10,
        }.ForAll(Systems.Trees, Depths, Places, (tree, depth, place) =>
        {
            var level = depth.In(tree.Reliability());
            var box = new Box(tree, level);
            var (helps, harms) = box.States.Critical(box.At(place).Units(0), 0);

            return Law.Inside(
                helps - harms,
                tree.Birnbaum(box.States.Units[0].Name).At(level),
                Search with { Absolute = 2e-6 * (helps + harms) });
        });

    /// <summary>Against the system with that component made crisp.</summary>
    public static Law WidthShareIsWhatPinchingRemoves { get; } =
        new Claim(
            "A component's share of a cut's width is what the cut loses when that component is known to have its nominal value.",
            "shareᵢ = (width R − width R(nominal i)) / width R")
        {
            Cost = 10,
        }.ForAll(
            SystemCases.Over(
                Generators.Numbers(new(0.05, 0.95)).Convert(Failure.Reliability, unit => new(unit.Parameters[0])),
                4),
            Depths,
            (system, depth) =>
            {
                var (level, tolerance) = (depth.In(system.Reliability()), new Tolerance(0, 1e-13));
                var (shares, width) = (system.WidthShares(level), system.Reliability().At(level).Width);
                None.Equal("the count of shares", shares.Count, system.Components().Length);
                foreach (var (i, share) in shares.Index())
                {
                    var pinched = system.With(component =>
                        component.Behaviour.With(
                            (number, _) => component.Name == share.Component ? number.Nominal() : number));
                    tolerance.Equal(
                        $"the reduction by {share.Component}",
                        share.Reduction,
                        width - pinched.Reliability().At(level).Width);
                    tolerance.Equal(
                        $"the width times the share of {share.Component}",
                        share.Share * width,
                        share.Reduction);
                    new Tolerance(1e-6).AtMost(
                        "a share further down the list",
                        share.Share,
                        shares[Math.Max(0, i - 1)].Share);
                }
            });

    /// <summary>Against all minimal failed states.</summary>
    public static Law CutSetsAreTheLikeliestMinimalOnes { get; } =
        new Claim(
            "The cut sets of a coherent system fail it, have no unit to spare, and are the most probable of all such sets, in order.",
            "φ(C failed) = 0; φ(C ∖ {i} failed) = 1; P(C) = Π qᵢ").ForAll(
            Generators.CoherentSystems(
                Between(1e-9, 0.9)
                    .Convert(q => Failure.Unreliability(q), unit => new FuzzyNumber(unit.Parameters[0]).Nominal())),
            Gen.Choose(1, 8).ToArbitrary(),
            (system, count) =>
            {
                var box = new Box(system, Level.Alpha(0));
                var (states, units) = (box.States, box.At().Units(0));
                int[] Failed(int state) =>
                    [.. Enumerable.Range(0, units.Length).Where(unit => (state >> unit & 1) == 0)];
                var minimal = Enumerable
                    .Range(0, states.Count)
                    .Where(state =>
                        !states.Works(state) && Failed(state).All(unit => states.Works(state | (1 << unit))))
                    .ToDictionary(
                        state => Key(Failed(state).Select(unit => states.Units[unit].Name)),
                        state => Failed(state).Aggregate(1.0, (p, unit) => p * units[unit].Fails));
                var (found, best) = (system.CutSets(count), minimal.Values.OrderDescending().Take(count).ToArray());
                None.Equal("the count of different sets", found.DistinctBy(set => Key(set.Units)).Count(), best.Length);
                foreach (var (i, set) in found.Index())
                {
                    Tolerance.Chance.Equal(
                        $"the chance of {Key(set.Units)}",
                        set.Probability,
                        minimal.GetValueOrDefault(Key(set.Units), double.NaN));
                    Tolerance.Chance.Equal("the chance at its place in the list", set.Probability, best[i]);
                }
            });

    /// <summary>Against the list of states and of all minimal cut sets.</summary>
    public static Law FussellVeselyCountsTheCutSetsOfItsUnit { get; } =
        new Claim(
            "In a coherent system, Fussell and Vesely's measure is the chance that a minimal cut set with the unit in it has failed, given that the system has.",
            "FV = P(∪ {C : i ∈ C}) / Q")
        {
            Cost = 5,
        }.ForAll(LargeSystems.Tangled(isCoherent: true, isFuzzy: false, mostUnits: 8), drawn =>
        {
            var box = new Box(drawn.System, Level.Alpha(0));
            var (states, units) = (box.States, box.At().Units(0));
            int[] places = [.. Enumerable.Range(0, units.Length)];
            bool HasFailed(int state, int unit) => (state & (1 << unit)) == 0;
            double ChanceOf(int state) =>
                places.Aggregate(1.0, (p, unit) =>
                    p * (HasFailed(state, unit) ? units[unit].Fails : units[unit].Works));

            int[] failed = [.. Enumerable.Range(0, states.Count).Where(state => !states.Works(state))];
            var minimal = Array.FindAll(failed, state =>
                places.All(unit => !HasFailed(state, unit) || states.Works(state | (1 << unit))));
            var found = drawn
                .System.Importance()
                .ToDictionary(unit => unit.Unit, unit => unit.FussellVesely ?? double.NaN);
            foreach (var unit in places)
            {
                var union = failed.Where(state => minimal.Any(set => HasFailed(set, unit) && (state & set) == state));
                var name = states.Units[unit].Name;
                Tolerance.Chance.Equal(
                    $"the measure of {name}",
                    found[name],
                    union.Sum(ChanceOf) / failed.Sum(ChanceOf));
            }
        });

    /// <summary>Against the measure solved anew, for a standby group beside a tested unit that shares its rate.</summary>
    public static Law AnyMeasureRanksItsInputs { get; } =
        new Claim(
            "For any measure, an input's elasticity is the slope of the logarithms, and its part in a cut's width is what goes when it has its nominal value.",
            "eᵢ = ∂ ln f / ∂ ln θᵢ; reductionᵢ = width f[α] − width(f[α] | θᵢ nominal)")
        {
            Cost = 30,
        }.ForAll(RankedQueries, Between(0.2, 1.5), Between(0.1, 0.8), (query, rate, starts) =>
        {
            const double Step = 1e-3;
            static FuzzyNumber About(double value) => FuzzyNumber.Triangular(0.95 * value, value, 1.05 * value);
            static Block Plant(FuzzyNumber rate, FuzzyNumber starts) =>
                Block.Series(
                    Block.Standby(1, Block.Component("pump", Failure.Repairable(rate, 0.3)).Copies(2), switchChance: starts),
                    Block.Component("trip", Failure.Tested(0.5 * rate, interval: 1)));
            double LogAt(double factor) => Math.Log(Plant(factor * rate, starts).Ask(query).Nominal());

            var level = Level.Alpha(0.5);
            var ranked = Plant(About(rate).Named("rate"), About(starts)).Rank(query);
            var (whole, pinched) = (ranked.Value.At(level), Plant(rate, About(starts)).Ask(query).At(level));
            var elasticity = ranked.Elasticities().SingleOrDefault(each => each.Input == "rate")?.Value ?? 0;
            var share = ranked.WidthShares(level).Single(each => each.Component == "rate");
            Law.Assume(share.IsExact && pinched.IsExact);

            return Law.Equal(elasticity, (LogAt(1 + Step) - LogAt(1 - Step)) / (2 * Step), new Tolerance(0, 1e-4))
                & Law.Equal(share.Reduction, Math.Max(0, whole.Width - pinched.Width), new Tolerance(0, 1e-5 * whole.Upper));
        });

    internal static Law[] All =>
        [
            ImportancesFollowTheirDefinitions,
            FuzzyBirnbaumHoldsEverySample,
            WidthShareIsWhatPinchingRemoves,
            CutSetsAreTheLikeliestMinimalOnes,
            FussellVeselyCountsTheCutSetsOfItsUnit,
            AnyMeasureRanksItsInputs,
        ];

    private static Arbitrary<Query> RankedQueries =>
        Gen.Elements(
                Query.Unreliability(1.4),
                Query.Hazard(1.4),
                Query.Mttf(),
                Query.Life(0.6),
                Query.Unavailability(1.4),
                Query.Frequency(1.4),
                Query.Pfd(1.4),
                Query.Pfd(),
                Query.Pfh(),
                Query.Mtbf())
            .ToArbitrary();

    private static string Key(IEnumerable<string> units) => string.Join(' ', units.Order(StringComparer.Ordinal));
}
