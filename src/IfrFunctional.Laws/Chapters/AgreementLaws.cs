using IfrFunctional.Laws.Cases;
using static IfrFunctional.Laws.Cases.Arbitraries;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Different ways to ask give one answer.</summary>
internal static class AgreementLaws
{
    /// <summary>The counts of levels cross the widths of a vector and of a batch.</summary>
    public static Law VectorPathAgreesWithAPlainOne { get; } =
        new Claim(
            "A band taken at many times and levels in one pass has the cuts that each time and level gives alone.",
            "band(t₁ … tₘ)[α₁ … αₙ]ᵢⱼ = R(tᵢ)[αⱼ]")
        {
            Cost = 10,
        }.ForAll(
            Systems.Maintained,
            Times.Many(1, 5),
            Gen.Elements(1, 2, 3, 4, 5, 11, 33, 64, 65, 130).ToArbitrary(),
            (system, times, count) =>
            {
                Level[] levels =
                [
                    .. Enumerable
                        .Range(0, count)
                        .Select(i => i % 7 < 4 ? Level.Alpha((double)i / count) : Level.Beta((double)i / count)),
                ];
                var band = system.AvailabilityBand(times);
                var (cuts, complements, last) = (
                    band.Cuts(levels),
                    band.Complement().Cuts(levels),
                    band.Values[^1].Cuts(levels));
                for (var j = 0; j < count; j++)
                {
                    var i = j % times.Length;
                    Tolerance.Chance.Equal(
                        $"the band at {levels[j]}",
                        cuts[i][j],
                        system.Availability(times[i]).At(levels[j]));
                    Tolerance.Chance.Equal(
                        $"its complement at {levels[j]}",
                        complements[i][j],
                        cuts[i][j].Complement());
                    Tolerance.Chance.Equal($"its last value at {levels[j]}", last[j], cuts[^1][j]);
                }
            });

    /// <summary>Each parameter is replaced by a computed number with the same cuts.</summary>
    public static Law ComputedParametersActAsTypedOnes { get; } =
        new Claim(
            "A system depends on its parameters only through their cuts.",
            "Aᵢ′[α] = Aᵢ[α] ⇒ R′[α] = R[α]")
        .ForAll(Systems.Maintained, Times, (system, time) =>
        {
            var computed = system.WithParameters(number => number.Complement().Complement());
            return Law.Equal(computed.Availability(time), system.Availability(time), Tolerance.Chance)
                & Law.Equal(
                    computed.AvailabilityBand([0, time]).Values[1], system.Availability(time), Tolerance.Chance);
        });

    internal static Law[] All =>
        [VectorPathAgreesWithAPlainOne, ComputedParametersActAsTypedOnes];
}
