using System.Text.RegularExpressions;

namespace IfrFunctional.Tests.Docs;

/// <summary>A fenced block. Its lines start at the index <paramref name="Start"/> of the page, and its marker says where they come from.</summary>
internal sealed record Fence(int Start, string Indent, string Language, string[] Lines, string? Marker, string? Source);

/// <summary>A Markdown page, split into fenced blocks and prose.</summary>
internal sealed partial record Page(string Name, string[] Lines, IReadOnlyList<Fence> Fences, IReadOnlyList<(int Line, string Text)> Prose)
{
    public static IEnumerable<string> All => Files("docs", "*.md").Concat(File.Exists(Repository.PathOf("README.md")) ? ["README.md"] : []);

    /// <summary>The files under a folder, as paths from the repository's root.</summary>
    public static IEnumerable<string> Files(string folder, string pattern) =>
        (Directory.Exists(Repository.PathOf(folder)) ? Directory.GetFiles(Repository.PathOf(folder), pattern, SearchOption.AllDirectories) : [])
        .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'))
        .Order(StringComparer.Ordinal);

    public static Page Read(string name) => Parse(name, File.ReadAllText(Repository.PathOf(name)));

    public static string[] LinesOf(string text) => text.TrimEnd() is { Length: > 0 } body ? [.. body.Split('\n').Select(line => line.TrimEnd())] : [];

    public static Page Parse(string name, string text)
    {
        var (lines, fences, prose) = (LinesOf(text), new List<Fence>(), new List<(int Line, string Text)>());
        for (var i = 0; i < lines.Length; i++)
        {
            if (Opening().Match(lines[i]) is not { Success: true, Groups: var opening })
            {
                prose.Add((i + 1, lines[i]));
                continue;
            }

            var indent = opening[1].Value;
            string[] body = [.. lines.Skip(i + 1).TakeWhile(line => line.Trim() != opening[2].Value)
                .Select(line => line.StartsWith(indent, StringComparison.Ordinal) ? line[indent.Length..] : line)];
            var marker = MarkerComment().Match(lines[..i].LastOrDefault(line => line.Length > 0) ?? "");
            fences.Add(new(
                i + 1,
                indent,
                opening[3].Value,
                body,
                marker.Success ? marker.Groups[1].Value : null,
                marker.Success ? marker.Groups[2].Value : null));
            i += body.Length + 1;
        }

        return new(name, lines, fences, prose);
    }

    /// <summary>The links and pictures that stay inside the repository, each as a path from its root and an anchor, which may be empty.</summary>
    public IEnumerable<(int Line, string Path, string Anchor)> Links() =>
        from line in Prose
        from link in Link().Matches(InlineCode().Replace(line.Text, ""))
        let target = Uri.UnescapeDataString(link.Groups["target"].Value).Split('#', 2)
        where !target[0].Contains(':', StringComparison.Ordinal)
        let path = target[0].Length == 0 ? Name : Path.Combine(Path.GetDirectoryName(Name)!, target[0])
        select (line.Line, Path.GetRelativePath(Repository.Root, Repository.PathOf(path)).Replace('\\', '/'), target.ElementAtOrDefault(1) ?? "");

    /// <summary>The anchors that GitHub gives the headings.</summary>
    public IEnumerable<string> Anchors() => Prose
        .Where(line => line.Text.StartsWith('#'))
        .GroupBy(line => Punctuation().Replace(line.Text.TrimStart('#').Trim(), "").Replace(' ', '-').ToLowerInvariant())
        .SelectMany(same => same.Select((_, i) => i == 0 ? same.Key : $"{same.Key}-{i}"));

    /// <summary>The page's text with other lines in its blocks.</summary>
    public string With(IEnumerable<(Fence Fence, string[] Lines)> blocks)
    {
        var lines = Lines.ToList();
        foreach (var (fence, current) in blocks.OrderByDescending(block => block.Fence.Start))
        {
            lines.RemoveRange(fence.Start, fence.Lines.Length);
            lines.InsertRange(fence.Start, current.Select(line => (fence.Indent + line).TrimEnd()));
        }

        return string.Join('\n', lines) + '\n';
    }

    [GeneratedRegex(@"^(\s*)(`{3,})\s*([\w#+-]*)[^`]*$")]
    private static partial Regex Opening();

    [GeneratedRegex(@"^\s*<!--\s*(file|output):\s*(.+?)\s*-->$")]
    private static partial Regex MarkerComment();

    [GeneratedRegex("""\]\((?<target>[^)\s]+)[^)]*\)|(?:src|href)="(?<target>[^"]+)"|^\[[^\]^]+\]:\s*(?<target>\S+)""")]
    private static partial Regex Link();

    [GeneratedRegex("`[^`]*`")]
    private static partial Regex InlineCode();

    [GeneratedRegex(@"[^\w\- ]")]
    private static partial Regex Punctuation();
}
