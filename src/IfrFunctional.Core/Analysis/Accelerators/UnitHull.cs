using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Search;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis.Accelerators;

/// <summary>
/// One side of a polygon around all pairs of reliability and loss that a unit can reach.
/// Each edge is a tangent that a search proves.
/// </summary>
internal sealed class UnitHull(
    Behaviour unit,
    double from,
    double? to,
    End end,
    SolveOptions options,
    Allowance allowance)
{
    public const int MostLines = 16;

    // A search is right to a share of its value, which is added to each tangent.
    private const double Margin = 3e-7;

    private int Direction => end.Direction();

    /// <summary>Null where the loss has no finite bound.</summary>
    public Hull? Over(Cut[] box)
    {
        var search = new RangeSearch(options, allowance);
        var workOfLine = (long)(allowance.Share * RangeSearch.Budget);
        var ofChain = unit is ChainBehaviour { Chain: var chain }
            ? PayoffSearch.Of(chain, box, from, to - from, workOfLine, options.Cancellation)
            : null;

        (WithComplement Bound, WithComplement[] Point) Chance(End wanted)
        {
            if (ofChain is not null)
                return ofChain.BoundOnChance(wanted, workOfLine);

            var found = ExtensionPrinciple.EndOfRange(new UnitChance(unit, from), box, wanted, search);
            return (found.Bound, found.Point);
        }

        (double Height, WithComplement[] Point) Tangent(Tilted line)
        {
            if (ofChain?.Highest(line.Payoff, workOfLine) is var (bound, point))
                return (bound, point);

            var found = ExtensionPrinciple.EndOfRange(line, box, End.Upper, search);
            return (Padded(found), found.Point);
        }

        var (least, greatest) = (Chance(End.Lower), Chance(End.Upper));
        var (top, highest) = Tangent(new(this, 0, default));
        if (!double.IsFinite(top))
            return null;

        var hull = Hull.Over([
            new(least.Bound.Value, least.Bound.Complement, top),
            new(greatest.Bound.Value, greatest.Bound.Complement, top),
        ]);
        List<Vertex> reached = [VertexAt(least.Point), VertexAt(greatest.Point), VertexAt(highest)];
        HashSet<(Vertex, Vertex)> tried = [];
        for (var lines = 1; lines < MostLines && WidestGap(hull, reached, tried) is var (left, right); lines++)
        {
            // The tangent that is parallel to the chord under the widest gap.
            var slope = (right.Height - left.Height) / Tilted.Distance(left, right);
            var (height, point) = Tangent(new(this, slope, left));
            if (!double.IsFinite(height))
                break;

            hull = hull.Under(vertex => height + (slope * Tilted.Distance(left, vertex)));
            reached.Add(VertexAt(point));
            tried.Add((left, right));
        }

        // Where the reliability is low, only a line through the origin keeps the ratio's digits.
        if (ofChain?.BoundOnRatio(end, workOfLine) is { } ratio && double.IsFinite(ratio))
            hull = hull.Under(vertex => Direction * ratio * vertex.Works);

        return hull.Under(vertex =>
            end == End.Lower ? 0
            : to is null ? top
            : vertex.Works);
    }

    private static double Padded(RangeEnd found) =>
        found.Bound.Value + (found.Provenance == Provenance.Direct ? 0 : Margin * Math.Abs(found.Bound.Value));

    /// <summary>
    /// The untried chord between points that were reached above which the polygon rises furthest, as a share of its height.
    /// </summary>
    private static (Vertex Left, Vertex Right)? WidestGap(Hull hull, List<Vertex> reached, HashSet<(Vertex, Vertex)> tried)
    {
        var inner = Hull.Over(reached.ToArray()).Vertices;
        (double Gap, (Vertex, Vertex)? Chord) widest = (4 * Margin, null);
        foreach (var (left, right) in inner.Zip(inner.Skip(1)).Except(tried))
        {
            foreach (var vertex in hull.Vertices)
            {
                var share = Tilted.Distance(left, vertex) / Tilted.Distance(left, right);
                var gap =
                    (vertex.Height - left.Toward(right, share).Height)
                    / Math.Max(Math.Abs(left.Height), Math.Abs(right.Height));

                // Rounding can put the polygon's own ends just beyond the chord's.
                if (share is >= -Margin and <= 1 + Margin && gap > widest.Gap)
                    widest = (gap, (left, right));
            }
        }

        return widest.Chord;
    }

    private Vertex VertexAt(WithComplement[] point)
    {
        var (chances, height) = At<Real>(Array.ConvertAll(point, input => input.As<Real>()));
        return new((double)chances.Works, (double)chances.Fails, (double)height);
    }

    private (Chances<T> Chances, T Height) At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var chances = unit.ChancesAt(from, inputs);
        var life = unit.Life!;
        var risk = to is { } later ? life.RiskWithin(from, later - from, inputs) : life.HazardAt(from, inputs);
        var loss = chances.Works * risk;
        return (chances, end == End.Upper ? loss : -loss);
    }

    /// <summary>The height above a line of some slope, which is 0 at the reliability of an origin.</summary>
    private sealed record Tilted(UnitHull Owner, double Slope, Vertex Origin) : IMeasure
    {
        /// <summary>The same height, as a chain takes it.</summary>
        public Payoff Payoff =>
            Origin.Fails < Origin.Works
                ? new(Constant: -Slope * Origin.Fails, OfFails: Slope, OfLoss: Owner.Direction)
                : new(Constant: Slope * Origin.Works, OfWorks: -Slope, OfLoss: Owner.Direction);

        /// <summary>How much more reliable one vertex is than another, taken on the side that has the digits.</summary>
        public static double Distance(Vertex origin, Vertex vertex) =>
            origin.Fails < origin.Works ? origin.Fails - vertex.Fails : vertex.Works - origin.Works;

        public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
            where T : IReal<T>
        {
            var (chances, height) = Owner.At(inputs);
            var distance = Origin.Fails < Origin.Works ? Origin.Fails - chances.Fails : chances.Works - Origin.Works;
            return Complements.Of(Slope == 0 ? height : height - (Slope * distance));
        }

        public Effect EffectOf(int input) => Effect.Unknown;
    }
}
