using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Models.Numbers;

/// <summary>Reads experts' opinions: words of the usual scale or of the model's own, or numbers.</summary>
internal static class OpinionReader
{
    public static Func<FuzzyNumber>? Read(MappedNumber given)
    {
        var (fields, reader, raised) = given;
        var findings = given.Findings;
        if (
            !given.Estimates(
                "experts",
                reader.Quantity.Name == "unreliability",
                "unreliability: {experts: [low, medium]}"))
        {
            return null;
        }

        var opinions = Opinions(fields, new NumberReader(reader.Reading, Quantity.Pure("opinion")).Read, findings);
        var relaxation = findings.Real(fields["relaxation"], "the relaxation") ?? 0.5;
        var isWeighted = findings.Choice(fields["agreement"], "'agreement'", "plain", "weighted") == "weighted";
        var route = findings.Choice(fields["defuzzify"], "'defuzzify'", "centroid", "left-right", "none");
        return opinions is null
            ? null
            : () =>
            {
                var consensus = new Consensus(
                    opinions.Select(opinion => opinion with { Score = raised(opinion.Score) }),
                    relaxation,
                    isWeighted);
                reader.Consensus = consensus;
                return route switch
                {
                    "centroid" => raised(consensus.CentroidFailureProbability()),
                    "left-right" => raised(consensus.LeftRightFailureProbability()),
                    _ => consensus.FailureProbability(),
                };
            };
    }

    private static IReadOnlyList<Opinion>? Opinions(Fields fields, Func<Node, FuzzyNumber?> number, Findings findings)
    {
        if (Scale(fields["scale"], number, findings) is not { } scale)
            return null;

        FuzzyNumber? Score(Node? node) =>
            node switch
            {
                null => null,
                Word word when scale.TryGetValue(Spelling.Fold(word.Text), out var known) => known.Score,
                Word { Text: [var first, ..] } word
                    when char.IsLetter(first) && scale.Values.Select(known => known.Word).ToArray() is var words =>
                    findings.Fail<FuzzyNumber>(
                        word.Place,
                        $"the opinion {word} is not a word of the scale; {(findings.Nearest(word.Text, words) is { } near ? $"did you mean '{near}'?" : $"use {Spelling.OneOf(words)}, or a number from 0 to 1.")}"),
                _ => number(node),
            };

        (FuzzyNumber? Score, Node? Weight, Place Place) Expert(Node node) =>
            node is MapNode && Fields.Of(node, "an expert", Keys.Expert, findings) is { } expert
                ? (Score(expert.Required("opinion", "fairly low")), expert["weight"], node.Place)
                : (Score(node), null, node.Place);

        var experts = findings
            .Items(fields["experts"], "'experts'", "[{opinion: low, weight: 2}, {opinion: medium, weight: 1}]")
            ?.Select(Expert)
            .ToArray();
        if (experts is null)
            return null;

        // Beside weights of 0.4 and 0.3, a default of 1 would quietly decide the result.
        if (
            experts.Any(expert => expert.Weight is not null)
            && experts.FirstOrDefault(expert => expert is { Weight: null, Score: not null }) is { Score: not null } bare)
        {
            findings.Error(bare.Place, $"this expert has no weight, but others have; give a weight to all or to none.");
        }

        var weights = Array.ConvertAll(experts, expert => findings.Real(expert.Weight, "the weight") ?? 1);
        return experts.Any(expert => expert.Score is null)
            ? null
            : [.. experts.Select((expert, i) => new Opinion(expert.Score!, weights[i]))];
    }

    private static Dictionary<string, (string Word, FuzzyNumber? Score)>? Scale(
        Node? node,
        Func<Node, FuzzyNumber?> number,
        Findings findings)
    {
        var scale = OpinionScale.Words.ToDictionary(
            known => Spelling.Fold(known.Word),
            known => (known.Word, (FuzzyNumber?)FuzzyNumber.Intuitionistic(known.Score, known.Score)));
        if (node is not (null or MapNode))
        {
            findings.Error(
                node.Place,
                $"the scale is {node}; give words and their numbers, as in {{rare: [0, 0.1, 0.2]}}.");
            return null;
        }

        var own = new HashSet<string>();
        foreach (var (word, value) in (node as MapNode)?.Entries ?? [])
        {
            if (!own.Add(Spelling.Fold(word.Text)))
                findings.Error(word.Place, $"the word {word} is in the scale twice; keep one.");
            scale[Spelling.Fold(word.Text)] = (word.Text, number(value));
        }

        return scale;
    }
}
