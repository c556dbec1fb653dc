using IfrFunctional.Core.Numbers;
using IfrFunctional.Laws.Cases;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Every measure of every kind of unit, against the same system with crisp numbers.</summary>
internal static class PlantLaws
{
    private static readonly SolveOptions Brief = new() { SearchEffort = 0.003 };

    // A window far in a tail is the difference of two reliabilities.
    private static readonly Tolerance Near = Search with { Absolute = 1e-13 };

    /// <summary>Lifetimes, spares, tested and repaired units, chains and the failure models of Open-PSA.</summary>
    public static Law EveryCutHoldsItsCorners { get; } =
        new Claim(
            "A measure's cut holds the crisp system's value at each corner of the box, and at any point within.",
            "θ ∈ box ⇒ f(θ) ∈ f[α]")
        {
            Cost = 2,
        }.ForAll(PlantCase.Any, Gen.Elements(0, 0, 0.5).ToArbitrary(), Shares.Many(3, 3), (plant, alpha, inside) =>
        {
            var cut = plant.Measure(PlantCase.Triangle, Brief).AlphaCut(alpha);
            var corners = Enumerable
                .Range(0, 8)
                .Select(corner => new double[] { corner & 1, (corner >> 1) & 1, corner >> 2 });
            foreach (var shares in corners.Append(inside))
                Near.Holds($"the value at {Shown.Case(shares)}", cut, plant.Measure(At(alpha, shares)).Nominal());
        });

    /// <summary>For a system at a time, for its PFD, and for an outcome.</summary>
    public static Law ParametersShareIsWhatPinchingRemoves { get; } =
        new Claim(
            "A named parameter's part in a cut's width is what goes when the parameter has its nominal value.",
            "reduction = width(f[α]) − width(f[α] | θ = θ₀)")
        {
            Cost = 12,
        }.ForAll(
            PlantCase.Any.Filter(plant => plant.Name is "unavailability" or "pfd" or "outcome" && !plant.Kind.IsLarge),
            plant =>
            {
                var level = Level.Alpha(0.25);
                var whole = plant.Measure(PlantCase.Triangle, Brief).At(level);
                Law.Assume(whole.IsExact);
                foreach (
                    var share in plant.WidthShares(level, Brief).Where(share => share.IsParameter && share.IsExact))
                {
                    FuzzyNumber Pinched(string name, Interval range) =>
                        name == share.Component
                            ? PlantCase.Triangle(name, range).Nominal()
                            : PlantCase.Triangle(name, range);
                    var rest = plant.Measure(Pinched, Brief).At(level);
                    if (share.Component is not ("rate" or "size" or "share") || !rest.IsExact)
                        continue;

                    var tolerance = new Tolerance(0, 1e-5 * whole.Upper);
                    tolerance.Equal($"the part of {share.Component}", share.Reduction, whole.Width - rest.Width);
                    tolerance.Equal(
                        $"the width times the share of {share.Component}",
                        share.Share * whole.Width,
                        share.Reduction);
                }
            });

    /// <summary>Against the PFD with each unit failed, and with it working.</summary>
    public static Law PfdImportanceFollowsItsDefinition { get; } =
        new Claim(
            "For the PFD, Birnbaum's measure is the PFD with a unit failed minus that with it working, and a cut set's chance is its own PFD.",
            "B = PFD₁ − PFD₀; RAW = PFD₁/PFD; RRW = PFD/PFD₀")
        {
            Cost = 8,
        }.ForAll(Between(0.02, 1).Many(4, 4), Between(0.5, 4), Gen.Choose(1, 5).ToArbitrary(), (rates, time, count) =>
        {
            Block[] units =
            [
                .. rates.Select((rate, i) => Block.Component(NumberText.Exact(i), Failure.Tested(rate, 0.4 * (1 + i)))),
            ];
            var system = Block.Series(Block.AtLeast(2, units[..3]), Block.Parallel(units[2], units[3]));
            var pfd = system.Pfd(time).Nominal();
            foreach (var unit in system.PfdImportance(time))
            {
                var ifFailed = system.Given(unit.Unit, works: false).Pfd(time).Nominal();
                var ifWorks = system.Given(unit.Unit, works: true).Pfd(time).Nominal();
                Near.Equal($"Birnbaum's measure of {unit.Unit}", unit.Birnbaum, ifFailed - ifWorks);
                Near.Equal("its fuzzy form", system.PfdBirnbaum(unit.Unit, time).Nominal(), ifFailed - ifWorks);
                Near.Equal($"the criticality of {unit.Unit}", unit.Criticality, 1 - (ifWorks / pfd));
                Near.Equal($"the achievement worth of {unit.Unit}", unit.RiskAchievementWorth, ifFailed / pfd);
                Near.Equal($"the reduction worth of {unit.Unit}", unit.RiskReductionWorth, pfd / ifWorks);
            }

            (int, int)[] minimal = [(0, 1), (0, 2), (1, 2), (2, 3)];
            var chances = minimal.Select(set => Block.Parallel(units[set.Item1], units[set.Item2]).Pfd(time).Nominal());
            var found = system.PfdCutSets(count, time);
            None.Equal("the count of cut sets", found.Count, Math.Min(count, minimal.Length));
            foreach (var (set, chance) in found.Zip(chances.OrderDescending()))
                Near.Equal($"the chance of {string.Join(", ", set.Units)}", set.Probability, chance);
        });

    /// <summary>A search that stops too soon keeps the lower peak.</summary>
    public static Law HigherOfTwoPeaksIsFound { get; } =
        new Claim(
            "Of two peaks that differ only in the fifth digit, a cut that is marked exact reaches the higher.",
            "max (1 − (x − a)²(x − b)² + ε·x) ≥ 1 + ε·max(a, b)")
        {
            Cost = 3,
        }.ForAll(
            Between(0.5, 1.4),
            Between(1.8, 3),
            Gen.Elements(-2e-5, 2e-5).ToArbitrary(),
            Shares,
            (first, second, tilt, margin) =>
            {
                var x = FuzzyNumber.Interval(0.4 - (0.3 * margin), 3.1 + margin).Named("x");
                var humps = 1 - ((x - first) * (x - second)).Pow(2) + (tilt * x);
                return Law.Equal(humps.AlphaCut(0).Upper, 1 + Math.Max(tilt * first, tilt * second), Search);
            });

    /// <summary>The laws of this chapter.</summary>
    public static IReadOnlyList<Law> All { get; } =
    [
        EveryCutHoldsItsCorners,
        ParametersShareIsWhatPinchingRemoves,
        PfdImportanceFollowsItsDefinition,
        HigherOfTwoPeaksIsFound,
    ];

    private static Choose At(double alpha, double[] shares) =>
        (name, range) =>
        {
            var side = PlantCase.Triangle(name, range).AlphaCut(alpha);
            var share = shares[Array.IndexOf(["rate", "size", "share"], name)];
            return Math.Clamp(double.Lerp(side.Lower, side.Upper, share), side.Lower, side.Upper);
        };
}
