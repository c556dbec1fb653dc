using IfrFunctional.Core.Analysis.Accelerators;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Diagrams.Bounding;
using IfrFunctional.Core.Lowering;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// A structure with its decision diagram. Compile once, then take any number of <see cref="Answers"/>.
/// </summary>
public sealed record CompiledSystem
{
    private readonly Lazy<SeriesTwins> twins;

    private CompiledSystem(
        Structure structure,
        ImmutableArray<Unit> units,
        Diagram diagram,
        (Dictionary<string, Sign> ByComponent, string? Incoherence) signs)
    {
        (Structure, Units, Diagram, Incoherence) = (structure, units, diagram, signs.Incoherence);
        Written = structure;
        Components = [.. units.Select(unit => unit.Component).DistinctBy(component => component.Name)];
        Inputs = new ComponentInputs([.. Components.Select(component => component.Behaviour)]);
        Signs = [.. Components.Select(component => signs.ByComponent[component.Name])];

        var places = Components.Index().ToDictionary(component => component.Item.Name, component => component.Index);
        ComponentOf = [.. units.Select(unit => places[unit.Component.Name])];
        UnitCounts = [.. ComponentOf.CountBy(component => component).Select(count => count.Value)];
        SharesBothWays = Signs.Where((sign, component) => sign == Sign.Both && UnitCounts[component] > 1).Any();
        twins = new(() => new SeriesTwins(this));
    }

    /// <summary>The structure that was compiled, in its <see cref="StaticForm"/>.</summary>
    public Structure Structure { get; }

    /// <summary>The structure as it was given, with its dynamic parts.</summary>
    public Structure Written { get; private init; }

    /// <summary>Its physical units.</summary>
    public ImmutableArray<Unit> Units { get; }

    /// <summary>Its components. A component with copies is listed once.</summary>
    public ImmutableArray<Component> Components { get; }

    /// <summary>
    /// True when no unit's failure can help the system. Only then has it a hazard, a life and minimal cut sets.
    /// </summary>
    public bool IsCoherent => Incoherence is null;

    /// <summary>True when a unit can work again after it has failed.</summary>
    public bool HasRepair => First(unit => unit.IsRepaired) is not null;

    /// <summary>True when a unit's chance of working depends on the time.</summary>
    public bool ChangesWithTime => First(unit => unit.ChangesWithTime) is not null;

    /// <summary>The named parameters that its components depend on.</summary>
    public ImmutableArray<NamedParameter> Parameters => NamedParameters.In(Inputs.Numbers);

    internal Diagram Diagram { get; }

    internal bool UnitsFailOnce => First(unit => unit.Life is null) is null;

    internal bool IsTested => First(unit => unit.Tests.Any()) is not null;

    internal ComponentInputs Inputs { get; }

    internal SeriesTwins Twins => twins.Value;

    /// <summary>How many units each component has.</summary>
    internal ImmutableArray<int> UnitCounts { get; }

    /// <summary>The index of each unit's component.</summary>
    internal ImmutableArray<int> ComponentOf { get; }

    /// <summary>The sign of each component.</summary>
    internal ImmutableArray<Sign> Signs { get; }

    /// <summary>What keeps the system from being coherent, or null.</summary>
    internal string? Incoherence { get; }

    /// <summary>
    /// Whether one parameter drives several units of mixed sign, so that an extreme can lie inside its range.
    /// </summary>
    internal bool SharesBothWays { get; }

    /// <summary>Builds the decision diagram within the options' memory.</summary>
    public static Validation<Problem, CompiledSystem> Compile(Structure structure, SolveOptions? options = null) =>
        CompileAll([structure], options).Map(all => all[0]);

    /// <summary>
    /// Builds the decision diagrams of several structures, in their order. A gate that they share is built once.
    /// </summary>
    internal static Validation<Problem, ImmutableArray<CompiledSystem>> CompileAll(
        IEnumerable<Structure> structures,
        SolveOptions? options = null) =>
        Brackets([.. structures], guide: _ => null, options ?? SolveOptions.Default)
            .Map(all => all.Select(exact => exact.Lower).ToImmutableArray());

    /// <summary>The structure's name and size.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Structure}: {Units.Length} units, {Diagram.Size} nodes");

    /// <summary>
    /// Each structure's system.
    /// A coherent one that is too large gets a bound on each side, if there is a guide for its units.
    /// </summary>
    internal static Validation<Problem, ImmutableArray<Bracket<CompiledSystem>>> Brackets(
        Structure[] structures,
        Func<ImmutableArray<Unit>, double[]?> guide,
        SolveOptions options) =>
        UnlessThen([.. structures.SelectMany(Clashes).Distinct(), .. Unfit(options)], () =>
            All(structures.Select(StaticForm.Of)).Bind(lowered => Brackets(structures, [.. lowered], guide, options)));

    /// <summary>
    /// Static structures that hold parts of two designs. One name may then stand for a parameter of each.
    /// </summary>
    internal static Validation<Problem, ImmutableArray<CompiledSystem>> OfTwoDesigns(
        Structure[] structures,
        SolveOptions options) =>
        Brackets(structures, structures, guide: _ => null, options)
            .Map(all => all.Select(exact => exact.Lower).ToImmutableArray());

    internal static Option<Problem>[] Unfit(SolveOptions options) =>
        [
            Positive("the memory in megabytes", options.MemoryMegabytes),
            NotNegative("the search effort", options.SearchEffort),
        ];

    /// <summary>The first component whose behaviour meets a condition.</summary>
    internal Component? First(Func<Behaviour, bool> condition) =>
        Components.FirstOrDefault(component => condition(component.Behaviour));

    /// <summary>
    /// The components as they are at a time, which differs only where a probability is given time by time.
    /// </summary>
    internal Validation<Problem, ComponentInputs> InputsAt(double time)
    {
        if (First(unit => !unit.HasSteadyState || unit is PhasedMission) is null)
            return Inputs;

        Validation<Problem, Behaviour> InForce(Component component) =>
            component
                .Behaviour.InForceAt(time)
                .MapFail(problem =>
                    problem with
                    {
                        Message = Bad($"'{component.Name}' at time {time}: {problem.Message}").Message,
                    });
        return All(Components.Select(InForce)).Map(behaviours => new ComponentInputs(behaviours));
    }

    /// <summary>Each component's chance of working at a time, as a fuzzy number.</summary>
    internal Validation<Problem, ImmutableArray<Number>> ChancesAt(double time, SolveOptions options) =>
        InputsAt(time).Map(inputs => inputs.ChancesAt(time, options));

    private static Validation<Problem, ImmutableArray<Bracket<CompiledSystem>>> Brackets(
        Structure[] written,
        Structure[] structures,
        Func<ImmutableArray<Unit>, double[]?> guide,
        SolveOptions options)
    {
        var parts = Array.ConvertAll(structures, Folds.Parts);
        var units = Array.ConvertAll(parts, own =>
            own.OfType<Unit>().DistinctBy(unit => unit.Identity).ToImmutableArray());
        var signs = Array.ConvertAll(parts, Structures.Signs.Of);
        Bracket<CompiledSystem> Systems(Bracket<Diagram> diagrams, int top) =>
            diagrams.Map(diagram =>
                new CompiledSystem(structures[top], units[top], diagram, signs[top]) { Written = written[top] });

        var built = Compiler.CompileAll(
            structures,
            units,
            top => signs[top].Incoherence is null ? guide(units[top]) : null,
            options);
        return built.Map(all => all.Select(Systems).ToImmutableArray());
    }

    private static IEnumerable<Option<Problem>> Clashes(Structure structure)
    {
        var parts = Folds.Parts(structure);
        var units = parts.OfType<Unit>().ToArray();
        var ofNames = units
            .GroupBy(unit => unit.Component.Name, unit => unit.Component.Behaviour)
            .Select(group =>
                group.Distinct().ToArray() is [var one, var other, ..] ? Clash(group.Key, one, other) : NoProblem);
        var parameters = units
            .DistinctBy(unit => unit.Identity)
            .SelectMany(unit => unit.Component.Behaviour.Parameters);
        var ofGates = parts.OfType<DynamicPart>().SelectMany(gate => gate.Numbers).Select(number => number.Value);
        return ofNames.Concat(NamedParameters.Clashes(parameters.Concat(ofGates)));
    }

    private static Problem Clash(string name, Behaviour one, Behaviour other) =>
        one.ToString() == other.ToString()
            ? Bad(
                $"'{name}' was built twice with {one}, but a function, a computed number or a distribution of your own equals only itself; build the component once and use that object, or give each its own name.")
            : Bad(
                $"'{name}' names two different components, one with {one} and one with {other}; give each its own name.");
}
