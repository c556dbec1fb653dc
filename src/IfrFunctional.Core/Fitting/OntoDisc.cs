using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Fitting;

/// <summary>
/// Folds a square onto the disc inside it: (x, w) goes to (x, y), with y = ±√(w² − x²) and the sign of w, or 0 where
/// |w| ≤ |x|.
/// Cuts are boxes, and this makes a disc of one.
/// As y rises with w, a measure that is monotone in y needs a search only over x.
/// </summary>
internal sealed class OntoDisc : IFunction
{
    public static OntoDisc Height { get; } = new();

    public Real At(ReadOnlySpan<Real> point) => Y(point[0], point[1]);

    public Bounds Over(ReadOnlySpan<Bounds> box)
    {
        var across = Sizes(box[0]);
        var w = box[1];
        var least = Y(w.Low < 0 ? across.Low : across.High, w.Low);
        var greatest = Y(w.High > 0 ? across.Low : across.High, w.High);
        return new(least, greatest);
    }

    // From x² + y² = w².
    public Bounds SlopeOver(ReadOnlySpan<Bounds> box, int argument)
    {
        var across = Sizes(box[0]);
        var radii = Sizes(box[1]);
        if (radii.High < across.Low)
            return 0;

        var y = Over(box);
        var slope = y.IsZero ? Bounds.Entire : (argument == 0 ? -box[0] : box[1]) / y;
        slope = radii.Low < across.High ? slope.With(0) : slope;
        return argument == 0 ? slope : slope.Intersect(Bounds.NotNegative);
    }

    private static double Y(Real x, Real w) =>
        Math.Sign((double)w) * Math.Sqrt(Math.Max(0, (double)((w - x) * (w + x))));

    /// <summary>The range of |x|.</summary>
    private static Bounds Sizes(Bounds x) => new(Real.Max(0, Real.Max(x.Low, -x.High)), Real.Max(x.High, -x.Low));
}
