using System.Globalization;

namespace IfrFunctional.Formats.Dft;

/// <summary>A basic event of a Galileo file, with its attributes.</summary>
internal sealed record DftEvent(Word Name, IReadOnlyDictionary<string, Word> Attributes)
{
    // Attributes that are read only at the value which changes nothing.
    private static readonly Dictionary<string, double> Neutral = new()
    {
        ["cov"] = 1,
        ["res"] = 0,
        ["repl"] = 1,
        ["phases"] = 1,
    };

    public Word? Dormancy => Attributes.GetValueOrDefault("dorm");

    public static double? Real(Word? word) =>
        double.TryParse(word?.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;

    public static DftEvent Read(Word[] words, Findings findings)
    {
        var attributes = new Dictionary<string, Word>();
        foreach (var triple in words.Skip(1).Chunk(3))
        {
            if (triple is not [var key, { Text: "=" }, var value])
            {
                findings.Error(
                    triple[0].Place,
                    $"{triple[0]} is no attribute of {words[0]}; write lambda=1e-4, and end with a semicolon.");
                break;
            }

            if (Neutral.TryGetValue(key.Text, out var neutral) && Real(value) == neutral)
                continue;
            if (key.Text is not ("lambda" or "prob" or "dorm" or "repair"))
            {
                findings.Error(
                    key.Place,
                    $"{key.Text}={value.Text} of {words[0]} is not supported; use lambda, prob, dorm or repair.");
            }
            else if (!attributes.TryAdd(key.Text, value))
            {
                findings.Error(key.Place, $"{words[0]} has {key} twice; remove one.");
            }
        }

        return new(words[0], attributes);
    }

    /// <summary>The same event as a model file's component. One with no attribute waits for a table.</summary>
    public Node Component(Findings findings)
    {
        var place = Name.Place;
        var given = Attributes.Where(each => each.Key != "dorm" && !(each.Key == "repair" && Real(each.Value) == 0));
        return string.Join(' ', given.Select(each => each.Key).Order(StringComparer.Ordinal)) switch
        {
            "" => new Word(place, ""),
            "prob" => Nodes.Map(place, ("unreliability", Attributes["prob"])),
            "lambda" => Nodes.Map(place, ("exponential", Nodes.Map(place, ("rate", Attributes["lambda"])))),
            "lambda repair" => Nodes.Map(
                place,
                ("repairable", Nodes.Map(place, ("rate", Attributes["lambda"]), ("repair-rate", Attributes["repair"])))),
            var keys => findings.Fail<Node>(
                place,
                $"{Name} has the attributes {keys}, which is not supported; give prob, or lambda and perhaps repair.") ?? Name,
        };
    }
}
