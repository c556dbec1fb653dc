using System.Numerics;
using System.Runtime.CompilerServices;
using Doubles = System.Numerics.Vector<double>;

namespace IfrFunctional.Core.Engine.Numerics.NonNegative;

/// <summary>
/// A finite <see cref="LogSloped"/> in each lane of a vector, all over one box. It starts at 0 and is changed in place,
/// because a new array of slopes for each step would take longer than the step.
/// </summary>
internal sealed class SlopedLanes(SlopedBox box)
{
    private const double LeastNormal = 2.2250738585072014e-308;

    public Doubles Centre;
    public Extents Range;

    public Extents[] Slopes { get; } = new Extents[box.Radii.Length];

    public bool IsZero => Range.High == Doubles.Zero;

    /// <summary>As <see cref="LogSloped"/> bounds a ratio: by the two ranges, and by how far the slopes let it move.</summary>
    public static Extents Ratio(SlopedLanes x, SlopedLanes y, double[] radii)
    {
        var reach = Doubles.Zero;
        for (var i = 0; i < radii.Length; i++)
            reach += Extents.Times((x.Slopes[i] - y.Slopes[i]).Magnitude, new(radii[i]));

        var byRanges = Extents.Quotient(x.Range, y.Range);
        var atCentre = x.Centre / y.Centre;
        var hasDigits = AreNormal(x.Centre) & AreNormal(y.Centre) & AreNormal(atCentre);
        var shrinking = BelowExpOfMinus(reach);
        return Extents.Select(hasDigits, byRanges.Intersect(new(atCentre * shrinking, atCentre / shrinking)), byRanges);
    }

    /// <summary>The quantity in one lane.</summary>
    public LogSloped In(int lane)
    {
        if (Range.High[lane] == 0)
            return 0;

        var slopes = new Extent[Slopes.Length];
        for (var i = 0; i < slopes.Length; i++)
            slopes[i] = Slopes[i][lane];
        return new(Centre[lane], Range[lane], slopes, box);
    }

    public void Set(int lane, LogSloped x)
    {
        static Extents With(Extents all, int lane, Extent one) =>
            new(all.Low.WithElement(lane, one.Low), all.High.WithElement(lane, one.High));

        x = x.In(box);
        (Centre, Range) = (Centre.WithElement(lane, x.Centre), With(Range, lane, x.Range));
        for (var i = 0; i < Slopes.Length; i++)
            Slopes[i] = With(Slopes[i], lane, x.Slope(i));
    }

    public void SetAll(LogSloped x)
    {
        x = x.In(box);
        (Centre, Range) = (new(x.Centre), x.Range);
        for (var i = 0; i < Slopes.Length; i++)
            Slopes[i] = x.Slope(i);
    }

    public void Set(SlopedLanes x)
    {
        (Centre, Range) = (x.Centre, x.Range);
        for (var i = 0; i < Slopes.Length; i++)
            Slopes[i] = x.Slopes[i];
    }

    public void SetProduct(SlopedLanes x, SlopedLanes y)
    {
        (Centre, Range) = (x.Centre * y.Centre, new(x.Range.Low * y.Range.Low, x.Range.High * y.Range.High));
        for (var i = 0; i < Slopes.Length; i++)
            Slopes[i] = x.Slopes[i] + y.Slopes[i];
    }

    public void Add(SlopedLanes term)
    {
        if (IsZero)
            Set(term);
        else
            Add(term, Splits.Of(Ratio(this, term, box.Radii)));
    }

    /// <summary>The same where the shares of the two in their sum are known.</summary>
    public void Add(SlopedLanes term, in Splits shares)
    {
        (Centre, Range) = (Centre + term.Centre, Range + term.Range);
        for (var i = 0; i < Slopes.Length; i++)
            Slopes[i] = shares.Mean(Slopes[i], term.Slopes[i]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<long> AreNormal(Doubles x) =>
        Vector.GreaterThan(x, new Doubles(LeastNormal)) & Vector.LessThan(x, Extents.Infinity);

    /// <summary>Just below e^−x. It is (e^−y)¹⁶ for y = x/16, and that series is too low after each term that it subtracts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Doubles BelowExpOfMinus(Doubles x)
    {
        var y = x * (1.0 / 16);
        var series = Doubles.One - (y * (Doubles.One - (y * (new Doubles(0.5) - (y * (1.0 / 6))))));
        var root = Vector.MaxNative(series, Doubles.Zero);
        var square = root * root;
        var fourth = square * square;
        var eighth = fourth * fourth;
        return eighth * eighth;
    }
}
