namespace IfrFunctional.Core.Numerics;

/// <summary>
/// A positive quantity over a box: its value at the centre, its range, and bounds on the slope of its logarithm
/// in the logarithm of each variable. The slopes are carried forward, step by step. The slope of a sum is then a
/// weighted mean of its terms' slopes, and stays within them however long the calculation is; followed backward, the
/// bounds would grow at each step.
/// </summary>
/// <param name="Centre">The value at the box's centre.</param>
/// <param name="Range">Bounds on the value over the box.</param>
/// <param name="Slopes">One for each variable; null for a constant.</param>
/// <param name="Box">The box; null for a constant.</param>
internal readonly partial record struct LogSloped(double Centre, Extent Range, Extent[]? Slopes, SlopedBox? Box)
    : INonNegative<LogSloped>
{
    public static bool HoldsRanges => true;

    public bool IsZero => Range.High == 0;

    public double Low => Range.Low;

    public double High => Range.High;

    public static implicit operator LogSloped(double value) => new(value, value, null, null);

    public static LogSloped operator +(LogSloped x, LogSloped y)
    {
        if (x.IsZero || y.IsZero)
            return x.IsZero ? y : x;
        if ((x.Box ?? y.Box) is not { } box)
            return x.Centre + y.Centre;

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

        var slopes = x.Box.NewSlopes();
        for (var i = 0; i < slopes.Length; i++)
            slopes[i] = x.Slope(i) + y.Slope(i);
        return new(centre, range, slopes, x.Box);
    }

    public static LogSloped operator /(LogSloped x, LogSloped y)
    {
        if (x.IsZero || y.IsZero)
            return x.IsZero ? 0 : double.PositiveInfinity;
        if (y.Box is null)
            return x * (1 / y.Centre);

        var slopes = y.Box.NewSlopes();
        for (var i = 0; i < slopes.Length; i++)
            slopes[i] = x.Slope(i) - y.Slope(i);
        return new(x.Centre / y.Centre, Ratio(x, y), slopes, y.Box);
    }

    public static LogSloped OneMinus(LogSloped x)
    {
        var range = new Extent(Math.Max(0, 1 - x.High), Math.Max(0, 1 - x.Low));
        return x.Then(Math.Max(0, 1 - x.Centre), range, slope: -Extent.Quotient(x.Range, range));
    }

    public static LogSloped Pow(LogSloped x, int power) =>
        x.Then(Math.Pow(x.Centre, power), new(Math.Pow(x.Low, power), Math.Pow(x.High, power)), slope: power);

    public static SlopedBox? BoxOf(LogSloped x) => x.Box;

    public static LogSloped Narrowed(LogSloped x, LogSloped bound) =>
        x.Box is null ? x : x with { Range = x.Range.Intersect(bound.Range) };

    public Extent Slope(int variable) => Slopes is null ? default : Slopes[variable];

    /// <summary>
    /// x/y. Two quantities that rise and fall together keep their ratio however wide their own ranges are,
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

/// <summary>The box that <see cref="LogSloped"/> values range over, and the count of the steps taken on it.</summary>
/// <param name="radii">Half the length of each side, in logarithms; infinite for a side that starts at 0.</param>
internal sealed class SlopedBox(double[] radii)
{
    // So many slopes cost about as much as one step of a search.
    private const int SlopesPerOperation = 6;

    public double[] Radii => radii;

    public long Operations { get; set; }

    public Extent[] NewSlopes()
    {
        Operations += 1 + (radii.Length / SlopesPerOperation);
        return new Extent[radii.Length];
    }
}
