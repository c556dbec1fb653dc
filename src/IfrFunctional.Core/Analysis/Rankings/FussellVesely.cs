using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Diagrams.Building;
using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>
/// Fussell and Vesely's measure as the textbooks define it (Rausand and Høyland, System Reliability Theory, chapter 5):
/// P(some minimal cut set that holds the unit has failed) / P(the system has failed).
/// In a mean or a sum, both chances are averaged and summed before they are divided.
/// </summary>
internal sealed class FussellVesely
{
    // Some tenths of a second at a search effort of 1, and enough besides for a system of any size whose modules are
    // small.
    private const double Steps = 2e6;
    private const double StepsPerUnit = 200;

    // The memory, in megabytes, for a diagram in which the units that have certainly failed have their variables back.
    private const int MemoryForSwitches = 32;

    private readonly DownTerm term;
    private readonly Diagram diagram;
    private readonly Chances<double>[][] ofModules;
    private readonly SolveOptions options;
    private readonly Dictionary<string, int> unitNamed;
    private readonly Dictionary<(bool IsUnit, int Index), (int Module, int Variable)> places = [];
    private readonly Dictionary<int, CutSetUnions> unions = [];

    // For a module, the chance at each moment that the rest of a minimal cut set of the system that holds it has failed.
    private readonly Dictionary<int, double[]> rests = [];
    private long stepsLeft;

    private FussellVesely(DownTerm term, Diagram diagram, SolveOptions options)
    {
        (this.term, this.diagram, this.options) = (term, diagram, options);
        unitNamed = term.System.Units.Index().ToDictionary(unit => unit.Item.Name, unit => unit.Index);
        ofModules = Array.ConvertAll(term.Moments, moment =>
            Shannon.Modules(diagram, unit => moment.Units[unit], new(1, 0)));
        stepsLeft = long.CreateSaturating(options.SearchEffort * (Steps + (StepsPerUnit * unitNamed.Count)));
        rests[diagram.Modules.Length - 1] = Array.ConvertAll(term.Moments, _ => 1.0);
        foreach (var (module, inputs) in diagram.Modules.Select(module => module.Inputs).Index())
        {
            foreach (var (variable, input) in inputs.Index())
                places[(input.IsUnit, input.Index)] = (module, variable);
        }
    }

    /// <summary>The term itself.</summary>
    private double Whole => term.Weight * term.Moments.Select((at, i) => at.Weight * ofModules[i][^1].Fails).Sum();

    /// <summary>For coherent terms, a function that gives a unit's measure, or null once the budget is spent.</summary>
    public static Func<string, double?> Of(ImmutableArray<DownTerm> terms, SolveOptions options)
    {
        FussellVesely[] parts = [.. terms.Select(term => Of(term, options)).OfType<FussellVesely>()];
        if (parts.Length < terms.Length)
            return _ => null;

        var whole = parts.Sum(part => part.Whole);
        return unit =>
            parts.Aggregate((double?)0, (sum, part) => sum + part.PartOf(unit)) is { } own
                ? Math.Min(1, own / whole)
                : null;
    }

    private static FussellVesely? Of(DownTerm term, SolveOptions options)
    {
        // A unit that has certainly failed still decides which cut sets are minimal.
        var system = term.System;
        int[] failed =
        [
            .. Enumerable
                .Range(0, system.Units.Length)
                .Where(unit => system.Units[unit].Component.Behaviour.Switch is false),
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
        return diagram.IsSuccess ? new(term, diagram.Value(), options) : null;
    }

    /// <summary>
    /// The minimal cut sets of modules combine freely, so the chances along the way to the top multiply.
    /// </summary>
    private double? PartOf(string name)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        if (!unitNamed.TryGetValue(name, out var unit) || !places.TryGetValue((IsUnit: true, unit), out var place))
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

        return Rest(place) is { } others
            ? term.Weight * term.Moments.Zip(others, (at, rest) => at.Weight * at.Units[unit].Fails * rest).Sum()
            : null;
    }

    private double[]? Rest((int Module, int Variable) place) =>
        stepsLeft >= diagram.Modules[place.Module].Nodes.Length
        && UnionsIn(place.Module).Of(place.Variable, ref stepsLeft) is { } within
            ? [.. rests[place.Module].Zip(within, (outer, inner) => outer * inner)]
            : null;

    private CutSetUnions UnionsIn(int index)
    {
        var module = diagram.Modules[index];
        Chances<double>[] InputsAt(Moment at, int moment) =>
            Array.ConvertAll(module.Inputs, input =>
                input.IsUnit ? at.Units[input.Index] : ofModules[moment][input.Index]);
        if (!unions.TryGetValue(index, out var within))
        {
            var mostNodes = Math.Max(module.Nodes.Length, NodeBudget.Of(options).Nodes);
            unions[index] = within = new(module, [.. term.Moments.Select(InputsAt)], mostNodes);
        }

        return within;
    }
}
