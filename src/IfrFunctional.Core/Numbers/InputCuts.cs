using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Numbers;

/// <summary>
/// The cuts of numbers at one list of levels, for the length of one evaluation. Computed numbers are worked out
/// in order and kept only until their last reader is done, so a long chain needs neither stack nor memory.
/// </summary>
internal sealed class InputCuts(Level[] levels)
{
    /// <summary>The most cuts in one pass, which bounds its memory however many are asked for.</summary>
    public const int Batch = 128;

    private readonly Dictionary<Computed, CutTable> tables = [];
    private readonly Dictionary<Heights, Positions> positions = [];
    private (Heights? Heights, Positions? Positions) latest;

    public Level[] Levels => levels;

    public int Count => levels.Length;

    /// <summary>The cuts of an input of the rule that is running, or of any typed-in number.</summary>
    public CutTable this[Number number]
    {
        get
        {
            if (number is Computed computed)
                return tables[computed];
            var table = new CutTable(Count);
            Fill(number, table.Values, table.Complements);
            return table;
        }
    }

    /// <summary>The cuts of a number at levels that its heights reach.</summary>
    public static CutTable Evaluate(Number number, Level[] levels) =>
        levels.Length <= Batch ? Prepare([number], levels)[number] : CutTable.Join(levels.Chunk(Batch).Select(batch => Evaluate(number, batch)));

    /// <summary>Works out every computed number among the given ones.</summary>
    public static InputCuts Prepare(ImmutableArray<Number> numbers, Level[] levels)
    {
        var cuts = new InputCuts(levels);
        var order = Walk.PostOrder(numbers.OfType<Computed>(), number => number.ComputedInputs);
        var readers = order.SelectMany(number => number.ComputedInputs).Concat(numbers.OfType<Computed>()).CountBy(input => input).ToDictionary();
        foreach (var number in order)
        {
            cuts.tables[number] = cuts.NoBetterThan(number.ComputedInputs, number.Rule(cuts));
            foreach (var input in number.ComputedInputs.Where(input => --readers[input] == 0))
                cuts.tables.Remove(input);
        }

        return cuts;
    }

    /// <summary>Marks a new table as searched, or as an enclosure, wherever one of its inputs is.</summary>
    public CutTable NoBetterThan(IEnumerable<Computed> inputs, CutTable table)
    {
        foreach (var found in inputs.Select(input => tables[input].Provenances))
        {
            for (var i = 0; i < found.Length; i++)
                table.Provenances[i] = table.Provenances[i].With(found[i]);
        }

        return table;
    }

    /// <summary>Writes a number's cuts straight into the caller's lanes, which are as long as a <see cref="CutTable"/>'s.</summary>
    public void Fill(Number number, Span<double> values, Span<double> complements)
    {
        if (number is not Trapezoidal typed)
        {
            this[number].Values.CopyTo(values);
            this[number].Complements.CopyTo(complements);
            return;
        }

        var at = PositionsFor(typed.Heights);
        foreach (var (from, to, kind, fromFoot) in at.Runs)
        {
            var (a, b, c, d) = kind switch
            {
                LevelKind.Alpha => typed.Inner,
                LevelKind.Beta => typed.Outer,
                _ => Corners.Through(Paired.Midpoint(typed.Inner.B, typed.Inner.C)),
            };

            // Starts from the nearer corner: from the farther one, a small shoulder under a wide foot loses its digits.
            if (!fromFoot)
                (a, b, c, d) = (b, a, d, c);
            var shares = at.Shares.AsSpan(from..to);
            Interpolate(Lanes.Alternating(a.Value, d.Value), Lanes.Alternating(b.Value, c.Value), shares, values[from..to]);
            Interpolate(Lanes.Alternating(a.Complement, d.Complement), Lanes.Alternating(b.Complement, c.Complement), shares, complements[from..to]);
        }
    }

    private static void Interpolate(Lanes near, Lanes far, Span<double> shares, Span<double> ends)
    {
        var vectors = Lanes.Over(shares);
        var results = Lanes.Over(ends)[..vectors.Length];
        for (var i = 0; i < vectors.Length; i++)
            results[i] = CutFormulas.Along(near, far, vectors[i]);
        for (var lane = vectors.Length * Lanes.Count; lane < shares.Length; lane += 2)
        {
            var last = CutFormulas.Along(near, far, new(new(shares[lane]))).Values;
            (ends[lane], ends[lane + 1]) = (last[0], last[1]);
        }
    }

    private Positions PositionsFor(Heights heights)
    {
        if (!ReferenceEquals(heights, latest.Heights))
            latest = (heights, positions.TryGetValue(heights, out var known) ? known : positions[heights] = Positions.Of(levels, heights));
        return latest.Positions!;
    }

    /// <summary>Lanes that use one trapezoid and start from one kind of corner.</summary>
    private readonly record struct Run(int From, int To, LevelKind Kind, bool FromFoot);

    /// <summary>For each lane, the share of the way from the nearer corner to the other.</summary>
    private sealed record Positions(double[] Shares, List<Run> Runs)
    {
        public static Positions Of(Level[] levels, Heights heights)
        {
            var at = new Positions(new double[2 * levels.Length], []);
            Func<double, double> power = heights.Power;
            for (var i = 0; i < levels.Length; i++)
            {
                var level = levels[i];
                var share = Math.Clamp(
                    level.IsAlpha ? CutFormulas.AlphaShare(level.Value, heights.Mu, power) : CutFormulas.BetaShare(level.Value, heights.Nu, power),
                    0,
                    1);
                at.Shares[2 * i] = at.Shares[(2 * i) + 1] = Math.Min(share, 1 - share);
                var run = new Run(2 * i, 2 * (i + 1), level.Kind, level.IsAlpha == (share <= 0.5));
                if (at.Runs is [.., var last] && (last.Kind, last.FromFoot) == (run.Kind, run.FromFoot))
                    at.Runs[^1] = last with { To = run.To };
                else
                    at.Runs.Add(run);
            }

            return at;
        }
    }
}
