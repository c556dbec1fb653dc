using MathNet.Numerics;
using static IfrFunctional.Laws.Cases.Arbitraries;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Safety functions from their certificates, against plainer models of the same thing.</summary>
internal static class SafetyLaws
{
    private const double Mission = 2.3;

    private static readonly Tolerance Mean = new(1e-8);
    private static readonly Arbitrary<FuzzyNumber> Rates = Generators.Numbers(new(1e-3, 0.5));
    private static readonly Arbitrary<double> Coverages = Between(0.05, 0.95);

    /// <summary>k and n, with k ≤ n ≤ 4.</summary>
    private static readonly Arbitrary<(int K, int N)> Votes = (
        from n in Gen.Choose(1, 4)
        from k in Gen.Choose(1, n)
        select (k, n)).ToArbitrary();

    private static readonly Arbitrary<Certificate> Certificates = (
        from undetected in Between(1e-3, 0.5).Generator
        from detected in Between(1e-3, 0.5).Generator
        from safe in Between(1e-3, 0.5).Generator
        from repairTime in Between(0.05, 1).Generator
        select new Certificate(undetected, detected, safe, repairTime)).ToArbitrary();

    public static Law PartialTestWithoutCoverageChangesNothing =>
        new Claim("A partial test with no coverage changes nothing.", "c = 0 ⇒ PFD(τ, τₚ, c) = PFD(τ)")
        {
            Cost = 10,
        }.ForAll(Certificates, Votes, Coverages, (data, vote, coverage) =>
        {
            FuzzyNumber Pfd((double, FuzzyNumber)? partialTest) => Voting(vote, data.Unit(1, coverage, partialTest)).Pfd(Mission);
            return Law.Equal(Pfd((0.3, 0)), Pfd(null), Mean);
        });

    public static Law PartialTestThatFindsAllIsAProofTest =>
        new Claim(
            "A partial test that finds all that the proof test does is a proof test, and one at the proof test's times adds nothing.",
            "PFD(τ, τ/4, PTC) = PFD(τ/4),  PFD(τ, τ, c) = PFD(τ)")
        {
            Cost = 20,
        }.ForAll(Certificates, Votes, Coverages, Coverages, (data, vote, coverage, share) =>
        {
            FuzzyNumber Pfd(double interval, (double, FuzzyNumber)? partialTest = null) =>
                Voting(vote, data.Unit(interval, coverage, partialTest)).Pfd(Mission);
            return Law.Equal(Pfd(1, (0.25, coverage)), Pfd(0.25), Mean) & Law.Equal(Pfd(1, (1, share * coverage)), Pfd(1), Mean);
        });

    public static Law TripOnDetectionCountsOnlyUndetectedFailures =>
        new Claim(
            "A channel that trips on detection fails at its undetected rate while it works. Its PFD is unchanged.",
            "PFH = λDU·(1 − PFD)")
        {
            Cost = 10,
        }.ForAll(Certificates, Coverages, (data, coverage) =>
        {
            var tripping = Block.Component("channel", data.Unit(1, coverage, trips: true));
            var pfd = Block.Component("channel", data.Unit(1, coverage)).Pfd(Mission);
            return Law.Equal(tripping.Pfd(Mission), pfd, Mean) & Law.Equal(tripping.Pfh(Mission), data.Undetected * (1 - pfd), Mean);
        });

    public static Law VoteTripsWhenKChannelsDo =>
        new Claim(
            "A vote of k trips when a safe failure meets k − 1 others, or by its common cause.",
            "STR = a·(k·C(n, k)·λ·q^(k − 1)·(1 − q)^(n − k + 1) + βλS·Σ_{j < k} C(n, j)·q^j·(1 − q)^(n − j)),  λ = (1 − β)λS")
        {
            Cost = 2,
        }.ForAll(Certificates, Votes.Filter(vote => vote.N > 1), Coverages, (data, vote, beta) =>
        {
            var (own, common) = ((1 - beta) * data.Safe, beta * data.Safe);
            var demanding = own * data.RepairTime / (1 + (own * data.RepairTime));
            double Exactly(int count) =>
                SpecialFunctions.Binomial(vote.N, count) * Math.Pow(demanding, count) * Math.Pow(1 - demanding, vote.N - count);

            var byVote = Exactly(vote.K - 1) * (vote.N - vote.K + 1) * own;
            var byCause = Enumerable.Range(0, vote.K).Sum(Exactly) * common;
            var expected = (byVote + byCause) / (1 + (common * data.RepairTime));
            var channels = Block.Component("channel", data.Unit(1, 1)).CopiesWithCommonCause(vote.N, beta);
            return Law.Equal(Block.AtLeast(vote.K, channels).SpuriousTrips(), expected, Mean);
        });

    public static Law ArchitectureFollowsTheWorstFraction =>
        new Claim(
            "A vote tolerates n − k faults, whatever its β. Its safe failure fraction is least where λDU is greatest and λS least.",
            "HFT = n − k,  SFF = (λS + λDD)/(λS + λDD + λDU)")
        {
            Cost = 2,
        }.ForAll(Rates, Rates, Votes, Coverages, (undetected, safe, vote, beta) =>
        {
            const double Detected = 0.1;
            var unit = Failure.TestedFromRates(undetected, Detected, 1, repairTime: 1, safeRate: safe, type: ElementType.B);
            var channels = Block.Component("channel", unit).CopiesWithCommonCause(vote.N, beta);
            var constraint = Block.AtLeast(vote.K, channels).Constraints().Single();

            static double Fraction(double safe, double undetected) => (safe + Detected) / (safe + Detected + undetected);
            var (hidden, harmless) = (undetected.BetaCut(1), safe.BetaCut(1));
            Mean.Equal("the fault tolerance", constraint.FaultTolerance, vote.N - vote.K);
            Mean.Equal(
                "the fraction",
                constraint.SafeFailureFraction,
                Fraction(harmless.Lower, hidden.Upper),
                Fraction(harmless.Upper, hidden.Lower));
        });

    public static Law CountedChannelsShareTheirCauses =>
        new Claim(
            "Copies of a channel are the channels that are made of its components' copies, with one common cause for each component.",
            "copies(a ∧ b) = (a₁ ∧ b₁, …, aₙ ∧ bₙ)")
        {
            Cost = 5,
        }.ForAll(Certificates, Certificates, Votes, Coverages, (one, other, vote, beta) =>
        {
            var (first, second) = (Block.Component("first", one.Unit(1, 0.9)), Block.Component("second", other.Unit(0.7, 1)));
            var betas = new Dictionary<string, FuzzyNumber> { ["first"] = beta };
            var counted = Block.Series(first, second).CopiesWithCommonCauses(vote.N, betas);
            var spelledOut = first.CopiesWithCommonCause(vote.N, beta).Zip(second.Copies(vote.N), (a, b) => Block.Series(a, b));
            FuzzyNumber Down(IEnumerable<Block> channels) => Block.AtLeast(vote.K, channels).Unavailability(Mission);
            return Law.Equal(Down(counted), Down(spelledOut), Mean);
        });

    public static Law BowTieSharesOutItsInitiatorsFrequency =>
        new Claim(
            "The outcomes of a bow-tie add up to its initiator's frequency. A barrier that shares no unit takes its share of it, "
                + "and one that is the initiator itself has always failed.",
            "F(loss) = w·Q,  Σ F = w")
        {
            Cost = 10,
        }.ForAll(Certificates, Votes, Coverages, (data, vote, down) =>
        {
            var pumps = Voting(vote, Failure.Repairable(data.Detected, data.RepairTime));
            var initiator = Block.Series(pumps, Block.Component("seal", Failure.Weibull(2, 1 / data.Undetected)));
            FuzzyNumber Loss(Block barrier) =>
                EventTree.Outcomes(new EventTree("leak", initiator, Branch.Ask(barrier, "safe", "loss")))[1].Frequency(Mission);

            var frequency = initiator.Frequency(Mission);
            var outcomes = EventTree.Outcomes(new EventTree("leak", initiator, Branch.Ask(pumps, "safe", "loss")));
            return Law.Equal(Loss(FaultTree.Event("alarm", down)), down * frequency, Mean)
                & Law.Equal(Loss(initiator), frequency, Mean)
                & Law.Equal(outcomes[0].Frequency(Mission) + outcomes[1].Frequency(Mission), frequency, Mean);
        });

    public static Law[] All =>
        [
            PartialTestWithoutCoverageChangesNothing,
            PartialTestThatFindsAllIsAProofTest,
            TripOnDetectionCountsOnlyUndetectedFailures,
            VoteTripsWhenKChannelsDo,
            ArchitectureFollowsTheWorstFraction,
            CountedChannelsShareTheirCauses,
            BowTieSharesOutItsInitiatorsFrequency,
        ];

    private static Block Voting((int K, int N) vote, Behaviour unit) =>
        Block.AtLeast(vote.K, Block.Component("channel", unit).Copies(vote.N));

    private sealed record Certificate(double Undetected, double Detected, double Safe, double RepairTime)
    {
        public Behaviour Unit(double interval, double coverage, (double, FuzzyNumber)? partialTest = null, bool trips = false) =>
            Failure.TestedFromRates(Undetected, Detected, interval, null, coverage, RepairTime, partialTest, Safe, tripsOnDetection: trips);
    }
}
