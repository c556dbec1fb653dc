namespace IfrFunctional.Core.Chains;

/// <summary>The chain of a unit whose failures may stay hidden until a proof test.</summary>
/// <param name="DetectedRate">The rate of the failures that diagnostics find at once.</param>
/// <param name="UndetectedRate">The rate of the others.</param>
/// <param name="TestCoverage">The share of those others that a test finds.</param>
/// <param name="RepairRate">The rate at which a found failure is repaired; null if that takes no time.</param>
/// <param name="Tests">When it is tested.</param>
internal sealed record TestedChain(
    Term DetectedRate,
    Term UndetectedRate,
    Share TestCoverage,
    Term? RepairRate,
    TestTimes Tests)
{
    private const int Working = 0;
    private const int UnderRepair = 1;
    private const int Hidden = 2;
    private const int NeverFound = 3;

    /// <summary>
    /// Whether a higher rate can only keep the unit down longer. It is so when each test makes it as good as new.
    /// Otherwise a unit that is down for one reason is safe from another, which might last longer.
    /// </summary>
    public bool IsMonotone => RepairRate is null && TestCoverage.No.IsZero;

    public Chain Build()
    {
        var rules = new Rules(
            Start: [([Working], Term.One)],
            Works: state => state is [Working],
            Moves: Moves,
            Tests: [(Tests, AfterTest)]);
        return rules.Explore()!;
    }

    private IEnumerable<(int[], Term)> Moves(int[] state) =>
        state switch
        {
            [Working] =>
            [
                ([UnderRepair], DetectedRate),
                ([Hidden], UndetectedRate * TestCoverage.Yes),
                ([NeverFound], UndetectedRate * TestCoverage.No),
            ],
            [UnderRepair] => [([Working], RepairRate!)],
            _ => [],
        };

    private int[] AfterTest(int[] state) => state is [Hidden] ? [RepairRate is null ? Working : UnderRepair] : state;
}
