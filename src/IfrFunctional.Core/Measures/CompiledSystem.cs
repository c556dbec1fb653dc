using IfrFunctional.Core.Diagrams;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Analysis;

/// <summary>A structure with its decision diagram. Compile once, then take any number of <see cref="Measures"/>.</summary>
public sealed record CompiledSystem
{
    private CompiledSystem(
        Structure structure, ImmutableArray<Unit> units, Diagram diagram, (Dictionary<string, Sign> ByComponent, string? Incoherence) signs)
    {
        (Structure, Units, Diagram, Incoherence) = (structure, units, diagram, signs.Incoherence);
        Components = [.. units.Select(unit => unit.Component).DistinctBy(component => component.Name)];
        var places = Components.Index().ToDictionary(component => component.Item.Name, component => component.Index);
        ComponentOf = [.. units.Select(unit => places[unit.Component.Name])];
        Signs = [.. Components.Select(component => signs.ByComponent[component.Name])];
        SharesBothWays = ComponentOf.Where(component => Signs[component] == Sign.Both).CountBy(component => component).Any(group => group.Value > 1);
    }

    /// <summary>The structure that was compiled.</summary>
    public Structure Structure { get; }

    /// <summary>Its physical units.</summary>
    public ImmutableArray<Unit> Units { get; }

    /// <summary>Its components. A component with copies is listed once.</summary>
    public ImmutableArray<Component> Components { get; }

    internal Diagram Diagram { get; }

    /// <summary>The index of each unit's component.</summary>
    internal ImmutableArray<int> ComponentOf { get; }

    /// <summary>The sign of each component.</summary>
    internal ImmutableArray<Sign> Signs { get; }

    /// <summary>What keeps the system from being coherent, or null.</summary>
    internal string? Incoherence { get; }

    /// <summary>Whether one parameter drives several units of mixed sign, so that an extreme can lie inside its range.</summary>
    internal bool SharesBothWays { get; }

    /// <summary>Builds the decision diagram within the options' memory.</summary>
    public static Validation<Problem, CompiledSystem> Compile(Structure structure, SolveOptions? options = null)
    {
        options ??= SolveOptions.Default;
        var parts = Folds.Parts(structure);
        var clashes = parts.OfType<Unit>().Select(unit => unit.Component).GroupBy(component => component.Name, component => component.Behaviour)
            .Select(group => group.Distinct().ToArray() is [var one, var other, ..]
                ? Bad($"'{group.Key}' names two different components, one with {one} and one with {other}; give each its own name.")
                : null);
        ImmutableArray<Unit> units = [.. parts.OfType<Unit>().DistinctBy(unit => unit.Identity)];
        return UnlessThen([.. clashes, .. Unfit(options)], () => Compiler.Compile(structure, units, [], options))
            .Map(diagram => new CompiledSystem(structure, units, diagram, Structures.Signs.Of(parts)));
    }

    /// <summary>The structure's name and size.</summary>
    public override string ToString() => FormattableString.Invariant($"{Structure}: {Units.Length} units, {Diagram.Size} nodes");

    internal static Problem?[] Unfit(SolveOptions options) =>
        [Positive("the memory in megabytes", options.MemoryMegabytes), NotNegative("the search effort", options.SearchEffort)];

    /// <summary>The first component whose behaviour is of a kind.</summary>
    internal Component? First<T>()
        where T : Behaviour => Components.FirstOrDefault(component => component.Behaviour is T);
}
