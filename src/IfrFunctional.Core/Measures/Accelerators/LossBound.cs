using IfrFunctional.Core.Diagrams;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Search;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// Bounds a coherent system's loss of reliability, over a window or as a rate at an instant, however many inputs it has.
/// A part acts on the rest only through two numbers, its reliability and its loss, and the whole is a straight line in each part's pair.
/// So a convex polygon around the pairs that each part can reach is carried up the diagram, and only its corners need be tried.
/// Nothing is lost in series and parallel blocks. Where a unit occurs in two branches, they may disagree on it, which only widens the bound.
/// </summary>
internal sealed class LossBound(CompiledSystem system, double from, double? to, End end)
{
    private const int MostVertices = 48;
    private const int FewestVertices = 6;

    // The operations that the tangents of one unit need at least. A combination of corners costs about one.
    private const long WorkOfUnit = 20_000;

    // Polygons are in plain doubles.
    private const double Vanishing = 1e-250;

    /// <summary>A bound on one end of a measure that is a ratio of the loss to a straight line in the reliability; null for none.</summary>
    public Paired? Over(Cut[] box, Func<double, double, double> ofReliabilityAndLoss, long work, SolveOptions options)
    {
        var fuzzy = Enumerable.Range(0, system.Components.Length).Count(i => box[system.Inputs.PlacesOf(i)].Any(side => !side.IsPoint));
        var vertices = (int)Math.Min(MostVertices, Math.Sqrt((double)work / (system.Diagram.Size * UnitHull.MostLines)));
        if (vertices < FewestVertices || fuzzy * WorkOfUnit > work)
            return null;

        var ofEachSearch = new Allowance((double)work / (Math.Max(1, fuzzy) * UnitHull.MostLines * RangeSearch.Budget));
        Hull?[] components =
        [
            .. system.Inputs.Behaviours.Select((unit, i) =>
                new UnitHull(unit, from, to, end, options with { SearchEffort = 1 }, ofEachSearch).Over(box[system.Inputs.PlacesOf(i)])),
        ];
        if (components.Contains(null))
            return null;

        var whole = Shannon.Fold(system.Diagram, unit => components[system.ComponentOf[unit]]!, (index, inputs) =>
            OfModule(system.Diagram.Modules[index], inputs, vertices, options.Cancellation))[^1];
        if (whole.Vertices.Exists(vertex => !(vertex.Works > Vanishing) || !double.IsFinite(vertex.Height)))
            return null;

        var direction = end.Direction();
        return Paired.Of(direction * whole.Vertices.Max(vertex => direction * ofReliabilityAndLoss(vertex.Works, direction * vertex.Height)));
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
                .. inputs[variable].Vertices.SelectMany(unit => At(high).Vertices.SelectMany(ifWorks =>
                    At(low).Vertices.Select(ifFailed => Pivot(unit, ifWorks, ifFailed)))),
            ];
            hulls[index] = Hull.Over(corners).Coarsened(vertices).Under(Limit);
        }

        return At(module.Root);
    }

    // Heights are losses times the end's direction. No loss is negative, and none over a window exceeds the reliability.
    private double Limit(Vertex vertex) => end == End.Lower ? 0 : to is null ? double.MaxValue : vertex.Works;

    /// <summary>The step of <see cref="FailureBetween"/>. At an instant, the unit's chances after are those before.</summary>
    private Vertex Pivot(Vertex unit, Vertex ifWorks, Vertex ifFailed)
    {
        var lost = to is null ? 0 : end.Direction() * unit.Height;
        var throughOthers = ((unit.Works - lost) * ifWorks.Height) + ((unit.Fails + lost) * ifFailed.Height);
        var critical = ifWorks.Works + ifFailed.Works < 1 ? ifWorks.Works - ifFailed.Works : ifFailed.Fails - ifWorks.Fails;
        return new Vertex(
            Shannon.Step(unit.Works, unit.Fails, ifWorks.Works, ifFailed.Works),
            Shannon.Step(unit.Works, unit.Fails, ifWorks.Fails, ifFailed.Fails),
            throughOthers + (unit.Height * critical));
    }
}
