using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Diagrams;

/// <summary>From a structure to a diagram: translate, simplify, find the modules, and build each one.</summary>
internal static class Compiler
{
    /// <summary>A unit whose probability is exactly 0 or 1 gets no variable, unless its index is in <paramref name="kept"/>.</summary>
    public static Validation<Problem, Diagram> Compile(Structure structure, ImmutableArray<Unit> units, int[] kept, SolveOptions options) =>
        WithinMemory(options, mostNodes =>
            Build(Simplifier.Simplify(Translate(structure, units, [.. kept], mostNodes, options)), mostNodes, options));

    /// <summary>Runs a construction that is told how many nodes it may hold, and turns its running out into a problem.</summary>
    public static Validation<Problem, T> WithinMemory<T>(SolveOptions options, Func<int, T> build)
    {
        try
        {
            return Valid(build((int)Math.Min(1 << 28, ((long)options.MemoryMegabytes << 20) / NodeTable.BytesPerNode)));
        }
        catch (Exception exception) when (exception is OutOfNodesException or OutOfMemoryException)
        {
            return Limit($"the decision diagram cannot be built within {options.MemoryMegabytes} MB; allow more memory (--memory, or SolveOptions.MemoryMegabytes), or analyse a part of the system on its own.");
        }
    }

    private static BooleanFormula Translate(Structure structure, ImmutableArray<Unit> units, ImmutableHashSet<int> kept, int mostNodes, SolveOptions options)
    {
        var formula = new BooleanFormula();
        var indices = units.Index().ToDictionary(unit => unit.Item.Identity, unit => unit.Index);
        formula.Root = Folds.Fold<Literal>(structure, (part, inner) => part switch
        {
            Unit { Component.Behaviour: FixedProbability { Switch: { } works } } unit when !kept.Contains(indices[unit.Identity]) =>
                works ? Literal.True : Literal.False,
            Unit unit => formula.Unit(indices[unit.Identity]),
            Constant constant => constant.Works ? Literal.True : Literal.False,
            AtLeast vote => formula.AtLeast(vote.K, [.. inner]),
            Not => inner[0].Negated,
            Xor => formula.Xor([.. inner.Select(literal => literal.Negated)]).Negated,
            Network network when NetworkTable.Of(network, mostNodes, options.Cancellation) is var (table, links) =>
                formula.Table(table, Array.ConvertAll(links, link => inner[link])),
            _ => inner[0],
        });
        return formula;
    }

    private static Diagram Build(BooleanFormula formula, int mostNodes, SolveOptions options)
    {
        var (visits, signs) = (new Visits(formula), Circuit.SignsOf(formula.Gates, formula.Root));
        bool IsUnit(int gate) => formula.Gates[gate].Kind == GateKind.Unit;

        // A module that harms the system is stored as its opposite, so in a coherent system every module means "works".
        bool IsNegated(int gate) => signs[gate] == Sign.Harms && !IsUnit(gate);

        var (modules, places) = (new List<Module>(), new int[formula.Gates.Count]);
        var inner = Enumerable.Range(1, Math.Max(0, formula.Root.Gate - 1))
            .Where(gate => signs[gate] != Sign.None && !IsUnit(gate) && visits.IsModule(gate));
        foreach (var root in inner.Select(gate => Literal.Of(gate).NegatedIf(IsNegated(gate))).Append(formula.Root))
        {
            var circuit = Circuit.Of(formula, root, visits.IsModule, IsNegated);
            var (winner, local) = (OrderRace.Run(circuit, mostNodes, options), Circuit.SignsOf(circuit.Gates, circuit.Root));
            var (nodes, edge) = winner.Finish();
            Input InputAt(int input) => circuit.Sources[input] is var gate && IsUnit(gate)
                ? new(true, formula.Gates[gate].K, local[input + 1])
                : new(false, places[gate], local[input + 1]);

            places[root.Gate] = modules.Count;
            modules.Add(new(Array.ConvertAll(winner.Order, InputAt), nodes, edge));
            mostNodes -= nodes.Length / 2;
        }

        return new([.. modules]);
    }
}
