using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Numbers;
using static IfrFunctional.Laws.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws;

/// <summary>Different ways to ask give one answer.</summary>
public static class AgreementLaws
{
    /// <summary>To the last bit.</summary>
    public static Law FacadeAgreesWithTheCore { get; } =
        new Claim(
            "Each measure of a block is that function of the core on its compiled structure.",
            "block.Reliability(t) = Measures.Reliability(Compile(structure), t)")
        {
            Cost = 10,
        }.ForAll(Systems.Ageing.FuzzyIn(1), Times, Depths, (system, time, depth) =>
        {
            var (compiled, level) = (CompiledSystem.Compile(system.Structure), depth.In(system.Reliability(time)));
            void Agrees(
                string what,
                FuzzyNumber facade,
                Func<CompiledSystem, LanguageExt.Validation<Problem, Number>> core) =>
                None.Equal(
                    what,
                    facade.At(level),
                    compiled.Bind(core).Bind(number => Cuts.At(number, [level])).Match(cuts => cuts[0], _ => Cut.Empty));
            Agrees("the reliability", system.Reliability(time), core => Measures.Reliability(core, time));
            Agrees("the unavailability", system.Unavailability(time), core =>
                Measures.Availability(core, time).Map(Arithmetic.Complement));
            Agrees("the hazard", system.Hazard(time), core => Measures.Hazard(core, time));
            Agrees("the window", system.Between(time, 2 * time), core => Measures.Between(core, time, 2 * time));
            Agrees("the life", system.Life(0.9), core => Measures.Life(core, 0.9));
        });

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
            "Aᵢ′[α] = Aᵢ[α] ⇒ R′[α] = R[α]").ForAll(Systems.Maintained, Times, Depths, (system, time, depth) =>
        {
            var (typed, computed) = (
                system.Availability(time),
                system.WithParameters(number => number.Complement().Complement()));
            Tolerance.Chance.Equal(
                "the availability",
                computed.Availability(time).At(depth.In(typed)),
                typed.At(depth.In(typed)));
            Tolerance.Chance.Equal(
                "the band",
                computed.AvailabilityBand([0, time]).Cuts(depth.In(typed))[1][0],
                typed.At(depth.In(typed)));
        });

    internal static Law[] All =>
        [FacadeAgreesWithTheCore, VectorPathAgreesWithAPlainOne, ComputedParametersActAsTypedOnes];
}
