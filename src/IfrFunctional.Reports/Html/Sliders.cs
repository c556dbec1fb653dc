using System.Text.Json.Nodes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats;
using IfrFunctional.Reports.Figures;

namespace IfrFunctional.Reports.Html;

/// <summary>
/// What the sliders of a report change. The library works out every value for every position beforehand,
/// so the page's script only looks them up.
/// </summary>
internal sealed class Sliders(Study study)
{
    public static readonly double[] Levels = Shape.Grid(20);

    private readonly Heights heights = study.Lead.Value.Heights;
    private readonly JsonArray bindings = [];

    public double[] Times => study.Times;

    public (double Alpha, double Beta) Start => Shape.HalfWay(heights);

    /// <summary>The place among the times at which the page opens.</summary>
    public int FirstTime => study.Time is { } time ? Array.IndexOf(Times, time) : Times.Length - 1;

    /// <summary>Has the elements that a selector finds follow α and β, and gives the value to start with.</summary>
    public string ByCut(string selector, string attribute, Func<double, double, string> value)
    {
        var values = Levels.SelectMany(alpha =>
            Levels.Select(beta => heights.Admits(alpha, beta) ? value(alpha, beta) : ""));
        Bind(selector, attribute, "cut", values);
        return value(Start.Alpha, Start.Beta);
    }

    /// <summary>Has an attribute follow one slider: <c>alpha</c>, <c>beta</c> or <c>time</c>.</summary>
    public void Bind(string selector, string attribute, string slider, IEnumerable<string> byPosition)
    {
        var places = new Dictionary<string, int>();
        JsonNode[] index =
        [
            .. byPosition.Select(value =>
                (JsonNode)(places.TryAdd(value, places.Count) ? places.Count - 1 : places[value])),
        ];
        bindings.Add(
            (JsonNode)
                new JsonObject
                {
                    ["selector"] = selector,
                    ["attribute"] = attribute,
                    ["slider"] = slider,
                    ["values"] = new JsonArray([.. places.Keys.Select(value => (JsonNode)value)]),
                    ["index"] = new JsonArray(index),
                });
    }

    public string Controls()
    {
        var levels = Array.ConvertAll(Levels, NumberText.Exact);
        var alpha = Slider("alpha", "α", levels, Array.IndexOf(Levels, Start.Alpha));
        var beta = Slider("beta", "β", levels, Array.IndexOf(Levels, Start.Beta));
        var clock = Times.Length > 1 ? Slider("time", "t", Array.ConvertAll(Times, study.WithUnit), FirstTime) : "";
        var empty = ByCut("#empty", "text", (alpha, beta) => CutReasons.Missing(heights, alpha, beta));
        return $"""
            <div class="sliders" role="group" aria-label="The cut that the pictures mark">
            {alpha}{beta}{clock}
            <p role="status"><span id="pushed"></span> <span id="empty">{Svg.Escape(empty)}</span></p>
            </div>

            """;
    }

    /// <summary>For the script. The default encoder escapes whatever could end a script element.</summary>
    public string ToJson()
    {
        var partners = Levels.Select(level =>
            (JsonNode)Array.FindLastIndex(Levels, other => heights.Admits(level, other)));
        return new JsonObject
        {
            ["greatestPartner"] = new JsonArray([.. partners]),
            ["pushed"] = new JsonObject
            {
                ["alpha"] = CutReasons.Pushed("α", heights),
                ["beta"] = CutReasons.Pushed("β", heights),
            },
            ["bindings"] = bindings,
        }.ToJsonString();
    }

    private string Slider(string id, string label, string[] texts, int start)
    {
        Bind($"output[for={id}]", "text", id, texts);
        Bind($"#{id}", "aria-valuetext", id, texts);
        var input = Refusal.Text(
            $"""<input id="{id}" type="range" min="0" max="{texts.Length - 1}" value="{start}" autocomplete="off">""");
        return $"""<label for="{id}"><b>{label}</b> {input}<output for="{id}">{Svg.Escape(texts[start])}</output></label>""";
    }
}
