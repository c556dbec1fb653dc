using IfrFunctional.Core.Structures;
using static IfrFunctional.Laws.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws;

/// <summary>Maintained systems against one chain that lists all their states, solved by Taylor's series.</summary>
public static class ChainLaws
{
    // The listed chain subtracts, and so is good to fewer digits than the library.
    private static readonly Tolerance Listed = new(1e-7, 1e-12);

    private static readonly Arbitrary<ListedCase> Any = Gen.OneOf(
            ListedCase.WithTests.Generator,
            ListedCase.WithoutTests.Generator)
        .ToArbitrary();

    // Often the very instant of a test.
    private static readonly Arbitrary<double> Instants = Gen.OneOf(Reals(0.05, 5), Gen.Elements(0.2, 1, 1.5, 3))
        .ToArbitrary();

    /// <summary>With tested units, standby groups and repairable units.</summary>
    public static Law MeasuresAreThoseOfTheWholeChain { get; } =
        new Claim(
            "The availability, the frequency, the failures, the PFD and the PFH of a system are those of the chain of all its states.",
            "p′ = pQ; U = Σ p(down); w = Σ p(up)·q(up → down); PFD = ∫U/T; PFH = ∫w/T")
        {
            Cost = 2,
        }.ForAll(Any, Instants, (drawn, time) =>
        {
            var (system, chain) = drawn;
            var (chances, spent) = chain.At(time);
            Listed.Equal("the unavailability", system.Unavailability(time).Nominal(), chain.Down(chances));
            Listed.Equal("the frequency", system.Frequency(time).Nominal(), chain.Failing(chances));
            Listed.Equal("the failures", system.Failures(time).Nominal(), chain.Failing(spent));
            Listed.Equal("the PFD", system.Pfd(time).Nominal(), chain.Down(spent) / time);
            Listed.Equal("the PFH", system.Pfh(time).Nominal(), chain.Failing(spent) / time);

            double[] times = [time, time / 3, 2 * time];
            foreach (var (when, cut) in times.Zip(system.AvailabilityBand(times).AlphaCut(1)))
                Listed.Equal("a point of the band", cut.Lower, chain.Up(chain.At(when).Chances));
        });

    /// <summary>Its parts are repaired meanwhile.</summary>
    public static Law FirstFailureEndsTheChain { get; } =
        new Claim(
            "The reliability and the MTTF with repair are those of the chain of all states, once it cannot leave a failed one.",
            "R = Σ p(up); MTTF = ∫R")
        {
            Cost = 4,
        }.ForAll(Any, Instants, (drawn, time) =>
        {
            const double Lives = 30,
                LongestLife = 12;
            var chain = drawn.Chain.UntilFirstFailure();
            Listed.Equal("the reliability", drawn.System.Reliability(time).Nominal(), chain.Up(chain.At(time).Chances));

            // Of a long life only the start is followed, which bounds its mean from below.
            var mttf = drawn.System.Mttf().Nominal();
            var (left, spent) = chain.At(Lives * Math.Min(mttf, LongestLife));
            Listed.AtLeast("the MTTF", mttf, chain.Up(spent));
            if (chain.Up(left) < 1e-10)
                Listed.Equal("the MTTF", mttf, chain.Up(spent));
        });

    /// <summary>Without tests.</summary>
    public static Law SteadyStateIsTheLongRun { get; } =
        new Claim(
            "The unavailability, the MTBF and the MDT in the steady state are those of the chain of all states after a long time.",
            "U = lim U(t); MTBF = 1/lim w(t); MDT = U·MTBF")
        {
            Cost = 5,
        }.ForAll(ListedCase.WithoutTests, drawn =>
        {
            const double LongRun = 150;
            var (system, chain) = drawn;
            var chances = chain.At(LongRun).Chances;
            Listed.Equal("the unavailability", system.Unavailability().Nominal(), chain.Down(chances));
            Listed.Equal("the MTBF", system.Mtbf().Nominal(), 1 / chain.Failing(chances));
            Listed.Equal("the MDT", system.Mdt().Nominal(), chain.Down(chances) / chain.Failing(chances));
        });

    /// <summary>For each kind of unit that can have one.</summary>
    public static Law CommonCauseTakesItsShare { get; } =
        new Claim(
            "Each copy keeps the share 1 − β of its rate or probability, and one more unit with the share β fails them all.",
            "R = R(β·λ)·φ(R((1 − β)·λ), …)")
        {
            Cost = 2,
        }.ForAll(
            Gen.Choose(0, 5).Zip(Gen.Choose(1, 3).Two()).ToArbitrary(),
            Between(0.05, 0.9),
            Shares,
            Shares,
            (drawn, rate, beta, detected) =>
            {
                const double Diagnosed = 0.6,
                    Time = 1.7;
                var (kind, (k, spares)) = drawn;
                Behaviour With(double share, double detectedShare)
                {
                    var found = Diagnosed * detectedShare;
                    var all = found + ((1 - Diagnosed) * share);
                    return kind switch
                    {
                        0 => Failure.Unreliability(share * rate),
                        1 => Failure.Reliability(1 - (share * rate)),
                        2 => Failure.Exponential(share * rate),
                        3 when share > 0 => Failure.Lifetime(Distributions.ExponentialByMean, 1 / (share * rate)),
                        3 => Failure.Exponential(0),
                        4 => Failure.Repairable(share * rate, 2),
                        _ => Failure.Tested(all * rate, 1, null, all > 0 ? found / all : 0, 0.8, 0.5),
                    };
                }

                var count = Math.Max(2, k + spares - 1);
                var copies = Block
                    .Component("unit", With(1, 1))
                    .CopiesWithCommonCause(count, beta, kind == 5 ? detected : null);
                var own = Block.Component("own", With(1 - beta, 1 - detected)).Copies(count);
                var spelled = Block.Series(Block.AtLeast(k, own), Block.Component("common", With(beta, detected)));
                Listed.Equal(
                    "the unavailability",
                    Block.AtLeast(k, copies).Unavailability(Time).Nominal(),
                    spelled.Unavailability(Time).Nominal());
                if (kind is < 2 or 5 || count == k)
                    return;

                var (group, members) = (Block.Standby(k, copies, 0.5), Block.Standby(k, own, 0.5));
                var common = Block.Component("common", With(beta, detected));
                Listed.Equal(
                    "that of a standby group",
                    group.Unavailability(Time).Nominal(),
                    Block.Series(members, common).Unavailability(Time).Nominal());
            });

    /// <summary>The laws of this chapter.</summary>
    public static IReadOnlyList<Law> All { get; } =
    [
        MeasuresAreThoseOfTheWholeChain,
        FirstFailureEndsTheChain,
        SteadyStateIsTheLongRun,
        CommonCauseTakesItsShare,
    ];
}
