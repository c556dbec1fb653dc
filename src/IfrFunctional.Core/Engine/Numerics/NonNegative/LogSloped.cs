using System.Runtime.CompilerServices;

namespace IfrFunctional.Core.Engine.Numerics.NonNegative;

/// <summary>
/// A positive quantity over a box: its value at the centre, its range, and bounds on the slope of its logarithm
/// in the logarithm of each variable. The slopes are carried forward, step by step. The slope of a sum is then a
/// weighted mean of its terms' slopes, and stays within them however long the calculation is; followed backward, the
/// bounds would grow at each step.
/// </summary>
/// <param name="Centre">The value at the box's centre.</param>
/// <param name="Range">Bounds on the value over the box.</param>
/// <param name="Slopes">One for each side of its box; null for a constant.</param>
/// <param name="Box">The sides that it may depend on; null for a constant.</param>
internal readonly partial record struct LogSloped(double Centre, Extent Range, Extent[]? Slopes, SlopedBox? Box)
    : INonNegative<LogSloped>
{
    public static bool HoldsRanges => true;

    public bool IsZero
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Range.High == 0;
    }

    public double Low => Range.Low;

    public double High => Range.High;

    public static implicit operator LogSloped(double value) => new(value, value, null, null);

    public static LogSloped operator +(LogSloped x, LogSloped y)
    {
        if (x.IsZero || y.IsZero)
            return x.IsZero ? y : x;
        if (SlopedBox.Joined(x.Box, y.Box) is not { } box)
            return x.Centre + y.Centre;

        (x, y) = (x.In(box), y.In(box));
        var shares = Split.Of(Ratio(x, y));
        var slopes = box.NewSlopes();
        for (var i = 0; i < slopes.Length; i++)
            slopes[i] = shares.Mean(x.Slope(i), y.Slope(i));
        return new(x.Centre + y.Centre, x.Range + y.Range, slopes, box);
    }

    public static LogSloped operator *(LogSloped x, LogSloped y)
    {
        if (x.IsZero || y.IsZero)
            return 0;

        var centre = Extent.Times(x.Centre, y.Centre);
        var range = new Extent(Extent.Times(x.Low, y.Low), x.High * y.High);
        if (x.Box is null || y.Box is null)
            return new(centre, range, x.Slopes ?? y.Slopes, x.Box ?? y.Box);

        var box = SlopedBox.Joined(x.Box, y.Box)!;
        (x, y) = (x.In(box), y.In(box));
        var slopes = box.NewSlopes();
        for (var i = 0; i < slopes.Length; i++)
            slopes[i] = x.Slope(i) + y.Slope(i);
        return new(centre, range, slopes, box);
    }

    public static LogSloped operator /(LogSloped x, LogSloped y)
    {
        if (x.IsZero || y.IsZero)
            return x.IsZero ? 0 : double.PositiveInfinity;
        if (y.Box is null)
            return x * (1 / y.Centre);

        var box = SlopedBox.Joined(x.Box, y.Box)!;
        (x, y) = (x.In(box), y.In(box));
        var slopes = box.NewSlopes();
        for (var i = 0; i < slopes.Length; i++)
            slopes[i] = x.Slope(i) - y.Slope(i);
        return new(x.Centre / y.Centre, Ratio(x, y), slopes, box);
    }

    public static LogSloped OneMinus(LogSloped x)
    {
        var range = new Extent(Math.Max(0, 1 - x.High), Math.Max(0, 1 - x.Low));
        return x.Then(Math.Max(0, 1 - x.Centre), range, slope: -Extent.Quotient(x.Range, range));
    }

    public static LogSloped Pow(LogSloped x, int power) =>
        x.Then(Math.Pow(x.Centre, power), new(Math.Pow(x.Low, power), Math.Pow(x.High, power)), slope: power);

    public static SlopedBox? BoxOf(LogSloped x) => x.Box;

    public static LogSloped Narrowed(LogSloped x, LogSloped bound)
    {
        // The rounding of the second bound may double with each squaring of a matrix, so it must never be inward.
        const double Rounding = 1e-14;
        static Extent Padded(Extent exact) =>
            new(exact.Low - (Rounding * Math.Abs(exact.Low)), exact.High + (Rounding * Math.Abs(exact.High)));

        if (x.Box is null)
            return x;
        var range = double.IsFinite(bound.Low) ? x.Range.Intersect(Padded(bound.Range)) : x.Range;
        if (bound.Box is null)
            return x with { Range = range };

        var box = SlopedBox.Joined(x.Box, bound.Box)!;
        (x, bound) = (x.In(box), bound.In(box));
        var slopes = box.NewSlopes();
        for (var i = 0; i < slopes.Length; i++)
            slopes[i] = x.Slope(i).Intersect(Padded(bound.Slope(i)));
        return new(x.Centre, range, slopes, box);
    }

    public Extent Slope(int variable) => Slopes is null ? default : Slopes[variable];

    /// <summary>Its slopes along all sides of a box that has its own; none for a constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Extent> SlopesIn(SlopedBox box) => Box is null || Box == box ? Slopes : box.Spread(Slopes!, Box);

    /// <summary>The same quantity over a box that has all sides of its own, so that its slopes line up with others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LogSloped In(SlopedBox box) =>
        Box is null || Box == box ? this : new(Centre, Range, box.Spread(Slopes!, Box), box);

    /// <summary>
    /// x/y, over one box. Two quantities that rise and fall together keep their ratio however wide their own ranges are,
    /// and their slopes show how far it can get from the centre's.
    /// </summary>
    private static Extent Ratio(in LogSloped x, in LogSloped y)
    {
        var byRanges = Extent.Quotient(x.Range, y.Range);
        var atCentre = x.Centre / y.Centre;
        if (
            (x.Box ?? y.Box) is not { } box
            || !double.IsNormal(x.Centre)
            || !double.IsNormal(y.Centre)
            || !double.IsNormal(atCentre))
        {
            return byRanges;
        }

        var reach = 0.0;
        for (var i = 0; i < box.Radii.Length; i++)
            reach += Extent.Times(box.Radii[i], (x.Slope(i) - y.Slope(i)).Magnitude);

        // e^reach is above 1 + reach, so here the ranges say more, and the exponential is spared.
        if (byRanges.High <= atCentre * (1 + reach) && atCentre <= byRanges.Low * (1 + reach))
            return byRanges;

        var factor = Math.Exp(reach);
        return byRanges.Intersect(new(atCentre / factor, atCentre * factor));
    }

    /// <summary>A function of this quantity alone, by the chain rule.</summary>
    private LogSloped Then(double centre, Extent range, Extent slope)
    {
        if (Box is null)
            return centre;

        var slopes = Box.NewSlopes();
        for (var i = 0; i < slopes.Length; i++)
            slopes[i] = slope * Slope(i);
        return new(centre, range, slopes, Box);
    }
}
