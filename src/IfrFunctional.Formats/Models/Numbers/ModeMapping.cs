using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models.Numbers;

/// <summary>A rate as the sum of the rates of its failure modes.</summary>
internal static class ModeMapping
{
    public static Func<FuzzyNumber>? Read(MappedNumber given)
    {
        var (fields, reader, _) = given;
        if (
            !given.Estimates(
                "modes",
                reader.Quantity.Dimension == Dimension.Rate,
                "exponential: {rate: {modes: {open: 1 FIT, short: 2 FIT}}}"))
        {
            return null;
        }

        if (fields["modes"] is not MapNode { Entries.Count: > 0 } modes)
        {
            return given.Findings.Fail<Func<FuzzyNumber>>(
                fields["modes"]!.Place,
                $"'modes' is {fields["modes"]}; give each mode its rate, as in {{open: 1 FIT, short: 2 FIT}}.");
        }

        var names = new HashSet<string>();
        var rates = new List<FuzzyNumber>();
        foreach (var (name, node) in modes.Entries)
        {
            if (!names.Add(name.Text))
            {
                given.Findings.Error(
                    name.Place,
                    $"the failure mode {name} is there twice; keep one, or give each its own name.");
            }

            if (HasModes(node))
            {
                given.Findings.Error(
                    node.Place,
                    $"the failure mode {name} has modes of its own; list them all side by side.");
            }
            else if (reader.Read(node) is { } rate)
            {
                rates.Add(rate);
            }
        }

        if (rates.Find(rate => rate.BetaCut(1).Lower < 0) is { } negative)
        {
            given.Findings.Error(
                modes.Place,
                $"the rate {negative} of a failure mode reaches below 0; keep all of it at or above 0.");
        }

        return () => Total(rates);
    }

    private static bool HasModes(Node node) =>
        node is MapNode map && map.Entries.Any(entry => Spelling.Same(entry.Key.Text, "modes"));

    // A crisp sum stays a typed-in number, which --spread can widen.
    private static FuzzyNumber Total(List<FuzzyNumber> rates)
    {
        var sum = FuzzyNumber.Sum(rates);
        return rates.TrueForAll(rate => rate is { Form: NumberForm.Crisp, MembershipCorners: not null })
            ? sum.ToNominal()
            : sum;
    }
}
