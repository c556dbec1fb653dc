namespace IfrFunctional.Core.Designs;

/// <summary>An open count, or a choice whose values are the places of its options.</summary>
internal sealed class Decision(string name, int first, int last, ImmutableArray<string> options)
{
    public string Name => name;

    public int First => first;

    public int Last => last;

    /// <summary>The names of a choice's options. A count has none.</summary>
    public ImmutableArray<string> Options => options;

    public bool IsChoice => !options.IsEmpty;

    public int Size => last - first + 1;

    public IEnumerable<int> Values => Enumerable.Range(first, Size);
}

/// <summary>
/// Decisions that are taken. Joining two sets copies neither, so many designs can share what they have in common.
/// </summary>
internal sealed class Picks
{
    private readonly (Decision Decision, int Value)? own;
    private readonly (Picks First, Picks Second)? halves;

    private Picks((Decision, int)? own, (Picks, Picks)? halves) => (this.own, this.halves) = (own, halves);

    public static Picks None { get; } = new(null, null);

    public static Picks One(Decision decision, int value) => new((decision, value), null);

    public Picks And(Picks more) => new(null, (this, more));

    /// <summary>Each decision with its value, in the order in which they were joined.</summary>
    public IEnumerable<(Decision Decision, int Value)> Each()
    {
        var pending = new Stack<Picks>([this]);
        while (pending.TryPop(out var picks))
        {
            if (picks.own is { } pick)
                yield return pick;
            if (picks.halves is var (first, second))
            {
                pending.Push(second);
                pending.Push(first);
            }
        }
    }
}
