using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Expressions;

/// <summary>
/// A unit whose failures stay hidden until a test sends it for repair: the forms with 5 and with 11 arguments.
/// </summary>
internal sealed record PeriodicTest : FailureModel
{
    private static readonly Chain OfPerfectTests = new TestedChain(
        DetectedRate: Term.Zero,
        UndetectedRate: Term.Of(0),
        FoundByProofTest: Term.One, NeverFound: Term.Zero,
        RepairRate: Term.Of(1),
        Tests: new(First: 1, Interval: 1)).Build();

    protected override T Chance<T>(T[] x)
    {
        var time = Crisp.Of(x[^1]);
        if (x is [var plainRate, var plainRepairRate, var plainInterval, var plainFirst, _])
        {
            var test = OfPerfectTests.Tests[0] with { Times = new(Crisp.Of(plainFirst), Crisp.Of(plainInterval)) };
            return Down(OfPerfectTests with { Tests = [test] }, time, [plainRate, plainRepairRate]);
        }

        var (rate, rateUnderTest, repairRate, interval, first) = (x[0], x[1], x[2], x[3], x[4]);
        var (brokenByTest, duration, isAvailable, coverage, badRestart) = (x[5], x[6], x[7], x[8], x[9]);
        var tests = new DisturbingTestChain(
            Starts: new(Crisp.Of(first), Crisp.Of(interval)),
            Duration: Crisp.Of(duration),
            WorksUnderTest: Crisp.Of(isAvailable) != 0);
        if (tests.Duration > tests.Starts.Interval)
            return double.NaN;

        var chain = tests.Build(rateOf: input => Term.Of(input), shareOf: input => new(Term.Of(input), Term.Of(input, FactorForm.Complement)));
        return Down(chain, time, [rate, rateUnderTest, repairRate, brokenByTest, coverage, badRestart]);
    }

    private static T Down<T>(Chain chain, double time, T[] inputs)
        where T : IReal<T> =>
        new ChainAt(chain, time)
            .Run<T>(Array.ConvertAll(inputs, input => Complements.Of(T.Within(input, Bounds.NotNegative))))
            .Chances.Fails;
}
