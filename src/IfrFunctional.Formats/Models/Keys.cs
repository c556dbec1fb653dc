namespace IfrFunctional.Formats;

/// <summary>Every key of a model file. A test holds the JSON Schema to these lists.</summary>
internal static class Keys
{
    public static readonly string[] Model =
    [
        "format", "name", "description", "time-unit", "times", "components", "blocks", "system", "gates", "fault-tree", "$schema",
    ];
    public static readonly string[] Kinds = ["reliability", "unreliability", "exponential", "weibull", "rayleigh", "lognormal", "repairable"];
    public static readonly string[] Component = [.. Kinds, "count", "description"];
    public static readonly string[] Blocks = ["series", "parallel", "at-least", "fails-with", "network"];
    public static readonly string[] Gates = ["and", "or", "at-least", "not", "xor"];
    public static readonly string[] Voting = ["k", "of"];
    public static readonly string[] Network = ["source", "sink", "links"];
    public static readonly string[] Link = ["between", "from", "to", "via"];
    public static readonly string[] Summary = ["size", "mean", "sd"];
    public static readonly string[] Expert = ["opinion", "weight", "name"];
    public static readonly string[] Heights = ["mu", "nu", "delta"];

    /// <summary>The keys of each way to write a number as a mapping. The first names the way.</summary>
    public static readonly string[][] Forms =
    [
        ["membership", "non-membership"],
        ["value", "spread", "outer-spread"],
        ["sample", "confidence", "tails", "quantiles"],
        ["failure-times", "confidence"],
        ["failures", "exposure", "confidence"],
        ["experts", "relaxation", "agreement", "defuzzify", "scale"],
    ];

    public static readonly string[] FormNames = [.. Forms.Select(form => form[0])];
    public static readonly string[] Number = [.. Forms.SelectMany(form => form).Distinct(), .. Heights];

    /// <summary>The parameters of a kind of component, in order. Each is given under one of its names.</summary>
    public static string[][] Parameters(string kind) => kind switch
    {
        "exponential" => [["rate", "mean"]],
        "weibull" => [["shape"], ["scale", "coefficient"]],
        "rayleigh" => [["scale", "coefficient"]],
        "lognormal" => [["median"], ["sigma"]],
        "repairable" => [["rate"], ["repair-time"]],
        _ => [[kind]],
    };

    public static string[] ParameterNames(string kind) => [.. Parameters(kind).SelectMany(names => names)];

    public static bool IsProbability(string name) => name is "reliability" or "unreliability";
}
