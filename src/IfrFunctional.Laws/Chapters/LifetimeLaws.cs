using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Laws.Cases;
using MathNet.Numerics;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws;

/// <summary>
/// What the library assumes of a lifetime distribution. Hold your own to these before you trust its bands.
/// </summary>
public static class LifetimeLaws
{
    private static readonly Tolerance Rounding = new(1e-9);

    /// <summary>
    /// The laws for one distribution.
    /// Check each with <see cref="Law.Check"/>, or run <see cref="Law.ToProperty()"/> under FsCheck.
    /// </summary>
    /// <param name="distribution">The distribution.</param>
    /// <param name="times">The times that matter, above 0.</param>
    /// <param name="parameters">The values that matter, for each of its parameters in order.</param>
    /// <exception cref="ArgumentException">The times are not finite and above 0.</exception>
    /// <exception cref="IfrException">The ranges do not fit the distribution's parameters.</exception>
    public static IReadOnlyList<Law> For(
        ILifetimeDistribution distribution,
        Interval times,
        params IEnumerable<Interval> parameters)
    {
        Interval[] ranges = [.. parameters];
        if (times.Lower <= 0 || double.IsInfinity(times.Upper))
        {
            throw new ArgumentException(
                $"The times are {times}; give finite ones above 0, such as [0.01, 1000].",
                nameof(times));
        }

        _ = Failure.Lifetime(distribution, ranges.Select(range => FuzzyNumber.Interval(range.Lower, range.Upper)));
        return Over(
            Generators.Lifetimes(distribution, ranges),
            Between(times.Lower, times.Upper),
            distribution is IBoundedLifetimeDistribution);
    }

    internal static Law[] BuiltIn => Over(Generators.Lifetimes(), Times, isBounded: false);

    private static Law[] Over(Arbitrary<Behaviour> behaviours, Arbitrary<double> times, bool isBounded)
    {
        var lives = behaviours
            .With(Places)
            .Convert(pair => new LifeCase((Lifetime)pair.Item1, pair.Item2), life => (life.Life, life.Place));
        return
        [
            StartsWorking(lives),
            NeverRecovers(lives, times),
            HazardIsTheSlope(lives, times),
            ParametersActAsDeclared(lives, times),
            ReliabilityCutHoldsEverySample(lives, times),
            .. isBounded ? [HazardBoundsHold(lives, times)] : Array.Empty<Law>(),
        ];
    }

    private static Law StartsWorking(Arbitrary<LifeCase> lives) =>
        new Claim("A life has not ended at time 0.", "H(0) = 0").ForAll(lives, life =>
            None.Equal("H(0)", life.CumulativeHazard(0), 0));

    private static Law NeverRecovers(Arbitrary<LifeCase> lives, Arbitrary<double> times) =>
        new Claim(
            "The cumulative hazard is never negative and never falls, up to the very late times that MTTF and life look at.",
            "s ≤ t ⇒ 0 ≤ H(s) ≤ H(t)").ForAll(lives, times, times, (life, one, other) =>
        {
            double[] all = [0, .. new[] { 1e-300, one, other, 1e30, 1e300 }.Order()];
            for (var i = 1; i < all.Length; i++)
            {
                Rounding.AtLeast(
                    $"H({NumberText.Exact(all[i])})",
                    life.CumulativeHazard(all[i]),
                    life.CumulativeHazard(all[i - 1]));
            }
        });

    // An integral, unlike a difference quotient, forgives a hazard that jumps.
    private static Law HazardIsTheSlope(Arbitrary<LifeCase> lives, Arbitrary<double> times) =>
        new Claim("The hazard is the slope of the cumulative hazard.", "H(t) − H(s) = ∫ₛᵗ h(u) du").ForAll(
            lives,
            times,
            (life, time) =>
            {
                var (before, after) = (life.CumulativeHazard(time), life.CumulativeHazard(1.001 * time));
                double[] hazards = [.. Enumerable.Range(0, 5).Select(i => life.Hazard(time * (1 + (i * 0.00025))))];
                Law.Assume(!double.IsInfinity(after));
                None.AtLeast("the hazard", hazards.Min(), 0);
                var bend = 0.001 * time * (hazards.Max() - hazards.Min());
                new Tolerance(1e-6, bend + (1e-12 * after) + 1e-280).Equal(
                    "the gain of H over the next 0.1% of the time",
                    after - before,
                    Integrate.GaussLegendre(life.Hazard, time, 1.001 * time, 4));
            });

    private static Law ParametersActAsDeclared(Arbitrary<LifeCase> lives, Arbitrary<double> times) =>
        new Claim(
            "At any one time the cumulative hazard is monotone in each parameter: it rises with one that shortens the life, and falls with one that lengthens it.",
            "θ ≤ θ′ ⇒ H(t; θ) ≤ H(t; θ′) for Shortens, ≥ for Lengthens, and either for Reshapes").ForAll(lives, times, (life, time) =>
        {
            foreach (var (i, parameter) in life.Life.Distribution.Parameters.Index())
            {
                double[] values =
                [
                    .. Enumerable.Range(0, 5).Select(step => life.Moved(i, step / 4.0).CumulativeHazard(time)),
                ];
                var rises =
                    parameter.Effect == ParameterEffect.Reshapes
                        ? values[0] < values[^1]
                        : parameter.Effect == ParameterEffect.Shortens;
                for (var step = 1; step < values.Length; step++)
                {
                    Rounding.AtLeast(
                        $"H at a {(rises ? "greater" : "smaller")} {parameter.Name}",
                        values[rises ? step : step - 1],
                        values[rises ? step - 1 : step]);
                }
            }
        });

    private static Law ReliabilityCutHoldsEverySample(Arbitrary<LifeCase> lives, Arbitrary<double> times) =>
        new Claim(
            "The widest cut of a component's reliability holds its value at every point of the box.",
            "θ ∈ Θ ⇒ exp(−H(t; θ)) ∈ R(t)[β = 1]").ForAll(lives, times, (life, time) =>
            Tail.Holds(
                "a reliability",
                Block.Component("unit", life.Life).Reliability(time).BetaCut(1),
                Chance.Survives(life.CumulativeHazard(time))));

    private static Law HazardBoundsHold(Arbitrary<LifeCase> lives, Arbitrary<double> times) =>
        new Claim(
            "The bounds on the hazard hold its value at every point of a box, and close in on it as the box does.",
            "θ ∈ Θ ⇒ h(t; θ) ∈ bounds(t, Θ); bounds(t, {θ}) = {h(t; θ)}").ForAll(lives, times, (life, time) =>
        {
            var (bounded, hazard) = ((IBoundedLifetimeDistribution)life.Life.Distribution, life.Hazard(time));
            var (wide, tight) = (
                bounded.HazardBounds(time, life.Box),
                bounded.HazardBounds(time, [.. life.Point.Select(x => new Interval(x, x))]));
            Rounding.AtLeast("the hazard", hazard, wide.Lower);
            Rounding.AtMost("the hazard", hazard, wide.Upper);
            Rounding.Equal("the lower bound at a point", tight.Lower, hazard);
            Rounding.Equal("the upper bound at a point", tight.Upper, hazard);
        });
}
