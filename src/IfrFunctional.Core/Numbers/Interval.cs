namespace IfrFunctional;

/// <summary>The real numbers from one end to another, both included.</summary>
public readonly record struct Interval
{
    /// <summary>The interval between two ends, which may be given in either order.</summary>
    /// <exception cref="ArgumentException">An end is NaN.</exception>
    public Interval(double lower, double upper)
    {
        if (double.IsNaN(lower) || double.IsNaN(upper))
            throw new ArgumentException("An end of an interval is NaN; give two numbers.");
        (Lower, Upper) = lower <= upper ? (lower, upper) : (upper, lower);
    }

    /// <summary>The least value.</summary>
    public double Lower { get; }

    /// <summary>The greatest value.</summary>
    public double Upper { get; }

    /// <summary>The ends in full, as <c>[lower, upper]</c>.</summary>
    public override string ToString() => $"[{NumberText.Exact(Lower)}, {NumberText.Exact(Upper)}]";
}
