using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using IfrFunctional.Core.Extension.Operations;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.PropertyTests.Measures;

namespace IfrFunctional.PropertyTests.Chains;

/// <summary>The arithmetics that chains are solved in.</summary>
internal static class ChainArithmeticLaws
{
    private const int Inputs = 4;

    private static readonly string[] Sharp =
    [
        "sum", "product", "quotient", "power", "complement", "mean", "share", "rest", "fixed weights", "fixed values", "one weight",
        "common factor", "constants", "zeros", "function", "failure",
    ];

    private static readonly string[] Blunt = ["mean of shared", "mean of complements", "function of sums", "mean of rows", "nested"];

    public static Law ExtentIsTheRangeOfTheOperation { get; } = new Claim(
        "An operation on extents, and a mean under a range of odds, runs from its least value at their ends to its greatest.", "X ∘ Y = hull{x ∘ y}")
        .ForAllSeeds(random =>
        {
            Extent Draw(int least) => Extent.Hull(random.Next(least, 7), random.Next(least, 7));
            var (x, y, odds, divisor) = (Draw(-6), Draw(-6), Draw(0), Draw(1));
            static IEnumerable<double> Over(Extent one, Extent other, Func<double, double, double> operation) =>
                new[] { one.Low, one.High }.SelectMany(_ => new[] { other.Low, other.High }, operation);
            static void Spans(string what, Extent found, IEnumerable<double> values) =>
                new Tolerance(0, 1e-14).Equal(what, Cut.Between(values.Min(), values.Max()), found.Low, found.High);
            IEnumerable<double> MeansAt(double ratio) => Over(x, y, (one, other) => ((ratio * one) + other) / (ratio + 1));

            Spans("the sum", x + y, Over(x, y, (one, other) => one + other));
            Spans("the difference", x - y, Over(x, y, (one, other) => one - other));
            Spans("the product", x * y, Over(x, y, (one, other) => one * other));
            Spans("the quotient", Extent.Quotient(odds, divisor), Over(odds, divisor, (one, other) => one / other));
            Spans("the mean", Split.Of(odds).Mean(x, y), [.. MeansAt(odds.Low), .. MeansAt(odds.High)]);
            Spans("the overlap", new Extent(x.Low, 9).Intersect(new(-9, x.High)), [x.Low, x.High]);
            None.Equal("the magnitude", x.Magnitude, Math.Max(Math.Abs(x.Low), Math.Abs(x.High)));
            Is("0 × ∞", Extent.Entire * 0, 0);
        });

    public static Law OneStepHasItsExactSlopes { get; } = new Claim(
        "One step on independent ranges gives the range of its value and of each of its slopes, and nothing wider. It reports its work.",
        "F(X) = {f(x)}; F′(X) = {∂ ln f/∂ ln xᵢ}")
    { Cost = 2 }
        .ForAllSeeds(random =>
        {
            var step = new Step(random.Pick(Sharp));
            var box = Several(Inputs, _ => random.Range(0.005, 0.45));
            var found = Recorded(step, box);

            var points = PointsOnEdges(box);
            Spans($"the range of the {step.Name}", found.Value, points.Select(step.ValueAt), 1e-12);
            for (var i = 0; i < Inputs; i++)
                Spans($"slope {i} of the {step.Name}", found.Slopes[i], points.Select(point => step.SlopeAt(point, i)), 1e-3);

            var variables = RandomChain.Variables(box);
            var sloped = step.At(variables)[0];
            var centre = Array.ConvertAll(variables, variable => variable.Value.Centre);
            new Tolerance(1e-13).Equal("the value at the centre", sloped.Centre, step.ValueAt(centre));
            new Tolerance(1e-13).Equal("that value with a wide exponent", step.At(RandomChain.Point<Real>(centre)).Select(value => (double)value).First(), step.ValueAt(centre));
            new Tolerance(1e-13).Equal("that of constants", step.At(RandomChain.Point<LogSloped>(centre))[0].High, step.ValueAt(centre));
            None.AtLeast("the work reported", found.Operations, Math.Max(2 * Inputs, sloped.Box!.Operations));
        });

    public static Law SlopesHoldFromZeroToOne { get; } = new Claim(
        "The bounds and slopes of any formula hold its values, also where inputs are shared, are single numbers, start at 0 or reach 1.",
        "f(x) ∈ F(X); f(y) − f(x) ∈ F′(X)·(y − x)")
        .ForAllSeeds(random =>
        {
            Cut Side(int input) => random.Pick(
                Cut.Between(input == 0 ? 0 : 0.01, random.Between(0.1, 0.9)),
                Cut.Between(random.Between(0.5, 0.99), input == 0 ? 1 : 0.999),
                Cut.Between(random.Between(0.01, 0.9), random.Between(0.01, 0.9)),
                Cut.Between(0.3, 0.3));
            var step = new Step(random.Pick(random.OneIn(2) ? Blunt : [.. Sharp.Except(["common factor", "function", "one weight"])]));
            var check = new MeasureCheck(step, Several(Inputs, Side), random);
            check.OverPart(1);
            check.OverPart(0.1);
        });

    public static Law MeanOfAValueFromZeroHasItsSlopes { get; } = new Claim(
        "The slopes of a mean in its weights hold also where one of its values starts at 0, so that their ratio has no bound.",
        "∂ ln m/∂ ln u = u·x/(u·x + v·y) − u/(u + v)")
        .ForAllSeeds(random =>
        {
            Cut Side() => Cut.Between(random.Between(0.01, 0.9), random.Between(0.01, 0.9));
            Cut[] box = [Side(), Side(), Side(), Side()];
            box[random.Pick(1, 3)] = Cut.Between(0, random.Between(0.01, 0.9));
            new MeasureCheck(new Step("mean"), box, random).OverPart(1);
        });

    public static Law SlopeAtAPointIsTheDerivative { get; } = new Claim(
        "Where a box has shrunk to a point, a step still has its slopes.", "F′([x, x]) = ∂ ln f/∂ ln xᵢ")
        .ForAllSeeds(random =>
        {
            var (step, point) = (new Step(random.Pick(Sharp)), Several(Inputs, _ => random.Between(0.005, 0.45)));
            var found = Recorded(step, Array.ConvertAll(point, x => new Interval(x, x)));
            for (var i = 0; i < Inputs; i++)
                Spans($"slope {i} of the {step.Name}", found.Slopes[i], [step.SlopeAt(point, i)], 1e-3);
        });

    /// <summary>The bounds and slopes of a step, with each side of a box as a variable of the search.</summary>
    private static Sensitivity Recorded(Step step, Interval[] box) => Tape.Record(Inputs, () => step.Run<Gradient>(Several(Inputs, i =>
    {
        var own = Gradient.Variable(i, new(box[i].Lower, box[i].Upper), isRelative: true);
        return new WithComplement<Gradient>(own, Gradient.Complement(own, new(1 - box[i].Upper, 1 - box[i].Lower)));
    }))[0]);

    private static void Spans(string what, Bounds found, IEnumerable<double> samples, double slack)
    {
        double[] all = [.. samples];
        var (bounds, sampled) = (Cut.Between((double)found.Low, (double)found.High), Cut.Between(all.Min(), all.Max()));
        new Tolerance(1e-7, 1e-7).Inside(what, sampled, bounds);
        new Tolerance(slack, slack).Inside($"the bound on {what}", bounds, sampled);
    }

    /// <summary>The slope of a mean in a weight peaks between the corners, so the edges along the weights are walked.</summary>
    private static double[][] PointsOnEdges(Interval[] box)
    {
        const int Steps = 24;
        double At(int side, double share) => box[side].Lower * Math.Pow(box[side].Upper / box[side].Lower, share);
        return
        [
            .. from corner in Enumerable.Range(0, 1 << Inputs)
               from weight in Enumerable.Range(0, 2).Select(i => 2 * i)
               where (corner >> weight & 1) == 0
               from step in Enumerable.Range(0, Steps + 1)
               select Several(Inputs, side => At(side, side == weight ? (double)step / Steps : corner >> side & 1)),
        ];
    }

    private sealed record Step(string Name) : ICalculation, IMeasure
    {
        private static readonly UnitChance Life = new(Failure.Exponential(1), Time: 2);

        public T[] At<T>(WithComplement<T>[] inputs)
            where T : INonNegative<T>
        {
            var (u, x, v, y) = (inputs[0].Value, inputs[1].Value, inputs[2].Value, inputs[3].Value);
            return
            [
                Name switch
                {
                    "sum" => (u + x) * (v + 2),
                    "product" => 3 * u * x * 2,
                    "quotient" => u / x / 3,
                    "power" => T.Pow(u, 3),
                    "complement" => inputs[0].Complement * T.OneMinus(x),
                    "mean" => T.Mean(u, x, v, y),
                    "share" => T.Mean(u, x, v, 0),
                    "rest" => T.Mean(u, 0, v, y),
                    "fixed weights" => T.Mean(2, x, 3, y),
                    "fixed values" => T.Mean(u, 2, v, 3),
                    "one weight" => T.Mean(0, u, v, y) * T.Mean(u, x, 0, y),
                    "common factor" => u * x / (u * y),
                    "constants" => (T.Mean(1, 2, 3, 4) + T.Pow(2, 3) + T.OneMinus(0.25)) * u,
                    "zeros" => (0 * u) + (0 / v) + x + (y * 0),
                    "function" => T.Of(new Product(), [inputs[0], inputs[1]]).Value * T.Of(new Product(), [inputs[2], new(0.5, 0.5)]).Value,
                    "failure" => T.Of(Life, [inputs[0]]).Complement * T.Of(Life, [inputs[1]]).Value,
                    "mean of shared" => T.Mean(u * x, x + y, v + u, y * v),
                    "mean of complements" => T.Mean(u, inputs[1].Complement, inputs[0].Complement, x),
                    "function of sums" => T.Of(new OneMinus(), [inputs[0]]).Value * T.Of(Life, [new(u + (x * y), 0)]).Complement,
                    "mean of rows" => Vectors.Mean([x * v, x * inputs[2].Complement, inputs[1].Complement], [[u * y], [0], [y]])[0],
                    _ => T.Mean(x, T.Mean(v, u, y, 1), y * y, T.Mean(x, 1, v, 0)) / (x + v),
                },
            ];
        }

        public double ValueAt(double[] point) => At(RandomChain.Point<Plain>(point))[0].Value;

        public double SlopeAt(double[] point, int input)
        {
            const double Nudge = 1e-5;
            double LogAt(double shift) => Math.Log(ValueAt([.. point[..input], point[input] * Math.Exp(shift), .. point[(input + 1)..]]));
            return (LogAt(Nudge) - LogAt(-Nudge)) / (2 * Nudge);
        }

        WithComplement<T> IFormula.At<T>(ReadOnlySpan<WithComplement<T>> inputs) => Complements.Of(this.Run(inputs)[0]);

        public Effect EffectOf(int input) => Effect.Unknown;
    }
}
