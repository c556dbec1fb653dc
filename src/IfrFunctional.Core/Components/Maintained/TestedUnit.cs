using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using LanguageExt;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>
/// A unit whose failures may be hidden.
/// Diagnostics find some at once, a proof test finds some of the rest, and the others are never found.
/// Its parameters are its rate, the two coverages and its repair time.
/// </summary>
public sealed record TestedUnit : ChainBehaviour
{
    private const int RateInput = 0;
    private const int DiagnosticCoverageInput = 1;
    private const int TestCoverageInput = 2;
    private const int RepairTimeInput = 3;
    private const int BetaInput = 4;
    private const int DetectedBetaInput = 5;

    private static readonly ImmutableArray<string> Names =
    [
        "rate",
        "diagnostic-coverage",
        "test-coverage",
        "repair-time",
        "beta",
        "beta-detected",
    ];

    private TestedUnit(
        ImmutableArray<Number> parameters,
        TestTimes times,
        CauseRole role = CauseRole.All,
        string? splitFrom = null)
        : this(parameters, Describe(parameters, times, role), role, splitFrom) { }

    private TestedUnit(ImmutableArray<Number> parameters, TestedChain description, CauseRole role, string? splitFrom)
        : base(parameters, description.Build(), EffectsOf(description, role))
    {
        (Times, Role, SplitFrom) = (description.Tests, role, splitFrom);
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
        testCoverage ??= Trapezoidal.Point(WithComplement.One);
        repairTime ??= Trapezoidal.Point(WithComplement.Zero);
        Option<Problem>[] problems =
        [
            OutOfRange("rate", rate, mayBeZero: true),
            Positive("the interval", interval),
            firstTest is { } first ? NotNegative("the first-test", first) : NoProblem,
            NoShare("diagnostic-coverage", diagnosticCoverage),
            NoShare("test-coverage", testCoverage),
            OutOfRange("repair-time", repairTime, mayBeZero: IsZero(repairTime)),
            IsZero(repairTime) && !IsZero(diagnosticCoverage)
                ? Bad(
                    $"the diagnostic-coverage is {diagnosticCoverage}, so found failures take time to repair; give a repair-time above 0, such as 8 h.")
                : NoProblem,
        ];
        return Unless<Behaviour>(problems, () =>
            new TestedUnit(
                [rate, diagnosticCoverage, testCoverage, repairTime],
                new TestTimes(firstTest ?? interval, interval)));
    }

    /// <summary>Whether both are tested at the same times and have equal parameters.</summary>
    public bool Equals(TestedUnit? other) =>
        base.Equals(other) && Times == other.Times && Role == other.Role && SplitFrom == other.SplitFrom;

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
            $"tested, rate {Parameters[RateInput]}, interval {NumberText.Exact(Interval)}",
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

    internal override Validation<Problem, Behaviour> Widened(Widen widen) =>
        widen(Parameters[RateInput]).Map(rate => WithParameters(Parameters.SetItem(RateInput, rate)));

    internal override Behaviour WithParameters(ImmutableArray<Number> parameters) =>
        new TestedUnit(parameters, Times, Role, SplitFrom);

    /// <summary>The unit with only its own failures, or with only those of a common cause.</summary>
    internal TestedUnit Split(string component, Number beta, Number? detectedBeta, CauseRole role) =>
        new(
            detectedBeta is null ? Parameters.Add(beta) : Parameters.AddRange(beta, detectedBeta),
            Times,
            role,
            component);

    private static TestedChain Describe(ImmutableArray<Number> inputs, TestTimes times, CauseRole role)
    {
        Share ShareOf(int input) => Share.Of(input, Cuts.OuterSupport(inputs[input]));
        Term Kept(int beta) =>
            role == CauseRole.All ? Term.One
            : role == CauseRole.Own ? ShareOf(beta).No
            : ShareOf(beta).Yes;

        var rate = IsZero(inputs[RateInput]) ? Term.Zero : Term.Of(RateInput);
        var diagnosed = ShareOf(DiagnosticCoverageInput);
        return new(
            DetectedRate: rate
                * diagnosed.Yes
                * Kept(inputs.Length > DetectedBetaInput ? DetectedBetaInput : BetaInput),
            UndetectedRate: rate * diagnosed.No * Kept(BetaInput),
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
