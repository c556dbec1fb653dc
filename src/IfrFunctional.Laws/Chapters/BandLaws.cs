using IfrFunctional.Core.Lifetimes;
using static IfrFunctional.Laws.Arbitraries;
using static IfrFunctional.Laws.Claim;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws;

/// <summary>Reliability over time, for coherent systems.</summary>
public static class BandLaws
{
    /// <summary>The start is exact; the end is taken at 1e100.</summary>
    public static Law BandStartsAtOneAndTendsToZero { get; } =
        new Claim(
            "With a lifetime of positive rate for every component, both ends of the band start at 1 and tend to 0.",
            "R(0) = [1, 1]; R(t) → [0, 0]",
            $"{BalouiJamkhaneh}, §IV.A").ForAll(Systems.Ageing, Depths, (system, depth) =>
        {
            var band = system.ReliabilityBand([0, 1e100]);
            var cuts = band.Cuts(depth.In(band.Values[0]));
            None.Equal("the start", cuts[0][0], new Chance(1, 0), new Chance(1, 0));
            None.Equal("the end", cuts[1][0], new Chance(0, 1), new Chance(0, 1));
        });

    /// <summary>Fuzzy shapes and fixed probabilities included.</summary>
    public static Law BandNeverRises { get; } =
        new Claim(
            "Neither end of a coherent system's band rises with time.",
            "s ≤ t ⇒ lower R(t) ≤ lower R(s), upper R(t) ≤ upper R(s)",
            $"{BalouiJamkhaneh}, §IV.A").ForAll(Systems.Mixed, Times.Many(2, 4), Depths, (system, times, depth) =>
        {
            var band = system.ReliabilityBand(times.Order());
            var cuts = band.Cuts(depth.In(band.Values[0]));
            for (var i = 1; i < cuts.Count; i++)
                NoWorse("the earlier reliability", cuts[i - 1][0], cuts[i][0]);
        });

    /// <summary>With every kind of unit, so on availability.</summary>
    public static Law BandsAreNested { get; } =
        new Claim(
            "A band narrows as α rises and widens as β rises.",
            "α ≤ α′ ⇒ R(t)[α′] ⊆ R(t)[α]; β ≤ β′ ⇒ R(t)[β] ⊆ R(t)[β′]",
            $"{BalouiJamkhaneh}, §IV.A").ForAll(Systems.Maintained, Times, Depths, Shares, (system, time, depth, share) =>
        {
            var (band, less) = (system.AvailabilityBand([time]), depth with { Share = depth.Share * share });
            var cuts = band.Cuts(depth.In(band.Values[0]), less.In(band.Values[0]))[0];
            Tail.Inside("the narrower band", cuts[depth.IsAlpha ? 0 : 1], cuts[depth.IsAlpha ? 1 : 0]);
        });

    /// <summary>Rates, repair times and failure probabilities are scaled down; scales and reliabilities up.</summary>
    public static Law BetterComponentsGiveNoWorseSystem { get; } =
        new Claim("Improving a component lowers neither end of a coherent system's band.", "Rᵢ ≤ Rᵢ′ ⇒ R ≤ R′").ForAll(
            Systems.Maintained,
            Times,
            Depths,
            Between(0.1, 0.99),
            (system, time, depth, factor) =>
            {
                var first = system.Components()[0];
                var better = first.Behaviour.With(
                    (number, i) =>
                        Effect(first.Behaviour, i) switch
                        {
                            ParameterEffect.Shortens => number.Moved(x => x * factor),
                            ParameterEffect.Lengthens => number.Moved(x =>
                                first.Behaviour is FixedProbability ? Math.Min(1, x / factor) : x / factor),
                            _ => number,
                        });
                var (before, after) = (
                    system.Availability(time),
                    system.With(other => other == first ? better : other.Behaviour).Availability(time));
                NoWorse("the better system", after.At(depth.In(before)), before.At(depth.In(before)));
            });

    /// <summary>Every corner beyond the middle of a side is pulled in to it.</summary>
    public static Law SharperComponentsGiveNoWiderSystem { get; } =
        new Claim("Narrowing the components' numbers never widens the system's cut.", "Aᵢ′ ⊆ Aᵢ ⇒ R′ ⊆ R").ForAll(
            Systems.Maintained,
            Times,
            Depths,
            Shares,
            (system, time, depth, share) =>
            {
                var sharper = system.WithParameters(number =>
                    number.Moved(x =>
                        Math.Clamp(
                            x,
                            Math.Min(number.Inner().B, Textbook.Mix(number.Outer().A, number.Inner().B, share)),
                            number.Inner().C)));
                var before = system.Availability(time);
                Tail.Inside(
                    "the sharper system",
                    sharper.Availability(time).At(depth.In(before)),
                    before.At(depth.In(before)));
            });

    /// <summary>Against the list of states, at crisp parameters.</summary>
    public static Law BandHoldsEveryCrispCurve { get; } =
        new Claim(
            "At any time, and in the steady state, the band holds the classical result for all parameters in their cuts, and its ends are such results.",
            "R(t)[α] = {R(t; θ) : θ ∈ Θ[α]}",
            $"{BalouiJamkhaneh}, §III")
        {
            Cost = 10,
        }.ForAll(
            Systems.Maintained,
            Arb.From(Gen.Frequency((5, Times.Generator), (1, Gen.Constant(double.PositiveInfinity))), Times.Shrinker),
            Depths,
            Places,
            (system, time, depth, place) =>
            {
                var availability = system.Availability(double.IsFinite(time) ? time : null);
                var (box, cut) = (new Box(system, depth.In(availability)), availability.At(depth.In(availability)));
                Tail.Holds("a crisp system", cut, box.At(place).Works(time));
                Chance[] corners = [.. box.Corners.Select(corner => box.At(corner).Works(time))];
                Tail.Equal(
                    "the cut",
                    cut,
                    new(corners.Min(x => x.Works), corners.Max(x => x.Fails)),
                    new Chance(corners.Max(x => x.Works), corners.Min(x => x.Fails)));
            });

    internal static Law[] All =>
        [
            BandStartsAtOneAndTendsToZero,
            BandNeverRises,
            BandsAreNested,
            BetterComponentsGiveNoWorseSystem,
            SharperComponentsGiveNoWiderSystem,
            BandHoldsEveryCrispCurve,
        ];

    private static ParameterEffect Effect(Behaviour behaviour, int parameter) =>
        behaviour switch
        {
            Lifetime life => life.Distribution.Parameters[parameter].Effect,
            FixedProbability { IsUnreliability: false } => ParameterEffect.Lengthens,
            _ => ParameterEffect.Shortens,
        };

    private static void NoWorse(string what, Cut better, Cut worse)
    {
        foreach (
            var (good, bad) in new[]
            {
                (Chance.Lower(better), Chance.Lower(worse)),
                (Chance.Upper(better), Chance.Upper(worse)),
            })
        {
            Tail.AtLeast($"an end of {what}", good.Works, bad.Works);
            Tail.AtMost($"1 minus an end of {what}", good.Fails, bad.Fails);
        }
    }
}
