using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using static IfrFunctional.Core.Expressions.Argument;

namespace IfrFunctional.Core.Expressions;

/// <summary>
/// The chance that a unit is down at a time, by each failure model of the Open-PSA format (its §5.3).
/// </summary>
internal static class FailureModels
{
    private static Argument Rate => Argument.NotNegative("failure rate");

    private static Argument RepairRate => Argument.NotNegative("repair rate");

    private static Argument Interval => Argument.Positive("test interval").Crisp;

    private static Argument FirstTest => Argument.NotNegative("first test").Crisp;

    private static Argument Time => Argument.NotNegative("time");

    public static Operator? For(string name, int count) =>
        (name, count) switch
        {
            ("GLM", _) or ("exponential", 4) => Of(
                name,
                new Repaired(),
                Probability("probability on demand").Raising,
                Rate.Raising,
                RepairRate.Lowering,
                Time),
            ("exponential", _) => Of(name, new Exponential(), Rate.Raising, Time.Raising),
            ("Weibull", _) => Of(
                name,
                new Weibull(),
                Argument.Positive("scale").Lowering,
                Argument.Positive("shape") with
                {
                    Effect = Effect.RaisesOrLowers,
                },
                Argument.NotNegative("time shift").Lowering,
                Time.Raising),
            ("periodic-test", <= 4) => Of(
                name,
                new TestedAndMended(),
                Rate.Raising,
                Interval,
                FirstTest,
                Time.Crisp),
            ("periodic-test", 5) => Of(name, new PeriodicTest(), Rate, RepairRate, Interval, FirstTest, Time.Crisp),
            ("periodic-test", _) => Of(
                name,
                new PeriodicTest(),
                Rate,
                Argument.NotNegative("failure rate under test"),
                RepairRate,
                Interval,
                FirstTest,
                Probability("probability that a test breaks it"),
                Argument.NotNegative("test duration").Crisp,
                Any("availability under test").Crisp,
                Probability("test coverage"),
                Probability("probability of a bad restart"),
                Time.Crisp),
            _ => null,
        };

    private static Operator Of(string name, FailureModel failureModel, params Argument[] arguments)
    {
        var named = failureModel with { Name = name, ArgumentEffects = [.. arguments.Select(each => each.Effect)] };
        return new(arguments.Length, arguments.Length, named) { Arguments = arguments, IsFailureModel = true };
    }

    private sealed record Exponential : FailureModel
    {
        protected override T Chance<T>(T[] x)
        {
            var (rate, time) = (x[0], x[1]);
            return T.OneMinusExp(rate * time);
        }
    }

    private sealed record Weibull : FailureModel
    {
        protected override T Chance<T>(T[] x)
        {
            var (scale, shape, shift, time) = (x[0], x[1], x[2], x[3]);
            var age = T.Apply(Greater.OfTwo, time - shift, 0);
            return T.OneMinusExp(T.Pow(age / scale, shape));
        }
    }

    /// <summary>It may fail on demand at time 0, and from then on fails and is repaired at constant rates.</summary>
    private sealed record Repaired : FailureModel
    {
        protected override T Chance<T>(T[] x)
        {
            var (onDemand, rate, repairRate, time) = (x[0], x[1], x[2], x[3]);
            var settling = (rate + repairRate) * time;
            var downFromTheStart = onDemand * T.Exp(-settling);
            var downSince = rate * time * MeanDecay.Of(settling);
            return downFromTheStart + downSince;
        }
    }

    /// <summary>
    /// Each test finds a failure and mends it at once. At the instant of a test the value is the one just before it.
    /// </summary>
    private sealed record TestedAndMended : FailureModel
    {
        protected override T Chance<T>(T[] x)
        {
            var schedule = new TestSchedule(Crisp.Of(x[1]), Crisp.Of(x[2]));
            return T.OneMinusExp(x[0] * schedule.Untested(Crisp.Of(x[3])));
        }
    }
}

/// <summary>The chance that a unit is down at a time, which is its last argument.</summary>
internal abstract record FailureModel : NamedFunction
{
    // Rounding, or the width of a search's bounds, must not carry a sum of chances past 1.
    protected sealed override T Of<T>(T[] x)
    {
        var chance = Chance(x);
        return T.RangeOf(chance).Low.IsNaN ? chance : T.Within(chance, Bounds.ZeroToOne);
    }

    protected abstract T Chance<T>(T[] x)
        where T : IReal<T>;
}
