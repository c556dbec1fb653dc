using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Safety;

/// <summary>The target failure measures of IEC 61508-1, tables 2 and 3.</summary>
internal static class IntegrityLevels
{
    private static readonly double[] PfdLimits = [1e-1, 1e-2, 1e-3, 1e-4];
    private static readonly double[] PfhLimits = [1e-5, 1e-6, 1e-7, 1e-8];

    /// <summary>For a function that is seldom demanded. Level n needs a PFD below 10^−n.</summary>
    public static SafetyIntegrity OfPfd(Number pfd) => Assess(pfd, PfdLimits);

    /// <summary>
    /// For a function that is demanded often or always. Level n needs a PFH below 10^−(n + 4) per hour.
    /// </summary>
    /// <param name="pfh">The mean frequency of failure.</param>
    /// <param name="unit">The unit of time that it is per.</param>
    public static SafetyIntegrity OfPfh(Number pfh, TimeUnit unit)
    {
        var hours = unit.Convert(1, TimeUnit.Hour);
        return Assess(pfh, Array.ConvertAll(PfhLimits, perHour => perHour * hours));
    }

    private static SafetyIntegrity Assess(Number measure, double[] limits)
    {
        var range = Cuts.OuterSupport(measure);
        var heights = measure.Heights;

        // A limit outside the outer support needs no search for the level at which a cut meets it.
        Exceedance Below(double limit) =>
            range.Upper < limit ? Grades.Credibility(heights, BestGrades.OfAll(heights), BestGrades.OfNone)
            : range.Lower > limit ? new(0, 0, 0, 0)
            : UpperLimits.Below(measure, limit);

        // No necessity is above the height, so below a height of 1 nothing is certain.
        return new(
            Certain: heights.Mu < 1 ? 0 : limits.Count(limit => range.Upper < limit),
            Possible: limits.Count(limit => range.Lower < limit),
            Levels: [.. limits.Select((limit, i) => (i + 1, Below(limit)))]);
    }
}
