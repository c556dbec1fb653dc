namespace IfrFunctional;

/// <summary>How credible it is that a PFD or a PFH meets one safety integrity level.</summary>
/// <param name="Level">The level, from 1 to 4.</param>
/// <param name="Credibility">The possibility and necessity of a value below the level's limit.</param>
public readonly record struct LevelMet(int Level, Exceedance Credibility)
{
    /// <summary>The row of a tuple's values.</summary>
    public static implicit operator LevelMet((int Level, Exceedance Credibility) row) =>
        new(row.Level, row.Credibility);
}
