using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes.Maintained;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>
/// A part that moves at random between working and failed states: a <see cref="MarkovUnit"/>, a
/// <see cref="TestedUnit"/> or a
/// <see cref="StandbyGroup"/>. Each only describes its chain, and is one unit of the structure that it stands in.
/// </summary>
public abstract record ChainBehaviour : Behaviour, ILife
{
    private readonly ImmutableArray<Effect> effects;

    /// <param name="parameters">Its numbers.</param>
    /// <param name="chain">Its chain.</param>
    /// <param name="effects">
    /// For each input, a direction that holds run by run: the part with the better input can be run on the same chance
    /// events so that it works whenever the other does. That orders availabilities, and the first failures of coherent
    /// systems too.
    /// </param>
    private protected ChainBehaviour(ImmutableArray<Number> parameters, Chain chain, ImmutableArray<Effect> effects)
        : base(parameters)
    {
        (Chain, this.effects) = (chain, effects);
        IsRepaired = chain.IsRepaired;
    }

    /// <summary>The number of its states.</summary>
    public int States => Chain.States;

    internal Chain Chain { get; }

    internal override Chain AsChain => Chain;

    internal override IEnumerable<TestTimes> Tests => Chain.Tests.Select(test => test.Times);

    internal override bool IsRepaired { get; }

    internal override ILife? Life => IsRepaired ? null : this;

    internal override bool HasSteadyState => Chain.Tests.IsEmpty;

    /// <summary>
    /// Whether two parts are of one kind and have equal parameters. Each kind adds what else describes it.
    /// </summary>
    public virtual bool Equals(ChainBehaviour? other) => base.Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    T ILife.HazardAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs) =>
        new ChainAt(Chain, (double)time).Run(inputs).FailureRate;

    T ILife.RiskWithin<T>(double from, double span, ReadOnlySpan<WithComplement<T>> inputs) =>
        new ChainRisk(Chain, from, span).Run(inputs);

    internal override Chances<T> ChancesAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs) =>
        new ChainAt(Chain, (double)time, WithRate: false).Run(inputs).Chances;

    internal override Chances<T>? ChancesAt<T>(Real time, T haste, ReadOnlySpan<WithComplement<T>> inputs) =>
        ChainAfterTest.At(Chain, T.Of(time) * haste, inputs);

    internal override Func<Real, Chances<T>> ChancesOverTime<T>(WithComplement<T>[] inputs) =>
        new ChainOverTime(Chain).Run<T>(inputs);

    internal override Course<T> CourseOf<T>(WithComplement<T>[] inputs, bool withRate) => Courses.Of(Chain, inputs);

    internal override Effect EffectOf(int input) => effects[input];

    internal override Number ChanceOfWorking(double time, SolveOptions options) =>
        ExtensionPrinciple.Apply(new CostlyChance(this, time), Inputs, options);

    /// <summary>
    /// A number of a component under a name, so that it stays one value in all parts that are made from that component.
    /// </summary>
    internal static Number Shared(string component, string quantity, Number number) =>
        number is Trapezoidal { IsPoint: true } or Formula { IsOneValue: true }
            ? number
            : NamedParameters.AfterItsPlace($"{component}.{quantity}", number);

    /// <summary>A chance, a coverage or a share lies from 0 to 1.</summary>
    internal static Option<Problem> NoShare(string what, Number number)
    {
        var range = Cuts.OuterSupport(number);
        if (range.Lower >= 0 && range.High.Complement >= 0)
            return NoProblem;

        var end = range.Lower < 0 ? End.Lower : End.Upper;
        var reached = number is Trapezoidal { IsPoint: true }
            ? ""
            : $", which reaches {Reached(number, range.At(end).Value, end)}";
        return Bad($"the {what} is {number}{reached}; keep it from 0 to 1, and give a percentage its sign, as in 95%.");
    }

    private protected static bool IsZero(Number number) => Cuts.OuterSupport(number).Upper == 0;
}
