using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Claim;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>How the measures of a coherent system hang together.</summary>
internal static class MeasureLaws
{
    private static readonly Arbitrary<Block> CrispShapes = Arb.From(
        Systems.Ageing.Generator.Select(system =>
            system.With(component =>
                component.Behaviour.With(
                    (number, i) =>
                        ((Lifetime)component.Behaviour).Distribution.Parameters[i].Effect == ParameterEffect.Reshapes
                            ? number.Nominal()
                            : number))),
        Systems.Ageing.Shrinker);

    /// <summary>Against the list of states and the textbook's distributions.</summary>
    public static Law CrispInputGivesTheClassicalResult { get; } =
        new Claim(
            "With crisp parameters, reliability, hazard and the chance of failing in a window are single values, the classical ones.",
            "R = Σ φ(x)·P(x); h = f/R; P(n ≤ T ≤ m) = R(n) − R(m)",
            $"{KumarKumarKumari}, Remarks 1 to 4").ForAll(Systems.Mixed.FuzzyIn(0), Times, Times, Depths, (system, time, span, depth) =>
        {
            var level = depth.In(system.Reliability(time));
            var crisp = new Box(system, level).At();
            var (works, (between, scale)) = (crisp.Works(time), crisp.Between(time, time + span));
            Tail.Equal("the reliability", system.Reliability(time).At(level), works, works);
            Tail.Equal(
                "the chance of failing by then",
                system.Between(0, time).At(level),
                works.Swapped,
                works.Swapped);
            new Tolerance(0, (1e-10 * scale) + 1e-280).Equal(
                "the chance of failing in the window",
                system.Between(time, time + span).At(level),
                between,
                between);
            if (works.Works > 1e-100)
            {
                new Tolerance(1e-10, 1e-170).Equal(
                    "the hazard",
                    system.Hazard(time).At(level),
                    crisp.Hazard(time),
                    crisp.Hazard(time));
            }
        });

    /// <summary>The check integrates the library's band by another rule.</summary>
    public static Law MttfIsTheIntegralOfReliability { get; } =
        new Claim(
            "Where no shape is fuzzy, each end of the MTTF is the integral of that end of the band.",
            "MTTF[α] = [∫ lower R(t)[α] dt, ∫ upper R(t)[α] dt]",
            $"{BalouiJamkhaneh}, §IV.C")
        {
            Cost = 100,
        }.ForAll(CrispShapes, Depths, (system, depth) =>
        {
            var level = depth.In(system.Mttf());
            double Area(Func<Cut, double> end) =>
                Textbook.OverAllTime(time => end(system.Reliability(time).At(level)), step: 0.08);
            return Law.Equal(system.Mttf().At(level), (Area(cut => cut.Lower), Area(cut => cut.Upper)), Integral);
        });

    /// <summary>Fuzzy shapes included.</summary>
    public static Law LifeInvertsReliability { get; } =
        new Claim(
            "Each end of the life at a reliability is the time at which that end of the band falls to it.",
            "lower R(lower L(r)) = r = upper R(upper L(r))")
        {
            Cost = 10,
        }.ForAll(Systems.Ageing, Between(0.001, 0.999), Depths, (system, reliability, depth) =>
        {
            var level = depth.In(system.Life(reliability));
            var life = system.Life(reliability).At(level);
            return Law.Equal(system.Reliability(life.Lower).At(level).Lower, reliability, Tail)
                & Law.Equal(system.Reliability(life.Upper).At(level).Upper, reliability, Tail);
        });

    /// <summary>Over twelve orders of magnitude each way.</summary>
    public static Law ChangeOfTimeUnitChangesNothing { get; } =
        new Claim(
            "In another unit of time, with no fuzzy shape, probabilities stay the same, and MTTF, life and hazard change by the factor alone.",
            "R′(ct) = R(t); MTTF′ = c·MTTF; L′ = c·L; h′(ct) = h(t)/c")
        {
            Cost = 10,
        }.ForAll(CrispShapes, Between(1e-12, 1e12), Between(0.01, 5), (system, factor, time) =>
        {
            var other = system.With(component => InOtherUnit((Lifetime)component.Behaviour, factor));
            var otherHazard = other.Hazard(time * factor).Nominal();
            return Law.Equal(other.Reliability(time * factor), system.Reliability(time), Tail)
                & Law.Equal(other.Mttf(), system.Mttf() * factor, Integral)
                & Law.Equal(other.Life(0.9), system.Life(0.9) * factor, Integral)
                & Law.Equal(otherHazard * factor, system.Hazard(time).Nominal(), new(1e-8, 1e-250));
        });

    /// <summary>The peak is where neither end of the rate gives the answer.</summary>
    public static Law ExponentialWindowPeaksInside { get; } =
        new Claim(
            "The chance that an exponential life ends in a window is least at an end of the rate's cut, and greatest at the rate nearest to its peak.",
            "P = exp(−λn) − exp(−λm) peaks at λ = ln(m/n)/(m − n)",
            $"{BalouiJamkhaneh}, §III")
        {
            Cost = 10,
        }.ForAll(
            Generators.Numbers(new(0.05, 3)),
            Between(0.2, 5),
            Between(0.1, 5),
            Depths,
            (rate, from, span, depth) =>
            {
                double Window(double lambda) => Math.Exp(-lambda * from) - Math.Exp(-lambda * (from + span));
                var (rates, peak) = (rate.At(depth.In(rate)), Math.Log((from + span) / from) / span);
                var cut = Block
                    .Component("unit", Failure.Exponential(rate))
                    .Between(from, from + span)
                    .At(depth.In(rate));

                return Law.Equal(
                    cut,
                    (Math.Min(Window(rates.Lower), Window(rates.Upper)), Window(Math.Clamp(peak, rates.Lower, rates.Upper))),
                    Search);
            });

    internal static Law[] All =>
        [
            CrispInputGivesTheClassicalResult,
            MttfIsTheIntegralOfReliability,
            LifeInvertsReliability,
            ChangeOfTimeUnitChangesNothing,
            ExponentialWindowPeaksInside,
        ];

    private static Behaviour InOtherUnit(Lifetime life, double factor)
    {
        var shape =
            life.Parameters.Length == 2 ? new FuzzyNumber(life.Parameters[0]).Nominal()
            : life.Distribution == Distributions.RayleighByCoefficient ? 2
            : 1;
        return life.With(
            (number, i) =>
                life.Distribution.Parameters[i].Effect switch
                {
                    ParameterEffect.Lengthens => number.Moved(x => x * factor),
                    ParameterEffect.Shortens => number.Moved(x => x / Math.Pow(factor, shape)),
                    _ => number,
                });
    }
}
