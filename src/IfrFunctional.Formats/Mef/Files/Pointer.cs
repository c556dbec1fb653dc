using System.Text.RegularExpressions;

namespace IfrFunctional.Formats.Mef.Files;

/// <summary>
/// The part of an included file that an <c>xpointer</c> chooses: a path of tags, each perhaps with a name.
/// </summary>
internal static partial class Pointer
{
    public static IEnumerable<Element> Select(Element include, Element root, Remarks remarks)
    {
        if (include["xpointer"] is not { } pointer)
            return Unwrapped(root);
        var match = PathOfTags().Match(pointer);
        if (!match.Success)
        {
            remarks.Refuse(
                include,
                $"the xpointer '{pointer}' is not supported; write a path of tags, as in xpointer(/opsa-mef/*).");
            return [];
        }

        Element[] chosen = [];
        Element[] candidates = [root];
        foreach (var (tag, name) in match.Groups["tag"].Captures.Zip(match.Groups["name"].Captures))
        {
            chosen = [.. candidates.Where(element => Fits(element, tag.Value, name.Value))];
            candidates = [.. chosen.SelectMany(element => element.Children)];
        }

        if (chosen.Length == 0)
            remarks.Refuse(include, $"the xpointer '{pointer}' finds nothing in '{root.File}'; correct it.");
        return chosen.SelectMany(Unwrapped);
    }

    private static List<Element> Unwrapped(Element element) =>
        element.Tag == Xml.ModelTag ? element.Children : [element];

    private static bool Fits(Element element, string tag, string name) =>
        (tag == "*" || Xml.StandardTag(tag) == element.Tag) && (name.Length == 0 || name == element["name"]);

    [GeneratedRegex("""^xpointer\((/(?<tag>[\w-]+|\*)(\[@name=['"](?<name>[^'"]+)['"]\]|(?<name>)))+\)$""")]
    private static partial Regex PathOfTags();
}
