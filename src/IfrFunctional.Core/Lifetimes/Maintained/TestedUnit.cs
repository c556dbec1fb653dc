using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Lifetimes.Maintained;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>
/// A unit whose failures may be hidden.
/// Diagnostics find some at once, a proof test finds some of the rest, and the others are never found.
/// Its first parameters are its rate, the two coverages and its repair time; or, as certificates have them, with the
/// undetected and the detected rate in place of the first two.
/// </summary>
public sealed partial record TestedUnit : ChainBehaviour
{
    private TestedUnit(ImmutableArray<Number> parameters, TestedPlan plan)
        : this(parameters, plan, plan.InputsFrom(parameters)) { }

    private TestedUnit(ImmutableArray<Number> parameters, TestedPlan plan, ImmutableArray<Number> inputs)
        : this(parameters, plan, inputs, plan.ChainOver(inputs)) { }

    private TestedUnit(ImmutableArray<Number> parameters, TestedPlan plan, ImmutableArray<Number> inputs, TestedChain chain)
        : base(parameters, chain.Build(), plan.EffectsIn(chain)) => (Plan, Inputs) = (plan, inputs);

    /// <summary>The time from one proof test to the next.</summary>
    public double Interval => Plan.Times.Interval;

    /// <summary>The time of the first proof test.</summary>
    public double FirstTest => Plan.Times.First;

    /// <inheritdoc/>
    public override ImmutableArray<string> ParameterNames => Plan.Names;

    internal override ImmutableArray<Number> Inputs { get; }

    /// <summary>All that it has beside its numbers.</summary>
    internal TestedPlan Plan { get; }

    /// <summary>
    /// True where its chances at the instant of a test are those just before it, as the Open-PSA format has them.
    /// It is for a unit that each test makes as good as new.
    /// </summary>
    internal bool IsSeenBeforeTest { get; init; }

    /// <summary>Whether its diagnostics can find a failure.</summary>
    internal bool HasDiagnostics => !IsZero(Parameters[1]);

    /// <summary>Whether it has a safe rate or a type.</summary>
    internal bool IsCertified => Plan.Type is not null || this[TestedPlan.SafeRate] is not null;

    /// <summary>The parameter of a name; null if it has none.</summary>
    internal Number? this[string name] => Plan.Place(name) is { } place ? Parameters[place] : null;

    /// <summary>Whether both are tested at the same times and have equal parameters.</summary>
    public bool Equals(TestedUnit? other) =>
        base.Equals(other) && Plan == other.Plan && IsSeenBeforeTest == other.IsSeenBeforeTest;

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    /// <summary>For example <c>tested, rate 1e-06, interval 8760, repair-time 8</c>.</summary>
    public override string ToString()
    {
        string? Shown(string name, double? usual = null) =>
            this[name] is not { } number || (Cuts.OuterSupport(number) is { IsPoint: true } crisp && crisp.Lower == usual)
                ? null
                : $"{name} {number}";

        string?[] parts =
        [
            $"tested, {Shown(ParameterNames[0])}, interval {NumberText.Exact(Interval)}",
            FirstTest == Interval ? null : $"first-test {NumberText.Exact(FirstTest)}",
            Shown(ParameterNames[1], usual: 0),
            Shown(TestedPlan.TestCoverage, usual: 1),
            Shown(TestedPlan.RepairTime, usual: 0),
            Plan.PartialInterval is { } partial ? $"partial-test-interval {NumberText.Exact(partial)}" : null,
            Shown(TestedPlan.PartialCoverage),
            Shown(TestedPlan.SafeRate),
            Plan.Type is { } type ? $"type {type}" : null,
            Plan.TripsOnDetection ? "trips on detection" : null,
            Plan.Role == CauseRole.All
                ? null
                : $"{(Plan.Role == CauseRole.Own ? "without" : "only")} the common share {this[TestedPlan.Beta]}",
            Shown(TestedPlan.DetectedBeta),
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    internal override Chances<T> ChancesAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs)
    {
        if (!IsSeenBeforeTest)
            return base.ChancesAt(time, inputs);

        var exposure = inputs[0].Value * new TestSchedule(Interval, FirstTest).Untested((double)time);
        return new(Works: T.Exp(-exposure), Fails: T.OneMinusExp(exposure));
    }

    internal override Validation<Problem, Behaviour> Widened(Widen widen) =>
        All(ParameterNames.Zip(Parameters, (name, number) => TestedPlan.IsRate(name) ? widen(number) : Valid(number)))
            .Map(WithParameters);

    internal override Behaviour WithParameters(ImmutableArray<Number> parameters) =>
        new TestedUnit(parameters, Plan) { IsSeenBeforeTest = IsSeenBeforeTest };

    /// <summary>The coverages of a partial test and of the proof test enter twice each, and need names to stay one value.</summary>
    internal TestedUnit OfComponent(string component) =>
        Plan is { PartialInterval: not null, Role: CauseRole.All } ? Replanned(Plan with { Owner = component }) : this;

    /// <summary>The unit with only its own failures, or with only those of a common cause.</summary>
    internal TestedUnit Split(string component, Number beta, Number? detectedBeta, CauseRole role)
    {
        var withBeta = Adding(TestedPlan.Beta, beta, Plan with { Role = role, Owner = component });
        return detectedBeta is null ? withBeta : withBeta.Adding(TestedPlan.DetectedBeta, detectedBeta, withBeta.Plan);
    }

    /// <summary>The same unit, whose rate of failing leaves out the failures that trip the plant.</summary>
    internal TestedUnit WithTripsUncounted() => Replanned(Plan with { CountsTrips = false });

    /// <summary>The same unit with other proof tests.</summary>
    internal TestedUnit TestedAt(TestTimes times) => Replanned(Plan with { Times = times });

    private TestedUnit Replanned(TestedPlan plan) => new(Parameters, plan) { IsSeenBeforeTest = IsSeenBeforeTest };
}

/// <summary>Which of a component's failures a unit stands for.</summary>
internal enum CauseRole
{
    All,
    Own,
    Common,
}
