using IfrFunctional.Core.Numbers;

namespace IfrFunctional;

// Numbers of any shape. Where no β-cuts are given, the β-cut is the α-cut at 1 − β.
// Cuts that are not nested are refused.
public sealed partial class FuzzyNumber
{
    /// <summary>The named parameters that this number depends on, by name, each with what it was given as.</summary>
    public IReadOnlyDictionary<string, FuzzyNumber> Parameters => ByName(NamedParameters.In([Number]));

    /// <summary>
    /// A number from a table of cuts, joined by straight lines, such as a pentagonal or a hexagonal number.
    /// The α-cuts start at 0 and end at the height μ̂; the β-cuts start at ν̂ and end at 1.
    /// </summary>
    public static FuzzyNumber FromCuts(
        IEnumerable<(double Level, Interval Cut)> alphaCuts,
        IEnumerable<(double Level, Interval Cut)>? betaCuts = null) =>
        new(Shapes.FromCuts(NotNull(alphaCuts), betaCuts).OrThrow());

    /// <summary>
    /// A number of height 1 from pure functions that give its α-cut, and its β-cut, at each level from 0 to 1.
    /// </summary>
    public static FuzzyNumber FromLevels(Func<double, Interval> alphaCut, Func<double, Interval>? betaCut = null) =>
        new(Shapes.FromLevels(NotNull(alphaCut), betaCut).OrThrow());

    /// <summary>A number whose membership is left(x) from a to b, 1 from b to c, and right(x) from c to d.</summary>
    public static FuzzyNumber FromSides(Trapezoid corners, Func<double, double> left, Func<double, double> right) =>
        new(Shapes.FromSides(corners, NotNull(left), NotNull(right)).OrThrow());

    /// <summary>The bell μ = exp(−(x − mean)²/2sd²).</summary>
    /// <param name="mean">Its peak.</param>
    /// <param name="sd">Its width.</param>
    /// <param name="outerSd">The width of 1 − ν; by default the same.</param>
    /// <param name="within">
    /// Where it is cut off, such as [0, 1] for a probability and [0, ∞] for a rate. An open side ends at 1e300.
    /// </param>
    public static FuzzyNumber Gaussian(double mean, double sd, double? outerSd = null, Interval? within = null) =>
        new(Bell.Create(mean, sd, outerSd ?? sd, within ?? new(-Bell.OpenEnd, Bell.OpenEnd)).OrThrow());

    /// <summary>The probability that papers write as ⟨μ, ν⟩: the interval [μ, 1 − ν].</summary>
    public static FuzzyNumber FromPair(double mu, double nu) =>
        new(GradePairs.ToInterval(DecimalText.Typed(mu), DecimalText.Typed(nu)).OrThrow());

    internal static IReadOnlyDictionary<string, FuzzyNumber> ByName(IEnumerable<NamedParameter> parameters) =>
        new OrderedDictionary<string, FuzzyNumber>(
            parameters
                .DistinctBy(parameter => parameter.Name)
                .Select(parameter => KeyValuePair.Create(parameter.Name, new FuzzyNumber(parameter.Value))));
}
