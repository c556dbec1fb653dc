using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Lowering.Plants;

/// <summary>
/// The lowering of capacities and crews. "Delivers the demand" becomes a structure of votes over the units, and then
/// each smallest module whose units depend on each other becomes one helper unit.
/// </summary>
internal static class PlantForm
{
    /// <summary>A structure without demands and crews that works just when the given one does.</summary>
    public static Validation<Problem, Structure> Of(Structure written) =>
        Folds.Parts(written).Any(part => part is Demand or Crew) ? Gathered(written).Bind(system => Of(system, new())) : written;

    /// <param name="system">A <see cref="Gathered"/> system, or a threshold of one under its rules.</param>
    /// <param name="thresholds">Those that have been built for it.</param>
    public static Validation<Problem, Structure> Of(Governed system, Thresholds thresholds)
    {
        // The outer plant goes first, since it takes an inner one as a whole.
        while (Outermost(system) is [_, ..] plants)
        {
            var built = All(plants.Select(plant => Delivering(plant, thresholds)));
            if (built.IsFail)
                return Validation<Problem, Structure>.Fail(built.Problems().ToSeq());

            var inPlaceOf = plants.Zip(built.Value()).ToDictionary(ReferenceEqualityComparer.Instance as IEqualityComparer<Structure>);
            system = Rewriting.Of(system, (part, rebuilt) => inPlaceOf.GetValueOrDefault(part, rebuilt));
        }

        return Ties.Of(system, thresholds.Opened).Bind(ties => Untying.Of(ties, thresholds.Solutions));
    }

    /// <summary>
    /// The system with one object for each unit, and all rules but the demands at the top. Where one number may go
    /// into several helper units, it gets a name, so that it stays one value.
    /// </summary>
    public static Validation<Problem, Governed> Gathered(Structure written)
    {
        var hasHelpers = Folds.Parts(written).Any(NeedsHelpers);
        var components = new Dictionary<string, Component>();
        var units = new Dictionary<(string, string), Unit>();
        List<Structure> rules = [];

        Unit One(Unit unit)
        {
            var name = unit.Component.Name;
            if (!components.TryGetValue(name, out var component))
                components[name] = component = hasHelpers ? Named(unit.Component) : unit.Component;
            return units.TryGetValue(unit.Identity, out var known) ? known : units[unit.Identity] = new(component, unit.Copy);
        }

        Structure Bare(Governed governed)
        {
            rules.AddRange(governed.Rules.Where(rule => rule is not Demand));
            return Demand.On(governed) is { } demand ? new Governed(governed.Whole, [demand]) : governed.Whole;
        }

        var whole = Rewriting.Of(new(written, []), (_, part) => part switch
        {
            Unit unit => One(unit),
            Governed governed => Bare(governed),
            DynamicPart gate and not Phased => gate.WithNumbers(ModuleInputs.Shared),
            _ => part,
        });
        return WithGroups(new(whole.Whole, rules.Distinct()));
    }

    /// <summary>What must deliver the demand: the whole, or each phase of a mission.</summary>
    public static ImmutableArray<Structure> Deliverers(Structure whole) => Missions.In(whole)?.Parts ?? [whole];

    /// <summary>A group that a level of output does not need may still take a spare or a crew, so it stays as a rule.</summary>
    private static Validation<Problem, Governed> WithGroups(Governed system)
    {
        var parts = Folds.Parts(system);
        StandbyGate[] groups = [.. parts.OfType<StandbyGate>().Distinct()];
        if (groups.Length == 0)
            return system;

        var served = parts.OfType<Crew>().SelectMany(crew => crew.Parts).ToHashSet();
        var shared = groups.SelectMany(group => group.Parts).CountBy(member => member).Where(uses => uses.Value > 1).ToDictionary();
        var inBlocks = Folds.Parts(system.Whole).Where(part => part is AtLeast or Network).SelectMany(part => part.Parts).ToHashSet();
        var withCapacity = parts.OfType<Demand>().SelectMany(demand => demand.Capacities).Select(each => each.Component).ToHashSet();

        Option<Problem> RunsElsewhere(StandbyGate group) =>
            group.Spares.OfType<Unit>().FirstOrDefault(inBlocks.Contains) is { } spare
            && Folds.Units(group).Any(unit => served.Contains(unit) || withCapacity.Contains(unit.Component.Name))
                ? group.Naming(Bad($"lets '{spare}' wait, but another block uses it from the start; give each place a unit of its own."))
                : NoProblem;

        var acting = groups.Where(group => group.Parts.Any(shared.ContainsKey) || Folds.Units(group).Any(served.Contains));
        return Unless(groups.Select(RunsElsewhere), () => new Governed(system.Whole, system.Rules.Union(acting)));
    }

    private static Component Named(Component component) => new(component.Name, HelperUnits.Shared(component)) { Origin = component.Origin };

    private static bool NeedsHelpers(Structure part) =>
        part is Demand demand ? demand.Capacities.Any(each => each.Capacity.States.Count > 0) : part is DynamicPart and not Governed;

    private static List<Structure> Outermost(Governed system) =>
        Walk.PostOrder(system.Parts, part => part.IsStatic || Demand.On(part) is not null ? [] : part.Parts)
            .FindAll(part => Demand.On(part) is not null);

    private static Validation<Problem, Structure> Delivering(Structure plant, Thresholds thresholds)
    {
        var (whole, supplies) = (plant.Parts[0], new Supplies(Demand.On(plant)!));
        return All(Deliverers(whole).Select(supplies.Of))
            .Map(each => ImmutableArray.CreateRange(each, supply => thresholds.Of(supply, supplies.Outputs.Demand)))
            .Map(needs => Missions.In(whole)?.Over(needs) ?? needs[0]);
    }
}
