using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;
using LanguageExt;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>
/// The classical measures of the units. Each chance is worked out at every moment and averaged, and only then are the
/// ratios taken.
/// </summary>
internal static class UnitRanking
{
    // A plant's diagram with all its switches free can be thousands of times larger, so they are freed a few at a time.
    private const int MostDiagrams = 16;

    /// <summary>A row for each unit, by falling criticality, but without Fussell and Vesely's measure.</summary>
    public static Validation<Problem, ImmutableArray<Importance>> Of(DownTerm whole, SolveOptions options)
    {
        var (weight, system, moments) = whole;
        var (top, means) = MeansOver(system.Diagram, moments, options);
        if (weight * top == 0)
        {
            return Bad(
                $"the system cannot fail at the nominal values, so the ratios of importance are undefined; choose a later time or another top.");
        }

        Importance RowOf(Means mean, int unit) =>
            new(
                system.Units[unit].Name,
                Unreliability: mean.Down,
                Birnbaum: weight * mean.Birnbaum,
                Criticality: mean.Critical / top,
                Diagnostic: mean.BothDown / top,
                RiskAchievementWorth: mean.IfFailed / top,
                RiskReductionWorth: top / mean.IfWorks);

        // In single precision, units that differ only by rounding keep the order of the model.
        return OfSwitches(system, moments, options)
            .Map(switches =>
                means
                    .Select((mean, unit) => RowOf(switches.GetValueOrDefault(unit, mean), unit))
                    .OrderByDescending(row => (float)row.Criticality)
                    .ToImmutableArray());
    }

    private static (double Top, Means[] Units) MeansOver(Diagram diagram, Moment[] moments, SolveOptions options)
    {
        var top = 0.0;
        var means = new Means[moments[0].Units.Length];
        foreach (var (weight, units) in moments)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            var (whole, conditionals) = Conditionals.Of(diagram, units);
            top += weight * whole.Fails;
            for (var unit = 0; unit < means.Length; unit++)
                means[unit] = means[unit].Adding(weight, units[unit], conditionals[unit]);
        }

        return (top, means);
    }

    /// <summary>A unit that cannot fail still has a risk achievement worth, so it needs its variable back.</summary>
    private static Validation<Problem, ImmutableDictionary<int, Means>> OfSwitches(
        CompiledSystem system,
        Moment[] moments,
        SolveOptions options)
    {
        int[] switches =
        [
            .. Enumerable
                .Range(0, system.Units.Length)
                .Where(unit => system.Units[unit].Component.Behaviour.Switch is not null),
        ];
        return switches
            .Chunk(1 + (switches.Length / MostDiagrams))
            .Aggregate(Valid(ImmutableDictionary<int, Means>.Empty), (sofar, batch) =>
                from known in sofar
                from diagram in Compiler.Compile(system.Structure, system.Units, batch, options)
                let all = MeansOver(diagram, moments, options).Units
                select known.AddRange(batch.ToDictionary(unit => unit, unit => all[unit])));
    }

    /// <summary>The means of q, Q₁ − Q₀, q·(Q₁ − Q₀), q·Q₁, Q₁ and Q₀.</summary>
    private readonly record struct Means(
        double Down,
        double Birnbaum,
        double Critical,
        double BothDown,
        double IfFailed,
        double IfWorks)
    {
        public Means Adding(double weight, Chances<double> unit, Conditional given) =>
            new(
                Down + (weight * unit.Fails),
                Birnbaum + (weight * given.Birnbaum),
                Critical + (weight * given.Birnbaum * unit.Fails),
                BothDown + (weight * unit.Fails * given.IfFails.Fails),
                IfFailed + (weight * given.IfFails.Fails),
                IfWorks + (weight * given.IfWorks.Fails));
    }
}
