namespace IfrFunctional.Formats;

/// <summary>Reads a number in any of its forms: a notation, a list of corners, a spread, an estimate or opinions.</summary>
/// <param name="findings">Where errors go.</param>
/// <param name="quantity">What the number is, such as <c>rate</c>. Some forms fit one quantity only.</param>
internal sealed class NumberReader(Findings findings, string quantity)
{
    /// <summary>The steps behind the number that was read, if experts gave it.</summary>
    public Consensus? Consensus { get; private set; }

    public FuzzyNumber? Read(Node node) => node is MapNode ? Mapping(Fields.Of(node, $"the {quantity}", Keys.Number, findings)!) : Notation(node);

    private FuzzyNumber? Notation(Node? node) => TextOf(node) is { } text ? findings.Try(node!.Place, () => FuzzyNumber.Parse(text)) : null;

    private string? TextOf(Node? node) => node switch
    {
        null => null,
        Word { IsBlank: false } word => word.Text,
        ListNode { Items: [_, _, ..] items } when items.All(item => item is Word word && !word.Text.Contains(',', StringComparison.Ordinal)) =>
            $"[{string.Join(", ", items.Cast<Word>().Select(word => word.Text))}]",
        _ => findings.Fail<string>(
            node.Place, $"the {quantity} is {node}; give a number such as 0.9, [0.8, 0.9] or (0.8, 0.85, 0.9), with a point for decimals."),
    };

    private FuzzyNumber? Mapping(Fields fields)
    {
        var before = findings.ErrorCount;
        if (fields.OneOf(Keys.FormNames) is not { } form)
            return null;
        fields.Only(form, [.. Keys.Forms.First(keys => keys[0] == form), .. Keys.Heights]);
        if (form switch { "failure-times" or "failures" => "rate", "experts" => "unreliability", _ => quantity } is var fit && fit != quantity)
        {
            return findings.Fail<FuzzyNumber>(
                fields.KeyOf(form)!.Place, $"'{form}' estimates the {fit}, but here it stands for the {quantity}; put it under '{fit}'.");
        }

        var (mu, nu, delta) = (findings.Real(fields["mu"], "mu"), findings.Real(fields["nu"], "nu"), findings.Real(fields["delta"], "delta"));
        FuzzyNumber Raised(FuzzyNumber number) => (mu ?? nu ?? delta) is null ? number : number.WithHeights(mu, nu, delta);
        var build = form switch
        {
            "membership" => Corners(fields),
            "value" => Spread(fields),
            "sample" => FromSample(fields),
            "experts" => FromExperts(fields, Raised),
            _ => Rate(fields, form),
        };
        return findings.ErrorCount > before || build is null ? null : findings.Try(fields.Place, () => form == "experts" ? build() : Raised(build()));
    }

    private Func<FuzzyNumber>? Corners(Fields fields)
    {
        string? Side(string key) => TextOf(fields[key]) is { } text && text.Trim('[', ']', '(', ')') is var corners
            ? corners.Split(',').Length is 3 or 4 && !corners.Contains(';', StringComparison.Ordinal)
                ? corners
                : findings.Fail<string>(
                    fields[key]!.Place, $"the {key} is {Spelling.Short(text)}; give three or four corners, as in [0.8, 0.85, 0.9].")
            : null;
        var (inner, outer) = (Side("membership"), Side("non-membership"));
        return inner is null ? null : () => FuzzyNumber.Parse(outer is null ? $"({inner})" : $"({inner}; {outer})");
    }

    private Func<FuzzyNumber>? Spread(Fields fields)
    {
        var value = Notation(fields["value"]);
        var spread = findings.Real(fields["outer-spread"] is null ? fields["spread"] : fields.Required("spread", "0.15"), "the spread");
        var outer = findings.Real(fields["outer-spread"], "the outer spread");
        return value is null ? null : () => spread is null ? value : Estimate.FromSpread(value, spread.Value, outer, Keys.IsProbability(quantity));
    }

    private Func<FuzzyNumber>? FromSample(Fields fields)
    {
        var sample = fields["sample"] is MapNode map ? Summary(Fields.Of(map, "the sample", Keys.Summary, findings)!) : RawSample(fields["sample"]!);
        Func<Sample, FuzzyNumber>? interval = fields.OneOf(["confidence", "tails", "quantiles"]) switch
        {
            "confidence" when findings.Real(fields["confidence"], "the confidence") is { } confidence =>
                data => Estimate.FromSample(data, confidence),
            "tails" when findings.Reals(fields["tails"], "'tails'", "[0.01, 0.01]", 2) is [var low, var high] =>
                data => Estimate.FromSampleTails(data, low, high),
            "quantiles" when findings.Reals(fields["quantiles"], "'quantiles'", "[2.7, 2.9]", 2) is [var low, var high] =>
                data => Estimate.FromSampleQuantiles(data, low, high),
            _ => null,
        };
        return sample is null || interval is null ? null : () =>
            Keys.IsProbability(quantity) ? Estimate.AsProbability(interval(sample)) : interval(sample);
    }

    private Sample? RawSample(Node node) => findings.Reals(node, "the sample", "[0.81, 0.79, 0.8]") switch
    {
        null => null,
        var values when Keys.IsProbability(quantity) && Array.FindIndex(values, value => value is < 0 or > 1) is >= 0 and var at =>
            findings.Fail<Sample>(
                ((ListNode)node).Items[at].Place,
                $"the sampled {quantity} {values[at]} leaves [0, 1]; a probability lies from 0 to 1, and a percentage needs its sign."),
        var values => Sample.Of(values),
    };

    private Sample? Summary(Fields fields) =>
        (findings.Whole(fields.Required("size", "10"), "the sample's size"),
            findings.Real(fields.Required("mean", "0.8"), "the sample's mean"),
            findings.Real(fields.Required("sd", "0.02"), "the sample's sd")) is ({ } size, { } mean, { } deviation)
            ? new(size, mean, deviation)
            : null;

    private Func<FuzzyNumber>? Rate(Fields fields, string form)
    {
        var confidence = findings.Real(fields.Required("confidence", "0.9"), "the confidence");
        if (form == "failure-times")
        {
            return (findings.Reals(fields[form], "'failure-times'", "[4500, 23000]"), confidence) is ({ } times, { } level) ? () =>
                Estimate.RateFromFailureTimes(times, level) : null;
        }

        return (
            findings.Whole(fields[form], "the number of failures"),
            findings.Real(fields.Required("exposure", "50000"), "the exposure"),
            confidence) is ({ } count, { } exposure, { } chance)
            ? () => Estimate.RateFromFailures(count, exposure, chance)
            : null;
    }

    private Func<FuzzyNumber>? FromExperts(Fields fields, Func<FuzzyNumber, FuzzyNumber> raised)
    {
        var opinions = OpinionReader.Read(fields, new NumberReader(findings, "opinion").Read, findings);
        var relaxation = findings.Real(fields["relaxation"], "the relaxation") ?? 0.5;
        var isWeighted = findings.Choice(fields["agreement"], "'agreement'", "plain", "weighted") == "weighted";
        var isCrisp = findings.Choice(fields["defuzzify"], "'defuzzify'", "centroid", "none") == "centroid";
        return opinions is null ? null : () =>
        {
            Consensus = new(opinions.Select(opinion => opinion with { Score = raised(opinion.Score) }), relaxation, isWeighted);
            return isCrisp ? raised(Consensus.CentroidFailureProbability()) : Consensus.FailureProbability();
        };
    }
}
