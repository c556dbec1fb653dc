namespace IfrFunctional.Core.Chains;

/// <summary>The chain of a unit whose failures may stay hidden until a proof test.</summary>
/// <param name="DetectedRate">The rate of the failures that diagnostics find at once.</param>
/// <param name="UndetectedRate">The rate of the others.</param>
/// <param name="FoundByProofTest">The share of those others that a proof test finds, and no partial test.</param>
/// <param name="NeverFound">The share that no test finds.</param>
/// <param name="RepairRate">The rate at which a found failure is repaired; null if that takes no time.</param>
/// <param name="Tests">When it has a proof test.</param>
internal sealed record TestedChain(
    Term DetectedRate,
    Term UndetectedRate,
    Term FoundByProofTest,
    Term NeverFound,
    Term? RepairRate,
    TestTimes Tests)
{
    private const int Working = 0;
    private const int UnderRepair = 1;
    private const int HiddenUntilProofTest = 2;
    private const int HiddenForGood = 3;
    private const int HiddenUntilAnyTest = 4;

    /// <summary>When it has a partial test, and the share of the undetected failures that one finds.</summary>
    public (TestTimes Times, Term Coverage)? PartialTests { get; init; }

    /// <summary>False where a detected failure takes the unit down, but does not count as a failure.</summary>
    public bool IsDetectionCounted { get; init; } = true;

    /// <summary>
    /// Whether a higher rate can only keep the unit down longer. It is so when each test makes it as good as new.
    /// Otherwise a unit that is down for one reason is safe from another, which might last longer.
    /// </summary>
    public bool IsMonotone => RepairRate is null && NeverFound.IsZero && PartialTests is null;

    private int[] Found => [RepairRate is null ? Working : UnderRepair];

    public Chain Build()
    {
        var rules = new Rules(
            Start: [([Working], Term.One)],
            Works: state => state is [Working],
            Moves: Moves,
            Tests: PartialTests is var (partial, _) ? [(Tests, AfterProofTest), (partial, AfterPartialTest)] : [(Tests, AfterProofTest)]);
        var chain = rules.Explore()!;
        return IsDetectionCounted
            ? chain
            : chain with { Moves = [.. chain.Moves.Select(move => move with { IsTrip = ReferenceEquals(move.Rate, DetectedRate) })] };
    }

    private IEnumerable<(int[], Term)> Moves(int[] state) =>
        state switch
        {
            [Working] =>
            [
                ([UnderRepair], DetectedRate),
                ([HiddenUntilProofTest], UndetectedRate * FoundByProofTest),
                ([HiddenForGood], UndetectedRate * NeverFound),
                ([HiddenUntilAnyTest], UndetectedRate * (PartialTests?.Coverage ?? Term.Zero)),
            ],
            [UnderRepair] => [([Working], RepairRate!)],
            _ => [],
        };

    private int[] AfterProofTest(int[] state) => state is [HiddenUntilProofTest or HiddenUntilAnyTest] ? Found : state;

    private int[] AfterPartialTest(int[] state) => state is [HiddenUntilAnyTest] ? Found : state;
}
