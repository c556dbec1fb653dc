using IfrFunctional.Formats.Mef;

namespace IfrFunctional.Formats;

/// <summary>
/// Reads fault trees in the Open-PSA Model Exchange Format. Whatever would change an answer and is not supported is refused,
/// in an <see cref="IfrException"/> that gives every problem with its file and line. No DTD or outside entity is read.
/// </summary>
public static class OpenPsa
{
    private const double HoursInAYear = 8760;

    /// <summary>Reads files that together are one model. Its tops are the gates that no other gate uses.</summary>
    public static Model Read(params IEnumerable<string> paths)
    {
        ArgumentNullException.ThrowIfNull(paths);
        var findings = new Findings();
        var files = paths.Select(path => (path, Load(path, findings))).ToArray();
        findings.ThrowIfAny();
        return Parse(files);
    }

    /// <summary>Reads the contents of files that together are one model. The names are for messages.</summary>
    public static Model Parse(IEnumerable<(string Name, byte[] Content)> files)
    {
        ArgumentNullException.ThrowIfNull(files);
        var findings = new Findings();
        var roots = files.Select(file => Xml.Parse(file.Name, file.Content, findings)).OfType<Element>().ToArray();

        // After a file that could not be read, every name that it defines would be reported as unknown.
        findings.ThrowIfAny();
        if (roots.Length == 0)
            throw new IfrException(new Problem("no Open-PSA file was given; name at least one."));

        var names = Names.Collect(roots, findings);
        var tree = new TreeBuilder(names, findings);
        var parts = tree.Build();
        if (!names.Definitions.Any(definition => definition.Kind == Kind.Gate))
            findings.Refuse(roots[0], "the model defines no gate; give the file with the <define-fault-tree> too.");
        findings.ThrowIfAny();

        var tops = names.Definitions.Where(definition => definition.Kind == Kind.Gate && !tree.IsUsed(definition));
        return new(Title(roots), [.. tops.Select(gate => new Top(gate.Name, parts[gate.Name]))])
        {
            TimeUnit = "h",
            Times = [HoursInAYear],
            IsFaultTree = true,
            Parts = parts,
            Warnings = findings.Warnings,
        };
    }

    private static string Title(Element[] roots) =>
        roots.Select(root => root["name"]).FirstOrDefault(name => !string.IsNullOrWhiteSpace(name))
        ?? (roots.SelectMany(root => root.Children).Where(child => child.Tag == "define-fault-tree").ToArray() is [var only] ? only["name"] : null)
        ?? Path.GetFileNameWithoutExtension(roots[0].File);

    private static byte[] Load(string path, Findings findings)
    {
        try
        {
            // In pieces, since a pipe has no length and may have no end. The XML reader refuses what is over the limit.
            using var file = File.OpenRead(path);
            using var content = new MemoryStream();
            var piece = new byte[1 << 16];
            while (content.Length <= Xml.MostBytes && file.Read(piece) is > 0 and var count)
                content.Write(piece, 0, count);
            return content.ToArray();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException and not ArgumentNullException)
        {
            var why = Directory.Exists(path) ? "this is a folder; name the files in it."
                : File.Exists(path) ? $"the file cannot be read: {error.Message}"
                : "there is no such file; check the path.";
            findings.Refuse(new Problem(why) { Place = path });
            return [];
        }
    }
}
