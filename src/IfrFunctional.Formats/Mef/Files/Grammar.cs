namespace IfrFunctional.Formats.Mef.Files;

/// <summary>
/// Checks of an element's form. An unknown attribute is refused, since it might be meant to change the answer.
/// </summary>
internal static class Grammar
{
    public const int Many = int.MaxValue;

    public static void CheckAttributes(Element element, Remarks remarks)
    {
        for (var i = 0; i < element.Attributes.Count; i++)
        {
            if (element.Attributes[i].Name is var attribute && !Allows(element.Tag, attribute))
            {
                remarks.Refuse(
                    element,
                    $"{element} has the attribute '{attribute}', which is not supported; correct or remove it.");
            }
        }
    }

    /// <summary>Whether the element has as many children as it takes; if not, that is told.</summary>
    public static bool HasArguments(Element element, int least, int most, Remarks remarks)
    {
        var count = element.Children.Count;
        if (count >= least && count <= most)
            return true;
        var wanted =
            most == 0 ? "none"
            : least == most ? $"exactly {least}"
            : most == Many ? $"at least {least}"
            : $"{least} or {most}";
        remarks.Refuse(
            element,
            $"{element} holds {count} {(count == 1 ? "element" : "elements")}, and takes {wanted}.");
        return false;
    }

    /// <summary>The name that the element must have; if it has none, that is told.</summary>
    public static string? NameOf(Element element, Remarks remarks) =>
        element["name"] is { Length: > 0 } name
            ? name
            : remarks.Refuse<string>(element, $"<{element.Tag}> has no name; add name=\"…\".");

    private static bool Allows(string tag, string attribute) =>
        attribute switch
        {
            "name" => tag
                is "gate"
                    or "basic-event"
                    or "house-event"
                    or "event"
                    or "parameter"
                    or "sequence"
                    or "branch"
                    or "rule"
                    or "event-tree"
                    or "test-initiating-event"
                    or "test-functional-event"
                || tag.StartsWith("define-", StringComparison.Ordinal)
                || tag.StartsWith("set-", StringComparison.Ordinal),
            "value" => tag is "float" or "int" or "bool" or "constant",
            "role" => tag.StartsWith("define-", StringComparison.Ordinal),
            "min" => tag is "atleast" or "cardinality",
            "max" => tag is "cardinality",
            "type" => tag is "event",
            "unit" => tag is "define-parameter" or "parameter" or "system-mission-time",
            "model" => tag is "define-CCF-group",
            "level" => tag is "factor",
            "event-tree" => tag is "define-initiating-event" or "define-initiating-event-group",
            "functional-event" => tag is "fork",
            "state" => tag is "path" or "test-functional-event",
            "direction" => tag.StartsWith("set-", StringComparison.Ordinal),
            "time-fraction" => tag is "define-phase",
            "href" or "xpointer" or "parse" or "file" => tag is "include",
            _ => false,
        };
}
