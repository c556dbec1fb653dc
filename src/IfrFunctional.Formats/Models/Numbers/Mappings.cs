using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models.Numbers;

/// <summary>One way to write a number as a mapping.</summary>
/// <param name="Keys">Its keys. The first tells it from the other ways.</param>
/// <param name="Read">Reads the keys, and gives how to build the number; or null after an error.</param>
internal sealed record Mapping(string[] Keys, Func<MappedNumber, Func<FuzzyNumber>?> Read)
{
    /// <summary>True when mu, nu and delta belong to the number's parts, and not to the result.</summary>
    public bool TakesHeightsItself { get; init; }
}

/// <summary>A mapping that is being read.</summary>
/// <param name="Fields">Its keys.</param>
/// <param name="Reader">Reads values of the quantity, with their units.</param>
/// <param name="Raised">Gives a number the mapping's heights.</param>
internal sealed record MappedNumber(Fields Fields, NumberReader Reader, Func<FuzzyNumber, FuzzyNumber> Raised)
{
    public Findings Findings => Reader.Findings;

    public Confidence? Confidence() => Numbers.Confidence.Read(Fields.Required("confidence", "0.9"), Reader.Reading);

    /// <summary>
    /// Whether a form that estimates one quantity stands where that quantity belongs.
    /// A named parameter may be anything.
    /// </summary>
    public bool Estimates(string key, bool fits, string example)
    {
        if (fits || Reader.Quantity.Dimension == Dimension.Any)
            return true;
        var what = example.Contains("rate", StringComparison.Ordinal) ? "rate" : "unreliability";
        Findings.Error(
            Fields.KeyOf(key)!.Place,
            $"'{key}' estimates the {what}, but here it stands for the {Reader.Quantity.Name}; write {example}.");
        return false;
    }
}

/// <summary>The ways to write a number as a mapping.</summary>
internal static class Mappings
{
    /// <summary>The keys that go with every way.</summary>
    public static readonly string[] Common = ["unit", .. Formats.Models.Keys.Heights];

    public static readonly Mapping[] All =
    [
        new(["membership", "non-membership"], CornerMappings.Sides),
        new(["alpha-cuts", "beta-cuts"], CutMapping.Read),
        new(["gaussian"], GaussianMapping.Read),
        new(["value", "spread", "outer-spread"], CornerMappings.Spread),
        new(["lower", "mean", "mode", "upper"], CornerMappings.Bounds),
        new(["median", "error-factor"], CornerMappings.ErrorFactor),
        new(["sample", "confidence", "tails", "quantiles"], SampleMapping.Read),
        new(LifeData.Keys, FailureMappings.Lives),
        new(["failures", "exposure", "demands", "confidence"], FailureMappings.Counted),
        new(["modes"], ModeMapping.Read),
        new(["experts", "relaxation", "agreement", "defuzzify", "scale"], OpinionReader.Read)
        {
            TakesHeightsItself = true,
        },
    ];

    public static readonly string[] Keys = [.. All.SelectMany(form => form.Keys).Distinct(), .. Common];

    private static readonly string[] Names = Array.ConvertAll(All, form => form.Keys[0]);

    public static Mapping? Of(Fields fields)
    {
        if (fields.OneOf(Names) is not { } name)
            return null;
        var form = All[Array.IndexOf(Names, name)];
        fields.Only(name, [.. form.Keys, .. Common]);
        return form;
    }
}
