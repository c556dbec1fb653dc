using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Search;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Analysis.Accelerators;

/// <summary>
/// Bounds a coherent system's loss of reliability, over a window or as a rate at an instant, however many inputs it
/// has.
/// A part acts on the rest only through two numbers, its reliability and its loss, and the whole is a straight line in
/// each part's pair.
/// So a convex polygon around the pairs that each part can reach is carried up the diagram, and only its corners need
/// be tried.
/// Nothing is lost in series and parallel blocks.
/// Where a unit occurs in two branches, they may disagree on it, which only widens the bound.
/// </summary>
internal sealed class LossBound(CompiledSystem system, double from, double? to, End end)
{
    private const int MostVertices = 32;
    private const int VerticesWhileHalving = 8;
    private const int FewestVertices = 6;

    // The operations that the tangents of one unit need at least. A combination of corners costs about one.
    private const long WorkOfUnit = 20_000;
    private const long WorkOfNode = 100;

    // Polygons are in plain doubles.
    private const double Vanishing = 1e-250;

    private long tried;

    /// <summary>
    /// A bound on one end of a measure that is a ratio of the loss to a straight line in the reliability; null for
    /// none.
    /// </summary>
    public WithComplement? Over(
        Cut[] box,
        Func<double, double, double> ofReliabilityAndLoss,
        long work,
        SolveOptions options)
    {
        var fuzzy = Enumerable
            .Range(0, system.Components.Length)
            .Count(i => box[system.Inputs.PlacesOf(i)].Any(side => !side.IsPoint));
        var vertices = (int)
            Math.Min(MostVertices, Math.Sqrt((double)work / (system.Diagram.Size * UnitHull.MostLines)));
        if (vertices < FewestVertices || fuzzy * WorkOfUnit > work)
            return null;

        var ofEachSearch = new Allowance((double)work / (Math.Max(1, fuzzy) * UnitHull.MostLines * RangeSearch.Budget));
        Hull?[] components =
        [
            .. system.Inputs.Behaviours.Select(
                (unit, i) =>
                    new UnitHull(unit, from, to, end, options with { SearchEffort = 1 }, ofEachSearch).Over(
                        box[system.Inputs.PlacesOf(i)])),
        ];
        if (components.Contains(null))
            return null;

        double Highest(Hull[] hulls, int mostVertices)
        {
            var whole = Shannon.Fold(
                system.Diagram,
                unit => hulls[system.ComponentOf[unit]],
                (index, inputs) =>
                OfModule(system.Diagram.Modules[index], inputs, mostVertices, options.Cancellation))[^1];
            var isSound = whole.Vertices.TrueForAll(vertex =>
                vertex.Works > Vanishing && double.IsFinite(vertex.Height));
            var direction = end.Direction();
            return isSound
                ? whole.Vertices.Max(vertex =>
                    direction * ofReliabilityAndLoss(vertex.Works, direction * vertex.Height))
                : double.PositiveInfinity;
        }

        var highest = Highest(components!, vertices);
        if (double.IsInfinity(highest))
            return null;

        var hasDisagreement =
            system.Diagram.Modules.Any(module => module.Nodes.Length - 1 > module.Inputs.Length)
            || system.UnitCounts.Max() > 1;
        if (hasDisagreement)
        {
            highest = Math.Min(
                highest,
                ByHalving([.. components.Select(hull => hull!.Coarsened(FewestVertices))], Highest, work));
        }

        return WithComplement.Of(end.Direction() * highest);
    }

    /// <summary>
    /// Branches disagree less on a unit whose reliability ranges less.
    /// So the widest range in the highest case is halved.
    /// </summary>
    private double ByHalving(Hull[] components, Func<Hull[], int, double> highest, long work)
    {
        var cases = new PriorityQueue<Hull[], double>();
        cases.Enqueue(components, double.NegativeInfinity);
        while (
            tried < work
            && cases.TryPeek(out var hulls, out var negated)
            && hulls.Index().MaxBy(hull => hull.Item.Width) is var (widest, hull))
        {
            if (hull.Width == 0)
                break;

            cases.Dequeue();
            foreach (var half in hull.Halves())
            {
                Hull[] narrower = [.. hulls[..widest], half, .. hulls[(widest + 1)..]];
                cases.Enqueue(narrower, Math.Max(negated, -highest(narrower, VerticesWhileHalving)));
            }
        }

        cases.TryPeek(out _, out var least);
        return -least;
    }

    private Hull OfModule(Module module, Hull[] inputs, int vertices, CancellationToken cancellation)
    {
        var hulls = new Hull[module.Nodes.Length];
        var failed = Hull.Over([new Vertex(Works: 0, Fails: 1, Height: 0)]);
        hulls[Edge.True.Node] = Hull.Over([new Vertex(Works: 1, Fails: 0, Height: 0)]);
        Hull At(Edge edge) => edge == Edge.False ? failed : hulls[edge.Node];

        for (var index = 1; index < hulls.Length; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (variable, high, low) = module.Nodes[index];
            Vertex[] corners =
            [
                .. inputs[variable]
                    .Vertices.SelectMany(unit =>
                        At(high)
                            .Vertices.SelectMany(ifWorks =>
                                At(low).Vertices.Select(ifFailed => Pivot(unit, ifWorks, ifFailed)))),
            ];
            tried += corners.Length + WorkOfNode;
            hulls[index] = Hull.Over(corners).Coarsened(vertices).Under(Limit);
        }

        return At(module.Root);
    }

    // Heights are losses times the end's direction.
    // No loss is negative, and none over a window exceeds the reliability.
    private double Limit(Vertex vertex) =>
        end == End.Lower ? 0
        : to is null ? double.MaxValue
        : vertex.Works;

    /// <summary>
    /// The step of <see cref="FailureBetween"/>. At an instant, the unit's chances after are those before.
    /// </summary>
    private Vertex Pivot(Vertex unit, Vertex ifWorks, Vertex ifFailed)
    {
        var lost = to is null ? 0 : end.Direction() * unit.Height;
        var throughOthers = ((unit.Works - lost) * ifWorks.Height) + ((unit.Fails + lost) * ifFailed.Height);
        var critical =
            ifWorks.Works + ifFailed.Works < 1 ? ifWorks.Works - ifFailed.Works : ifFailed.Fails - ifWorks.Fails;
        return new Vertex(
            Shannon.Step(unit.Works, unit.Fails, ifWorks.Works, ifFailed.Works),
            Shannon.Step(unit.Works, unit.Fails, ifWorks.Fails, ifFailed.Fails),
            throughOthers + (unit.Height * critical));
    }
}
