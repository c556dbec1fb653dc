using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Engine.Diagrams;

/// <summary>
/// A part's chances, from those of one of its units and its own given that this unit works and given that it has
/// failed.
/// </summary>
internal delegate Chances<T> Pivot<T>(Chances<T> unit, Chances<T> ifWorks, Chances<T> ifFailed, Effect effect);

/// <summary>Runs a pivot at every decision of a diagram, from its ends up.</summary>
internal static class Pivots
{
    public static Chances<T> Through<T>(Diagram diagram, Func<int, Chances<T>> unit, Pivot<T> pivot)
        where T : IReal<T> => Shannon.Fold(diagram, unit, (index, inputs) =>
        {
            var module = diagram.Modules[index];
            var isCoherent =
                !module.Root.IsNegated && Array.TrueForAll(module.Inputs, input => input.Sign == Sign.Helps);
            return At(AtNodes(module.Nodes, isCoherent ? module.Nodes.Length : 0, inputs, pivot), module.Root);
        })[^1];

    /// <summary>
    /// The chances at each node. In the first <paramref name="coherent"/> nodes, a unit's working can only help.
    /// </summary>
    public static Chances<T>[] AtNodes<T>(Node[] nodes, int coherent, Chances<T>[] inputs, Pivot<T> pivot)
        where T : IReal<T>
    {
        var chances = new Chances<T>[nodes.Length];
        chances[Edge.True.Node] = new(1, 0);
        for (var index = 1; index < nodes.Length; index++)
        {
            var (variable, high, low) = nodes[index];
            chances[index] = pivot(
                inputs[variable],
                At(chances, high),
                At(chances, low),
                index < coherent ? Effect.Raises : Effect.Unknown);
        }

        return chances;
    }

    public static Chances<T> At<T>(Chances<T>[] atNodes, Edge edge) =>
        edge.IsNegated ? atNodes[edge.Node].Swapped : atNodes[edge.Node];
}
