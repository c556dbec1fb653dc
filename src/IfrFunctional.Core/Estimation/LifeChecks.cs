using LanguageExt;

namespace IfrFunctional.Core.Estimation;

/// <summary>What keeps some lives from being fitted by any distribution.</summary>
internal static class LifeChecks
{
    public static Option<Problem>[] Of(ObservedLife[] lives)
    {
        Option<Problem>[] slips = [.. lives.SelectMany(Of).Where(problem => problem.IsSome)];
        if (slips.Length > 0 || lives.Any(life => life.Count > 0 && life.LastWorking > life.Entry))
            return slips;

        return
        [
            lives.Any(life => life.Count > 0 && life.HasFailed)
                ? Bad(
                    $"every unit had already failed when it was first inspected, so the lives may be as short as any; add the units that still worked, as suspensions.")
                : Bad($"there are no failure times; give at least one, or give failures: 0 with an exposure."),
        ];
    }

    private static IEnumerable<Option<Problem>> Of(ObservedLife life)
    {
        yield return life.HasFailed
            ? Positive("a failure time", life.Time)
            : NotNegative("a suspension's time", life.Time);
        yield return NotNegative("the count of a life", life.Count);
        yield return NotNegative("an entry", life.Entry);
        if (life.Entry > 0 && (life.HasFailed ? life.Entry >= life.Time : life.Entry > life.Time))
            yield return Bad($"a life enters at {life.Entry} and ends at {life.Time}; give an entry before its end.");
        if (life.FailedAfter is not { } passed)
            yield break;

        yield return NotNegative("the age at an inspection", passed);
        if (!life.HasFailed)
            yield return Bad($"a suspension is said to have failed after {passed}; make it a failure, or leave that out.");
        if (passed > life.Time)
            yield return Bad($"a unit failed after {passed} and before {life.Time}; put the earlier age first.");
        if (passed > 0 && passed < life.Entry)
            yield return Bad($"a unit passed an inspection at {passed}, before its entry at {life.Entry}; correct one.");
    }
}
