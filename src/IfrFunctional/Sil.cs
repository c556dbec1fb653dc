using IfrFunctional.Core.Safety;

namespace IfrFunctional;

/// <summary>The safety integrity levels of IEC 61508 whose numeric target a result meets.</summary>
public static class Sil
{
    /// <summary>For a function that is seldom demanded. Level n needs a PFD below 10^−n.</summary>
    public static SafetyIntegrity OfPfd(FuzzyNumber pfd) => IntegrityLevels.OfPfd(NotNull(pfd).Number);

    /// <summary>
    /// For a function that is demanded often or always. Level n needs a PFH below 10^−(n + 4) per hour.
    /// </summary>
    /// <param name="pfh">The mean frequency of failure.</param>
    /// <param name="unit">
    /// The unit of the system's times, which its rates and so this frequency are per.
    /// A number does not know it; a model gives it as <c>UnitOfTime()</c>.
    /// </param>
    public static SafetyIntegrity OfPfh(FuzzyNumber pfh, TimeUnit unit) =>
        IntegrityLevels.OfPfh(NotNull(pfh).Number, NotNull(unit));
}
