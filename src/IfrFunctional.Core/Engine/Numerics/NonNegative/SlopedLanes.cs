using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Doubles = System.Numerics.Vector<double>;

namespace IfrFunctional.Core.Engine.Numerics.NonNegative;

/// <summary>
/// A finite <see cref="LogSloped"/> in each lane of a vector, all over one box. It starts at 0 and is changed in place,
/// because a new array of slopes for each step would take longer than the step.
/// </summary>
internal sealed class SlopedLanes(SlopedBox box)
{
    private const double LeastNormal = 2.2250738585072014e-308;

    private Doubles centre;
    private Extents range;

    public ref Doubles Centre => ref centre;

    public ref Extents Range => ref range;

    public Extents[] Slopes { get; } = new Extents[box.Radii.Length];

    public bool IsZero => range.High == Doubles.Zero;

    private double[] Radii => box.Radii;

    /// <summary>x/y, bounded as <see cref="LogSloped"/> bounds it: by the two ranges, and by how far the slopes let it move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extents Ratio(SlopedLanes x, SlopedLanes y)
    {
        var (radii, xSlopes, ySlopes) = (x.Radii, x.Slopes, y.Slopes);
        var reach = Doubles.Zero;
        for (var i = 0; i < radii.Length; i++)
            reach += Extents.Times((xSlopes[i] - ySlopes[i]).Magnitude, new(radii[i]));

        var byRanges = Extents.Quotient(x.range, y.range);
        var atCentre = x.centre / y.centre;
        var hasDigits = AreNormal(x.centre) & AreNormal(y.centre) & AreNormal(atCentre);
        var shrinking = BelowExpOfMinus(reach);
        return Extents.Select(hasDigits, byRanges.Intersect(new(atCentre * shrinking, atCentre / shrinking)), byRanges);
    }

    /// <summary>The quantity in one lane.</summary>
    public LogSloped In(int lane)
    {
        if (range[lane].High == 0)
            return 0;

        var slopes = new Extent[Slopes.Length];
        for (var i = 0; i < slopes.Length; i++)
            slopes[i] = Slopes[i][lane];
        return new(centre[lane], range[lane], slopes, box);
    }

    public void Clear() => (centre, range) = (default, default);

    /// <summary>Fills a lane that is still 0.</summary>
    public void Set(int lane, in LogSloped x)
    {
        static void Put(ref Extents lanes, int lane, Extent value)
        {
            var ends = MemoryMarshal.Cast<Extents, double>(new Span<Extents>(ref lanes));
            (ends[lane], ends[Doubles.Count + lane]) = value;
        }

        if (x.IsZero)
            return;

        MemoryMarshal.Cast<Doubles, double>(new Span<Doubles>(ref centre))[lane] = x.Centre;
        Put(ref range, lane, x.Range);
        var slopes = x.SlopesIn(box);
        for (var i = 0; i < slopes.Length; i++)
            Put(ref Slopes[i], lane, slopes[i]);
    }

    /// <summary>Puts the same in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetAll(in LogSloped x)
    {
        (centre, range) = (new(x.Centre), x.Range);
        var slopes = x.SlopesIn(box);
        for (var i = 0; i < Slopes.Length; i++)
            Slopes[i] = slopes.IsEmpty ? default : slopes[i];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetProduct(SlopedLanes x, in LogSloped y)
    {
        (centre, range) = (x.centre * y.Centre, new(x.range.Low * y.Low, x.range.High * y.High));
        var (own, xSlopes) = (Slopes, x.Slopes);
        var ySlopes = y.SlopesIn(box);
        for (var i = 0; i < own.Length; i++)
            own[i] = ySlopes.IsEmpty ? xSlopes[i] : xSlopes[i] + ySlopes[i];
    }

    /// <summary>Adds a term, given the shares that the two have in their sum.</summary>
    public void Add(SlopedLanes term, in Splits shares) => SetSum(this, term, shares);

    public void SetSum(SlopedLanes x, SlopedLanes y, in Splits shares)
    {
        (centre, range) = (x.centre + y.centre, x.range + y.range);
        var (own, xSlopes, ySlopes) = (Slopes, x.Slopes, y.Slopes);
        for (var i = 0; i < own.Length; i++)
            own[i] = shares.Mean(xSlopes[i], ySlopes[i]);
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
