using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Lifetimes.Maintained;

/// <summary>All that a <see cref="TestedUnit"/> has beside its numbers, and how those numbers enter its chain.</summary>
/// <param name="Names">What each of its parameters is.</param>
/// <param name="Times">Its proof tests.</param>
internal sealed record TestedPlan(ImmutableArray<string> Names, TestTimes Times)
{
    public const string Rate = "rate";
    public const string DiagnosticCoverage = "diagnostic-coverage";
    public const string UndetectedRate = "undetected-rate";
    public const string DetectedRate = "detected-rate";
    public const string SafeRate = "safe-rate";
    public const string TestCoverage = "test-coverage";
    public const string PartialCoverage = "partial-test-coverage";
    public const string RepairTime = "repair-time";
    public const string Beta = "beta";
    public const string DetectedBeta = "beta-detected";

    public double? PartialInterval { get; init; }

    public ElementType? Type { get; init; }

    /// <summary>True where a detected failure that would leave the function failed makes the plant safe.</summary>
    public bool TripsOnDetection { get; init; }

    /// <summary>False where such failures are left out of its rate of failing, as they are for a PFH.</summary>
    public bool CountsTrips { get; init; } = true;

    public CauseRole Role { get; init; }

    /// <summary>The component after which its numbers are named, so that each is one value wherever it enters.</summary>
    public string? Owner { get; init; }

    // The share that only a proof test finds is one more input, after the parameters.
    private int ProofOnlyInput => Names.Length;

    public static bool IsRate(string name) => name is Rate or UndetectedRate or DetectedRate or SafeRate;

    public bool Equals(TestedPlan? other) =>
        other is not null
        && Names.SequenceEqual(other.Names)
        && (Times, PartialInterval, Type) == (other.Times, other.PartialInterval, other.Type)
        && (TripsOnDetection, CountsTrips, Role, Owner) == (other.TripsOnDetection, other.CountsTrips, other.Role, other.Owner);

    public override int GetHashCode() => Times.GetHashCode();

    /// <summary>Where a parameter stands; null if there is none of that name.</summary>
    public int? Place(string name) => Names.IndexOf(name) is >= 0 and var place ? place : null;

    public ImmutableArray<Number> InputsFrom(ImmutableArray<Number> parameters)
    {
        Number Named(string name, Number number) =>
            Owner is not null && (Role != CauseRole.All || name is TestCoverage or PartialCoverage)
                ? ChainBehaviour.Shared(Owner, name, number)
                : number;

        ImmutableArray<Number> inputs = [.. Names.Zip(parameters, Named)];
        return Place(PartialCoverage) is { } partial
            ? inputs.Add(Arithmetic.Subtract(inputs[Names.IndexOf(TestCoverage)], inputs[partial]))
            : inputs;
    }

    public TestedChain ChainOver(ImmutableArray<Number> inputs)
    {
        bool IsZero(int input) => Cuts.OuterSupport(inputs[input]).Upper <= 0;
        Term ValueOf(string name) => Place(name) is { } input && !IsZero(input) ? Term.Of(input) : Term.Zero;
        Share ShareOf(string name) => Place(name) is { } input ? Share.Of(input, Cuts.OuterSupport(inputs[input])) : Share.None;
        Term Kept(string beta) =>
            Role == CauseRole.All ? Term.One
            : Role == CauseRole.Own ? ShareOf(beta).No
            : ShareOf(beta).Yes;

        var hasTwoRates = Names.Contains(UndetectedRate);
        var detected = hasTwoRates ? ValueOf(DetectedRate) : ValueOf(Rate) * ShareOf(DiagnosticCoverage).Yes;
        var undetected = hasTwoRates ? ValueOf(UndetectedRate) : ValueOf(Rate) * ShareOf(DiagnosticCoverage).No;
        var coverage = ShareOf(TestCoverage);
        var chain = new TestedChain(
            DetectedRate: detected * Kept(Names.Contains(DetectedBeta) ? DetectedBeta : Beta),
            UndetectedRate: undetected * Kept(Beta),
            FoundByProofTest: coverage.Yes,
            NeverFound: coverage.No,
            RepairRate: ValueOf(RepairTime).IsZero ? null : Term.Of(Names.IndexOf(RepairTime), FactorForm.Reciprocal),
            Times)
        {
            IsDetectionCounted = CountsTrips || !TripsOnDetection,
        };
        if (PartialInterval is not { } interval || ValueOf(PartialCoverage).IsZero)
            return chain;

        var findsAsMuch = IsZero(ProofOnlyInput);
        return chain with
        {
            FoundByProofTest = findsAsMuch ? Term.Zero : Term.Of(ProofOnlyInput),
            PartialTests = (new(interval, interval), findsAsMuch ? coverage.Yes : ValueOf(PartialCoverage)),
        };
    }

    public ImmutableArray<Effect> EffectsIn(TestedChain chain)
    {
        var ofRate = chain.IsMonotone ? Effect.Lowers : Effect.Unknown;
        Effect EffectOf(string name) =>
            name switch
            {
                Rate or UndetectedRate => ofRate,
                Beta => Role == CauseRole.Own ? ofRate.Reversed() : ofRate,
                DetectedBeta when chain.DetectedRate.IsZero => Effect.None,
                SafeRate => Effect.None,
                _ => Effect.Unknown,
            };
        return [.. Names.Select(EffectOf), Effect.Unknown];
    }
}
