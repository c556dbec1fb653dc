using System.Text.Json;

namespace IfrFunctional.Tests.Input;

/// <summary>Short ways to write an Open-PSA model and to read its results.</summary>
internal static class Psa
{
    public const string Time = "<system-mission-time/>";

    /// <summary>The text with each [x] as a float, and each {x} as a reference to an event.</summary>
    public static string Xml(string text) => text
        .Replace("[", "<float value=\"", StringComparison.Ordinal).Replace("]", "\"/>", StringComparison.Ordinal)
        .Replace("{", "<event name=\"", StringComparison.Ordinal).Replace("}", "\"/>", StringComparison.Ordinal);

    public static string Model(params string[] parts) => Xml($"<opsa-mef>{string.Concat(parts)}</opsa-mef>");

    /// <summary>A fault tree of one gate, top.</summary>
    public static string Top(string formula) => $"""<define-fault-tree name="tree"><define-gate name="top">{formula}</define-gate></define-fault-tree>""";

    public static string Data(params string[] definitions) => $"<model-data>{string.Concat(definitions)}</model-data>";

    public static string Event(string name, string value) => $"""<define-basic-event name="{name}">{value}</define-basic-event>""";

    public static string Parameter(string name, string value, string? unit = null) =>
        $"""<define-parameter name="{name}"{(unit is null ? "" : $" unit=\"{unit}\"")}>{value}</define-parameter>""";

    public static string Of(string parameter) => $"""<parameter name="{parameter}"/>""";

    public static Run Analyze(string model, string options = "") => Run.Ifr($"analyze - --format json --levels 2 {options}", model);

    public static Dictionary<string, double> Nominals(this Run run) =>
        run.Json.GetProperty("results").EnumerateArray().ToDictionary(TopOf, result => result.GetProperty("nominal").GetDouble());

    public static void Gives(this Run run, params (string Top, double Value)[] expected)
    {
        var found = run.Nominals();
        Assert.Equal(expected.Select(each => each.Top), found.Keys);
        Assert.All(expected, each => Assert.Equal(each.Value, found[each.Top], 1e-12 * each.Value));
    }

    private static string TopOf(JsonElement result) => result.GetProperty("top").GetString() ?? "";
}
