using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Engine.Diagrams;

/// <summary>
/// The chances of a whole, given that one of its inputs works and given that it has failed, and the difference that
/// makes.
/// </summary>
internal readonly record struct Conditional(Chances<double> IfWorks, Chances<double> IfFails, double Birnbaum);

/// <summary>Conditions a diagram on every unit in turn, in one pass up and one pass down.</summary>
internal static class Conditionals
{
    private static readonly Chances<double> Certain = new(1, 0);

    /// <summary>
    /// The system's chances, and each unit's conditional. A unit that has no variable changes nothing.
    /// </summary>
    public static (Chances<double> System, Conditional[] Units) Of(Diagram diagram, Chances<double>[] units)
    {
        var (modules, ofUnits, _) = OfAll(diagram, units);
        return (modules[^1], ofUnits);
    }

    /// <summary>The same with each module's chances and conditional. The system is the last module.</summary>
    public static (Chances<double>[] Modules, Conditional[] OfUnits, Conditional[] OfModules) OfAll(
        Diagram diagram,
        Chances<double>[] units)
    {
        var modules = Shannon.Modules(diagram, unit => units[unit], Certain);
        var ofUnits = Array.ConvertAll(units, _ => new Conditional(modules[^1], modules[^1], 0));
        var ofModules = new Conditional[modules.Length];
        ofModules[^1] = new(Certain, new(0, 1), 1);
        for (var index = modules.Length - 1; index >= 0; index--)
        {
            var (module, outer) = (diagram.Modules[index], ofModules[index]);
            Chances<double> Through(Chances<double> inner) =>
                new(
                    Shannon.Step(inner.Works, inner.Fails, outer.IfWorks.Works, outer.IfFails.Works),
                    Shannon.Step(inner.Works, inner.Fails, outer.IfWorks.Fails, outer.IfFails.Fails));

            var local = Within(
                module,
                Array.ConvertAll(module.Inputs, input => input.IsUnit ? units[input.Index] : modules[input.Index]));
            foreach (var (input, inner) in module.Inputs.Zip(local))
            {
                (input.IsUnit ? ofUnits : ofModules)[input.Index] = new(
                    Through(inner.IfWorks),
                    Through(inner.IfFails),
                    outer.Birnbaum * inner.Birnbaum);
            }
        }

        return (modules, ofUnits, ofModules);
    }

    private static Conditional[] Within(Module module, Chances<double>[] inputs)
    {
        var (count, edges) = (inputs.Length, Shannon.Edges(module.Nodes, inputs, Certain));
        var (reach, results) = (new double[edges.Length], new Conditional[count]);

        // Paths that skip a variable count in both of its conditionals.
        // A segment tree adds them up without ever subtracting.
        var skipping = new Chances<double>[2 * count];
        void Follow(int fromLevel, Edge edge, double weight)
        {
            reach[edge.Index] += weight;
            for (
                int from = count + fromLevel + 1, to = count + Math.Min(count, module.Nodes[edge.Node].Variable);
                from < to;
                from >>= 1, to >>= 1)
            {
                if (from % 2 == 1)
                    Add(ref skipping[from++], weight, Shannon.At(edges, edge));
                if (to % 2 == 1)
                    Add(ref skipping[--to], weight, Shannon.At(edges, edge));
            }
        }

        Follow(-1, module.Root, 1);
        for (var index = edges.Length - 1; index > Edge.False.Index; index--)
        {
            var edge = Edge.At(index);
            if (reach[edge.Index] == 0)
                continue;
            var node = module.Nodes[edge.Node];
            var (high, low) = (node.High.NegatedLike(edge), node.Low.NegatedLike(edge));
            var (ifWorks, ifFails, birnbaum) = results[node.Variable];
            Add(ref ifWorks, reach[edge.Index], Shannon.At(edges, high));
            Add(ref ifFails, reach[edge.Index], Shannon.At(edges, low));
            var (above, below) = (Shannon.At(edges, high), Shannon.At(edges, low));
            var gain = above.Works + below.Works < 1 ? above.Works - below.Works : below.Fails - above.Fails;
            results[node.Variable] = new(ifWorks, ifFails, birnbaum + (reach[edge.Index] * gain));
            Follow(node.Variable, high, reach[edge.Index] * inputs[node.Variable].Works);
            Follow(node.Variable, low, reach[edge.Index] * inputs[node.Variable].Fails);
        }

        for (var variable = 0; variable < count; variable++)
        {
            var (ifWorks, ifFails, birnbaum) = results[variable];
            for (var span = count + variable; span > 0; span >>= 1)
            {
                Add(ref ifWorks, 1, skipping[span]);
                Add(ref ifFails, 1, skipping[span]);
            }

            results[variable] = new(ifWorks, ifFails, birnbaum);
        }

        return results;
    }

    private static void Add(ref Chances<double> sum, double weight, Chances<double> term) =>
        sum = new(sum.Works + (weight * term.Works), sum.Fails + (weight * term.Fails));
}
