using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Claim;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Reliability over time, for coherent systems.</summary>
internal static class BandLaws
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
            return Law.Equal(cuts[0][0], (new Chance(1, 0), new Chance(1, 0)), None)
                & Law.Equal(cuts[1][0], (new Chance(0, 1), new Chance(0, 1)), None);
        });

    /// <summary>Fuzzy shapes and fixed probabilities included.</summary>
    public static Law BandNeverRises { get; } =
        new Claim(
            "Neither end of a coherent system's band rises with time.",
            "s ≤ t ⇒ lower R(t) ≤ lower R(s), upper R(t) ≤ upper R(s)",
            $"{BalouiJamkhaneh}, §IV.A")
        .ForAll(Systems.Mixed, Times.Many(2, 4), (system, times) =>
        {
            var band = system.ReliabilityBand(times.Order()).Values;
            return Law.All(band.Zip(band.Skip(1), (earlier, later) => Law.AtMost(later, earlier, Tail)));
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
            return Law.Inside(cuts[depth.IsAlpha ? 0 : 1], cuts[depth.IsAlpha ? 1 : 0], Tail);
        });

    /// <summary>Rates, repair times and failure probabilities are scaled down; scales and reliabilities up.</summary>
    public static Law BetterComponentsGiveNoWorseSystem { get; } =
        new Claim("Improving a component lowers neither end of a coherent system's band.", "Rᵢ ≤ Rᵢ′ ⇒ R ≤ R′")
        .ForAll(Systems.Maintained, Times, Between(0.1, 0.99), (system, time, factor) =>
            Law.AtMost(system.Availability(time), Improved(system, factor).Availability(time), Tail));

    /// <summary>Every corner beyond the middle of a side is pulled in to it.</summary>
    public static Law SharperComponentsGiveNoWiderSystem { get; } =
        new Claim("Narrowing the components' numbers never widens the system's cut.", "Aᵢ′ ⊆ Aᵢ ⇒ R′ ⊆ R")
        .ForAll(Systems.Maintained, Times, Shares, (system, time, share) =>
        {
            var sharper = system.WithParameters(number => Sharpened(number, share));
            return Law.Inside(sharper.Availability(time), system.Availability(time), Tail);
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
                Chance[] corners = [.. box.Corners.Select(corner => box.At(corner).Works(time))];
                var least = new Chance(corners.Min(x => x.Works), corners.Max(x => x.Fails));
                var greatest = new Chance(corners.Max(x => x.Works), corners.Min(x => x.Fails));
                return Law.Inside(box.At(place).Works(time), cut, Tail) & Law.Equal(cut, (least, greatest), Tail);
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

    private static Block Improved(Block system, double factor)
    {
        var first = system.Components()[0];
        var most = first.Behaviour is FixedProbability ? 1 : double.PositiveInfinity;
        var better = first.Behaviour.With(
            (number, i) =>
                Effect(first.Behaviour, i) switch
                {
                    ParameterEffect.Shortens => number.Moved(x => x * factor),
                    ParameterEffect.Lengthens => number.Moved(x => Math.Min(most, x / factor)),
                    _ => number,
                });
        return system.With(other => other == first ? better : other.Behaviour);
    }

    private static FuzzyNumber Sharpened(FuzzyNumber number, double share)
    {
        var (_, coreStart, coreEnd, _) = number.Inner();
        var foot = Math.Min(coreStart, Textbook.Mix(number.Outer().A, coreStart, share));
        return number.Moved(x => Math.Clamp(x, foot, coreEnd));
    }
}
