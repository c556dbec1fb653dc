using System.Text.RegularExpressions;

namespace IfrFunctional.Tests.Docs;

/// <summary>
/// A page after its commands have run: the blocks that are out of date, the faults that no rewriting mends, and the figures it drew.
/// </summary>
internal sealed partial record CheckedPage(
    Page Page, IReadOnlyList<(Fence Fence, string[] Lines)> Stale, IReadOnlyList<string> Faults, (string Name, string Svg)[] Figures)
{
    public static CheckedPage Of(Page page)
    {
        using var workspace = new Workspace();
        var (stale, faults) = (new List<(Fence, string[])>(), new List<string>());
        foreach (var fence in page.Fences)
        {
            string[] Fault(string message, string[] kept)
            {
                faults.Add($"{page.Name}:{fence.Start}: {message}");
                return kept;
            }

            var current = fence switch
            {
                { Source: { } source } when !File.Exists(Repository.PathOf(source)) => Fault($"there is no file {source}.", fence.Lines),
                { Marker: "file", Source: { } file } => Excerpts.Run(fence.Lines, Page.LinesOf(File.ReadAllText(Repository.PathOf(file)))),
                { Source: { } program } => Excerpts.Run(fence.Lines, ExampleProgram.Of(program).Output),
                { Language: "csharp" or "cs" or "c#" } => Fault("C# needs a <!-- file: … --> marker, so that it is known to compile.", fence.Lines),
                { Language: "console" } => Replay(fence.Lines, workspace, Fault),
                _ => fence.Lines,
            };
            if (!current.SequenceEqual(fence.Lines))
                stale.Add((fence, current));
        }

        return new(page, stale, faults, workspace.Figures());
    }

    private static string[] Replay(string[] lines, Workspace workspace, Func<string, string[], string[]> fault)
    {
        var replayed = new List<string>();
        for (var i = 0; i < lines.Length;)
        {
            var command = lines[i];
            if (!command.StartsWith("$ ifr", StringComparison.Ordinal))
                return fault($"'{command}' is no '$ ifr' command; put commands that are not run in a sh block.", lines);

            string[] following = [.. lines.Skip(i + 1).TakeWhile(line => !line.StartsWith("$ ", StringComparison.Ordinal))];
            var shown = Page.LinesOf(string.Join('\n', following));
            var (exit, output, error) = Execute(command, workspace);
            var current = shown.Length == 0 ? [] : Excerpts.Abridged(shown, Page.LinesOf(exit == 0 ? output : output + error));

            // A page may show a refusal, but rewriting must never turn an answer into one.
            if (exit != 0 && (shown.Length == 0 || !current.SequenceEqual(shown)))
                current = fault($"'{command}' ended with {exit}:\n{error}", shown);
            replayed.AddRange([command, .. current, .. following.Skip(shown.Length)]);
            i += following.Length + 1;
        }

        return [.. replayed];
    }

    private static Run Execute(string command, Workspace workspace)
    {
        var words = Word().Matches(command).TakeWhile(word => word.Value[0] != '#')
            .Select(word => string.Concat(word.Groups["part"].Captures)).Skip(2).ToArray();
        var (arguments, redirect) = words is [.. var before, ">", var file] ? (before, file) : (words, null);
        foreach (var argument in arguments.Where(argument => !argument.EndsWith(".svg", StringComparison.Ordinal)))
            workspace.Copy(argument);
        var result = workspace.Ifr(arguments);
        if (redirect is null)
            return result;
        File.WriteAllText(workspace.PathOf(redirect), result.Out);
        return result with { Out = "" };
    }

    [GeneratedRegex("""(?:"(?<part>[^"]*)"|'(?<part>[^']*)'|(?<part>[^\s"']+))+""")]
    private static partial Regex Word();
}
