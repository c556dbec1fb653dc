namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>
/// A smooth function of x and y that rises with y, as a <see cref="ChebyshevSeries"/> in y whose terms are series in x.
/// </summary>
internal sealed class ChebyshevSurface : IFunction
{
    // Each term in y as a function of x, and each term in x as a function of y.
    private readonly ChebyshevSeries[] termsInY;
    private readonly ChebyshevSeries[] termsInX;

    // A bound on ∂²/∂x∂y, which is how fast either slope changes along the other axis.
    private readonly double greatestTwist;

    private ChebyshevSurface(ChebyshevSeries[] termsInY, ChebyshevSeries section)
    {
        this.termsInY = termsInY;
        termsInX =
        [
            .. Enumerable
                .Range(0, termsInY.Max(term => term.Length))
                .Select(degree => section.With(Array.ConvertAll(termsInY, term => term.Term(degree)))),
        ];
        greatestTwist = section.With(Array.ConvertAll(termsInY, term => term.GreatestSlope)).GreatestSlope;
    }

    /// <summary>The surface through a series in y for each x; null if it is too steep along either axis.</summary>
    public static ChebyshevSurface? Of(
        Func<double, ChebyshevSeries?> sectionAt,
        double from,
        double to,
        double tolerance)
    {
        var sections = new Dictionary<double, ChebyshevSeries?>();
        ChebyshevSeries? Section(double x) =>
            sections.TryGetValue(x, out var known) ? known : sections[x] = sectionAt(x);

        var terms = new List<ChebyshevSeries>();
        do
        {
            var term = ChebyshevSeries.Of(x => Section(x)?.Term(terms.Count) ?? double.NaN, from, to, tolerance);
            if (term is null || sections.ContainsValue(null))
                return null;
            terms.Add(term);
        } while (sections.Values.Any(section => section!.Length > terms.Count));

        return new([.. terms], sections.Values.First()!);
    }

    public double At(double x, double y) => AlongY(x).At(y);

    public Real At(ReadOnlySpan<Real> point) => At((double)point[0], (double)point[1]);

    public Bounds Over(ReadOnlySpan<Bounds> box)
    {
        var lowest = AlongX((double)box[1].Low).Over(box[..1]);
        var highest = AlongX((double)box[1].High).Over(box[..1]);
        return lowest.With(highest.High);
    }

    // The slope along the middle of the box, and what the twist can add to it on either side.
    public Bounds SlopeOver(ReadOnlySpan<Bounds> box, int argument)
    {
        var other = box[1 - argument];
        var reach = (double)(other.High - other.Low) / 2;
        var middle = (double)other.Low + reach;
        var section = argument == 0 ? AlongX(middle) : AlongY(middle);
        var drift = greatestTwist * reach;
        return double.IsFinite(drift)
            ? section.SlopeOver(box.Slice(argument, 1), 0) + new Bounds(-drift, drift)
            : Bounds.Entire;
    }

    private ChebyshevSeries AlongX(double y) => termsInY[0].With(Array.ConvertAll(termsInX, term => term.At(y)));

    private ChebyshevSeries AlongY(double x) => termsInX[0].With(Array.ConvertAll(termsInY, term => term.At(x)));
}
