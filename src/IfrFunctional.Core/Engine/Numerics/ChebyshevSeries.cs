namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>
/// A smooth function on an interval as a sum of Chebyshev polynomials, for one that is costly to work out each time.
/// </summary>
internal sealed class ChebyshevSeries : IFunction
{
    private const int FewestNodes = 16;
    private const int MostNodes = 256;

    private readonly double middle;
    private readonly double radius;
    private readonly double[] terms;
    private readonly double[] slopeTerms;
    private readonly double[] bendTerms;

    // No Chebyshev polynomial passes 1, so the sizes of the terms add up to a bound on the third derivative.
    private readonly double greatestThirdDerivative;

    private ChebyshevSeries(double middle, double radius, double[] terms)
    {
        (this.middle, this.radius, this.terms) = (middle, radius, terms);
        slopeTerms = Derivative(terms);
        bendTerms = Derivative(slopeTerms);
        greatestThirdDerivative = Derivative(bendTerms).Sum(Math.Abs);
    }

    /// <summary>How many terms it has.</summary>
    public int Length => terms.Length;

    /// <summary>A bound on the size of its slope.</summary>
    public double GreatestSlope => slopeTerms.Sum(Math.Abs);

    /// <summary>
    /// The series whose last terms are below a tolerance; null if the function is too steep to have a short one.
    /// </summary>
    public static ChebyshevSeries? Of(Func<double, double> function, double from, double to, double tolerance, int mostNodes = MostNodes)
    {
        var middle = (from + to) / 2;
        var radius = (to - from) / 2;
        if (radius == 0)
            return new(middle, 1, [function(middle)]);

        for (var nodes = FewestNodes; nodes <= mostNodes; nodes *= 2)
        {
            var terms = Terms(x => function(middle + (radius * x)), nodes);
            if (!double.IsFinite(terms[0]))
                return null;
            if (terms.TakeLast(nodes / 4).All(term => Math.Abs(term) <= tolerance))
            {
                return new(
                    middle,
                    radius,
                    terms[..(1 + Math.Max(0, Array.FindLastIndex(terms, term => Math.Abs(term) > tolerance / 10)))]);
            }
        }

        return null;
    }

    public double Term(int degree) => degree < terms.Length ? terms[degree] : 0;

    /// <summary>The series with other terms, on the same interval.</summary>
    public ChebyshevSeries With(double[] others) => new(middle, radius, others);

    public double At(double x) => Sum(terms, x);

    public Real At(ReadOnlySpan<Real> point) => At((double)point[0]);

    public Bounds Over(ReadOnlySpan<Bounds> box) => Range(terms, SlopeOver(box, 0), box[0]);

    public Bounds SlopeOver(ReadOnlySpan<Bounds> box, int argument)
    {
        var bend = Range(bendTerms, new(-greatestThirdDerivative, greatestThirdDerivative), box[0]);
        return Range(slopeTerms, bend, box[0]);
    }

    // The discrete cosine transform of the values at Chebyshev's nodes.
    private static double[] Terms(Func<double, double> function, int nodes)
    {
        double[] angles = [.. Enumerable.Range(0, nodes).Select(node => Math.PI * (node + 0.5) / nodes)];
        var values = Array.ConvertAll(angles, angle => function(Math.Cos(angle)));
        var terms = new double[nodes];
        for (var degree = 0; degree < nodes; degree++)
        {
            for (var node = 0; node < nodes; node++)
                terms[degree] += values[node] * Math.Cos(degree * angles[node]);
            terms[degree] *= (degree == 0 ? 1.0 : 2.0) / nodes;
        }

        return terms;
    }

    private double[] Derivative(double[] series)
    {
        var derivative = new double[series.Length + 1];
        for (var degree = series.Length - 1; degree > 0; degree--)
            derivative[degree - 1] = derivative[degree + 1] + (2 * degree * series[degree] / radius);
        derivative[0] /= 2;
        return derivative[..Math.Max(1, series.Length - 1)];
    }

    // The ends give the range where the slope keeps its sign, and the mean value theorem elsewhere.
    private Bounds Range(double[] series, Bounds slope, Bounds side)
    {
        var from = Inside((double)side.Low);
        var to = Inside((double)side.High);
        if (slope.Low >= 0 || slope.High <= 0)
            return Bounds.Hull(Sum(series, from), Sum(series, to));

        var reach = (to - from) / 2;
        return Sum(series, from + reach) + (slope * new Bounds(-reach, reach));
    }

    private double Inside(double x) => Math.Clamp(x, middle - radius, middle + radius);

    // Clenshaw's recurrence.
    private double Sum(double[] series, double x)
    {
        var scaled = (Inside(x) - middle) / radius;
        var (last, beforeLast) = (0.0, 0.0);
        for (var degree = series.Length - 1; degree > 0; degree--)
            (last, beforeLast) = (series[degree] + (2 * scaled * last) - beforeLast, last);
        return series[0] + (scaled * last) - beforeLast;
    }
}
