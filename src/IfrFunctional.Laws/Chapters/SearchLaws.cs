using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Claim;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Measures that are not monotone in their parameters, whose ends need a search.</summary>
internal static class SearchLaws
{
    private static readonly Arbitrary<double> Moments = Between(0.05, 3);

    /// <summary>The check finds the extremes by a grid search of its own.</summary>
    public static Law HazardCutIsItsRange { get; } =
        Range("the hazard of a coherent system", "h(t)", $"{BalouiJamkhaneh}, §IV.B")
            .ForAll(Systems.Mixed.FuzzyIn(2), Moments, Depths, (system, time, depth) =>
            {
                // The check divides by the reliability, which must not underflow.
                Law.Assume(system.Reliability(time).BetaCut(1).Lower > 1e-100);
                IsRange(system, system.Hazard(time), depth, crisp => crisp.Hazard(time), 1e-170);
            });

    /// <summary>The check finds the extremes by a grid search of its own.</summary>
    public static Law WindowCutIsItsRange { get; } =
        Range("the chance that a coherent system fails in a window", "P(n ≤ T ≤ m)", $"{BalouiJamkhaneh}, §III")
            .ForAll(Systems.Mixed.FuzzyIn(2), Moments, Moments, Depths, (system, from, span, depth) =>
                IsRange(
                    system,
                    system.Between(from, from + span),
                    depth,
                    crisp => crisp.Between(from, from + span).Value,
                    1e-14));

    /// <summary>With one fuzzy parameter, which is often a shape.</summary>
    public static Law MttfCutIsItsRange { get; } =
        Range("the MTTF of a coherent system, fuzzy shapes included,", "MTTF", $"{BalouiJamkhaneh}, §IV.C", cost: 10)
            .ForAll(SystemCases.Over(Generators.Lifetimes(), mostComponents: 2).FuzzyIn(1), Depths, (system, depth) =>
                IsRange(system, system.Mttf(), depth, crisp => crisp.Mttf(), 0));

    /// <summary>XOR of two units that share p has its peak at p = ½.</summary>
    public static Law SharedParameterCutIsItsRange { get; } =
        Range("a tree with NOT or XOR in which one parameter drives two events", "Q", null)
            .ForAll(Systems.SharingTrees.FuzzyIn(2), Depths, (tree, depth) =>
            {
                IsRange(tree, tree.Unreliability(), depth, crisp => crisp.Works().Fails, 1e-280);
                IsRange(tree, tree.Reliability(), depth, crisp => crisp.Works().Works, 1e-280);
            });

    /// <summary>Such a cut may still be marked as an enclosure.</summary>
    public static Law FourFuzzyParametersGiveFourDigits { get; } =
        new Claim(
            "With up to four fuzzy parameters of the built-in distributions, in up to ten components, and ten times the default effort, each end of a hazard or a window is attained to four digits.",
            "h(t)[α] and P(n ≤ T ≤ m)[α] are within 1e-4 of what is attained")
        {
            Cost = 3,
        }.ForAll(Systems.MixedOf(10).FuzzyIn(4), Moments, Depths, (system, time, depth) =>
        {
            var level = depth.In(system.Reliability(time));
            var tenfold = new SolveOptions { SearchEffort = 10 };
            var hazard = system.Hazard(time, tenfold).At(level);
            var window = system.Between(time, 2 * time, tenfold).At(level);
            return Law.Equal(hazard, hazard.Attained, new(1e-4)) & Law.Equal(window, window.Attained, new(1e-4));
        });

    /// <summary>With no budget at all, and every parameter fuzzy.</summary>
    public static Law EnclosureHoldsEverySample { get; } =
        new Claim(
            "When a search runs out of budget its cuts are still nested, and still hold the value at every point of the box.",
            "θ ∈ Θ[α] ⇒ f(θ) ∈ enclosure[α]")
        {
            Cost = 3,
        }.ForAll(Systems.Ageing, Moments, Depths, Places, (system, time, depth, place) =>
        {
            var spent = new SolveOptions { SearchEffort = 0 };
            var level = depth.In(system.Reliability(time));
            var crisp = new Box(system, level).At(place);
            void Encloses(string what, FuzzyNumber measure, double value)
            {
                var cuts = measure.Cuts(level, Level.Beta(1));
                (Search with { Absolute = 1e-14 }).Holds(what, cuts[0], value);
                None.Inside($"the cut of {what}", cuts[0], cuts[1]);
            }

            Encloses(
                "a chance of failing in the window",
                system.Between(time, 2 * time, spent),
                crisp.Between(time, 2 * time).Value);
            Encloses("an MTTF", system.Mttf(spent), crisp.Mttf());
            if (crisp.Works(time).Works > 1e-100)
                Encloses("a hazard", system.Hazard(time, spent), crisp.Hazard(time));
        });

    internal static Law[] All =>
        [
            HazardCutIsItsRange,
            WindowCutIsItsRange,
            MttfCutIsItsRange,
            SharedParameterCutIsItsRange,
            FourFuzzyParametersGiveFourDigits,
            EnclosureHoldsEverySample,
        ];

    private static Claim Range(string measure, string symbol, string? source, int cost = 3) =>
        new(
            $"The cut of {measure} holds the value at every point of the box, and its ends are reached.",
            $"{symbol}[α] = [min over Θ[α], max over Θ[α]]",
            source)
        {
            Cost = cost,
        };

    private static void IsRange(
        Block system,
        FuzzyNumber measure,
        Depth depth,
        Func<CrispSystem, double> classical,
        double noise)
    {
        var (box, cut) = (new Box(system, depth.In(measure)), measure.At(depth.In(measure)));
        var (least, greatest) = (
            -Textbook.Greatest(box.Sides, place => -classical(box.At(place))),
            Textbook.Greatest(box.Sides, place => classical(box.At(place))));
        Demand(cut.IsExact, $"the cut is only an enclosure");
        (Search with { Absolute = noise }).Holds("the least sample", cut, least);
        (Search with { Absolute = noise }).Holds("the greatest sample", cut, greatest);

        // The grid only comes near an extreme that lies inside the box.
        new Tolerance(1e-3, noise).Equal("the cut", cut, least, greatest);
    }
}
