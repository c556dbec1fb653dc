using IfrFunctional.Core.Engine.Diagrams.Building;
using IfrFunctional.Core.Engine.Numerics;
using LanguageExt;

namespace IfrFunctional.Core.Engine.Diagrams;

/// <summary>What is known of a part, beside its chances.</summary>
internal readonly record struct Part<T, TKnown>(Chances<T> Chances, TKnown Known);

/// <summary>A part of a coherent system, split on one of its units.</summary>
/// <param name="Whole">The part's own chances.</param>
/// <param name="Unit">The unit.</param>
/// <param name="IfWorks">The part, given that the unit works.</param>
/// <param name="IfFailed">The part, given that the unit has failed.</param>
/// <param name="Critical">The chance that the part works with the unit and fails without it.</param>
internal readonly record struct Decision<T, TKnown>(
    Chances<T> Whole,
    Part<T, TKnown> Unit,
    Part<T, TKnown> IfWorks,
    Part<T, TKnown> IfFailed,
    T Critical);

/// <summary>
/// A coherent diagram in which each node also has an edge for "high and not low": the states in which its variable is
/// critical.
/// With it, what a system loses when its units decline is a sum of products, and no digits cancel.
/// </summary>
/// <param name="Diagram">The diagram.</param>
/// <param name="Modules">
/// For each module, its nodes followed by the added ones, and the critical edge of each of its own.
/// </param>
internal sealed record CriticalDiagram(Diagram Diagram, (Node[] Nodes, Edge[] Critical)[] Modules)
{
    // Every node will carry bounds and slopes, which take about so many times the room of the node itself.
    private const int RoomForBounds = 16;

    public long Size => Modules.Sum(module => (long)module.Nodes.Length);

    public static Validation<Problem, CriticalDiagram> Of(Diagram diagram, SolveOptions options) =>
        Compiler.WithinMemory(options, mostNodes => new CriticalDiagram(
            diagram,
            Array.ConvertAll(diagram.Modules, module => Extend(module, mostNodes / RoomForBounds, options))));

    /// <summary>Works something out at every decision, from the ends of the diagram up to the whole system.</summary>
    /// <param name="unit">Each unit's chances, and what is known of it.</param>
    /// <param name="pivot">How chances are found.</param>
    /// <param name="ofConstant">What is known of a part that always works, or that never does.</param>
    /// <param name="step">What is known of a part, from one decision.</param>
    public Part<T, TKnown> Fold<T, TKnown>(
        Func<int, Part<T, TKnown>> unit,
        Pivot<T> pivot,
        Func<bool, TKnown> ofConstant,
        Func<Decision<T, TKnown>, TKnown> step)
        where T : IReal<T> => Shannon.Fold(Diagram, unit, (index, inputs) =>
        {
            var module = Diagram.Modules[index];
            var (nodes, critical) = Modules[index];
            var chances = Pivots.AtNodes(
                nodes,
                module.Nodes.Length,
                Array.ConvertAll(inputs, input => input.Chances),
                pivot);
            var known = new TKnown[module.Nodes.Length];
            Part<T, TKnown> At(Edge edge) =>
                new(Pivots.At(chances, edge), edge.IsConstant ? ofConstant(edge == Edge.True) : known[edge.Node]);

            for (var i = 1; i < known.Length; i++)
            {
                var (variable, high, low) = nodes[i];
                known[i] = step(
                    new(chances[i], inputs[variable], At(high), At(low), Pivots.At(chances, critical[i]).Works));
            }

            return At(module.Root);
        })[^1];

    private static (Node[] Nodes, Edge[] Critical) Extend(Module module, int mostNodes, SolveOptions options)
    {
        var table = new NodeTable(module.Nodes) { NodeLimit = mostNodes };
        var critical = new Edge[module.Nodes.Length];
        for (var i = 1; i < critical.Length; i++)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            critical[i] = table.And(module.Nodes[i].High, module.Nodes[i].Low.Negated);
            if (critical[i].IsMissing)
                throw new OutOfNodesException();
        }

        return (table.ToArray(), critical);
    }
}
