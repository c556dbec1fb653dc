using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace IfrFunctional.Formats.Tables;

/// <summary>
/// Writes into an xlsx file, as plain text, what the workbook reader would drop: that digits are raised, as in 10⁵,
/// and that a formula has no stored value.
/// </summary>
internal static class WorkbookRepair
{
    /// <summary>Stands in a cell whose formula has no stored value.</summary>
    public const string NoValue = "\uE000formula";

    private const string Plain = "0123456789+-−",
        Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻";

    private static readonly string[] KnownErrors = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];

    public static byte[] Of(ZipArchive archive)
    {
        var parts = archive.Entries.Select(entry => (Name: entry.FullName, Content: Bytes(entry))).ToArray();

        // A program that cannot calculate stores 0 for each formula, and asks for a calculation on opening.
        var isUncalculated = parts.Any(part => part.Content.AsSpan().IndexOf("fullCalcOnLoad=\"1\""u8) >= 0);
        using var mended = new MemoryStream();
        using (var copy = new ZipArchive(mended, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, content) in parts)
            {
                using var stream = copy.CreateEntry(name, CompressionLevel.NoCompression).Open();
                if (name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) && MayNeedMending(content))
                    Mend(content, stream, isUncalculated);
                else
                    stream.Write(content);
            }
        }

        return mended.ToArray();
    }

    // The sizes in the archive's index have been checked, so no more than those is read.
    private static byte[] Bytes(ZipArchiveEntry entry)
    {
        using var stream = entry.Open();
        var content = new byte[entry.Length];
        stream.ReadExactly(content);
        return content;
    }

    private static bool MayNeedMending(ReadOnlySpan<byte> xml) =>
        xml.IndexOf("superscript"u8) >= 0 || xml.IndexOf("f>"u8) >= 0 || xml.IndexOf("t=\"e\""u8) >= 0;

    // Only one row, or one shared text, is in memory at a time.
    private static void Mend(byte[] xml, Stream target, bool isUncalculated)
    {
        using var reader = XmlReader.Create(new MemoryStream(xml), new() { DtdProcessing = DtdProcessing.Prohibit });
        using var writer = XmlWriter.Create(target);
        reader.MoveToContent();
        while (!reader.EOF)
        {
            if (reader is { NodeType: XmlNodeType.Element, LocalName: "row" or "si" })
            {
                Mended((XElement)XNode.ReadFrom(reader), isUncalculated).WriteTo(writer);
                continue;
            }

            if (reader.NodeType == XmlNodeType.Element)
            {
                writer.WriteStartElement(reader.Prefix, reader.LocalName, reader.NamespaceURI);
                writer.WriteAttributes(reader, defattr: false);
            }

            if (reader.NodeType == XmlNodeType.EndElement || reader.IsEmptyElement)
                writer.WriteEndElement();
            else if (reader.NodeType == XmlNodeType.Text)
                writer.WriteString(reader.Value);
            reader.Read();
        }
    }

    private static XElement Mended(XElement element, bool isUncalculated)
    {
        var space = element.Name.Namespace;
        foreach (var run in element.Descendants(space + "r").ToArray())
        {
            var alignment = run.Element(space + "rPr")?.Element(space + "vertAlign")?.Attribute("val")?.Value;
            if (alignment == "superscript" && run.Element(space + "t") is { } text)
                text.Value = string.Concat(text.Value.Select(Raise));
        }

        foreach (var cell in element.Elements(space + "c"))
        {
            var type = cell.Attribute("t")?.Value;
            var stored = cell.Element(space + "v")?.Value;
            var isMissing = stored is null || (stored == "" && type != "str") || (stored == "0" && isUncalculated);
            if (cell.Element(space + "f") is not null && type != "inlineStr" && isMissing)
                Store(cell, NoValue);
            else if (type == "e" && !KnownErrors.Contains(stored))
                Store(cell, stored ?? "#ERROR!");
        }

        return element;
    }

    private static char Raise(char letter) =>
        Plain.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var at ? Raised[at] : letter;

    private static void Store(XElement cell, string text)
    {
        cell.SetAttributeValue("t", "str");
        cell.ReplaceNodes(new XElement(cell.Name.Namespace + "v", text));
    }
}
