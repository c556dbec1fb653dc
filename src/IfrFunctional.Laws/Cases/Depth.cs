using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Laws;

/// <summary>A level as a share of the range that a number's heights allow, so that its cut is never empty.</summary>
/// <param name="IsAlpha">True for a level of membership, false for one of non-membership.</param>
/// <param name="Share">From 0 to 1.</param>
public sealed record Depth(bool IsAlpha, double Share)
{
    /// <summary>The level at this depth in a number.</summary>
    public Level In(FuzzyNumber number) => InAll(number);

    /// <summary>For example <c>α = 0.5·μ̂</c>.</summary>
    public override string ToString() =>
        IsAlpha ? $"α = {NumberText.Exact(Share)}·μ̂" : $"β = ν̂ + {NumberText.Exact(Share)}·(1 − ν̂)";

    /// <summary>The level at this depth within the heights that several numbers share.</summary>
    internal Level InAll(params IReadOnlyList<FuzzyNumber> numbers) =>
        IsAlpha
            ? Level.Alpha(Share * numbers.Min(number => number.Heights.Mu))
            : Level.Beta(Math.Min(1, double.Lerp(numbers.Max(number => number.Heights.Nu), 1, Share)));
}
