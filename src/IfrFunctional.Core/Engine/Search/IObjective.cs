using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Engine.Search;

/// <summary>A function whose least or greatest value is sought.</summary>
internal interface IObjective
{
    /// <summary>The operations spent on it so far.</summary>
    long Work { get; }

    /// <summary>Whether the extremes lie at the ends of a side, whatever the other variables are.</summary>
    bool PeaksAtAnEnd(int side);

    Real At(double[] point);

    /// <summary>
    /// Its value and its slopes along the sides that are no points: over the whole box, or at one point of it.
    /// </summary>
    Sensitivity Over(Side[] box, double[]? point = null);

    /// <summary>
    /// A bound on one end of its range that is found in some other way, with about so much work; null for none.
    /// </summary>
    double? Bound(Side[] box, End end, long work);
}

/// <summary>
/// The end of a range lies from the value that was <paramref name="Attained"/> at a point to the
/// <paramref name="Bound"/>.
/// </summary>
/// <param name="Attained">The most extreme value found.</param>
/// <param name="Point">Where it was found.</param>
/// <param name="Bound">A value that the function does not pass.</param>
/// <param name="IsClosed">True when the two agree to the promised digits.</param>
/// <param name="IsCorner">
/// True when the point is a corner that nothing beats, so that it is right to the last digits.
/// </param>
internal sealed record Extremum(double Attained, double[] Point, double Bound, bool IsClosed, bool IsCorner);
