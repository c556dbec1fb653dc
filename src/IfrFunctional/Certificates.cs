using IfrFunctional.Core.Lifetimes;

namespace IfrFunctional;

/// <summary>What a tested unit may have beside its dangerous rates and its proof test.</summary>
internal static class Certificates
{
    public static Behaviour Completed(
        this Behaviour tested,
        (double Interval, FuzzyNumber Coverage)? partialTest,
        FuzzyNumber? safeRate,
        ElementType? type,
        bool tripsOnDetection)
    {
        var unit = (TestedUnit)tested;
        unit = partialTest is var (interval, coverage) ? unit.WithPartialTest(interval, NotNull(coverage).Number).OrThrow() : unit;
        unit = safeRate is null ? unit : unit.WithSafeRate(safeRate.Number).OrThrow();
        unit = type is { } given ? unit.WithType(given).OrThrow() : unit;
        return tripsOnDetection ? unit.TrippingOnDetection() : unit;
    }
}
