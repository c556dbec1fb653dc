using System.Numerics;
using IfrFunctional.Core.Numerics;
using LanguageExt;

namespace IfrFunctional.Core.Diagrams;

/// <summary>A part's chances before and after a change, and the chance that it worked before and has failed after.</summary>
internal readonly record struct Decline<T>(Chances<T> Before, Chances<T> After, T Loss);

/// <summary>A part's chances at a time, and its hazard then.</summary>
internal readonly record struct Ageing(Chances<LogChance> Chances, Jet Hazard);

/// <summary>
/// A coherent diagram in which each node also has an edge for "high and not low": the states in which its variable is critical.
/// With it, what a system loses when its units decline is a sum of products, and no digits cancel.
/// </summary>
/// <param name="Diagram">The diagram.</param>
/// <param name="Modules">For each module, its nodes followed by the added ones, and the critical edge of each of its own.</param>
internal sealed record CriticalDiagram(Diagram Diagram, (Node[] Nodes, Edge[] Critical)[] Modules)
{
    public long Size => Modules.Sum(module => (long)module.Nodes.Length);

    public static Validation<Problem, CriticalDiagram> Of(Diagram diagram, SolveOptions options) =>
        Compiler.WithinMemory(options, mostNodes => new CriticalDiagram(diagram, Array.ConvertAll(diagram.Modules, module =>
        {
            // Every node will carry jets, which take far more room than the node itself.
            var table = new NodeTable(module.Nodes) { NodeLimit = mostNodes / 16 };
            var critical = new Edge[module.Nodes.Length];
            DeepStack.RunAll(module.Inputs.Length, () =>
            {
                for (var i = 1; i < critical.Length; i++)
                {
                    options.Cancellation.ThrowIfCancellationRequested();
                    critical[i] = table.And(module.Nodes[i].High, module.Nodes[i].Low.Negated) is { IsMissing: false } edge
                        ? edge
                        : throw new OutOfNodesException();
                }
            });
            return (table.ToArray(), critical);
        })));

    /// <summary>
    /// The system's decline, from its units'. With before = after and a loss of 1 in one component, it is that component's Birnbaum
    /// measure. <paramref name="tighten"/> may give each node better bounds on its loss.
    /// </summary>
    public Decline<T> Decline<T>(Func<int, Decline<T>> unit, Chances<T> certain, Func<Decline<T>, T>? tighten = null)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T> => Shannon.Fold(Diagram, unit, (index, inputs) =>
    {
        var (module, (nodes, critical)) = (Diagram.Modules[index], Modules[index]);
        var before = Shannon.Edges(nodes, Array.ConvertAll(inputs, input => input.Before), certain);
        var unchanged = Array.TrueForAll(inputs, input => input.Before == input.After);
        var after = unchanged ? before : Shannon.Edges(module.Nodes, Array.ConvertAll(inputs, input => input.After), certain);
        var losses = new T[module.Nodes.Length];
        losses[0] = certain.Fails;
        for (var i = 1; i < losses.Length; i++)
        {
            var (node, input) = (nodes[i], inputs[nodes[i].Variable]);
            var loss = Shannon.Step(input.After.Works, input.After.Fails, losses[node.High.Node], losses[node.Low.Node])
                + (input.Loss * before[critical[i].Index]);
            losses[i] = tighten is null ? loss : tighten(new(Shannon.At(before, Edge.To(i)), Shannon.At(after, Edge.To(i)), loss));
        }

        return new Decline<T>(Shannon.At(before, module.Root), Shannon.At(after, module.Root), losses[module.Root.Node]);
    })[^1];

    /// <summary>
    /// The system's hazard, from its units'. A node's hazard is a mean of its branches', weighted by their chances given that it works,
    /// so nothing is divided by a reliability that may have underflowed.
    /// </summary>
    public Jet Hazard(Func<int, Ageing> unit) => Shannon.Fold(Diagram, unit, (index, inputs) =>
    {
        var (module, (nodes, critical)) = (Diagram.Modules[index], Modules[index]);
        var edges = Shannon.Edges(nodes, Array.ConvertAll(inputs, input => input.Chances), new(LogChance.One, LogChance.Zero));
        var hazards = new Jet[module.Nodes.Length];
        for (var i = 1; i < hazards.Length; i++)
        {
            var (node, ((works, fails), own)) = (nodes[i], inputs[nodes[i].Variable]);
            var criticalShare = LogChance.Mean(edges[critical[i].Index], 1, edges[node.Low.Index], 0);
            hazards[i] = LogChance.Mean(
                works * edges[node.High.Index], hazards[node.High.Node] + (own * criticalShare), fails * edges[node.Low.Index], hazards[node.Low.Node]);
        }

        return new Ageing(Shannon.At(edges, module.Root), hazards[module.Root.Node]);
    })[^1].Hazard;
}
