using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Chains.Combined;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Lowering.Plants;

/// <summary>How a module with tied units fails. A problem is worded to follow the module's name.</summary>
internal static class TiedModule
{
    // Up to this size one chain for the whole module has bounds on its slopes.
    private const int FewStates = 32;

    // Each pair of copies is tried for likeness.
    private const int MostUnitsCompared = 500;

    /// <param name="origin">The module under its crews and groups.</param>
    /// <param name="body">Its static form.</param>
    /// <param name="ties">Which of its units go together.</param>
    /// <param name="solutions">Those of the chains of other levels, to which a new one is added.</param>
    public static Validation<Problem, Behaviour> Of(Governed origin, Structure body, Ties ties, List<StateChances> solutions)
    {
        var table = new StateTable(body);
        static bool KeepsToClock(Unit unit) => unit.Component.Behaviour is not { HasSteadyState: true, HasKnownCourse: true };

        if (table.Units.FirstOrDefault(KeepsToClock) is { } tested)
            return Bad($"holds '{tested}', which keeps to a clock of its own; make it repairable, or put it in series with that module.");

        var isCoherent = Signs.Of(Folds.Parts(body)).Incoherence is null;
        var ofWorking = isCoherent ? Effect.Raises : Effect.Unknown;
        var inputs = new ModuleInputs();
        var like = LikeUnits(table);
        var kinds = like.SelectMany(set => set.Select(unit => (unit, Kind: (object)set))).ToDictionary();

        Source? SourceOf(Unit[] tied) =>
            ties.LinksOf(tied[0]) is [_, ..] links
                ? new Workshop(links, unit => kinds.GetValueOrDefault(unit, unit.Component.Name)).Build(inputs, ofWorking)
                : Source.OfViews(tied, inputs, ofWorking);

        var found = table.Units.Where(ties.IsTied).GroupBy(ties.KeyOf).Select(tied => SourceOf([.. tied])).ToArray();
        if (found.Contains(null))
            return TooLarge();

        Source[] sources = [.. found.OfType<Source>()];
        Unit[][] free = [.. like.Select(set => Array.FindAll(set, unit => !ties.IsTied(unit))).Where(set => set.Length > 0)];
        var firstInputs = free.DistinctBy(set => set[0].Component.Name)
            .ToDictionary(set => set[0].Component.Name, set => inputs.Add(set[0].Component, ofWorking));
        var all = AllSources(sources, free, firstInputs);
        var chain = new Lazy<Chain?>(() => all is null ? null : Source.Product(all, table));

        var isOneChain = !isCoherent || (all is not null && (all.Length == 1 || StatesOf(all) <= FewStates));
        return !isOneChain ? TiedUnits.Of(origin, body, sources, inputs, firstInputs, chain)
            : chain.Value is { } whole ? new TiedChain(origin, inputs, whole, SolutionOf(whole, solutions))
            : TooLarge();
    }

    private static StateChances SolutionOf(Chain chain, List<StateChances> solutions)
    {
        if (solutions.Find(solution => solution.Serves(chain)) is { } known)
            return known;

        solutions.Add(new(chain));
        return solutions[^1];
    }

    private static Problem TooLarge() =>
        Limit($"is followed as one chain, which needs constant rates and has a limit of {Chain.MostStates} states; make like units one component with a count, side by side in one block, or give parts of the plant crews of their own.");

    private static Unit[][] LikeUnits(StateTable table) =>
        table.Units.Length > MostUnitsCompared
            ? [.. table.Units.Chunk(1)]
            : [.. table.LikeUnits().Select(set => Array.ConvertAll(set, unit => table.Units[unit]))];

    private static double StatesOf(IEnumerable<Source> sources) => sources.Aggregate(1.0, (states, source) => states * source.Chain.States);

    /// <summary>The tied sources and one for each set of the other units; null if they make no chain within the limit.</summary>
    private static Source[]? AllSources(Source[] tied, Unit[][] free, Dictionary<string, int> firstInputs)
    {
        List<Source> all = [.. tied];
        foreach (var set in free)
        {
            var isChain = StatesOf(all) <= Chain.MostStates && set[0].Component.Behaviour.AsChain is not null;
            if (!isChain || Source.OfLike(set, firstInputs[set[0].Component.Name]) is not { } source)
                return null;
            all.Add(source);
        }

        return StatesOf(all) <= Chain.MostStates ? [.. all] : null;
    }
}
