using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Engine.Search;

/// <summary>
/// The range of one variable in a search. A positive one is measured by its logarithm, as its slopes are.
/// </summary>
internal readonly record struct Side(double Low, double High)
{
    // A side whose ends agree to this share of their size is not halved again.
    private const double Finest = 1e-13;

    // A side that starts at 0 may span any number of decades, so it is cut near 0.
    private const double ShareNearZero = 1.0 / 16;

    public bool IsPoint => Low == High;

    public bool IsRelative => Low > 0;

    public bool IsFinest => High - Low <= (Finest * Math.Max(Math.Abs(Low), Math.Abs(High))) + double.Epsilon;

    /// <summary>Its length, in the measure of its slopes.</summary>
    public double Length => IsRelative ? Math.Log(High) - Math.Log(Low) : High - Low;

    public double Middle => At(Low == 0 ? ShareNearZero : 0.5);

    public Bounds Bounds => new(Low, High);

    public static implicit operator Side(double value) => new(value, value);

    /// <summary>The value at a share of the way from the low end to the high one.</summary>
    public double At(double share)
    {
        if (share <= 0 || IsPoint)
            return Low;
        if (share >= 1)
            return High;

        var value = IsRelative ? Math.Exp(Math.Log(Low) + (share * Length)) : (Low * (1 - share)) + (High * share);
        return Math.Clamp(value, Low, High);
    }

    /// <summary>The inverse of <see cref="At"/>, for the nearest value within the side.</summary>
    public double ShareOf(double value)
    {
        if (value <= Low)
            return 0;
        if (value >= High)
            return 1;
        return (IsRelative ? Math.Log(value) - Math.Log(Low) : value - Low) / Length;
    }
}
