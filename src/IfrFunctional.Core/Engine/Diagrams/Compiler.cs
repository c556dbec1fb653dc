using IfrFunctional.Core.Engine.Diagrams.Bounding;
using IfrFunctional.Core.Engine.Diagrams.Building;
using IfrFunctional.Core.Engine.Diagrams.Formulas;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Engine.Diagrams;

/// <summary>From structures to diagrams: translate, simplify, find the modules, and build each one.</summary>
internal static class Compiler
{
    /// <summary>
    /// A unit whose probability is exactly 0 or 1 gets no variable, unless its index is in <paramref name="kept"/>.
    /// </summary>
    public static Validation<Problem, Diagram> Compile(
        Structure structure,
        ImmutableArray<Unit> units,
        int[] kept,
        SolveOptions options)
    {
        var keptUnits = kept.Select(index => units[index].Identity).ToImmutableHashSet();
        return Compile([structure], [units], unit => keptUnits.Contains(unit.Identity), _ => null, options)
            .Map(diagrams => diagrams[0].Lower);
    }

    /// <summary>
    /// The diagrams of several tops, each over its own list of units. A gate that they share is built once.
    /// </summary>
    /// <remarks>
    /// A top that is too large is bracketed if the guide gives a typical chance of failing for each of its units.
    /// </remarks>
    public static Validation<Problem, Bracket<Diagram>[]> CompileAll(
        IReadOnlyList<Structure> tops,
        IReadOnlyList<ImmutableArray<Unit>> units,
        Func<int, double[]?> guide,
        SolveOptions options) => Compile(tops, units, _ => false, guide, options);

    /// <summary>
    /// Runs a construction that is told how many nodes it may hold, and turns its running out into a problem.
    /// </summary>
    public static Validation<Problem, T> WithinMemory<T>(SolveOptions options, Func<int, T> build)
    {
        try
        {
            return Valid(build(NodeBudget.Of(options).Nodes));
        }
        catch (Exception exception) when (exception is OutOfNodesException or OutOfMemoryException)
        {
            return TooLarge(options);
        }
    }

    private static Problem TooLarge(SolveOptions options) =>
        Limit(
            $"the decision diagram cannot be built within {options.MemoryMegabytes} MB; allow more memory ({Remedy.MemoryMegabytes}), or analyse a part of the system on its own.");

    private static Validation<Problem, Bracket<Diagram>[]> Compile(
        IReadOnlyList<Structure> tops,
        IReadOnlyList<ImmutableArray<Unit>> units,
        Func<Unit, bool> isKept,
        Func<int, double[]?> guide,
        SolveOptions options)
    {
        // The formula has one variable for each unit of any top.
        var distinct = units.SelectMany(own => own).Select(unit => unit.Identity).Distinct();
        var variables = distinct.Index().ToDictionary(unit => unit.Item, unit => unit.Index);
        var places = units
            .Select(own => own.Index().ToDictionary(unit => variables[unit.Item.Identity], unit => unit.Index))
            .ToArray();

        Literal OfUnit(BooleanFormula formula, Unit unit) =>
            Certainty(unit) is { } works && !isKept(unit)
                ? Literal.Constant(works)
                : formula.Unit(variables[unit.Identity]);

        var budget = NodeBudget.Of(options);
        var built = WithinMemory(options, _ =>
            Tops.Build(Translation.Of(tops, OfUnit, budget), (top, variable) => places[top][variable], budget, guide));
        return built.Bind(diagrams =>
            diagrams.Contains(null) ? TooLarge(options) : Valid(Array.ConvertAll(diagrams, each => each!.Value)));
    }

    /// <summary>Whether a unit works, if that is certain.</summary>
    private static bool? Certainty(Unit unit) => unit.Component.Behaviour.Switch;
}
