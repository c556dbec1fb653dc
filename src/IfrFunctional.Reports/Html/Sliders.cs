using System.Text.Json.Nodes;
using IfrFunctional.Reports.Figures;

namespace IfrFunctional.Reports.Html;

/// <summary>
/// What the sliders of a report change. The library works out every value for every position beforehand,
/// so the page's script only looks them up.
/// </summary>
internal sealed class Sliders(Heights heights, double[] times, int firstTime)
{
    public static readonly double[] Levels = Shape.Grid(20);

    private readonly JsonArray bindings = [];

    public double[] Times => times;

    public (double Alpha, double Beta) Start { get; } = Shape.HalfWay(heights);

    public int FirstTime => firstTime;

    /// <summary>Has the elements that a selector finds follow α and β, and gives the value to start with.</summary>
    public string ByCut(string selector, string attribute, Func<double, double, string> value)
    {
        Bind(selector, attribute, "cut", Levels.SelectMany(alpha => Levels.Select(beta => heights.Admits(alpha, beta) ? value(alpha, beta) : "")));
        return value(Start.Alpha, Start.Beta);
    }

    /// <summary>Has an attribute follow one slider: <c>alpha</c>, <c>beta</c> or <c>time</c>.</summary>
    public void Bind(string selector, string attribute, string slider, IEnumerable<string> byPosition)
    {
        var places = new Dictionary<string, int>();
        JsonNode[] index = [.. byPosition.Select(value => (JsonNode)(places.TryAdd(value, places.Count) ? places.Count - 1 : places[value]))];
        bindings.Add((JsonNode)new JsonObject
        {
            ["selector"] = selector,
            ["attribute"] = attribute,
            ["slider"] = slider,
            ["values"] = new JsonArray([.. places.Keys.Select(value => (JsonNode)value)]),
            ["index"] = new JsonArray(index),
        });
    }

    public string Controls(string? timeUnit)
    {
        string Slider(string id, string label, string[] texts, int start)
        {
            Bind($"output[for={id}]", "text", id, texts);
            Bind($"#{id}", "aria-valuetext", id, texts);
            return Formats.Refusal.Text($"""<label for="{id}"><b>{label}</b> <input id="{id}" type="range" min="0" max="{texts.Length - 1}" value="{start}" autocomplete="off">""")
                + $"""<output for="{id}">{Svg.Escape(texts[start])}</output></label>""";
        }

        var levels = Array.ConvertAll(Levels, NumberText.Exact);
        var clock = times.Length > 1
            ? Slider("time", "t", [.. times.Select(time => $"{NumberText.Exact(time)} {timeUnit}".TrimEnd())], firstTime)
            : "";
        return $"""
            <div class="sliders" role="group" aria-label="The cut that the pictures mark">
            {Slider("alpha", "α", levels, Array.IndexOf(Levels, Start.Alpha))}{Slider("beta", "β", levels, Array.IndexOf(Levels, Start.Beta))}{clock}
            </div>
            """;
    }

    /// <summary>For the script. The default encoder escapes whatever could end a script element.</summary>
    public string ToJson() => new JsonObject
    {
        ["greatestPartner"] = new JsonArray(
            [.. Levels.Select(level => (JsonNode)Array.FindLastIndex(Levels, other => heights.Admits(level, other)))]),
        ["bindings"] = bindings,
    }.ToJsonString();
}
