using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models.Numbers;

/// <summary>The mappings that estimate a rate or a probability from failures that were seen.</summary>
internal static class FailureMappings
{
    private static readonly Quantity Exposure = Quantity.Time("exposure");

    public static Func<FuzzyNumber>? Lives(MappedNumber given)
    {
        if (
            !given.Estimates(
                "failure-times",
                IsRate(given),
                "exponential: {rate: {failure-times: [..], confidence: 0.9}}"))
        {
            return null;
        }

        if (LifeData.Read(given) is not { } data)
            return null;
        given.Reader.Reading.NoteFit(data);
        return () => data.Confidence.Of(level => Estimate.RateFromLives(data.Lives, level));
    }

    public static Func<FuzzyNumber>? Counted(MappedNumber given) =>
        given.Fields.OneOf(["exposure", "demands"]) switch
        {
            "exposure" => InTime(given),
            "demands" => OnDemand(given),
            _ => null,
        };

    private static bool IsRate(MappedNumber given) => given.Reader.Quantity.Dimension == Dimension.Rate;

    private static Func<FuzzyNumber>? InTime(MappedNumber given)
    {
        if (
            !given.Estimates(
                "failures",
                IsRate(given),
                "exponential: {rate: {failures: 2, exposure: 50000, confidence: 0.9}}"))
        {
            return null;
        }

        var failures = given.Findings.Whole(given.Fields["failures"], "the number of failures");
        var exposure = given.Reader.For(Exposure).Real(given.Fields["exposure"]);
        var confidence = given.Confidence();
        if (failures is null || exposure is null || confidence is null)
            return null;
        return () => confidence.Of(level => Estimate.RateFromFailures(failures.Value, exposure.Value, level));
    }

    private static Func<FuzzyNumber>? OnDemand(MappedNumber given)
    {
        // A switch's chance and a coverage are chances of success, which a count of failures would turn upside down.
        var fits = given.Reader.Quantity.Name == "unreliability";
        if (!given.Estimates("demands", fits, "unreliability: {failures: 2, demands: 400, confidence: 0.9}"))
            return null;
        var failures = given.Findings.Whole(given.Fields["failures"], "the number of failures");
        var demands = given.Findings.Whole(given.Fields["demands"], "the number of demands");
        var confidence = given.Confidence();
        if (failures is null || demands is null || confidence is null)
            return null;
        return () => confidence.Of(level => Estimate.FromDemands(failures.Value, demands.Value, level));
    }
}
