using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Lifetimes.Maintained;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Lifetimes;

public sealed partial record TestedUnit
{
    /// <summary>A unit that works at time 0.</summary>
    /// <param name="rate">The rate of all its failures, hidden or not.</param>
    /// <param name="interval">The time from one proof test to the next.</param>
    /// <param name="firstTest">The time of the first test; by default one interval.</param>
    /// <param name="diagnosticCoverage">
    /// The share of the failures that diagnostics find at once; by default none.
    /// </param>
    /// <param name="testCoverage">The share of the others that a test finds; by default all.</param>
    /// <param name="repairTime">
    /// The mean time to repair a failure once it is found; by default it takes no time.
    /// </param>
    public static Validation<Problem, Behaviour> Create(
        Number rate,
        double interval,
        double? firstTest = null,
        Number? diagnosticCoverage = null,
        Number? testCoverage = null,
        Number? repairTime = null)
    {
        diagnosticCoverage ??= Trapezoidal.Point(WithComplement.Zero);
        Option<Problem>[] problems =
        [
            OutOfRange("rate", rate, mayBeZero: true),
            NoShare("diagnostic-coverage", diagnosticCoverage),
        ];
        var times = (interval, firstTest);
        ImmutableArray<string> names = [TestedPlan.Rate, TestedPlan.DiagnosticCoverage];
        return Checked([rate, diagnosticCoverage], names, problems, times, testCoverage, repairTime);
    }

    /// <summary>A unit that works at time 0, from the two dangerous rates of its certificate.</summary>
    /// <param name="undetectedRate">λDU, the rate of the failures that diagnostics miss.</param>
    /// <param name="detectedRate">λDD, the rate of those that they find at once.</param>
    /// <param name="interval">The time from one proof test to the next.</param>
    /// <param name="firstTest">The time of the first test; by default one interval.</param>
    /// <param name="testCoverage">The share of the undetected failures that a test finds; by default all.</param>
    /// <param name="repairTime">
    /// The mean time to repair a failure once it is found; by default it takes no time.
    /// </param>
    public static Validation<Problem, Behaviour> FromRates(
        Number undetectedRate,
        Number detectedRate,
        double interval,
        double? firstTest = null,
        Number? testCoverage = null,
        Number? repairTime = null)
    {
        Option<Problem>[] problems =
        [
            OutOfRange("undetected-rate", undetectedRate, mayBeZero: true),
            OutOfRange("detected-rate", detectedRate, mayBeZero: true),
        ];
        var times = (interval, firstTest);
        ImmutableArray<string> names = [TestedPlan.UndetectedRate, TestedPlan.DetectedRate];
        return Checked([undetectedRate, detectedRate], names, problems, times, testCoverage, repairTime);
    }

    /// <summary>The unit with further tests, at each multiple of an interval, that find a share of its undetected failures.</summary>
    internal Validation<Problem, TestedUnit> WithPartialTest(double interval, Number coverage)
    {
        var ofProofTest = this[TestedPlan.TestCoverage]!;
        Option<Problem>[] problems =
        [
            Positive("the interval of the partial-test", interval),
            NoShare("coverage of the partial-test", coverage),
        ];
        return UnlessThen(problems, () =>
            Cuts.OuterSupport(Arithmetic.Subtract(ofProofTest, coverage)).Lower >= 0
                ? Valid(Adding(TestedPlan.PartialCoverage, coverage, Plan with { PartialInterval = interval }))
                : Bad(
                    $"the coverage of the partial-test is {coverage}, which reaches above the test-coverage, {ofProofTest}; a proof test finds all that a partial test does, so lower the one or raise the other."));
    }

    /// <summary>The unit with λS, the rate of its failures that demand a trip.</summary>
    internal Validation<Problem, TestedUnit> WithSafeRate(Number rate) =>
        Unless([OutOfRange(TestedPlan.SafeRate, rate, mayBeZero: true)], () => Adding(TestedPlan.SafeRate, rate, Plan));

    internal Validation<Problem, TestedUnit> WithType(ElementType type) =>
        Enum.IsDefined(type) ? Replanned(Plan with { Type = type }) : Bad($"the type is {type}; give A or B.");

    internal TestedUnit TrippingOnDetection() => Replanned(Plan with { TripsOnDetection = true });

    private TestedUnit Adding(string name, Number number, TestedPlan plan) =>
        new(Parameters.Add(number), plan with { Names = plan.Names.Add(name) });

    private static Validation<Problem, Behaviour> Checked(
        ImmutableArray<Number> failures,
        ImmutableArray<string> names,
        Option<Problem>[] ofFailures,
        (double Interval, double? First) tests,
        Number? testCoverage,
        Number? repairTime)
    {
        testCoverage ??= Trapezoidal.Point(WithComplement.One);
        repairTime ??= Trapezoidal.Point(WithComplement.Zero);
        var (detection, detectionName) = (failures[1], names[1]);
        Option<Problem>[] problems =
        [
            .. ofFailures,
            Positive("the interval", tests.Interval),
            tests.First is { } first ? NotNegative("the first-test", first) : NoProblem,
            NoShare("test-coverage", testCoverage),
            OutOfRange("repair-time", repairTime, mayBeZero: IsZero(repairTime)),
            IsZero(repairTime) && !IsZero(detection)
                ? Bad(
                    $"the {detectionName} is {detection}, so found failures take time to repair; give a repair-time above 0, such as 8 h.")
                : NoProblem,
        ];
        var times = new TestTimes(tests.First ?? tests.Interval, tests.Interval);
        var plan = new TestedPlan([.. names, TestedPlan.TestCoverage, TestedPlan.RepairTime], times);
        return Unless<Behaviour>(problems, () => new TestedUnit([.. failures, testCoverage, repairTime], plan));
    }
}
