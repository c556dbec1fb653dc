using IfrFunctional.Core.Engine.Diagrams.Building;

namespace IfrFunctional.Core.Engine.Diagrams.Ratios;

/// <summary>A decision between two earlier places of an <see cref="OddsDiagram"/>.</summary>
internal readonly record struct Decision(int Variable, int High, int Low);

/// <summary>
/// One decision diagram for both states of a contest. Each path ends by saying in which of them the system has failed.
/// Only the modules that hold a unit of the contest are opened. Any other is one variable, however large it is.
/// </summary>
/// <param name="Variables">The unit or the module that each variable is.</param>
/// <param name="Decisions">The decisions, each after those that it leads to. The first places are the <see cref="Ends"/>.</param>
/// <param name="Root">Where the paths start.</param>
internal sealed record OddsDiagram(Input[] Variables, Decision[] Decisions, int Root)
{
    /// <summary>Failed in neither state, in the first, in the second, or in both.</summary>
    public const int Ends = 4;

    public const int InFirst = 1;
    public const int InSecond = 2;

    /// <summary>Null where it would take more than so many steps.</summary>
    public static OddsDiagram? Of(Diagram diagram, Contest contest, long mostSteps)
    {
        var units = contest.Units;
        var isOpened = OpenedModules(diagram, units);
        int[] opened = [.. Enumerable.Range(0, isOpened.Length).Where(module => isOpened[module])];
        if (opened.Sum(module => (long)diagram.Modules[module].Nodes.Length) > mostSteps)
            return null;

        // Outer modules are decided first and the contest's units last, so that a path serves both states to its end.
        bool IsVariable(Input input) => input.IsUnit ? !units.Contains(input.Index) : !isOpened[input.Index];
        Input[] variables = [.. Enumerable.Reverse(opened).SelectMany(module => diagram.Modules[module].Inputs).Where(IsVariable)];
        var numbers = variables.Index().ToDictionary(variable => variable.Item, variable => variable.Index);

        var table = new NodeTable { StepLimit = mostSteps };
        var roots = new Edge[isOpened.Length];
        Edge Variable(int number) => table.Make(number, Edge.True, Edge.False);
        Edge EdgeOf(Input input) =>
            IsVariable(input) ? Variable(numbers[input])
            : input.IsUnit ? Variable(variables.Length + Array.IndexOf(units, input.Index))
            : roots[input.Index];

        foreach (var module in opened)
        {
            roots[module] = Rebuilt(diagram.Modules[module], Array.ConvertAll(diagram.Modules[module].Inputs, EdgeOf), table);
            if (roots[module].IsMissing)
                return null;
        }

        return Listed(table, roots[^1].Negated, variables, contest);
    }

    private static bool[] OpenedModules(Diagram diagram, int[] units)
    {
        var isOpened = Shannon.Fold(diagram, units.Contains, (_, inputs) => inputs.Contains(true));
        isOpened[^1] = true;
        return isOpened;
    }

    /// <summary>A module over other edges in place of its variables.</summary>
    private static Edge Rebuilt(Module module, Edge[] inputs, NodeTable table)
    {
        var edges = new Edge[module.Nodes.Length];
        Edge Along(Edge edge) => edges[edge.Node].NegatedLike(edge);
        for (var node = 1; node < edges.Length; node++)
        {
            var (variable, high, low) = module.Nodes[node];
            edges[node] = table.Choose(inputs[variable], Along(high), Along(low), rising: false);
            if (edges[node].IsMissing)
                return Edge.Missing;
        }

        return Along(module.Root);
    }

    /// <summary>The decisions that an edge reaches, down to those on the contest's units, which become the ends.</summary>
    private static OddsDiagram Listed(NodeTable table, Edge hasFailed, Input[] variables, Contest contest)
    {
        var units = contest.Units;
        bool IsEnd(Edge edge) => table[edge.Node].Variable >= variables.Length;
        (Edge High, Edge Low) Branches(Edge edge) => table.Branches(edge, table[edge.Node].Variable);
        int UnitAt(Edge edge) => units[table[edge.Node].Variable - variables.Length];
        bool Holds(Edge edge, bool inFirst)
        {
            while (!edge.IsConstant)
                edge = contest.Works(UnitAt(edge), inFirst) ? Branches(edge).High : Branches(edge).Low;
            return edge == Edge.True;
        }

        var isReached = new bool[hasFailed.Index + 1];
        isReached[hasFailed.Index] = true;
        for (var index = hasFailed.Index; index >= 0; index--)
        {
            if (isReached[index] && !IsEnd(Edge.At(index)) && Branches(Edge.At(index)) is var (high, low))
                isReached[high.Index] = isReached[low.Index] = true;
        }

        List<Decision> decisions = [.. new Decision[Ends]];
        var places = new int[isReached.Length];
        int PlaceOf(Edge edge)
        {
            if (IsEnd(edge))
                return (Holds(edge, inFirst: true) ? InFirst : 0) + (Holds(edge, inFirst: false) ? InSecond : 0);

            var (high, low) = Branches(edge);
            if (places[high.Index] == places[low.Index])
                return places[high.Index];

            decisions.Add(new(table[edge.Node].Variable, places[high.Index], places[low.Index]));
            return decisions.Count - 1;
        }

        for (var index = 0; index < places.Length; index++)
            places[index] = isReached[index] ? PlaceOf(Edge.At(index)) : 0;
        return new(variables, [.. decisions], places[hasFailed.Index]);
    }
}
