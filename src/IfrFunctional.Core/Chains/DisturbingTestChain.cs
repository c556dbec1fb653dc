namespace IfrFunctional.Core.Chains;

/// <summary>
/// The chain of a unit whose tests take time, may break it and may miss its failure, as §5.3 of the Open-PSA format
/// has it. A unit under repair skips a test.
/// </summary>
/// <param name="Starts">When its tests begin.</param>
/// <param name="Duration">How long each one takes, which is at most their interval.</param>
/// <param name="WorksUnderTest">Whether a sound unit is in service meanwhile.</param>
internal sealed record DisturbingTestChain(TestTimes Starts, double Duration, bool WorksUnderTest)
{
    public const int RateInput = 0;
    public const int RateUnderTestInput = 1;
    public const int RepairRateInput = 2;
    public const int BrokenByTestInput = 3;
    public const int CoverageInput = 4;
    public const int BadRestartInput = 5;

    private const int Working = 0;
    private const int Hidden = 1;
    private const int UnderRepair = 2;
    private const int SoundUnderTest = 3;
    private const int FailedUnderTest = 4;

    /// <param name="rateOf">The input in a place as a rate.</param>
    /// <param name="shareOf">The input in a place as a chance.</param>
    public Chain Build(Func<int, Term> rateOf, Func<int, Share> shareOf)
    {
        var badRestart = shareOf(BadRestartInput);
        IEnumerable<(int[], Term)> Moves(int[] state) =>
            state switch
            {
                [Working] => [([Hidden], rateOf(RateInput))],
                [SoundUnderTest] when Duration > 0 => [([FailedUnderTest], rateOf(RateUnderTestInput))],
                [UnderRepair] =>
                [
                    ([Working], rateOf(RepairRateInput) * badRestart.No),
                    ([Hidden], rateOf(RepairRateInput) * badRestart.Yes),
                ],
                _ => [],
            };

        var ends = Starts with { First = Starts.First + Duration };
        TestRule begin = new(Starts, state => Begun(state, breaks: false), shareOf(BrokenByTestInput), state => Begun(state, breaks: true));
        var missed = shareOf(CoverageInput).Opposite;
        TestRule end = new(ends, state => Ended(state, misses: false), missed, state => Ended(state, misses: true));

        // Tests at one instant are made in the order of this list.
        var rules = new Rules(Start: [([Working], Term.One)], Works, Moves, Tests: [])
        {
            FallibleTests = Duration == 0 ? [begin, end] : [end, begin],
        };
        return rules.Explore()!;
    }

    private static int[] Begun(int[] state, bool breaks) =>
        state switch
        {
            [Working] => [breaks ? FailedUnderTest : SoundUnderTest],
            [Hidden] => [FailedUnderTest],
            _ => state,
        };

    private static int[] Ended(int[] state, bool misses) =>
        state switch
        {
            [SoundUnderTest] => [Working],
            [FailedUnderTest] => [misses ? Hidden : UnderRepair],
            _ => state,
        };

    private bool Works(int[] state) => state is [Working] || (state is [SoundUnderTest] && (WorksUnderTest || Duration == 0));
}
