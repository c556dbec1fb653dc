using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>
/// A unit whose failures may be hidden.
/// Diagnostics find some at once, a proof test finds some of the rest, and the others are never found.
/// Its parameters are its rate, the two coverages and its repair time; or, as certificates have them, with the
/// undetected and the detected rate in place of the first two.
/// </summary>
public sealed record TestedUnit : ChainBehaviour
{
    private const int RateInput = 0;
    private const int DiagnosticCoverageInput = 1;
    private const int UndetectedRateInput = 0;
    private const int DetectedRateInput = 1;
    private const int TestCoverageInput = 2;
    private const int RepairTimeInput = 3;
    private const int BetaInput = 4;
    private const int DetectedBetaInput = 5;

    private static readonly ImmutableArray<string> LaterNames =
    [
        "test-coverage",
        "repair-time",
        "beta",
        "beta-detected",
    ];
    private static readonly ImmutableArray<string> NamesByCoverage = ["rate", "diagnostic-coverage", .. LaterNames];
    private static readonly ImmutableArray<string> NamesByRates = ["undetected-rate", "detected-rate", .. LaterNames];

    private TestedUnit(
        ImmutableArray<Number> parameters,
        bool hasTwoRates,
        TestTimes times,
        CauseRole role = CauseRole.All,
        string? splitFrom = null)
        : this(parameters, hasTwoRates, Describe(parameters, hasTwoRates, times, role), role, splitFrom) { }

    private TestedUnit(
        ImmutableArray<Number> parameters,
        bool hasTwoRates,
        TestedChain description,
        CauseRole role,
        string? splitFrom)
        : base(parameters, description.Build(), EffectsOf(description, role))
    {
        (HasTwoRates, Times, Role, SplitFrom) = (hasTwoRates, description.Tests, role, splitFrom);
        Inputs = splitFrom is null
            ? parameters
            : [.. ParameterNames.Zip(parameters, (name, number) => Shared(splitFrom, name, number))];
    }

    /// <summary>The time from one proof test to the next.</summary>
    public double Interval => Times.Interval;

    /// <summary>The time of the first proof test.</summary>
    public double FirstTest => Times.First;

    /// <inheritdoc/>
    public override ImmutableArray<string> ParameterNames => Names[..Parameters.Length];

    internal override ImmutableArray<Number> Inputs { get; }

    /// <summary>Whether it is given by λDU and λDD, which then vary each on its own.</summary>
    private bool HasTwoRates { get; }

    private ImmutableArray<string> Names => HasTwoRates ? NamesByRates : NamesByCoverage;

    /// <summary>
    /// True where its chances at the instant of a test are those just before it, as the Open-PSA format has them.
    /// It is for a unit that each test makes as good as new.
    /// </summary>
    internal bool IsSeenBeforeTest { get; init; }

    private TestTimes Times { get; }

    private CauseRole Role { get; }

    /// <summary>The component whose numbers it shares with the other part of a common cause.</summary>
    private string? SplitFrom { get; }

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
        return Checked([rate, diagnosticCoverage], hasTwoRates: false, problems, times, testCoverage, repairTime);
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
        return Checked([undetectedRate, detectedRate], hasTwoRates: true, problems, times, testCoverage, repairTime);
    }

    /// <summary>Whether both are tested at the same times and have equal parameters.</summary>
    public bool Equals(TestedUnit? other) =>
        base.Equals(other)
        && HasTwoRates == other.HasTwoRates
        && IsSeenBeforeTest == other.IsSeenBeforeTest
        && Times == other.Times
        && Role == other.Role
        && SplitFrom == other.SplitFrom;

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    /// <summary>For example <c>tested, rate 1e-06, interval 8760, repair-time 8</c>.</summary>
    public override string ToString()
    {
        string? Shown(int input, double usual) =>
            Cuts.OuterSupport(Parameters[input]) is { IsPoint: true } crisp && crisp.Lower == usual
                ? null
                : $"{Names[input]} {Parameters[input]}";

        string?[] parts =
        [
            $"tested, {Names[RateInput]} {Parameters[RateInput]}, interval {NumberText.Exact(Interval)}",
            FirstTest == Interval ? null : $"first-test {NumberText.Exact(FirstTest)}",
            Shown(DiagnosticCoverageInput, usual: 0),
            Shown(TestCoverageInput, usual: 1),
            Shown(RepairTimeInput, usual: 0),
            Role == CauseRole.All
                ? null
                : $"{(Role == CauseRole.Own ? "without" : "only")} the common share {Parameters[BetaInput]}",
            Parameters.Length > DetectedBetaInput ? $"beta-detected {Parameters[DetectedBetaInput]}" : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    internal override Chances<T> ChancesAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs)
    {
        if (!IsSeenBeforeTest)
            return base.ChancesAt(time, inputs);

        var exposure = inputs[RateInput].Value * new TestSchedule(Interval, FirstTest).Untested((double)time);
        return new(Works: T.Exp(-exposure), Fails: T.OneMinusExp(exposure));
    }

    internal override Validation<Problem, Behaviour> Widened(Widen widen) =>
        from first in widen(Parameters[0])
        from second in HasTwoRates ? widen(Parameters[1]) : Valid(Parameters[1])
        select WithParameters([first, second, .. Parameters[TestCoverageInput..]]);

    internal override Behaviour WithParameters(ImmutableArray<Number> parameters) =>
        new TestedUnit(parameters, HasTwoRates, Times, Role, SplitFrom) { IsSeenBeforeTest = IsSeenBeforeTest };

    /// <summary>The unit with only its own failures, or with only those of a common cause.</summary>
    internal TestedUnit Split(string component, Number beta, Number? detectedBeta, CauseRole role) =>
        new(
            detectedBeta is null ? Parameters.Add(beta) : Parameters.AddRange(beta, detectedBeta),
            HasTwoRates,
            Times,
            role,
            component);

    private static Validation<Problem, Behaviour> Checked(
        ImmutableArray<Number> failures,
        bool hasTwoRates,
        Option<Problem>[] ofFailures,
        (double Interval, double? First) tests,
        Number? testCoverage,
        Number? repairTime)
    {
        testCoverage ??= Trapezoidal.Point(WithComplement.One);
        repairTime ??= Trapezoidal.Point(WithComplement.Zero);
        var (detection, detectionName) = (failures[1], (hasTwoRates ? NamesByRates : NamesByCoverage)[1]);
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
        return Unless<Behaviour>(problems, () =>
            new TestedUnit(
                [.. failures, testCoverage, repairTime],
                hasTwoRates,
                new TestTimes(tests.First ?? tests.Interval, tests.Interval)));
    }

    private static TestedChain Describe(
        ImmutableArray<Number> inputs,
        bool hasTwoRates,
        TestTimes times,
        CauseRole role)
    {
        Term RateOf(int input) => IsZero(inputs[input]) ? Term.Zero : Term.Of(input);
        Share ShareOf(int input) => Share.Of(input, Cuts.OuterSupport(inputs[input]));
        Term Kept(int beta) =>
            role == CauseRole.All ? Term.One
            : role == CauseRole.Own ? ShareOf(beta).No
            : ShareOf(beta).Yes;

        var detected = hasTwoRates
            ? RateOf(DetectedRateInput)
            : RateOf(RateInput) * ShareOf(DiagnosticCoverageInput).Yes;
        var undetected = hasTwoRates
            ? RateOf(UndetectedRateInput)
            : RateOf(RateInput) * ShareOf(DiagnosticCoverageInput).No;
        return new(
            DetectedRate: detected * Kept(inputs.Length > DetectedBetaInput ? DetectedBetaInput : BetaInput),
            UndetectedRate: undetected * Kept(BetaInput),
            TestCoverage: ShareOf(TestCoverageInput),
            RepairRate: IsZero(inputs[RepairTimeInput]) ? null : Term.Of(RepairTimeInput, FactorForm.Reciprocal),
            times);
    }

    private static ImmutableArray<Effect> EffectsOf(TestedChain description, CauseRole role)
    {
        var ofRate = description.IsMonotone ? Effect.Lowers : Effect.Unknown;
        var ofBeta = role == CauseRole.Own ? ofRate.Reversed() : ofRate;
        var ofDetectedBeta = description.DetectedRate.IsZero ? Effect.None : Effect.Unknown;
        return [ofRate, Effect.Unknown, Effect.Unknown, Effect.Unknown, ofBeta, ofDetectedBeta];
    }
}

/// <summary>Which of a component's failures a unit stands for.</summary>
internal enum CauseRole
{
    All,
    Own,
    Common,
}
