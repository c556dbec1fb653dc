using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Lifetimes.Maintained;

/// <summary>
/// A unit that may fail on its demand at time 0, and from then on fails and is repaired at constant rates.
/// </summary>
internal sealed record DemandedUnit : ChainBehaviour
{
    private const int OnDemandInput = 0;
    private const int RateInput = 1;
    private const int RepairRateInput = 2;

    private const int Up = 0;
    private const int Down = 1;

    public DemandedUnit(ImmutableArray<Number> parameters)
        : base(parameters, ChainOf(parameters), [Effect.Lowers, Effect.Lowers, Effect.Raises]) { }

    public override ImmutableArray<string> ParameterNames => ["on-demand", "rate", "repair-rate"];

    public override string ToString() =>
        $"repairable, {string.Join(", ", ParameterNames.Zip(Parameters, (name, value) => $"{name} {value}"))}";

    internal override Validation<Problem, Behaviour> Widened(Widen widen)
    {
        var onDemand = Parameters[OnDemandInput];
        var isSwitch = Cuts.OuterSupport(onDemand).Low.Complement == 0;
        return from chance in isSwitch ? Valid(onDemand) : widen(onDemand, isProbability: true)
               from rate in widen(Parameters[RateInput])
               select WithParameters([chance, rate, Parameters[RepairRateInput]]);
    }

    internal override Behaviour WithParameters(ImmutableArray<Number> parameters) => new DemandedUnit(parameters);

    private static Chain ChainOf(ImmutableArray<Number> inputs)
    {
        Term RateOf(int input) => IsZero(inputs[input]) ? Term.Zero : Term.Of(input);

        var failsOnDemand = Share.Of(OnDemandInput, Cuts.OuterSupport(inputs[OnDemandInput]));
        var rules = new Rules(
            Start: [([Up], failsOnDemand.No), ([Down], failsOnDemand.Yes)],
            Works: state => state is [Up],
            Moves: state => state is [Up] ? [([Down], RateOf(RateInput))] : [([Up], RateOf(RepairRateInput))],
            Tests: []);
        return rules.Explore()!;
    }
}
