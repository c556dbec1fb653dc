using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Lifetimes.Maintained;

/// <summary>A tested unit whose tests take time, may break it and may miss its failure.</summary>
internal sealed record DisturbedUnit : ChainBehaviour
{
    private readonly DisturbingTestChain tests;

    /// <summary>Its parameters are in the order of the chain's inputs.</summary>
    public DisturbedUnit(ImmutableArray<Number> parameters, DisturbingTestChain tests)
        : base(parameters, ChainOf(parameters, tests), [.. parameters.Select(_ => Effect.Unknown)]) => this.tests = tests;

    public override ImmutableArray<string> ParameterNames =>
        ["rate", "rate-under-test", "repair-rate", "broken-by-test", "test-coverage", "bad-restart"];

    public override string ToString() =>
        $"tested, interval {NumberText.Exact(tests.Starts.Interval)}, first-test {NumberText.Exact(tests.Starts.First)}, "
        + $"duration {NumberText.Exact(tests.Duration)}, {(tests.WorksUnderTest ? "" : "down under test, ")}"
        + string.Join(", ", ParameterNames.Zip(Parameters, (name, value) => $"{name} {value}"));

    internal override Validation<Problem, Behaviour> Widened(Widen widen) =>
        widen(Parameters[DisturbingTestChain.RateInput])
            .Map(rate => WithParameters(Parameters.SetItem(DisturbingTestChain.RateInput, rate)));

    internal override Behaviour WithParameters(ImmutableArray<Number> parameters) => new DisturbedUnit(parameters, tests);

    private static Chain ChainOf(ImmutableArray<Number> inputs, DisturbingTestChain tests) =>
        tests.Build(
            rateOf: input => IsZero(inputs[input]) ? Term.Zero : Term.Of(input),
            shareOf: input => Share.Of(input, Cuts.OuterSupport(inputs[input])));
}
