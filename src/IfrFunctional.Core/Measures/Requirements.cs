using IfrFunctional.Core.Lifetimes;

namespace IfrFunctional.Core.Analysis;

/// <summary>What each measure asks of a system. A problem names the gate or the component in the way.</summary>
internal static class Requirements
{
    public static Problem? NoRepair(CompiledSystem system, string measure) => system.First<Repairable>() is { } repaired
        ? Bad($"{measure} is not offered with the repairable unit '{repaired.Name}'; ask for availability or unavailability.")
        : null;

    public static Problem? Coherent(CompiledSystem system, string measure) => system.Incoherence is { } obstacle
        ? Bad($"{measure} needs a coherent system, but {obstacle}; ask for reliability or unreliability, or analyse a part without that gate.")
        : null;

    public static Problem? Time(CompiledSystem system, double? time, bool hasSteadyState) => time switch
    {
        { } given => NotNegative("the time", given),
        _ when (system.First<VaryingProbability>() ?? (hasSteadyState ? null : system.First<Lifetime>())) is { } timed =>
            Bad($"'{timed.Name}' changes with time, but no time is given; give one (--time, or times: in a model file)."),
        _ => null,
    };

    /// <summary>The system has a life: it is coherent, and each unit fails at most once.</summary>
    public static Problem?[] SystemLife(CompiledSystem system, string measure) =>
    [
        Coherent(system, measure),
        NoRepair(system, measure),
        system.First<VaryingProbability>() is { } varying
            ? Bad($"{measure} needs lifetimes, but '{varying.Name}' has only a probability at each time; ask for reliability or unreliability.")
            : null,
    ];

    public static Problem? AllLifetimes(CompiledSystem system) => system.First<FixedProbability>() is { } unit
        ? Bad($"mttf needs a lifetime for every component, but '{unit.Name}' has a fixed probability; give it a distribution, or analyse a part without it.")
        : null;

    /// <summary>A search over a fuzzy parameter of a user's distribution needs its bounds.</summary>
    public static IEnumerable<Problem?> Searchable(CompiledSystem system, string measure, Func<LifetimeParameter, bool> isSearched) =>
        system.Components.Select(component =>
            component.Behaviour is Lifetime { Distribution: not (ISearchableLaw or IBoundedLifetimeDistribution) } life && life.IsFuzzyIn(isSearched)
                ? Bad($"{measure} needs a search over the fuzzy parameters of '{component.Name}', but the distribution '{life.Distribution.Name}' has no bounds; implement IBoundedLifetimeDistribution, or give crisp parameters.")
                : null);
}
