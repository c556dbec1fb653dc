using IfrFunctional.Core.Engine.Diagrams.AtCorners;
using IfrFunctional.Core.Engine.Diagrams.Bounding;
using IfrFunctional.Core.Engine.Diagrams.Formulas;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Engine.Diagrams.Building;

/// <summary>
/// The finished diagram of one literal of a formula.
/// It belongs to no top yet, so its variables are still the formula's gates.
/// </summary>
/// <param name="Sources">The formula's gate behind each variable.</param>
/// <param name="Signs">How each variable acts on the literal.</param>
/// <param name="Nodes">The nodes.</param>
/// <param name="Root">The edge that stands for the literal.</param>
internal sealed record Part(int[] Sources, Sign[] Signs, Node[] Nodes, Edge Root)
{
    /// <summary>The same function in factored form, made when a search first asks for it.</summary>
    public Lazy<FactoredDiagram?>? Factored { get; init; }

    /// <summary>The part for the opposite literal.</summary>
    public Part Negated =>
        this with
        {
            Signs = Array.ConvertAll(Signs, sign => sign.Flipped()),
            Root = Root.Negated,
            Factored = Factored is null ? null : new(() => Factored.Value?.Negated),
        };

    /// <summary>The part of one root of a circuit that has been built.</summary>
    public static Part Of(Circuit circuit, Construction built, int root)
    {
        // Among many tops, each must cost only as much as it is large.
        var own = circuit.Roots.Length == 1 ? circuit : circuit.Under(circuit.Roots[root]);
        var signs = own.SignsFor(own.Roots[0]);
        var part = Of(built.CutOut(root), level =>
        {
            var source = circuit.Sources[built.Order[level]];
            return (source, signs[Circuit.GateOf(Array.BinarySearch(own.Sources, source))]);
        });
        if (!part.Signs.Contains(Sign.Both))
            return part;

        int[] variables = [.. own.Sources.Select(_ => -1)];
        foreach (var (variable, source) in part.Sources.Index())
            variables[Array.BinarySearch(own.Sources, source)] = variable;
        return part with { Factored = new(() => Factoring.Of(own, variables)) };
    }

    /// <summary>
    /// Takes over nodes whose variables are levels, and leaves out the levels that no node asks about.
    /// </summary>
    /// <param name="diagram">Fresh nodes, which are renumbered where they are, and their root.</param>
    /// <param name="inputAt">The source and the sign of the variable at a level.</param>
    public static Part Of((Node[] Nodes, Edge Root) diagram, Func<int, (int Source, Sign Sign)> inputAt)
    {
        var decisions = diagram.Nodes.AsSpan(1);
        var (first, last) = (int.MaxValue, -1);
        foreach (var node in decisions)
        {
            first = Math.Min(first, node.Variable);
            last = Math.Max(last, node.Variable);
        }

        var isAsked = new bool[decisions.IsEmpty ? 0 : last - first + 1];
        foreach (var node in decisions)
            isAsked[node.Variable - first] = true;

        var inputs = new List<(int Source, Sign Sign)>();
        var variables = new int[isAsked.Length];
        for (var i = 0; i < isAsked.Length; i++)
        {
            variables[i] = inputs.Count;
            if (isAsked[i])
                inputs.Add(inputAt(first + i));
        }

        foreach (ref var node in decisions)
            node = node with { Variable = variables[node.Variable - first] };
        return new(
            [.. inputs.Select(input => input.Source)],
            [.. inputs.Select(input => input.Sign)],
            diagram.Nodes,
            diagram.Root);
    }

    /// <summary>The chance that the literal is false, from that of each source.</summary>
    public double Failing(Func<int, double> ofSource)
    {
        var table = new ChanceTable([.. Sources.Select(ofSource)], new(Nodes));
        return table.ChanceOf(Root.Negated);
    }
}
