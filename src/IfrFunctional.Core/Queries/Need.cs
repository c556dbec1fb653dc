using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Lifetimes;
using LanguageExt;

namespace IfrFunctional.Core.Queries;

/// <summary>Something without which a measure has no meaning or no formula. The manual's table is made from these.</summary>
/// <param name="Reason">Why, in the mathematics.</param>
/// <param name="Unmet">From a system and the measure's name, the problem that names the gate or unit in the way.</param>
internal sealed record Need(string Reason, Func<CompiledSystem, string, Option<Problem>> Unmet)
{
    public static Need Coherence { get; } =
        new(
            "Under a NOT or an XOR, one unit's failure can restore the system. Working now then differs from never having failed, and failures cannot be counted by the units that are critical.",
            (system, measure) =>
                system.Incoherence is not { } obstacle ? NoProblem
                : system.HasRepair
                    ? Bad($"{measure} with repair needs a coherent system, but {obstacle}; ask for availability, unavailability or pfd.")
                : Bad(
                    $"{measure} needs a coherent system, but {obstacle}; ask for reliability or unreliability, or analyse a part without that gate."));

    public static Need Lifetimes { get; } =
        new(
            KnownCourseReason,
            (system, measure) =>
                system.First(unit => unit.Life is null && !unit.IsRepaired) is { } varying
                    ? Bad(
                        $"{measure} needs lifetimes, but '{varying.Name}' has only a probability at each time; ask for reliability or unreliability.")
                    : NoProblem);

    public static Need KnownCourse { get; } =
        new(
            KnownCourseReason,
            (system, measure) =>
                system.First(unit => unit is VaryingProbability || !unit.HasKnownCourse) is { } varying
                    ? Bad(
                        $"{measure} needs each unit's course in time, but '{varying.Name}' has only a probability at each time; ask for unavailability at some times.")
                    : NoProblem);

    public static Need FailureRates { get; } =
        new(
            KnownCourseReason,
            (system, measure) =>
                system.First(unit => unit is not (ChainBehaviour or VaryingProbability) && unit.FailureRateAt(0) is null)
                    is { } uncounted
                    ? Bad(
                        $"{measure} needs each unit's rate of failing, but '{uncounted.Name}' has none; ask for unavailability or pfd.")
                    : NoProblem);

    public static Need NoFailureAtTests { get; } =
        new(
            "A test that takes a unit down does so at an instant, where the reliability jumps and there is no rate.",
            (system, measure) =>
                system.First(unit => unit.AsChain is { FailsAtTests: true }) is { } disturbed
                    ? Bad(
                        $"{measure} needs failures that come at a rate, but a test can take '{disturbed.Name}' down at an instant; ask for reliability, mttf, unavailability or pfd.")
                    : NoProblem);

    public static Need ConstantRates { get; } =
        new(
            "The first failure of a block that holds a repaired unit depends on all its states together. They form a Markov chain only if its rates are constant.",
            (system, measure) =>
                FirstFailure.AgeingBesideRepair(system) is var (repaired, ageing)
                    ? Bad(
                        $"{measure} with the repair or test of '{repaired.Name}' needs constant rates and repair times above 0, but '{ageing.Name}' is '{ageing.Behaviour}'; change that, or ask for availability.")
                    : NoProblem);

    public static Need Ageing { get; } =
        new(
            "A system in which nothing changes with time has failed from the start, or lasts for ever.",
            (system, measure) =>
                system is { ChangesWithTime: false, Components: [var first, ..] }
                    ? Bad(
                        $"{measure} needs a lifetime, but '{first.Name}' has a fixed probability, as every component here does; give the components distributions.")
                    : NoProblem);

    public static Need Repair { get; } =
        new(
            "A system that is never repaired fails only once.",
            (system, measure) =>
                system.HasRepair
                    ? NoProblem
                    : Bad($"{measure} needs a system that is repaired, but no unit of this one is; ask for mttf."));

    public static Need Life { get; } =
        new(
            "An age says that the first failure has not come yet, so it is a condition on a life, and not on a course.",
            (_, measure) =>
                Bad(
                    $"{measure} is no measure of the time to the first failure, so it has no age; leave the age out, or ask for the reliability, hazard or mttf."));

    private const string KnownCourseReason =
        "A probability at each time does not say how a unit's states at two times go together.";
}
