using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Mef.Files;

/// <summary>Puts the content of local files in place of each include element. Nothing is ever fetched.</summary>
/// <param name="models">The files that the user has named. What they include stays under their folders.</param>
/// <param name="options">How to read a file, and any further folders.</param>
/// <param name="remarks">Where errors go.</param>
internal sealed class Includes(string[] models, ModelOptions options, Remarks remarks)
{
    private const int MostFiles = 1_000;

    // The depth of includes is also the depth of the recursion below.
    private const int MostLevels = 32;

    private readonly List<string> open = [];
    private int files;
    private long bytes;

    /// <summary>A file's outermost element, with all that it includes.</summary>
    public Element? Parse(string file, byte[] content)
    {
        var root = Xml.Parse(file, content, remarks, out var hasIncludes);
        if (root is null || !hasIncludes)
            return root;

        open.Add(file);
        var pending = new Stack<Element>([root]);
        while (pending.TryPop(out var parent))
        {
            Element[] children = [.. parent.Children];
            parent.Children.Clear();
            foreach (var child in children)
                Place(child, parent, pending);
        }

        open.RemoveAt(open.Count - 1);
        return root;
    }

    private void Place(Element child, Element parent, Stack<Element> pending)
    {
        if (child.Tag == "include")
        {
            parent.Children.AddRange(Content(child));
            return;
        }

        parent.Children.Add(child);
        pending.Push(child);
    }

    private IEnumerable<Element> Content(Element include)
    {
        Grammar.CheckAttributes(include, remarks);
        if (IncludedPath.Of(include, remarks) is not { } path || !MayOpen(include, path))
            return [];

        byte[] content;
        try
        {
            content = Gzip.Unpacked(options.Include!(path), path);
        }
        catch (IfrException refusal) when (!refusal.IsLimit)
        {
            // A file that is there, but is locked or broken, was meant to be read.
            if (include.Children is [{ Tag: "fallback" } fallback] && !Path.Exists(options.Locate(path)))
            {
                remarks.Warn(include, $"'{path}' does not exist, so its fallback is used, as the file asks.");
                return fallback.Children;
            }

            remarks.Refuse(include, $"'{path}' cannot be included: {refusal.Problems[0].Message}");
            return [];
        }

        Spend(include, content.Length);
        return Parse(path, content) is { } root ? Pointer.Select(include, root, remarks) : [];
    }

    private bool MayOpen(Element include, string path)
    {
        if (options.Include is null)
        {
            remarks.Refuse(
                include,
                $"a model given as text cannot include '{path}'; read it with ModelFile.Read, or give that file beside it.");
            return false;
        }

        if (!AllowedFolders().Any(folder => Folders.Holds(folder, options.Locate(path))))
        {
            remarks.Refuse(
                include,
                $"'{path}' leads outside the model's folder, and is not read; if you trust the model, name that file's folder with {Remedy.IncludeFrom}.");
            return false;
        }

        var first = open.FindIndex(file => Path.GetFullPath(file) == Path.GetFullPath(path));
        if (first < 0)
            return true;
        var cycle = string.Join(" → ", open.Skip(first).Append(path));
        remarks.Refuse(include, $"'{path}' includes itself: {cycle}; break the cycle.");
        return false;
    }

    // A model from standard input has no folder.
    private IEnumerable<string> AllowedFolders() =>
        models
            .Where(model => model != InputFile.StandardInput)
            .Select(model => Path.GetDirectoryName(Path.GetFullPath(options.Locate(model)))!)
            .Concat(options.IncludeFrom.Select(options.Locate));

    private void Spend(Element include, int size)
    {
        files++;
        bytes += size;
        if (files > MostFiles || open.Count > MostLevels || bytes > Limits.FileBytes)
        {
            throw Refusal.Limit(
                $"the includes pass the limit of {MostFiles:N0} files, {MostLevels} levels or {Limits.FileBytes >> 20} MB in all; include less.",
                include.Place);
        }
    }
}
