using static IfrFunctional.Formats.Models.ComponentKinds.Quantity;

namespace IfrFunctional.Formats.Models.ComponentKinds;

/// <summary>A proof-tested unit, by its rate and diagnostic coverage, or by the λDU and λDD of a certificate.</summary>
internal static class TestedKind
{
    public static readonly Quantity UndetectedRate = Rate("undetected-rate");
    public static readonly Quantity DetectedRate = Rate("detected-rate");
    public static readonly Quantity DiagnosticCoverage = Probability("diagnostic-coverage", "dc");

    public static ComponentKind Create() =>
        new(
            "tested",
            [
                new(Kinds.FailureRate, Kinds.MeanLife, UndetectedRate),
                new(Time("interval", "test-interval", "proof-test-interval")),
                Slot.Optional(Time("first-test")),
                Slot.Optional(DiagnosticCoverage, DetectedRate),
                Slot.Optional(Probability("test-coverage", "proof-test-coverage", "ptc")),
                Slot.Optional(Kinds.RepairTime, Kinds.RepairRate),
            ],
            Build);

    private static Behaviour Build(KindValues given)
    {
        var (interval, firstTest) = (given.Crisp("interval")!.Value, given.Crisp("first-test"));
        var testCoverage = given.Optional("test-coverage");
        var repairTime = given.Has("repair-rate")
            ? Kinds.Reciprocal(given["repair-rate"], "repair-rate")
            : given.Optional("repair-time");

        if (Array.Find([UndetectedRate.Name, DetectedRate.Name], given.Has) is not { } ofCertificate)
        {
            var rate = given.Optional("rate") ?? Kinds.Reciprocal(given["mean"], "mean");
            var coverage = given.Optional(DiagnosticCoverage.Name);
            return Failure.Tested(rate, interval, firstTest, coverage, testCoverage, repairTime);
        }

        if (Array.Find(["rate", "mean", DiagnosticCoverage.Name], given.Has) is { } rival)
        {
            throw Refusal.Bad(
                $"the {ofCertificate} of {given.Entry.Name} does not go with its {rival}; give undetected-rate and detected-rate, or rate and diagnostic-coverage.");
        }

        var undetected = given[UndetectedRate.Name];
        var detected = given.Optional(DetectedRate.Name) ?? 0;
        return Failure.TestedFromRates(undetected, detected, interval, firstTest, testCoverage, repairTime);
    }
}
