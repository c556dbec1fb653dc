using System.Globalization;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Units;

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
        ["repair"] = 0,
    };

    private static readonly string[] Known = ["lambda", "prob", "dorm", "repair", "phases", "shape", "rate", "mean", "stddev"];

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

            // An interval matters only to an inspection module, and those are refused.
            if (key.Text == "interval" || (Neutral.TryGetValue(key.Text, out var neutral) && Real(value) == neutral))
                continue;
            if (!Known.Contains(key.Text))
                findings.Error(key.Place, $"{key.Text}={value.Text} of {words[0]} is not supported; use {Spelling.OneOf(Known)}.");
            else if (!attributes.TryAdd(key.Text, value))
                findings.Error(key.Place, $"{words[0]} has {key} twice; remove one.");
        }

        return new(words[0], attributes);
    }

    /// <summary>The same event, which ages at its dormancy for ever.</summary>
    public DftEvent NeverStarted() =>
        Real(Attributes.GetValueOrDefault("lambda")) * Real(Dormancy) is { } rate
            ? this with
            {
                Attributes = new Dictionary<string, Word>(Attributes) { ["lambda"] = new(Name.Place, NumberText.Exact(rate)) },
            }
            : this;

    /// <summary>The same event as a model file's component. One with no life waits for a table.</summary>
    /// <param name="dormancy">Its dormancy, if it needs one of its own.</param>
    /// <param name="findings">Where errors go.</param>
    public Node Component(Word? dormancy, Findings findings)
    {
        var place = Name.Place;
        (string, Node)[] Life(string kind, params (string Key, Node Value)[] values) => [(kind, Nodes.Map(place, values))];

        var life = string.Join(' ', Attributes.Keys.Where(key => key != "dorm").Order(StringComparer.Ordinal)) switch
        {
            "" => [],
            "prob" => [("unreliability", Attributes["prob"])],
            "lambda" => Life("exponential", ("rate", Attributes["lambda"])),
            "lambda repair" => Life("repairable", ("rate", Attributes["lambda"]), ("repair-rate", Attributes["repair"])),
            "lambda phases" => Life("gamma", ("shape", Stages(findings)), ("rate", Attributes["lambda"])),
            "rate shape" => Life("weibull", ("shape", Attributes["shape"]), ("scale", Scale(findings))),
            "mean stddev" => Life("lognormal", ("median", Median(findings)), ("sigma", Attributes["stddev"])),
            var keys => findings.Fail<(string, Node)[]>(
                place,
                $"{Name} has the attributes {keys}, which is not supported; give prob, lambda and perhaps phases or repair, shape and rate, or mean and stddev.") ?? [],
        };
        return Nodes.Map(place, dormancy is null ? life : [.. life, ("dormancy", dormancy)]);
    }

    private Word Stages(Findings findings)
    {
        findings.Whole(Attributes["phases"], $"phases of {Name}");
        return Attributes["phases"];
    }

    private Word Scale(Findings findings)
    {
        var rate = Attributes["rate"];
        findings.Warn(Name.Place, $"rate={rate.Text} of {Name} is read as Storm reads it: as the Weibull scale, which is a time.");
        return rate;
    }

    // The mean is that of the life's logarithm.
    private Word Median(Findings findings) =>
        new(Name.Place, NumberText.Exact(Math.Exp(findings.Real(Attributes["mean"], $"the mean of {Name}") ?? 0)));
}
