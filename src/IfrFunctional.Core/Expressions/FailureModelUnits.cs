using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Lifetimes.Maintained;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Expressions;

/// <summary>The unit that each failure model of the time stands for, so that it has all that unit's measures.</summary>
internal static class FailureModelUnits
{
    private static readonly Expression Zero = Expression.Of(0);
    private static readonly Expression One = Expression.Of(1);

    /// <summary>Null where the expression is no failure model of the time.</summary>
    public static Validation<Problem, Behaviour>? Of(Expression failureModel)
    {
        if (failureModel.Operator is not { IsFailureModel: true } || TimeCourse.Speed(failureModel) is not { } speed)
            return null;
        if (failureModel.At(0).Fault is { } fault)
            return Validation<Problem, Behaviour>.Fail([fault]);

        var clock = new Clock(speed);
        return (failureModel.Operator.Name, failureModel.Arguments[..^1]) switch
        {
            ("exponential", [var rate]) => Exponential(clock.Rate(rate)),
            ("Weibull", [var scale, var shape, { Constant: 0 }]) => Lifetime.Create(
                Distributions.Weibull,
                [shape.Number!, clock.Time(scale)]),
            ("Weibull", [var scale, var shape, var shift]) => Lifetime.Create(
                Distributions.WeibullWithLocation,
                [shape.Number!, clock.Time(scale), clock.Time(shift)]),
            ("GLM" or "exponential", [var onDemand, var rate, var repairRate]) => Repaired(
                onDemand,
                rate,
                repairRate,
                clock),
            ("periodic-test", [var rate, var interval, var first]) => MendedByTest(rate, interval, first, clock),
            ("periodic-test", [var rate, var repairRate, var interval, var first]) => Tested(
                [rate, Zero, repairRate, interval, first, Zero, Zero, One, One, Zero],
                clock),
            (_, var arguments) => Tested(arguments, clock),
        };
    }

    private static Validation<Problem, Behaviour> Exponential(Number rate) =>
        Lifetime.Create(Distributions.Exponential, [rate]);

    private static Validation<Problem, Behaviour> Repaired(
        Expression onDemand,
        Expression rate,
        Expression repairRate,
        Clock clock) =>
        (onDemand.Constant, repairRate) switch
        {
            (0, { Constant: 0 }) => Exponential(clock.Rate(rate)),
            (0, _) when RepairTime(repairRate, clock) is { } time => Repairable.Create(clock.Rate(rate), time),
            _ => new DemandedUnit([onDemand.Number!, clock.Rate(rate), clock.Rate(repairRate)]),
        };

    private static Validation<Problem, Behaviour> MendedByTest(
        Expression rate,
        Expression interval,
        Expression first,
        Clock clock) =>
        TestedUnit
            .Create(clock.Rate(rate), clock.Instant(interval), clock.Instant(first))
            .Map<Behaviour>(unit => (TestedUnit)unit with { IsSeenBeforeTest = true });

    private static Validation<Problem, Behaviour> Tested(ImmutableArray<Expression> x, Clock clock)
    {
        var (rate, rateUnderTest, repairRate, interval, first) = (x[0], x[1], x[2], x[3], x[4]);
        var (brokenByTest, duration, isAvailable, coverage, badRestart) = (x[5], x[6], x[7], x[8], x[9]);
        var isIdeal = (brokenByTest.Constant, duration.Constant, coverage.Constant, badRestart.Constant) is (0, 0, 1, 0);
        if (isIdeal && RepairTime(repairRate, clock) is { } time)
            return TestedUnit.Create(clock.Rate(rate), clock.Instant(interval), clock.Instant(first), repairTime: time);

        var tests = new DisturbingTestChain(
            Starts: new(clock.Instant(first), clock.Instant(interval)),
            Duration: clock.Instant(duration),
            WorksUnderTest: isAvailable.Constant != 0);
        Number[] rates = [clock.Rate(rate), clock.Rate(rateUnderTest), clock.Rate(repairRate)];
        return new DisturbedUnit([.. rates, brokenByTest.Number!, coverage.Number!, badRestart.Number!], tests);
    }

    /// <summary>Null where the rate may be 0, so that a repair may never end.</summary>
    private static Number? RepairTime(Expression repairRate, Clock clock) =>
        Expression.Of("div", null, Expression.Of(1 / clock.Speed), repairRate).Number;

    /// <summary>A failure model of the time c·t is one of t with its rates times c and its times over c.</summary>
    private readonly record struct Clock(double Speed)
    {
        public Number Rate(Expression rate) => Scaled("mul", rate);

        public Number Time(Expression time) => Scaled("div", time);

        public double Instant(Expression time) => time.Constant!.Value / Speed;

        private Number Scaled(string operation, Expression value) =>
            (Speed == 1 ? value : Expression.Of(operation, null, value, Expression.Of(Speed))).Number!;
    }
}
