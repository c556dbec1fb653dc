using System.Numerics;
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
        var (inner, outer) = (typed.Inner, typed.Outer);
        foreach (var (from, to, kind) in at.Runs)
        {
            var corners = kind == LevelKind.Alpha ? inner : outer;
            if (kind == LevelKind.Nominal)
                corners = Corners.Through(Paired.Midpoint(inner.B, inner.C));
            Interpolate(at, from, to, corners.A.Value, corners.B.Value, corners.C.Value, corners.D.Value, values);
            Interpolate(at, from, to, corners.A.Complement, corners.B.Complement, corners.C.Complement, corners.D.Complement, complements);
        }
    }

    // Starts from the nearer corner: from the farther one, a small shoulder under a wide foot loses its digits.
    private static void Interpolate(Positions at, int from, int to, double a, double b, double c, double d, Span<double> ends)
    {
        var (feet, shoulders) = (Lanes.Alternating(a, d).Values, Lanes.Alternating(b, c).Values);
        var lane = from;
        for (; lane + Lanes.Count <= to; lane += Lanes.Count)
        {
            var fromFoot = new Vector<long>(at.FromFoot, lane);
            var (near, far) = (Vector.ConditionalSelect(fromFoot, feet, shoulders), Vector.ConditionalSelect(fromFoot, shoulders, feet));
            CutFormulas.Along<Lanes>(new(near), new(far), new(new(at.Shares, lane))).Values.CopyTo(ends[lane..]);
        }

        for (; lane < to; lane++)
        {
            var (foot, shoulder) = lane % 2 == 0 ? (a, b) : (d, c);
            ends[lane] = at.FromFoot[lane] != 0
                ? CutFormulas.Along(foot, shoulder, at.Shares[lane])
                : CutFormulas.Along(shoulder, foot, at.Shares[lane]);
        }
    }

    private Positions PositionsFor(Heights heights)
    {
        if (!ReferenceEquals(heights, latest.Heights))
            latest = (heights, positions.TryGetValue(heights, out var known) ? known : positions[heights] = Positions.Of(levels, heights));
        return latest.Positions!;
    }

    /// <summary>For each lane, the nearer corner and the share of the way to the other; and the runs of lanes that use one trapezoid.</summary>
    private sealed record Positions(long[] FromFoot, double[] Shares, List<(int From, int To, LevelKind Kind)> Runs)
    {
        public static Positions Of(Level[] levels, Heights heights)
        {
            var at = new Positions(new long[2 * levels.Length], new double[2 * levels.Length], []);
            Func<double, double> power = heights.Power;
            for (int i = 0, start = 0; i < levels.Length; i++)
            {
                var level = levels[i];
                var share = Math.Clamp(
                    level.IsAlpha ? CutFormulas.AlphaShare(level.Value, heights.Mu, power) : CutFormulas.BetaShare(level.Value, heights.Nu, power),
                    0,
                    1);
                at.FromFoot[2 * i] = at.FromFoot[(2 * i) + 1] = level.IsAlpha == (share <= 0.5) ? -1 : 0;
                at.Shares[2 * i] = at.Shares[(2 * i) + 1] = Math.Min(share, 1 - share);
                if (i + 1 < levels.Length && levels[i + 1].Kind == level.Kind)
                    continue;
                at.Runs.Add((2 * start, 2 * (i + 1), level.Kind));
                start = i + 1;
            }

            return at;
        }
    }
}
