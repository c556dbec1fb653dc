using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis.Evidence;

/// <summary>One unit's chance of having failed, before some evidence and after it.</summary>
internal sealed record RankedCause(string Name, Number Before, Number After, ImmutableArray<string> MoreProbableThan)
{
    /// <summary>True where the evidence has raised its nominal chance, and has not settled it.</summary>
    public bool IsSuspect { get; init; }
}

/// <summary>The units of a top and of its evidence, by falling nominal posterior.</summary>
/// <param name="Causes">The units. The helpers that stand for chances are not among them.</param>
/// <param name="OpenPairs">The pairs of them that were not compared to the end.</param>
internal sealed record CauseRanking(ImmutableArray<RankedCause> Causes, long OpenPairs)
{
    private const int MostCompared = Dominance.MostCompared;

    // The causes that are compared divide this share of one budget among them. The others get the least that there is.
    private const double FirstTry = 0.1;

    // The most probable of those whose searches do not close then divide this share.
    private const double SecondTry = 0.15;
    private const int MostSecondTries = 15;

    // A system with fewer units than this has saved time on them, and its second tries get that much more.
    private const double FewUnits = 40;

    // A chance closer than this to 1, or to what it was, differs only by rounding.
    private const double Rounding = 1e-12;

    /// <summary>The ranking at the time of a chance of failing.</summary>
    public static Validation<Problem, CauseRanking> Of(Observed written, Query query, SolveOptions options) =>
        from observed in ObservedSystem.Of(written)
        from system in observed.CompileEvidence(options)
        let obstacles = ObservedSystem.Obstacles(system, query, options)
        from posteriors in UnlessThen(obstacles, () => observed.PosteriorsOf(system, query.Time, options))
        select Of(posteriors, [.. written.Evidence.Select(seen => seen.Name)], options);

    private static bool IsExact(Number chance) => Cuts.At(chance, [Level.Alpha(0), Level.Beta(1)]).Value().All(cut => cut.IsExact);

    private static CauseRanking Of(Posteriors posteriors, string[] observed, SolveOptions options)
    {
        var system = posteriors.System;
        WithComplement Nominal(int unit) => CornerRange.Share(posteriors.Nominal[unit]);

        // In single precision, units that differ only by rounding keep the order of the model.
        int[] units =
        [
            .. Enumerable
                .Range(0, system.Units.Length)
                .Where(unit => system.Units[unit].Component.Origin is not (ChanceGate or Dependency))
                .OrderByDescending(unit => (float)Nominal(unit).Value),
        ];

        var variables = system.Diagram.Modules.SelectMany(module => module.Inputs);
        var observable = variables.Where(input => input.IsUnit).Select(input => input.Index).ToHashSet();
        Number After(int unit, double effort) => observable.Contains(unit) ? posteriors.After(unit, effort) : posteriors.Before(unit);

        var firstEffort = FirstTry / Math.Clamp(units.Length, 1, MostCompared);
        Number[] after = [.. units.Select((unit, place) => After(unit, place < MostCompared ? firstEffort : 0))];
        var places = Enumerable.Range(0, Math.Min(units.Length, MostCompared));
        int[] unclosed = [.. places.Where(place => !IsExact(after[place])).Take(MostSecondTries)];
        var secondEffort = SecondTry * Math.Max(1, FewUnits / units.Length) / unclosed.Length;
        foreach (var place in unclosed)
            after[place] = After(units[place], Math.Min(1, secondEffort));

        (int, Cut)[] bands = [.. units.Zip(after, (unit, chance) => (unit, Cuts.OuterSupport(chance)))];
        var dominance = new Dominance(posteriors, bands, options);
        RankedCause CauseAt(int unit, int place)
        {
            var before = posteriors.BoxAt(Level.Nominal).Units[unit].Low.Complement;

            // A unit that was seen to be down may be so by a common cause, but to look again would show no more.
            var isSettled = Nominal(unit).Complement <= Rounding || observed.Contains(system.Units[unit].Name);
            var beaten = dominance.Below(place).Select(other => system.Units[units[other]].Name);
            return new(system.Units[unit].Name, posteriors.Before(unit), after[place], [.. beaten])
            {
                IsSuspect = !isSettled && Nominal(unit).Value > before * (1 + Rounding),
            };
        }

        return new([.. units.Select(CauseAt)], dominance.OpenPairs);
    }
}
