using IfrFunctional.Formats.Documents;
using static IfrFunctional.Formats.Models.ComponentKinds.Quantity;

namespace IfrFunctional.Formats.Models.ComponentKinds;

/// <summary>A proof-tested unit, by its rate and diagnostic coverage, or by the rates of a certificate.</summary>
internal static class TestedKind
{
    public const string TypeKey = "type";
    public const string DetectionKey = "on-detection";
    public const string PartialTestKey = "partial-test";

    public static readonly Quantity UndetectedRate = Rate("undetected-rate");
    public static readonly Quantity DetectedRate = Rate("detected-rate");
    public static readonly Quantity DiagnosticCoverage = Probability("diagnostic-coverage", "dc");
    public static readonly Quantity SafeRate = Rate("safe-rate");
    public static readonly Quantity SafeDetectedRate = Rate("safe-detected-rate");
    public static readonly Quantity SafeUndetectedRate = Rate("safe-undetected-rate");
    public static readonly Quantity Interval = Time("interval", "test-interval", "proof-test-interval");

    private static readonly Quantity PartialInterval = Time($"{PartialTestKey}-interval");
    private static readonly Quantity PartialCoverage = Probability($"{PartialTestKey}-coverage");

    public static ComponentKind Create() =>
        new(
            "tested",
            [
                new(Kinds.FailureRate, Kinds.MeanLife, UndetectedRate) { Unless = DetectedRate.Name },
                new(Interval),
                Slot.Optional(Time("first-test")),
                Slot.Optional(DiagnosticCoverage, DetectedRate),
                Slot.Optional(Probability("test-coverage", "proof-test-coverage", "ptc")),
                Slot.Optional(Kinds.RepairTime, Kinds.RepairRate),
                Slot.Optional(SafeRate),
                Slot.Optional(SafeDetectedRate),
                Slot.Optional(SafeUndetectedRate),
                Slot.Optional(PartialInterval),
                Slot.Optional(PartialCoverage),
            ],
            Build)
        {
            OtherKeys = [TypeKey, DetectionKey],
            Groups = [PartialTestKey],
        };

    /// <summary>A type as certificates print it: A, or Type A. Null for any other text.</summary>
    public static ElementType? TypeIn(string text) =>
        Spelling.Fold(text) switch
        {
            "a" or "typea" => ElementType.A,
            "b" or "typeb" => ElementType.B,
            _ => null,
        };

    private static Behaviour Build(KindValues given)
    {
        var (interval, firstTest) = (given.Crisp("interval")!.Value, given.Crisp("first-test"));
        var testCoverage = given.Optional("test-coverage");
        var repairTime = given.Has("repair-rate")
            ? Kinds.Reciprocal(given["repair-rate"], "repair-rate")
            : given.Optional("repair-time");
        var (partial, safe, type) = (PartialTest(given), Safe(given), Type(given.Entry[TypeKey]));
        var trips = given.Reading.Findings.Choice(given.Entry[DetectionKey], DetectionKey, "trip", "repair") == "trip";

        if (Array.Find([UndetectedRate.Name, DetectedRate.Name], given.Has) is not { } ofCertificate)
        {
            var rate = given.Optional("rate") ?? Kinds.Reciprocal(given["mean"], "mean");
            var coverage = given.Optional(DiagnosticCoverage.Name);
            return Failure.Tested(rate, interval, firstTest, coverage, testCoverage, repairTime, partial, safe, type, trips);
        }

        if (Array.Find(["rate", "mean", DiagnosticCoverage.Name], given.Has) is { } rival)
        {
            throw Refusal.Bad(
                $"the {ofCertificate} of {given.Entry.Name} does not go with its {rival}; give undetected-rate and detected-rate, or rate and diagnostic-coverage.");
        }

        var undetected = given.Optional(UndetectedRate.Name) ?? 0;
        var detected = given.Optional(DetectedRate.Name) ?? 0;
        return Failure.TestedFromRates(undetected, detected, interval, firstTest, testCoverage, repairTime, partial, safe, type, trips);
    }

    private static (double Interval, FuzzyNumber Coverage)? PartialTest(KindValues given) =>
        (given.Crisp(PartialInterval.Name), given.Optional(PartialCoverage.Name)) switch
        {
            (null, null) => null,
            ({ } interval, { } coverage) => (interval, coverage),
            (var interval, _) => throw Refusal.Bad(
                $"the partial-test of {given.Entry.Name} has no {(interval is null ? "interval" : "coverage")}; give both, as in partial-test: {{interval: 3 months, coverage: 60%}}.",
                (given.Entry[PartialInterval.Name] ?? given.Entry[PartialCoverage.Name])!.Place.ToString()),
        };

    private static FuzzyNumber? Safe(KindValues given)
    {
        var (detected, undetected) = (given.Optional(SafeDetectedRate.Name), given.Optional(SafeUndetectedRate.Name));
        if (given.Has(SafeRate.Name) && (detected ?? undetected) is not null)
        {
            throw Refusal.Bad(
                $"the safe-rate of {given.Entry.Name} is given beside a part of it; give λS, or λSD and λSU.",
                given.Entry[SafeRate.Name]!.Place.ToString());
        }

        return detected is not null && undetected is not null
            ? detected + undetected
            : detected ?? undetected ?? given.Optional(SafeRate.Name);
    }

    private static ElementType? Type(Node? node) =>
        node is null
            ? null
            : TypeIn((node as Word)?.Text ?? "")
                ?? throw Refusal.Bad($"the type is {node}; give A or B, as the certificate does.", node.Place.ToString());
}
