namespace IfrFunctional.PropertyTests.Measures;

/// <summary>Integrals whose mass lies where a rule's nodes do not, against their closed forms.</summary>
internal static class IntegralLaws
{
    public static Law PowerTailIsIntegratedToItsEnd { get; } = new Claim(
        "A life whose reliability falls as a power of time has its mean, however slow the fall, and an infinite one where that power is 1 or less.",
        "∫(1 + t)^−(1 + ε) dt = 1/ε")
    { Cost = 6 }
        .ForAllSeeds(random =>
        {
            var excess = random.Between(1e-5, 1);
            static double Mean(double power) => LifeIntegral.Of(times => Array.ConvertAll(times, time => Real.Exp(-power * Real.Log(1 + time))));
            new Tolerance(1e-7).Equal("the mean", Mean(1 + excess), 1 / excess);
            None.Equal("the mean of a slower fall", Mean(1 - (excess / 2)), double.PositiveInfinity);
        });

    public static Law RoughLifeIsNeverGivenAMean { get; } = new Claim(
        "A reliability that is too rough to integrate gets no mean.", "no convergence ⇒ no value")
    { Cost = 300 }
        .ForAllSeeds(random =>
        {
            var steps = random.Between(1e4, 1e5);
            Real Stairs(Real time) => Math.Exp(-Math.Floor(steps * (double)time) / steps);
            var refusal = Record.Exception(() => LifeIntegral.Of(times => Array.ConvertAll(times, Stairs)));
            Demand(refusal is InvalidOperationException, $"a staircase of {steps} steps in each unit of time is integrated");
        });

    public static Law StepBeyondTheNodesIsFound { get; } = new Claim(
        "An integral is right where its curve steps between a panel's end and the nearest node, whatever the height on either side.",
        "∫₀¹ = a·s + b·(1 − s)")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var (before, after, gap) = (random.Between(1, 2), random.Between(2.1, 3), random.Between(1e-5, 3e-3));
            var step = random.Pick(gap, 1 - gap);
            var panels = Quadrature.Refine(points => [Array.ConvertAll(points, x => x < step ? before : after)], [(0, 1)], 1, 1e-9)!;
            new Tolerance(1e-8).Equal("the integral", panels.Sum(panel => panel.Values[0]), (before * step) + (after * (1 - step)));
        });

    public static Law NarrowLifeCountsInAMission { get; } = new Claim(
        "A unit that fails within a short span of a long mission is down from its mean life on, and fails once.", "PFD = 1 − MTTF/T; PFH = 1/T")
    { Cost = 10 }
        .ForAllSeeds(random =>
        {
            var (mean, mission) = (random.Between(100, 900), 1000);
            var unit = Block.Component("unit", Failure.Normal(mean, mean * random.Between(1e-4, 1e-3)));
            new Tolerance(1e-8).Equal("the PFD", unit.Pfd(mission).Nominal(), 1 - (mean / mission));
            new Tolerance(1e-8).Equal("the PFH", unit.Pfh(mission).Nominal(), 1.0 / mission);
        });
}
