using IfrFunctional.Formats.Mef;

namespace IfrFunctional.Formats;

/// <summary>
/// Reads fault trees in the Open-PSA Model Exchange Format. Whatever would change an answer and is not supported is refused,
/// in an <see cref="IfrException"/> that gives every problem with its file and line. No DTD or outside entity is read.
/// </summary>
internal static class OpenPsa
{
    private const double HoursInAYear = 8760;

    /// <summary>Reads the contents of files that together are one model. The names are for messages.</summary>
    public static Model Parse(IEnumerable<(string Name, byte[] Content)> files, ModelOptions? options = null)
    {
        var remarks = new Remarks();
        var includes = new Includes(options?.Include, remarks);
        var roots = files.Select(file => includes.Parse(file.Name, file.Content)).OfType<Element>().ToArray();
        foreach (var root in roots.Where(root => root.Tag != Xml.ModelTag))
            remarks.Refuse(root, $"the outermost element is <{root.Tag}>; an Open-PSA model stands in <opsa-mef>.");

        // After a file that could not be read, every name that it defines would be reported as unknown.
        remarks.ThrowIfAny();
        if (roots.Length == 0)
            throw new IfrException(new Problem("no file was given; name at least one."));

        var symbols = Symbols.Collect(roots, remarks);
        var tree = new TreeBuilder(symbols, remarks);
        var parts = tree.Build();
        if (!symbols.Definitions.Any(definition => definition.Kind == Kind.Gate))
            remarks.Refuse(roots[0], "the model defines no gate; give the file with the <define-fault-tree> too.");
        remarks.ThrowIfAny();

        var tops = symbols.Definitions.Where(definition => definition.Kind == Kind.Gate && !tree.IsUsed(definition));
        return new(Title(roots), [.. tops.Select(gate => new Top(gate.Name, parts[gate.Name]))])
        {
            TimeUnit = "h",
            Times = [HoursInAYear],
            IsFaultTree = true,
            Parts = parts,
            Warnings = remarks.Warnings,
        };
    }

    private static string Title(Element[] roots) =>
        roots.Select(root => root["name"]).FirstOrDefault(name => !string.IsNullOrWhiteSpace(name))
        ?? (roots.SelectMany(root => root.Children).Where(child => child.Tag == "define-fault-tree").ToArray() is [var only] ? only["name"] : null)
        ?? Path.GetFileNameWithoutExtension(roots[0].File);
}
