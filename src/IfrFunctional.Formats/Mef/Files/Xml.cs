using System.Text;
using System.Xml;
using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Mef.Files;

/// <summary>Bytes into elements, without recursion, a DTD or any outside entity.</summary>
internal static class Xml
{
    public const string ModelTag = "opsa-mef";

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Ignore,
        XmlResolver = null,
        IgnoreComments = true,
        IgnoreWhitespace = true,
        IgnoreProcessingInstructions = true,
    };

    /// <summary>The tag of the standard for one of XFTA's dialect, and any other as it is.</summary>
    public static string StandardTag(string tag) =>
        tag switch
        {
            "open-psa" => ModelTag,
            "mission-time" => "system-mission-time",
            _ => tag,
        };

    public static Element? Parse(string file, byte[] content, Remarks remarks, out bool hasIncludes)
    {
        InputFile.CheckSize(content.Length, file);
        hasIncludes = false;

        // .NET knows the code pages, such as ISO-8859-15 and Shift JIS, only when asked.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using var reader = XmlReader.Create(new MemoryStream(content), Settings);
            return ReadTree(reader, file, remarks, ref hasIncludes);
        }
        catch (XmlException error)
        {
            var remedy = error.Message.Contains("entity", StringComparison.Ordinal)
                ? " No DTD is read, so write an entity's text in its place."
                : "";
            remarks.Refuse(
                new($"this is not well-formed XML: {error.Message}{remedy}")
                {
                    Place = FormattableString.Invariant($"{file}:{Math.Max(1, error.LineNumber)}"),
                });
            return null;
        }
    }

    private static Element? ReadTree(XmlReader reader, string file, Remarks remarks, ref bool hasIncludes)
    {
        var open = new Stack<Element>();
        var (root, count) = ((Element?)null, 0);
        reader.Read();
        while (!reader.EOF)
        {
            if (reader.NodeType == XmlNodeType.Element && open.Count > 0 && reader.LocalName is "label" or "attributes")
            {
                if (reader.LocalName == "label")
                    open.Peek().Label = ReadText(reader);
                reader.Skip();
                continue;
            }

            if (reader.NodeType == XmlNodeType.Element)
            {
                var element = ReadTag(reader, file);
                if (open.Count == Limits.XmlNesting)
                {
                    throw Refusal.Limit(
                        $"elements nest deeper than the limit of {Limits.XmlNesting:N0}; give the inner formulas gates of their own.",
                        element.Place);
                }

                if (++count > Limits.Elements)
                {
                    throw Refusal.Limit(
                        $"the file has more elements than the limit of {Limits.Elements:N0}; split the model into several files.",
                        element.Place);
                }

                root ??= element;
                hasIncludes |= element.Tag == "include";
                if (open.TryPeek(out var parent))
                    parent.Children.Add(element);
                if (!reader.IsEmptyElement)
                    open.Push(element);
            }
            else if (reader.NodeType == XmlNodeType.EndElement)
            {
                open.Pop();
            }
            else if (
                reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA
                && root is { Tag: ModelTag }
                && !string.IsNullOrWhiteSpace(reader.Value))
            {
                remarks.Refuse(
                    open.Peek(),
                    $"{open.Peek()} holds plain text; a value stands in an attribute, as in <float value=\"0.1\"/>, and a remark in <label>.");
            }

            reader.Read();
        }

        return root;
    }

    /// <summary>The words in an element, on one line. The reader is left at the element's end.</summary>
    private static string ReadText(XmlReader reader)
    {
        using var inside = reader.ReadSubtree();
        var words = new List<string>();
        while (inside.Read())
        {
            if (inside.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
                words.AddRange(inside.Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        }

        return string.Join(' ', words);
    }

    private static Element ReadTag(XmlReader reader, string file)
    {
        var (tag, line) = (StandardTag(reader.LocalName), ((IXmlLineInfo)reader).LineNumber);
        var attributes = new (string, string)[reader.AttributeCount];
        var count = 0;
        while (reader.MoveToNextAttribute())
        {
            // An attribute in a namespace, such as a schema's location, belongs to another vocabulary.
            if (reader.NamespaceURI.Length == 0)
                attributes[count++] = (reader.LocalName, reader.Value.Trim());
        }

        reader.MoveToElement();
        return new(tag, file, line, count == attributes.Length ? attributes : attributes[..count]);
    }
}
