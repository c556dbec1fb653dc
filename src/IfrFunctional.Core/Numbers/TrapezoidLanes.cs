using IfrFunctional.Core.Engine.Numerics;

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
        shares = new double[Lanes.Padded(2 * levels.Length)];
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
        var (membership, nonMembership) = (number.Inner.All, number.Outer.All);
        foreach (var (from, to, kind, isNearFoot) in runs)
        {
            if (kind == LevelKind.Nominal)
            {
                var middle = WithComplement.Midpoint(number.Inner.B, number.Inner.C);
                values[from..to].Fill(middle.Value);
                complements[from..to].Fill(middle.Complement);
                continue;
            }

            // Starts from the nearer corner: from the farther one, a small shoulder under a wide foot loses its digits.
            var (lower, upper) = CutFormulas.Ways(kind == LevelKind.Alpha, membership, nonMembership, isNearFoot);
            var ofValues = new Way<Lanes>(
                Lanes.Alternating(lower.From.Value, upper.From.Value),
                Lanes.Alternating(lower.To.Value, upper.To.Value));
            var ofComplements = new Way<Lanes>(
                Lanes.Alternating(lower.From.Complement, upper.From.Complement),
                Lanes.Alternating(lower.To.Complement, upper.To.Complement));

            // Whole vectors are quickest. The first may begin with lanes of the run before, and those are kept.
            var first = from / Lanes.Count;
            var end = Lanes.Padded(to) / Lanes.Count;
            var along = Lanes.Over(shares)[first..end];
            var valueLanes = Lanes.Over(values).Slice(first, along.Length);
            var complementLanes = Lanes.Over(complements).Slice(first, along.Length);
            var (keptValues, keptComplements) = (valueLanes[0], complementLanes[0]);
            for (var i = 0; i < along.Length; i++)
            {
                valueLanes[i] = CutFormulas.Along(ofValues.From, ofValues.To, along[i]);
                complementLanes[i] = CutFormulas.Along(ofComplements.From, ofComplements.To, along[i]);
            }

            valueLanes[0] = Lanes.Spliced(keptValues, valueLanes[0], from % Lanes.Count);
            complementLanes[0] = Lanes.Spliced(keptComplements, complementLanes[0], from % Lanes.Count);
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

    /// <summary>Lanes that use one trapezoid and start from one kind of corner.</summary>
    private readonly record struct Run(int From, int To, LevelKind Kind, bool IsNearFoot);
}
