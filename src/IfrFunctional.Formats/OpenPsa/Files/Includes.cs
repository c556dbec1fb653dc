namespace IfrFunctional.Formats.Mef;

/// <summary>Puts the content of local files in place of each include element. Nothing is ever fetched.</summary>
/// <param name="read">Reads a file by its path; null where the model did not come from a file.</param>
/// <param name="remarks">Where errors go.</param>
internal sealed class Includes(Func<string, byte[]>? read, Remarks remarks)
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
            content = Gzip.Unpacked(read!(path), path);
        }
        catch (IfrException refusal) when (!refusal.IsLimit)
        {
            if (include.Children is [{ Tag: "fallback" } fallback])
            {
                remarks.Warn(include, $"'{path}' cannot be read, so its fallback is used.");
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
        if (read is null)
        {
            remarks.Refuse(
                include,
                $"a model given as text cannot include '{path}'; read it with ModelFile.Read, or give that file beside it.");
            return false;
        }

        var first = open.FindIndex(file => Path.GetFullPath(file) == Path.GetFullPath(path));
        if (first < 0)
            return true;
        var cycle = string.Join(" → ", open.Skip(first).Append(path));
        remarks.Refuse(include, $"'{path}' includes itself: {cycle}; break the cycle.");
        return false;
    }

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
