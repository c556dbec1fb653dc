using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Numbers;

/// <summary>
/// The <see cref="CutFormulas"/> on vector lanes: the cuts at many levels of any typed-in number with the given
/// heights.
/// </summary>
internal sealed class TrapezoidLanes
{
    // For each lane, the share of the way from the nearer corner to the other.
    private readonly double[] shares;
    private readonly List<Run> runs = [];

    public TrapezoidLanes(Level[] levels, Heights heights)
    {
        Heights = heights;
        shares = new double[2 * levels.Length];
        Func<double, double> power = heights.Power;
        for (var i = 0; i < levels.Length; i++)
        {
            var fromFoot = ShareFromFoot(levels[i], heights, power);
            var isNearFoot = fromFoot.Value <= fromFoot.Complement;
            var share = Math.Clamp(isNearFoot ? fromFoot.Value : fromFoot.Complement, 0, 1);
            var lower = Ends.Lane(i, End.Lower);
            var upper = Ends.Lane(i, End.Upper);
            shares[lower] = shares[upper] = share;

            if (runs is [.., var last] && last.Kind == levels[i].Kind && last.IsNearFoot == isNearFoot)
                runs[^1] = last with { To = upper + 1 };
            else
                runs.Add(new Run(lower, upper + 1, levels[i].Kind, isNearFoot));
        }
    }

    public Heights Heights { get; }

    public void Fill(Trapezoidal number, Span<double> values, Span<double> complements)
    {
        foreach (var (from, to, kind, isNearFoot) in runs)
        {
            var (inner, outer) = (number.Inner, number.Outer);
            if (kind == LevelKind.Nominal)
                inner = outer = Corners.Through(WithComplement.Midpoint(inner.B, inner.C));

            // Starts from the nearer corner: from the farther one, a small shoulder under a wide foot loses its digits.
            var (lower, upper) = CutFormulas.Ways(kind == LevelKind.Alpha, inner.All, outer.All, isNearFoot);
            var along = shares.AsSpan(from..to);
            Interpolate(
                Lanes.Alternating(lower.From.Value, upper.From.Value),
                Lanes.Alternating(lower.To.Value, upper.To.Value),
                along,
                values[from..to]);
            Interpolate(
                Lanes.Alternating(lower.From.Complement, upper.From.Complement),
                Lanes.Alternating(lower.To.Complement, upper.To.Complement),
                along,
                complements[from..to]);
        }
    }

    private static WithComplement ShareFromFoot(Level level, Heights heights, Func<double, double> power)
    {
        var (fromFoot, fromShoulder) = CutFormulas.ShareFromFoot(
            level.IsAlpha,
            level.Value,
            heights.Mu,
            heights.Nu,
            power);
        if (level.GapToOne is not { } gap || (level.IsAlpha && heights.Mu != 1))
            return new(fromFoot, fromShoulder);

        // 1 − level^δ, from a gap that the level itself is too coarse to hold.
        var shortfall = Precise.OneMinusExp(-heights.Delta * Precise.LogOnePlus(-gap));
        return level.IsAlpha ? new(fromFoot, shortfall) : new(shortfall / (1 - power(heights.Nu)), fromShoulder);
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
            ends[lane] = last[0];
            ends[lane + 1] = last[1];
        }
    }

    /// <summary>Lanes that use one trapezoid and start from one kind of corner.</summary>
    private readonly record struct Run(int From, int To, LevelKind Kind, bool IsNearFoot);
}
