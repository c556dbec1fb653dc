namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>
/// A smooth function that is known only by its values, such as an integral. Over a box it is written as a sum of
/// Chebyshev polynomials, none of which passes 1, so the sizes of the terms bound its value and its slopes.
/// The last terms measure what is left out, as they do in a quadrature.
/// </summary>
/// <param name="value">The function, of arguments that are never negative.</param>
/// <param name="operationsOfValue">What one value costs a search.</param>
internal sealed class SampledFunction(Func<double[], double> value, long operationsOfValue) : IFunction
{
    private const int MostSamples = 2500;

    // Over a narrower side, the rounding of the values would swamp a slope.
    private const double NarrowestSide = 1e-3;

    // The last terms must be below this share of the first ones, and count so many times.
    private const double Converged = 0.02;
    private const double Caution = 3;
    private const double Rounding = 1e-10;

    private static readonly int[] Orders = [4, 7, 12];

    private (Bounds[] Box, Series? Series) last = ([], null);

    public Real At(ReadOnlySpan<Real> point) => value(Array.ConvertAll(point.ToArray(), x => (double)x));

    public Bounds Over(ReadOnlySpan<Bounds> box)
    {
        var sides = box.ToArray();
        return Array.TrueForAll(sides, side => side.IsPoint)
            ? At(Array.ConvertAll(sides, side => side.Low))
            : SeriesOver(sides)?.Range ?? Bounds.Entire;
    }

    public Bounds SlopeOver(ReadOnlySpan<Bounds> box, int argument)
    {
        var sides = box.ToArray();

        // A side that is one point has no series of its own.
        var series = sides[argument].IsPoint ? Fit(sides, alsoAlong: argument) : SeriesOver(sides);
        return series?.Slope(argument) ?? Bounds.Entire;
    }

    private Series? SeriesOver(Bounds[] box) =>
        last.Box.SequenceEqual(box) ? last.Series : (last = (box, Fit(box, alsoAlong: -1))).Series;

    private Series? Fit(Bounds[] box, int alsoAlong)
    {
        Axis[] axes = [.. box.Index().Where(side => !side.Item.IsPoint || side.Index == alsoAlong).Select(side => Axis.Of(side.Index, side.Item))];
        foreach (var order in Orders.TakeWhile(order => Math.Pow(order, axes.Length) <= MostSamples))
        {
            var degrees = Series.Grid(axes.Length, order);
            var samples = Array.ConvertAll(degrees, nodes =>
            {
                var point = Array.ConvertAll(box, side => (double)side.Low);
                foreach (var (axis, node) in axes.Zip(nodes))
                    point[axis.Argument] = axis.At(Math.Cos(Math.PI * (node + 0.5) / order));
                return value(point);
            });
            Tape.Current.Operations += samples.Length * operationsOfValue;
            if (!Array.TrueForAll(samples, double.IsFinite))
                return null;
            if (new Series(axes, degrees, Series.Transform(samples, axes.Length, order), order) is { HasConverged: true } series)
                return series;
        }

        return null;
    }

    /// <summary>One side of a box as [−1, 1]: by its logarithm, unless it starts at 0.</summary>
    private sealed record Axis(int Argument, double Low, double High)
    {
        private double Radius => (Low > 0 ? Math.Log(High / Low) : High) / 2;

        // It grows downwards, since a chance must not pass 1.
        public static Axis Of(int argument, Bounds side)
        {
            var (low, high) = (Math.Max(0, (double)side.Low), (double)side.High);
            return high <= 0 ? new(argument, 0, NarrowestSide) : new(argument, Math.Min(low, high * (1 - NarrowestSide)), high);
        }

        public double At(double x) => Low > 0 ? Low * Math.Exp((x + 1) * Radius) : (x + 1) * Radius;

        public Bounds SlopeOf(Bounds inX) => Low > 0 ? inX / (Radius * new Bounds(Low, High)) : inX / Radius;
    }

    private sealed record Series(Axis[] Axes, int[][] Degrees, double[] Terms, int Order)
    {
        public bool HasConverged => Size(IsLast) <= (Converged * Size(degrees => degrees.Sum() > 0)) + Noise;

        public Bounds Range => Terms[0] + Within(Size(degrees => degrees.Sum() > 0) + LeftOut);

        private double Noise => Rounding * (1 + Math.Abs(Terms[0]));

        private double LeftOut => (Caution * Size(IsLast)) + Noise;

        /// <summary>Every list of so many whole numbers below an order. The first number changes fastest.</summary>
        public static int[][] Grid(int axes, int order) =>
            [
                .. Enumerable
                    .Range(0, (int)Math.Pow(order, axes))
                    .Select(place => Enumerable.Range(0, axes).Select(axis => place / (int)Math.Pow(order, axis) % order).ToArray()),
            ];

        /// <summary>The discrete cosine transform along each axis in turn.</summary>
        public static double[] Transform(double[] samples, int axes, int order)
        {
            for (var (axis, stride) = (0, 1); axis < axes; axis++, stride *= order)
            {
                var terms = new double[samples.Length];
                for (var place = 0; place < terms.Length; place++)
                {
                    var degree = place / stride % order;
                    for (var node = 0; node < order; node++)
                        terms[place] += samples[place + ((node - degree) * stride)] * Math.Cos(degree * Math.PI * (node + 0.5) / order);
                    terms[place] *= (degree == 0 ? 1.0 : 2.0) / order;
                }

                samples = terms;
            }

            return samples;
        }

        /// <summary>The slope of the polynomial of degree k never passes k².</summary>
        public Bounds Slope(int argument)
        {
            var axis = Array.FindIndex(Axes, each => each.Argument == argument);
            var linear = (int)Math.Pow(Order, axis);
            var bends = Terms.Select((term, place) => place == linear ? 0 : Math.Abs(term) * Math.Pow(Degrees[place][axis], 2)).Sum();
            var leftOut = (Caution * Size(degrees => degrees[axis] > 0 && IsLast(degrees))) + Noise;
            return Axes[axis].SlopeOf(Terms[linear] + Within(bends + (leftOut * Order * Order)));
        }

        private static Bounds Within(double reach) => new(-reach, reach);

        private bool IsLast(int[] degrees) => degrees.Contains(Order - 1);

        private double Size(Func<int[], bool> isCounted) => Terms.Where((_, place) => isCounted(Degrees[place])).Sum(Math.Abs);
    }
}
