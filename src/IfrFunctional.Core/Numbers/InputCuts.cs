namespace IfrFunctional.Core.Numbers;

/// <summary>
/// The cuts of numbers at one list of levels, for the length of one evaluation. Computed numbers are worked out
/// in order and kept only until their last reader is done, so a long chain needs neither stack nor memory.
/// </summary>
internal sealed class InputCuts(Level[] levels, Allowance? allowance = null)
{
    /// <summary>The most cuts in one pass, which bounds its memory however many are asked for.</summary>
    public const int Batch = 128;

    private readonly Dictionary<Computed, CutTable> tables = [];
    private readonly Dictionary<Heights, TrapezoidLanes> lanesByHeights = [];
    private TrapezoidLanes? latest;

    public Level[] Levels => levels;

    public int Count => levels.Length;

    /// <summary>How many computed numbers' cuts are held.</summary>
    public int Held => tables.Count;

    public Allowance Allowance { get; } = allowance ?? new();

    /// <summary>The cuts of any number. A computed one that is not yet known is worked out now, and kept.</summary>
    public CutTable this[Number number]
    {
        get
        {
            if (number is Computed computed)
                return tables.TryGetValue(computed, out var known) ? known : tables[computed] = WorkOut(computed);

            var table = new CutTable(Count);
            Fill(number, table.Values, table.Complements);
            return table;
        }
    }

    /// <summary>The cuts of a number at levels that its heights reach.</summary>
    public static CutTable Evaluate(Number number, Level[] levels, Allowance? allowance = null)
    {
        if (levels.Length > Batch)
            return CutTable.Join(levels.Chunk(Batch).Select(batch => Evaluate(number, batch, allowance)));
        return Prepare([number], levels, allowance)[number];
    }

    /// <summary>Works out every computed number among the given ones.</summary>
    public static InputCuts Prepare(ImmutableArray<Number> numbers, Level[] levels, Allowance? allowance = null)
    {
        var cuts = new InputCuts(levels, allowance);
        Computed[] wanted = [.. numbers.OfType<Computed>()];
        var order = Walk.PostOrder(wanted, number => number.ComputedInputs);
        var reads = order.SelectMany(number => number.ComputedInputs).Concat(wanted);
        var readersLeft = reads.CountBy(input => input).ToDictionary();
        foreach (var number in order)
        {
            cuts.tables[number] = cuts.Run(number.ComputedInputs, number.Rule);
            foreach (var input in number.ComputedInputs)
            {
                readersLeft[input]--;
                if (readersLeft[input] == 0)
                    cuts.tables.Remove(input);
            }
        }

        return cuts;
    }

    /// <summary>
    /// Runs a rule, and marks its cuts as searched, or as enclosures, wherever one of its inputs' is.
    /// </summary>
    public CutTable Run(ImmutableArray<Computed> inputs, Func<InputCuts, CutTable> rule)
    {
        var table = rule(this);
        var isEnclosed = false;
        foreach (var input in inputs)
        {
            var found = this[input];
            isEnclosed |= found.HasEnclosure;
            for (var i = 0; i < table.Count; i++)
                table.Provenances[i] = table.Provenances[i].With(found.Provenances[i % Count]);
        }

        if (isEnclosed)
            NoteAttained(table, inputs, rule);
        return table;
    }

    /// <summary>
    /// Writes a number's cuts straight into the caller's lanes, which are as long as a <see cref="CutTable"/>'s.
    /// </summary>
    public void Fill(Number number, Span<double> values, Span<double> complements)
    {
        if (number is Trapezoidal typed)
        {
            LanesFor(typed.Heights).Fill(typed, values, complements);
            return;
        }

        this[number].Values.CopyTo(values);
        this[number].Complements.CopyTo(complements);
    }

    private CutTable WorkOut(Computed number) =>
        number.ComputedInputs.IsEmpty ? number.Rule(this) : Evaluate(number, levels, Allowance);

    // What a rule reaches over the ranges that its inputs attained, it reaches at real points.
    private void NoteAttained(CutTable table, ImmutableArray<Computed> inputs, Func<InputCuts, CutTable> rule)
    {
        var inner = new InputCuts(levels, Allowance);
        var isUnknown = new bool[Count];
        foreach (var input in inputs)
        {
            var found = tables[input];
            for (var i = 0; i < Count; i++)
                isUnknown[i] |= found[i].Attained.IsEmpty;
            inner.tables[input] = CutTable.Of(Count, i => isUnknown[i] ? found[i] : found[i].Attained);
        }

        var reached = rule(inner);
        for (var i = 0; i < table.Count; i++)
            table.SetAttained(i, isUnknown[i % Count] ? Cut.Empty : reached[i].Attained);
    }

    // Most numbers of a model share one object for their heights, which spares the look-up.
    private TrapezoidLanes LanesFor(Heights heights)
    {
        if (ReferenceEquals(heights, latest?.Heights))
            return latest;
        if (!lanesByHeights.TryGetValue(heights, out latest))
            latest = lanesByHeights[heights] = new TrapezoidLanes(levels, heights);
        return latest;
    }
}
