using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>A unit that has failed from the start or never fails, as in Mahapatra and Roy's systems.</summary>
public sealed record FixedProbability : Behaviour, ILife
{
    private FixedProbability(Number probability, bool isUnreliability, Cut range)
        : base([probability])
    {
        IsUnreliability = isUnreliability;
        Reliability = isUnreliability ? OneMinus(probability) : probability;

        var (works, fails) = isUnreliability ? range.Low.Swapped : range.Low;
        var isCrisp = probability is Trapezoidal or Formula && range.IsPoint;
        Switch = isCrisp && (works == 0 || fails == 0) ? works > 0 : null;
    }

    /// <summary>True when the parameter is the probability of failure, false when it is that of working.</summary>
    public bool IsUnreliability { get; }

    /// <inheritdoc/>
    public override ImmutableArray<string> ParameterNames => [IsUnreliability ? "unreliability" : "reliability"];

    internal Number Reliability { get; }

    internal override ImmutableArray<Number> Inputs => [Reliability];

    internal override ILife Life => this;

    internal override bool ChangesWithTime => false;

    internal override bool? Switch { get; }

    internal override Chain AsChain => Switch is { } works ? SimpleChains.Certain(works) : SimpleChains.Fixed;

    /// <summary>A unit that works with the given probability.</summary>
    public static Validation<Problem, Behaviour> OfReliability(Number reliability) =>
        Create(reliability, isUnreliability: false);

    /// <summary>A unit that has failed with the given probability.</summary>
    public static Validation<Problem, Behaviour> OfUnreliability(Number unreliability) =>
        Create(unreliability, isUnreliability: true);

    /// <summary>Whether both were given on the same side, with equal numbers.</summary>
    public bool Equals(FixedProbability? other) => base.Equals(other) && IsUnreliability == other.IsUnreliability;

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    /// <summary>For example <c>reliability 0.9</c>.</summary>
    public override string ToString() => $"{(IsUnreliability ? "unreliability" : "reliability")} {Parameters[0]}";

    T ILife.HazardAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs) => 0;

    T ILife.RiskWithin<T>(double from, double span, ReadOnlySpan<WithComplement<T>> inputs) => 0;

    double? ILife.PowerOfTime(ReadOnlySpan<Cut> box) => 0;

    internal override Chances<T> ChancesAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs) =>
        Complements.AsChances(inputs[0]);

    internal override Effect EffectOf(int input) => Effect.Raises;

    internal override Number ChanceOfWorking(double time, SolveOptions options) => Reliability;

    internal override Behaviour WithParameters(ImmutableArray<Number> parameters) =>
        new FixedProbability(parameters[0], IsUnreliability, Cuts.OuterSupport(parameters[0]));

    // What is uncertain is the small chance of failing, so a reliability r widens through 1 − r.
    internal override Validation<Problem, Behaviour> Widened(Widen widen)
    {
        var unreliability = IsUnreliability ? Parameters[0] : OneMinus(Reliability);
        if (Switch is not null)
            return this;
        return widen(unreliability, isProbability: true)
            .Bind(wide => ReferenceEquals(wide, unreliability) ? this : OfUnreliability(wide));
    }

    private static Number OneMinus(Number probability) =>
        probability is Trapezoidal typed
            ? typed.Mirrored() with { Derivation = typed.Derivation.Through(Arithmetic.Complement) }
            : Arithmetic.Complement(probability);

    private static Validation<Problem, Behaviour> Create(Number probability, bool isUnreliability)
    {
        var range = Cuts.OuterSupport(probability);
        if (range.Lower >= 0 && range.High.Complement >= 0)
            return new FixedProbability(probability, isUnreliability, range);

        var what = isUnreliability ? "unreliability" : "reliability";
        var end = range.Lower < 0 ? End.Lower : End.Upper;
        var where = probability is Formula ? $", as it reaches {Reached(probability, range.At(end).Value, end)}" : "";
        return Bad(
            $"the {what} {probability} leaves [0, 1]{where}; a probability lies from 0 to 1, and a percentage needs its sign, as in 95%.");
    }
}
