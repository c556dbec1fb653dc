namespace IfrFunctional.Formats.Mef.Files;

/// <summary>Where a path really leads, so that an include cannot leave a folder through a link.</summary>
internal static class Folders
{
    // Linux follows as many. More are a cycle.
    private const int MostLinks = 40;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>Whether a file is in a folder or below it, once every link in both paths is followed.</summary>
    public static bool Holds(string folder, string file)
    {
        if (Followed(folder) is not { } outer || Followed(file) is not { } inner)
            return false;

        var between = Path.GetRelativePath(outer, inner);
        return !Path.IsPathRooted(between) && between.Split(Separators)[0] != "..";
    }

    // A link's target may hold further links and "..", so the path is walked one name at a time.
    private static string? Followed(string path)
    {
        var ahead = new Stack<string>();
        var reached = "";
        void Enter(string target)
        {
            var root = Path.GetPathRoot(target) ?? "";
            reached = root.Length > 0 ? root : reached;
            foreach (var name in Enumerable.Reverse(target[root.Length..].Split(Separators)))
                ahead.Push(name);
        }

        Enter(Path.GetFullPath(path));
        for (var links = 0; ahead.TryPop(out var name);)
        {
            var next = Path.GetFullPath(Path.Combine(reached, name));
            if (new FileInfo(next).LinkTarget is not { } target)
                reached = next;
            else if (++links > MostLinks)
                return null;
            else
                Enter(target);
        }

        return reached;
    }
}
