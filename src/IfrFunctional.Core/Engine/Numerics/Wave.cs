namespace IfrFunctional.Core.Numerics;

/// <summary>The cosine or the sine, of an angle in half turns.</summary>
internal sealed class Wave(double peak) : IFunction
{
    public static Wave Cosine { get; } = new(peak: 0);

    public static Wave Sine { get; } = new(peak: 0.5);

    public Real At(ReadOnlySpan<Real> point) => double.CosPi((double)point[0] - peak);

    public Bounds Over(ReadOnlySpan<Bounds> box) => CosineOver(box[0] - peak);

    public Bounds SlopeOver(ReadOnlySpan<Bounds> box, int argument) => Math.PI * CosineOver(box[0] - peak + 0.5);

    private static Bounds CosineOver(Bounds angles)
    {
        var from = (double)angles.Low;
        var to = (double)angles.High;
        if (!(to - from < 2))
            return new(-1, 1);

        // It turns at each whole number of half turns.
        var range = Bounds.Hull(double.CosPi(from), double.CosPi(to));
        for (var turning = Math.Ceiling(from); turning <= to; turning++)
            range = range.With(double.CosPi(turning));
        return range;
    }
}
