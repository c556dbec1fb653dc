namespace IfrFunctional.PropertyTests.Proofs;

/// <summary>Runs code that compares symbols once for each way that its comparisons can come out.</summary>
internal static class Branches
{
    private static readonly AsyncLocal<Path> Current = new();

    /// <summary>The result of each way, with the comparisons that lead there.</summary>
    public static List<(Truth When, T Result)> Of<T>(Func<T> code)
    {
        List<(Truth When, T Result)> found = [];
        for (var open = new Stack<bool[]>([[]]); open.TryPop(out var start);)
        {
            var path = Current.Value = new Path([.. start], []);
            var result = code();
            found.Add((path.Conditions.Aggregate(new Truth("true"), (all, next) => all & next), result));
            for (var fork = start.Length; fork < path.Answers.Count; fork++)
                open.Push([.. path.Answers[..fork], false]);
        }

        return found;
    }

    public static bool Decide(Truth comparison)
    {
        var (answers, conditions) = Current.Value!;
        if (answers.Count == conditions.Count)
            answers.Add(true);
        var answer = answers[conditions.Count];
        conditions.Add(answer ? comparison : !comparison);
        return answer;
    }

    private sealed record Path(List<bool> Answers, List<Truth> Conditions);
}
