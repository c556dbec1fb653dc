using IfrFunctional.Core.Diagrams;
using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// Fussell and Vesely's measure as the textbooks define it (Rausand and Høyland, System Reliability Theory, chapter 5):
/// P(some minimal cut set that holds the unit has failed) / P(the system has failed).
/// </summary>
internal sealed class FussellVesely
{
    // Some tenths of a second at a search effort of 1, and enough besides for a system of any size whose modules are
    // small.
    private const double Steps = 2e6;
    private const double StepsPerUnit = 200;

    // The memory, in megabytes, for a diagram in which the units that have certainly failed have their variables back.
    private const int MemoryForSwitches = 32;

    private readonly Module[] modules;
    private readonly Chances<double>[] units;
    private readonly Chances<double>[] ofModules;
    private readonly SolveOptions options;
    private readonly Dictionary<(bool IsUnit, int Index), (int Module, int Variable)> places = [];
    private readonly Dictionary<int, CutSetUnions> unions = [];

    // For a module, the chance that the rest of a minimal cut set of the system that holds it has failed.
    private readonly Dictionary<int, double> rests = [];
    private long stepsLeft;

    private FussellVesely(Diagram diagram, Chances<double>[] units, SolveOptions options)
    {
        modules = diagram.Modules;
        this.units = units;
        this.options = options;
        ofModules = Shannon.Modules(diagram, unit => units[unit], new(1, 0));
        stepsLeft = long.CreateSaturating(options.SearchEffort * (Steps + (StepsPerUnit * units.Length)));
        rests[modules.Length - 1] = 1;
        foreach (var (module, inputs) in modules.Select(module => module.Inputs).Index())
        {
            foreach (var (variable, input) in inputs.Index())
                places[(input.IsUnit, input.Index)] = (module, variable);
        }
    }

    /// <summary>
    /// A function that gives a unit's measure, or null once the budget is spent. It is always null without coherence.
    /// </summary>
    public static Func<int, double?> Of(CompiledSystem system, Chances<double>[] units, SolveOptions options)
    {
        if (!system.IsCoherent)
            return _ => null;

        // A unit that has certainly failed still decides which cut sets are minimal.
        int[] failed =
        [
            .. Enumerable.Range(0, units.Length).Where(unit => system.Units[unit].Component.Behaviour.Switch is false),
        ];
        var modest = options with
        {
            MemoryMegabytes = int.CreateSaturating(
                Math.Clamp(options.SearchEffort * MemoryForSwitches, 1, options.MemoryMegabytes)),
        };
        var diagram =
            failed.Length == 0
                ? Valid(system.Diagram)
                : Compiler.Compile(system.Structure, system.Units, failed, modest);
        return diagram.Match<Func<int, double?>>(
            built => new FussellVesely(built, units, options).OfUnit,
            _ => _ => null);
    }

    /// <summary>
    /// The minimal cut sets of modules combine freely, so the chances along the way to the top multiply.
    /// </summary>
    private double? OfUnit(int unit)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        if (!places.TryGetValue((IsUnit: true, unit), out var place))
            return 0;

        var way = new Stack<int>();
        for (var module = place.Module; !rests.ContainsKey(module); module = places[(IsUnit: false, module)].Module)
            way.Push(module);
        while (way.TryPop(out var module))
        {
            if (Rest(places[(IsUnit: false, module)]) is not { } rest)
                return null;
            rests[module] = rest;
        }

        return Rest(place) is { } others ? Math.Min(1, units[unit].Fails * others / ofModules[^1].Fails) : null;
    }

    private double? Rest((int Module, int Variable) place)
    {
        var module = modules[place.Module];
        if (stepsLeft < module.Nodes.Length)
            return null;

        if (!unions.TryGetValue(place.Module, out var within))
        {
            var inputs = Array.ConvertAll(module.Inputs, input =>
                input.IsUnit ? units[input.Index] : ofModules[input.Index]);
            unions[place.Module] = within = new(
                module,
                inputs,
                Math.Max(module.Nodes.Length, NodeBudget.Of(options).Nodes));
        }

        return rests[place.Module] * within.Of(place.Variable, ref stepsLeft);
    }
}
