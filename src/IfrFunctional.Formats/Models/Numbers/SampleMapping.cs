using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Models.Numbers;

/// <summary>Repeated measurements, raw or summed up, for Student's t interval.</summary>
internal static class SampleMapping
{
    public static Func<FuzzyNumber>? Read(MappedNumber given)
    {
        var node = given.Fields["sample"]!;
        var sample =
            node is MapNode
                ? Summary(Fields.Of(node, "the sample", Keys.Summary, given.Findings)!, given.Reader)
                : Raw(node, given.Reader);
        var interval = Interval(given);
        if (sample is null || interval is null)
            return null;
        return () => given.Reader.Quantity.IsProbability ? Estimate.AsProbability(interval(sample)) : interval(sample);
    }

    private static Func<Sample, FuzzyNumber>? Interval(MappedNumber given) =>
        given.Fields.OneOf(["confidence", "tails", "quantiles"]) switch
        {
            "confidence" when given.Confidence() is { } confidence => sample =>
                confidence.Of(level => Estimate.FromSample(sample, level)),
            "tails" when given.Findings.Reals(given.Fields["tails"], "'tails'", "[0.01, 0.01]", 2) is [var low, var high] =>
                sample => Estimate.FromSampleTails(sample, low, high),
            "quantiles"
                when given.Findings.Reals(given.Fields["quantiles"], "'quantiles'", "[2.7, 2.9]", 2) is [var low, var high] =>
                sample => Estimate.FromSampleQuantiles(sample, low, high),
            _ => null,
        };

    private static Sample? Raw(Node node, NumberReader reader)
    {
        var items = reader.Items(node, "the sample", "[0.81, 0.79, 0.8]");
        var values = items?.Select(reader.Real).ToArray();
        if (values is null || values.Contains(null))
            return null;

        var stray = reader.Quantity.IsProbability ? Array.FindIndex(values, value => value is < 0 or > 1) : -1;
        if (stray < 0)
            return Sample.Of(values.Select(value => value!.Value));
        return reader.Findings.Fail<Sample>(
            items![stray].Place,
            $"the sampled {reader.Quantity.Name} {values[stray]} leaves [0, 1]; a probability lies from 0 to 1, and a percentage needs its sign.");
    }

    private static Sample? Summary(Fields fields, NumberReader reader)
    {
        var size = reader.Findings.Whole(fields.Required("size", "10"), "the sample's size");
        var mean = reader.For(reader.Quantity with { Name = "sample's mean" }).Real(fields.Required("mean", "0.8"));
        var deviation = reader.For(reader.Quantity with { Name = "sample's sd" }).Real(fields.Required("sd", "0.02"));
        return size is null || mean is null || deviation is null ? null : new(size.Value, mean.Value, deviation.Value);
    }
}
