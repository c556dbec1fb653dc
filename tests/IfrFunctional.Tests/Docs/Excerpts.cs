namespace IfrFunctional.Tests.Docs;

/// <summary>Brings quoted lines up to date. Lines that are current come back unchanged, so one function both checks and rewrites.</summary>
internal static class Excerpts
{
    private const string Gap = "…";

    /// <summary>The run of the source that is most like the quoted lines, or all of it for an empty quotation.</summary>
    public static string[] Run(string[] quoted, string[] source) =>
        quoted.Length == 0 ? source : [.. source.Skip(Likest(quoted, source, 0)).Take(quoted.Length)];

    /// <summary>A whole output, with a gap wherever the quotation has a line <c>…</c>.</summary>
    public static string[] Abridged(string[] quoted, string[] source)
    {
        var runs = new List<string[]>();
        for (var start = 0; start <= quoted.Length; start += runs[^1].Length + 1)
            runs.Add([.. quoted.Skip(start).TakeWhile(line => line.Trim() != Gap)]);
        if (runs.Count == 1 || quoted.SequenceEqual(source))
            return source;

        var (lines, from) = (new List<string>(), 0);
        foreach (var (i, run) in runs.Index())
        {
            var start = i == 0 ? 0 : i == runs.Count - 1 ? Math.Max(from, source.Length - run.Length) : Likest(run, source, from);
            lines.AddRange(source.Skip(start).Take(run.Length));
            if (i < runs.Count - 1)
                lines.Add(quoted.Where(line => line.Trim() == Gap).ElementAt(i));
            from = start + run.Length;
        }

        return [.. lines];
    }

    private static int Likest(string[] quoted, string[] source, int from) =>
        Enumerable.Range(from, Math.Max(1, source.Length - quoted.Length - from + 1)).MaxBy(start => quoted.Select((line, i) =>
            source.ElementAtOrDefault(start + i) is { } other
                ? line == other ? 1
                : line.AsSpan().CommonPrefixLength(other) / (line.Length + 1.0) : 0).Sum());
}
