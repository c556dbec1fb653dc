using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Lifetimes.Families;
using IfrFunctional.Core.Lifetimes.Written;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>A unit that works at time 0, fails once and is not repaired.</summary>
public sealed record Lifetime : Behaviour, ILife
{
    // The corners of a unit's box may all be tried, and there are 2^n.
    private const int MostParameters = 12;

    private readonly Distribution formulas;

    private Lifetime(ILifetimeDistribution distribution, ImmutableArray<Number> parameters)
        : base(parameters)
    {
        Distribution = distribution;
        formulas = distribution as Distribution ?? new UsersDistribution(distribution);
    }

    /// <summary>The family of its life.</summary>
    public ILifetimeDistribution Distribution { get; }

    /// <inheritdoc/>
    public override ImmutableArray<string> ParameterNames =>
        [.. Distribution.Parameters.Select(parameter => parameter.Name)];

    string? ILife.UnboundedDistribution =>
        Distribution is Core.Lifetimes.Families.Distribution or IBoundedLifetimeDistribution ? null : Distribution.Name;

    int? ILife.Onset => formulas.Onset;

    bool ILife.HasCorners => formulas.HasCorners;

    internal override ILife Life => this;

    internal override Chain? AsChain =>
        Distribution == Distributions.Exponential ? SimpleChains.ByRate
        : Distribution == Distributions.ExponentialByMean && Cuts.OuterSupport(Parameters[0]).Lower > 0
            ? SimpleChains.ByMean
        : (formulas as Gamma)?.AsChain(Cuts.OuterSupport(Parameters[0]), Cuts.OuterSupport(Parameters[1]));

    /// <summary>A life from a distribution, with a number for each of its parameters.</summary>
    public static Validation<Problem, Behaviour> Create(
        ILifetimeDistribution distribution,
        IEnumerable<Number> parameters)
    {
        ImmutableArray<Number> given = [.. parameters];
        var wanted = distribution.Parameters;
        if (distribution is not WrittenLife && wanted.Count is 0 or > MostParameters)
        {
            return Bad(
                $"the distribution '{distribution.Name}' declares {wanted.Count} parameters; declare from 1 to {MostParameters}.");
        }

        if (given.Length != wanted.Count)
        {
            var names = string.Join(", ", wanted.Select(parameter => parameter.Name));
            return Bad(
                $"the distribution '{distribution.Name}' got {given.Length} parameters; give {wanted.Count}: {names}.");
        }

        var life = new Lifetime(distribution, given);
        return Unless<Behaviour>(given.Select(life.Unfit), () => life);
    }

    /// <summary>Whether both are of one family and have equal parameters.</summary>
    public bool Equals(Lifetime? other) => base.Equals(other) && Distribution.Equals(other.Distribution);

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    /// <summary>For example <c>weibull, shape 2, scale 100</c>.</summary>
    public override string ToString() =>
        Distribution is WrittenLife written
            ? $"lifetime, reliability {written.Formula.Text(input => written.Given(input, Parameters[input]).Value.ToString())}"
            : $"{Distribution.Name}, {string.Join(", ", Distribution.Parameters.Zip(Parameters, (p, value) => $"{p.Name} {value}"))}";

    T ILife.HazardAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs) =>
        formulas.Hazard<T>(time, Complements.Values(inputs));

    T ILife.RiskWithin<T>(double from, double span, ReadOnlySpan<WithComplement<T>> inputs) =>
        T.OneMinusExp(HazardGain(from, span, inputs));

    /// <summary>R(from + span)/R(from) = exp(−(H(from + span) − H(from))).</summary>
    Chances<T> ILife.SurvivalOver<T>(double from, double span, ReadOnlySpan<WithComplement<T>> inputs)
    {
        var gain = HazardGain(from, span, inputs);
        return new(Works: T.Exp(-gain), Fails: T.OneMinusExp(gain));
    }

    WithComplement? ILife.PlainChanceAt(double time, ReadOnlySpan<WithComplement> inputs)
    {
        Span<double> values = stackalloc double[inputs.Length];
        for (var i = 0; i < values.Length; i++)
            values[i] = inputs[i].Value;
        return WithComplement.Exp(formulas.PlainCumulativeHazard(time, values));
    }

    double[] ILife.CornersAt(ReadOnlySpan<double> inputs) => formulas.CornersAt(inputs);

    double? ILife.PowerOfTime(ReadOnlySpan<Cut> box) => formulas.PowerOfTime(box);

    /// <summary>R(t) = exp(−H(t)), where H is the cumulative hazard.</summary>
    internal override Chances<T> ChancesAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs)
    {
        var cumulativeHazard = formulas.CumulativeHazard<T>(time, Complements.Values(inputs));
        return new(Works: T.Exp(-cumulativeHazard), Fails: T.OneMinusExp(cumulativeHazard));
    }

    internal override Chances<T>? ChancesAt<T>(Real time, T haste, ReadOnlySpan<WithComplement<T>> inputs) =>
        formulas.Hastened<T>(haste, Complements.Values(inputs)) is { } hastened
            ? ChancesAt<T>(time, Array.ConvertAll(hastened, Complements.Of))
            : null;

    internal override Effect EffectOf(int input) => formulas.EffectOnReliability(input);

    // A shape is no failure rate, and stays as it is.
    internal override Validation<Problem, Behaviour> Widened(Widen widen) =>
        All(Parameters.Select((value, i) => formulas.SetsSize(i) ? widen(value) : Valid(value))).Bind(formulas.Widened);

    private T HazardGain<T>(double from, double span, ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> =>
        span == 0 ? 0
        : from == 0 ? formulas.CumulativeHazard<T>(span, Complements.Values(inputs))
        : formulas.HazardGain<T>(from, span, Complements.Values(inputs));

    // A wide spread may clip a scale's foot at 0, but a scale whose core is 0 describes no life at all.
    private Option<Problem> Unfit(Number value, int place)
    {
        var (name, effect, mayBeZero) = Distribution.Parameters[place];
        var isScale = effect == ParameterEffect.Lengthens && formulas.SetsSize(place);
        var isCentredOnZero = isScale && Cuts.Nominal(value) == 0;
        return FirstOf(
            OutOfRange(name, value, mayBeZero),
            isCentredOnZero ? Bad($"the {name} {value} is centred on 0; give one above 0.") : NoProblem);
    }
}
