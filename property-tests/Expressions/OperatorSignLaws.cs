using IfrFunctional.Core.Expressions;

namespace IfrFunctional.PropertyTests.Expressions;

/// <summary>What is read off the form of an expression: its signs, where it has a value, and its course in time.</summary>
internal static class OperatorSignLaws
{
    private static readonly Expression Time = Expression.Time;

    private static readonly Tolerance Near = new(1e-12);

    public static Law SignsOfAnOperatorAreThoseOfItsValues { get; } = new Claim(
        "An operator on ranges has a value just where each point has one. It is known not to be negative, and to rise or fall, just where that is so.",
        "defined ⇔ ∀x: f(x) is finite")
        .ForAllSeeds(random =>
        {
            var name = random.Pick("neg", "exp", "log", "log10", "sqrt", "pow", "add", "sub", "mul", "div", "max", "min", "mean");
            var count = Math.Min(Operator.Named(name, 3)!.MostArguments, 3);
            var ranges = Several(count, _ =>
                random.Pick<Interval>(new(-2, -1), new(-1, 2), new(0, 2), new(-2, 0), new(1, 2), new(2, 2), new(-1, -1)));
            Expression[] arguments = [.. ranges.Select(range => Range(range.Lower, range.Upper))];
            var applied = Of(name, arguments);
            double[] Samples(Interval range) => [.. Several(17, i => -2 + (i / 4.0)).Where(x => range.Lower <= x && x <= range.Upper)];
            var points = ranges.Aggregate<Interval,
            double[][]>([[]], (all, range) => [.. all.SelectMany(_ => Samples(range), double[] (x, next) => [.. x, next])]);
            Func<double[], double> compute = Operator.Named(name, count)!.Compute;

            Is($"whether {name} of {string.Join(", ", ranges)} has a value", applied.Fault is null, points.Select(compute).All(double.IsFinite));
            if (applied.Fault is not null)
                return;
            Is("whether it is never negative", applied.IsNeverNegative, points.Min(compute) >= 0);
            var changing = Of(name, [Of("mul", arguments[0], Time), .. arguments[1..]]);
            var keepsSign = ranges.All(range => range.Lower >= 0) && name is not ("neg" or "sub" or "log" or "log10");
            Is("whether it is known never to be negative in time", changing.IsNeverNegative, keepsSign);

            for (var i = 0; i < count; i++)
            {
                var effect = Application.EffectOf(applied.Operator!, [.. arguments], i);
                var changes = points.Where(x => x[i] < ranges[i].Upper).Select(x => compute([.. x[..i], x[i] + 0.25, .. x[(i + 1)..]]) - compute(x));
                Demand(changes.All(change => change * (effect == Effect.Raises ? 1 : effect == Effect.Lowers ? -1 : 0) >= 0),
                    $"argument {i} is not {effect}");
                var isOpen = name == "pow" || (name is "mul" or "div" && ranges.Any(range => range.Lower < 0));
                Is($"whether argument {i} of {name} has one direction", effect.HasOneDirection(), !isOpen);
            }
        });

    public static Law FaultCountsOnlyWhereItIsTaken { get; } = new Claim(
        "A choice has the value, or the fault, of the branch that it takes. An overflow is a fault, and a fault names its values.",
        "ite(1, x, fault) = x")
        .ForAllSeeds(random =>
        {
            var (fault, value, at) = (Of("log", Of(-1)), Range(0.1, 0.2), random.Between(1, 9));
            Is("a branch that is not taken", Of("ite", Of(1), value, fault), value);
            Is("a condition's fault", Of("switch", Of(0), Of(1), fault, Of(2), Of(3)).Fault, fault.Fault);
            var later = Of("ite", Of("lt", Time, Of(at)), value, Of("ite", Of("lt", Time, Of(2 * at)), Of(0.5), fault));
            Is("the values of a choice in time", (later.At(at / 2), later.At(1.5 * at).Constant, later.At(3 * at).Fault), (value, 0.5, fault.Fault));
            Same("those of its function",
                [.. new[] { at / 2, 1.5 * at }.Select(time => (double)new TimeFunction(later).At<Real>(time, [0.15]))], [0.15, 0.5]);

            Demand(Of("exp", Range(1, 800)).Fault is not null && Of("mul", Range(-1e200, 1), Of(1e200)).Fault is not null,
                $"an overflow has a value");
            Assert.Contains("1, 2, 3, 4, 5, 6, … has", Of("div", [.. Several(7, i => Of(i + 1)), Of(0)]).Fault!.Message, StringComparison.Ordinal);
            string? FaultAt(double mu) => Of("lognormal-deviate", Of(mu), Of(1)).AsTriangle(1 - 1e-15, "x").Fault?.Message;
            Demand(FaultAt(680) is null && FaultAt(700) is not null, $"a deviate is refused within the range of numbers, or taken beyond it");
            Assert.Contains("no quantiles", FaultAt(704), StringComparison.Ordinal);
            Near.Equal("the foot of a uniform deviate", Of("uniform-deviate", Of(-1), Of(at)).AsTriangle(0.9, "x").Range!.Value.Lower,
                (0.05 * at) - 0.95);

            var twice = new TimeFunction(Of("mul", Of("exponential", value, Time), Of("exponential", Range(1, 2), Time)));
            Same("the names of two rates", twice.InputNames, ["failure rate", "failure rate 2"]);
            var low = random.Pick(-1, 0, 1);
            Is("the sign of a new input",
                Of("mul", value, Time).WithUncertain(part => part == value ? Range(low, 2).Number : null).IsNeverNegative, low >= 0);
        });

    public static Law CourseIsReadFromTheForm { get; } = new Claim(
        "The tests and the fastest rate of a failure model are those of its arguments, in the time that it runs on.",
        "tests of f(c·t) = tests of f(t)/c")
        .ForAllSeeds(random =>
        {
            var (speed, first, interval, duration) = (random.Pick(1, 0.25, 4), random.Between(1, 2), random.Between(3, 4), random.Between(0.1, 1));
            var time = speed == 1 ? Time : random.Pick(Of("mul", Of(speed), Time), Of("mul", Time, Of(speed)), Of("div", Time, Of(1 / speed)));
            var rate = random.Pick(Range(0.1, 0.2), Of(0.2));
            var brief = Of("periodic-test", rate, Of(5), Of(interval), Of(first), time);
            var whole = Of("periodic-test", rate, Of(0), Of(5), Of(interval), Of(first), Of(0), Of(duration), Of(1), Of(1), Of(0), time);
            Same("the tests", TimeCourse.Tests(whole), [new(first / speed, interval / speed), new((first + duration) / speed, interval / speed)]);
            None.Equal("the fastest rate", TimeCourse.FastestRate(brief), 5);

            var ageing = Of("Weibull", Of("add", Time, Of(1)), Of(2), Of(0), Time);
            Expression[] unknown =
            [
                Of("mul", brief, Range(-0.1, 0.5)), Of("mul", brief, Range(0.5, 1.1)), Of("exponential", rate, Of("sqrt", Time)), ageing,
                Of("periodic-test", rate, Of(0), Of(5), Of(interval), Of(first), Of(0), Of(9), Of(1), Of(1), Of(0), time),
            ];
            Demand(TimeCourse.IsKnown(Of("mul", brief, Range(0, 1))) && !unknown.Any(TimeCourse.IsKnown), $"a course is known, or is not, wrongly");
            IsRefused("give one", () => Block.Component("unit", Failure.OfExpression(ageing)).Availability());
        });

    public static Law MeanDecayHasItsSlopeNearZero { get; } = new Claim(
        "The slope of the mean decay is that of its series, on both sides of the point at which its formula changes.",
        "d/dx (1 − e^−x)/x = Σ n(−x)ⁿ⁻¹·(−1)/(n + 1)!")
        .ForAllSeeds(random =>
        {
            var x = random.Pick(random.Between(1e-14, 1e-5), 9e-6, random.Between(1e-2, 1));
            var series = Enumerable.Range(1, 20).Sum(n => -n * Math.Pow(-x, n - 1) / Enumerable.Range(1, n + 1).Aggregate(1.0, (all, k) => all * k));
            var slope = Tape.Record(1, () => MeanDecay.Of(Gradient.Variable(0, new(x, x), isRelative: false))).Slopes[0];
            Near.Equal("the slope", Cut.Between((double)slope.Low, (double)slope.High), series, series);
        });

    private static Expression Of(string name, params Expression[] arguments) => Expression.Of(name, null, arguments);

    private static Expression Of(double value) => Expression.Of(value);

    private static Expression Range(double lower, double upper) => Expression.Of(FuzzyNumber.Interval(lower, upper).Number);
}
