using IfrFunctional.Laws.Cases;
using MathNet.Numerics;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>
/// Units that wait, share crews or are tested, against plainer models of the same thing and against closed forms.
/// </summary>
internal static class MaintenanceLaws
{
    private static readonly Tolerance Rounding = new(1e-10);
    private static readonly Arbitrary<FuzzyNumber> Rates = Generators.Numbers(new(1e-9, 2));
    private static readonly Arbitrary<FuzzyNumber> RepairTimes = Generators.Numbers(new(0.01, 5));
    private static readonly Arbitrary<(double Rate, double RepairTime)> CrispUnits = Between(1e-6, 2)
        .With(Between(0.01, 5));

    /// <summary>k and n, with k ≤ n ≤ 5.</summary>
    private static readonly Arbitrary<(int K, int N)> Votes = (
        from n in Gen.Choose(1, 5)
        from k in Gen.Choose(1, n)
        select (k, n)).ToArbitrary();

    public static Law TwoStatesAreARepairableUnit =>
        new Claim(
            "A chain of two states is a repairable unit.",
            "markov(up → down: λ, down → up: 1/r) = repairable(λ, r)")
        {
            Cost = 3,
        }.ForAll(Rates, RepairTimes, Times, (rate, repairTime, time) =>
        {
            var twoStates = Failure.Markov("up", ["up"], ("up", "down", rate), ("down", "up", 1 / repairTime));
            var chain = Block.Component("unit", twoStates);
            var unit = Block.Component("unit", Failure.Repairable(rate, repairTime));
            return Law.Equal(chain.Availability(time), unit.Availability(time), Tail)
                & Law.Equal(chain.Availability(), unit.Availability(), Tail);
        });

    public static Law RunningMembersWithACrewEachAreAVote =>
        new Claim(
            "A group whose members all run, and have a crew each, is a vote of repairable units.",
            "standby(k, dormancy 1, n crews) = at-least(k)")
        {
            Cost = 6,
        }.ForAll(CrispUnits.Many(1, 4), Shares, Times, (units, share, time) =>
        {
            var members = units.Select((unit, i) => Repairable($"unit {i}", unit)).ToArray();
            var k = 1 + (int)(share * (members.Length - 1));
            return EqualInService(Block.Standby(k, members, dormancy: 1), Block.AtLeast(k, members), time);
        });

    public static Law ColdSparesHaveErlangsLife =>
        new Claim(
            "Like units that wait cold, with a sure switch, last for a sum of exponential times.",
            "R(t) = Σ_{j ≤ n − k} e^(−kλt)(kλt)^j/j!,  MTTF = (n − k + 1)/(kλ)")
        {
            Cost = 3,
        }.ForAll(Rates, Votes, Times, (rate, vote, time) =>
        {
            var group = Block.Standby(vote.K, Block.Component("unit", Failure.Exponential(rate)).Copies(vote.N));
            var (stages, rates) = (vote.N - vote.K + 1, rate.BetaCut(1));
            double Poisson(int failures, double mean) =>
                Math.Exp(-mean) * Math.Pow(mean, failures) / SpecialFunctions.Factorial(failures);
            double Erlang(double each) =>
                Enumerable.Range(0, stages).Sum(failures => Poisson(failures, vote.K * each * time));

            Rounding.Equal(
                "the reliability",
                group.Reliability(time).BetaCut(1),
                Erlang(rates.Upper),
                Erlang(rates.Lower));
            Rounding.Equal(
                "the MTTF",
                group.Mttf().BetaCut(1),
                stages / (vote.K * rates.Upper),
                stages / (vote.K * rates.Lower));
        });

    public static Law CountingLikeUnitsChangesNothing =>
        new Claim(
            "Copies of one component, which are only counted, give what as many components of their own give.",
            "standby(k, n copies) = standby(k, n like components)")
        {
            Cost = 10,
        }.ForAll(CrispUnits.With(Votes), Shares, Shares, Times, (group, dormancy, switchChance, time) =>
        {
            var (unit, (k, n)) = group;
            Block Of(IEnumerable<Block> members) =>
                Block.Standby(k, members, dormancy, switchChance, crews: 1 + (n % 2));
            var copies = Repairable("unit", unit).Copies(n);
            var components = Enumerable.Range(0, n).Select(i => Repairable($"unit {i}", unit));
            return EqualInService(Of(copies), Of(components), time);
        });

    public static Law MoreCrewsNeverHurt =>
        new Claim(
            "One more crew never makes a group of like units less available, or its first failure sooner.",
            "U(c + 1 crews) ≤ U(c crews),  MTTF(c + 1 crews) ≥ MTTF(c crews)")
        {
            Cost = 6,
        }.ForAll(CrispUnits.With(Votes), Shares, Shares, Times, (group, dormancy, switchChance, time) =>
        {
            var (unit, (k, n)) = group;
            Block With(int crews) =>
                Block.Standby(k, Repairable("unit", unit).Copies(n), dormancy, switchChance, crews);
            return Law.All(
                from crews in Enumerable.Range(1, n)
                let fewer = With(crews)
                let more = With(crews + 1)
                select Law.AtMost(more.Unavailability(time), fewer.Unavailability(time), Rounding)
                    & Law.AtMost(fewer.Mttf(), more.Mttf(), Rounding));
        });

    public static Law MtbfIsTimeUpPlusTimeDown =>
        new Claim(
            "Where a repair makes a unit as good as new, the time between its failures is its time to failure plus its time down.",
            "MTBF = MTTF + MDT,  MDT = r")
        {
            Cost = 3,
        }.ForAll(CrispUnits, CrispUnits, (wear, failure) =>
        {
            var unit = Block.Component(
                "unit",
                Failure.Markov(
                    "good",
                    ["good", "worn"],
                    [
                        ("good", "worn", wear.Rate),
                        ("worn", "good", 1 / wear.RepairTime),
                        ("worn", "down", failure.Rate),
                        ("down", "good", 1 / failure.RepairTime),
                    ]));
            return Law.Equal(unit.Mtbf(), unit.Mttf() + unit.Mdt(), Rounding)
                & Law.Equal(unit.Mdt(), failure.RepairTime, Rounding);
        });

    public static Law RepairLiesBetweenNoRepairAndAvailability =>
        new Claim(
            "Repair of its parts makes a system last no less long, and one that has never failed is available.",
            "R(t; no repair) ≤ R(t; repair) ≤ A(t)")
        {
            Cost = 4,
        }.ForAll(CrispUnits, CrispUnits, Votes, Times, (one, other, vote, time) =>
        {
            Block Of(Func<string, (double Rate, double), Block> unit) =>
                Block.Parallel(Block.AtLeast(vote.K, unit("one", one).Copies(vote.N)), unit("other", other));
            var repaired = Of(Repairable);
            var neglected = Of((name, unit) => Block.Component(name, Failure.Exponential(unit.Rate)));
            return Law.AtMost(repaired.Unavailability(time), repaired.Unreliability(time), Rounding)
                & Law.AtMost(repaired.Unreliability(time), neglected.Unreliability(time), Rounding);
        });

    public static Law WithoutRepairFailuresAreTheUnreliability =>
        new Claim(
            "A system that is never repaired fails at most once, so its expected failures are its chance of having failed.",
            "∫₀ᵗ w(s) ds = 1 − R(t)")
        {
            Cost = 15,
        }.ForAll(Between(0.5, 30), Between(0.3, 10), Votes, Times, (shape, scale, vote, time) =>
        {
            var wearing = Block.AtLeast(
                vote.K,
                Block.Component("wearing", Failure.Weibull(shape, scale)).Copies(vote.N));
            var system = Block.Parallel(
                wearing,
                Block.Standby(1, Block.Component("waiting", Failure.Exponential(1 / scale)).Copies(2)));
            return Law.Equal(system.Failures(time), system.Unreliability(time), new(1e-7));
        });

    public static Law PfdIsTheMeanOfTheSystem =>
        new Claim(
            "Units that are tested together have the mean of their vote's unavailability, whatever the number of whole intervals.",
            "PFD = (1/τ)∫₀^τ Σ_{j < k} C(n, j) e^(−jλt)(1 − e^(−λt))^(n − j) dt")
        {
            Cost = 10,
        }.ForAll(Rates, Votes, Between(0.01, 3), Gen.Choose(1, 4).ToArbitrary(), (rate, vote, interval, intervals) =>
        {
            var system = Block.AtLeast(vote.K, Block.Component("unit", Failure.Tested(rate, interval)).Copies(vote.N));
            double Down(double exposure) =>
                Enumerable
                    .Range(0, vote.K)
                    .Sum(working =>
                        SpecialFunctions.Binomial(vote.N, working)
                        * Math.Exp(-working * exposure)
                        * Math.Pow(2 * Math.Exp(-exposure / 2) * Math.Sinh(exposure / 2), vote.N - working));
            double Mean(double each) => Integrate.GaussLegendre(time => Down(each * time), 0, interval, 64) / interval;

            var rates = rate.BetaCut(1);
            Integral.Equal(
                "the PFD",
                system.Pfd(intervals * interval).BetaCut(1),
                Mean(rates.Lower),
                Mean(rates.Upper));
        });

    public static Law CommonCauseJoinsCopiesToOneUnit =>
        new Claim(
            "With β = 0 copies are independent, and with β = 1 any vote of them is one unit.",
            "β = 0 ⇒ PFD = PFD(n copies),  β = 1 ⇒ PFD = PFD(one unit)")
        {
            Cost = 15,
        }.ForAll(CrispUnits, Votes, Shares, Shares, (data, vote, diagnosed, found) =>
        {
            var unit = Block.Component("unit", Failure.Tested(data.Rate, 1, 0.4, diagnosed, found, data.RepairTime));
            FuzzyNumber Pfd(IEnumerable<Block> copies) => Block.AtLeast(vote.K, copies).Pfd(2.5);
            return Law.Equal(Pfd(unit.CopiesWithCommonCause(vote.N, 0)), Pfd(unit.Copies(vote.N)), Integral)
                & Law.Equal(Pfd(unit.CopiesWithCommonCause(vote.N, 1)), unit.Pfd(2.5), Integral);
        });

    public static Law CommonCauseTakesItsShare =>
        new Claim(
            "Each copy keeps the share 1 − β of its rate or probability, and one more unit with the share β fails them all. What diagnostics find has a β of its own.",
            "R = R(β·λ)·φ(R((1 − β)·λ), …)")
        {
            Cost = 2,
        }.ForAll(Votes.Filter(vote => vote.N > 1), Between(0.05, 0.9), Shares, Shares,
            (vote, rate, beta, detectedBeta) =>
        {
            const double Diagnosed = 0.6, Time = 1.7;
            Behaviour Tested(double shareOfHidden, double shareOfFound)
            {
                var found = Diagnosed * shareOfFound;
                var all = found + ((1 - Diagnosed) * shareOfHidden);
                return Failure.Tested(all * rate, 1, null, all > 0 ? found / all : 0, 0.8, 0.5);
            }

            Behaviour Fixed(double share) => Failure.Reliability(1 - (share * rate));
            Relation Splits(Behaviour whole, FuzzyNumber? ofFound, Behaviour own, Behaviour common)
            {
                var copies = Block.AtLeast(vote.K,
                    Block.Component("unit", whole).CopiesWithCommonCause(vote.N, beta, ofFound));
                var apart = Block.AtLeast(vote.K, Block.Component("own", own).Copies(vote.N));
                var spelledOut = Block.Series(apart, Block.Component("common", common));
                return Law.Equal(copies.Unavailability(Time), spelledOut.Unavailability(Time), new(1e-9, 1e-14));
            }

            var byMean = Failure.Lifetime(Distributions.ExponentialByMean, 1 / rate);
            return Splits(Tested(1, 1), detectedBeta, Tested(1 - beta, 1 - detectedBeta), Tested(beta, detectedBeta))
                & Splits(Fixed(1), null, Fixed(1 - beta), Fixed(beta))
                & Splits(byMean, null, Failure.Exponential((1 - beta) * rate), Failure.Exponential(beta * rate));
        });

    public static Law[] All =>
        [
            TwoStatesAreARepairableUnit,
            RunningMembersWithACrewEachAreAVote,
            ColdSparesHaveErlangsLife,
            CountingLikeUnitsChangesNothing,
            MoreCrewsNeverHurt,
            MtbfIsTimeUpPlusTimeDown,
            RepairLiesBetweenNoRepairAndAvailability,
            WithoutRepairFailuresAreTheUnreliability,
            PfdIsTheMeanOfTheSystem,
            CommonCauseJoinsCopiesToOneUnit,
            CommonCauseTakesItsShare,
        ];

    private static Block Repairable(string name, (double Rate, double RepairTime) unit) =>
        Block.Component(name, Failure.Repairable(unit.Rate, unit.RepairTime));

    private static Relation EqualInService(Block one, Block other, double time) =>
        Law.Equal(one.Unavailability(time), other.Unavailability(time), Rounding)
        & Law.Equal(one.Unavailability(), other.Unavailability(), Rounding)
        & Law.Equal(one.Frequency(time), other.Frequency(time), Rounding)
        & Law.Equal(one.Unreliability(time), other.Unreliability(time), Rounding)
        & Law.Equal(one.Mttf(), other.Mttf(), Rounding);
}
