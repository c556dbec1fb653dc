using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Queries;
using LanguageExt;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>The minimal cut sets whose units are most often all down.</summary>
internal static class CutSetRanking
{
    private const int MostCutSets = 100_000;

    // At a search effort of 1, the search for cut sets may pass over so many paths of one module.
    private const double CutSetPaths = 100_000;

    // A list that may miss a set is followed by one that is so many times as long.
    private const int Growth = 4;

    public static Validation<Problem, ImmutableArray<MinimalCutSet>> Of(DownTerm term, int count, SolveOptions options) =>
        UnlessThen(
            [
                Need.Coherence.Unmet(term.System, "a list of minimal cut sets"),
                count is >= 1 and <= MostCutSets
                    ? NoProblem
                    : Bad($"the count of cut sets is {count}; give one from 1 to {MostCutSets}."),
            ],
            () => Likeliest(term.System, term.Moments, count, options));

    /// <summary>
    /// No set's mean passes its chance with each unit at its worst, so sets are listed by that until none can be missing.
    /// The chances of gates are no members. A set counts with the chance that it alone brings the failure about.
    /// </summary>
    private static Validation<Problem, ImmutableArray<MinimalCutSet>> Likeliest(
        CompiledSystem system,
        Moment[] moments,
        int count,
        SolveOptions options)
    {
        bool IsChance(int unit) => system.Units[unit].Component.IsChance;
        WithComplement[] worst =
        [
            .. system
                .Units.Select((_, unit) => moments.MaxBy(moment => moment.Units[unit].Fails).Units[unit])
                .Select((chances, unit) => IsChance(unit) && chances.Fails > 0 ? WithComplement.One : new(chances.Fails, chances.Works)),
        ];
        double AtWorst(int[] members) => members.Aggregate(1.0, (product, unit) => product * worst[unit].Value);
        var hasChances = system.Components.Any(component => component.IsChance);
        double Suffices(int[] members)
        {
            Chances<double> Given(int unit) => IsChance(unit) ? moments[0].Units[unit] : members.Contains(unit) ? new(0, 1) : new(1, 0);
            return hasChances ? Shannon.Modules(system.Diagram, Given, new(1, 0))[^1].Fails : 1;
        }

        MinimalCutSet WithMean(int[] members) =>
            new(
                [.. members.Select(unit => system.Units[unit].Name)],
                Suffices(members) * moments.Sum(at => members.Aggregate(at.Weight, (product, unit) => product * at.Units[unit].Fails)));

        for (var listed = count; Listed(system, worst, listed, options) is { } sets; listed *= Growth)
        {
            ImmutableArray<MinimalCutSet> best =
            [
                .. sets
                    .Select(members => Array.FindAll(members, unit => !IsChance(unit)))
                    .Distinct(SequenceComparer<int>.Instance)
                    .Select(WithMean)
                    .OrderByDescending(set => (float)set.Probability)
                    .Take(count),
            ];
            if (sets.Length < listed || (best.Length == count && (float)AtWorst(sets[^1]) <= (float)best[^1].Probability))
                return best;
            if (listed >= MostCutSets)
                break;
        }

        return Limit(
            $"the search for the {count} most probable cut sets ran out of budget; ask for fewer, or raise the search effort.");
    }

    private static int[][]? Listed(CompiledSystem system, WithComplement[] down, int count, SolveOptions options) =>
        LikeliestCuts
            .Of(
                system.Diagram,
                unit => down[unit].NegativeLog,
                count,
                CutSetPaths * Math.Max(1, options.SearchEffort),
                options.Cancellation)
            ?.Select(set =>
                Walk.PostOrder([set], part => part.Parts).Select(part => part.Unit).OfType<int>().Order().ToArray())
            .ToArray();
}
