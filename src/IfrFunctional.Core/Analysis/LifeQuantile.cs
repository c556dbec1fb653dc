using IfrFunctional.Core.Analysis.Accelerators;
using IfrFunctional.Core.Analysis.Aged;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// The time at which a coherent system's reliability falls to a value, such as the B10 life for 0.9.
/// The earliest such time over a box is where the lower end of R's range falls to the value, and the latest where the
/// upper end does.
/// </summary>
internal static class LifeQuantile
{
    // The two ends ask for about 25 ranges, which share the budget of a few searches.
    private const double ShareOfBudget = 1.0 / 8;

    private const double SearchedTolerance = 1e-13;

    // The ends of a costly enclosure are found only so closely.
    private const double EnclosedTolerance = 1e-4;

    // A range that was searched for has no more digits than this.
    private const double SameTime = 2e-11;

    public static Number Of(CompiledSystem system, WithComplement reliability, SolveOptions options)
    {
        var inputs = system.Inputs.Numbers;
        var crisp = new LifeUntil(time => new ReliabilityAtTime(system, time), reliability);
        if (Independence.Holds(crisp, inputs) && !TiedLife.Suits(system))
            return KeepingNames(OfSystem(system, reliability, options), crisp, inputs, options);

        var tied = new TiedLife(system, crisp, options);
        CutTable Rule(InputCuts cuts) =>
            tied.CutsOf(cuts, otherwise: level => BySearch(ReliabilityOf(system, options), reliability, level, cuts.Allowance, options));
        var life = inputs.Any(input => input is Formula) ? new Formula(crisp, inputs, options, Rule) : new Computed(inputs, Rule);
        return life with { Bends = range => TestsWithin(range, system) };
    }

    /// <summary>The further time, for a system that works at some age.</summary>
    /// <param name="survival">Its crisp survival from that age.</param>
    /// <param name="survivalAt">The fuzzy one, at each further time.</param>
    /// <param name="reliability">The value at which life ends.</param>
    /// <param name="options">The budgets.</param>
    public static Number Of(
        Survival survival,
        Func<double, Number> survivalAt,
        WithComplement reliability,
        SolveOptions options)
    {
        var inputs = survival.System.Inputs.Numbers;
        var life = Searched(survivalAt, inputs, reliability, options);
        return KeepingNames(life, new LifeUntil(time => survival with { Span = time }, reliability), inputs, options);
    }

    /// <summary>The life that is read from the cuts of a fuzzy reliability, at whichever times the search asks for.</summary>
    public static Computed Searched(
        Func<double, Number> reliabilityAt,
        ImmutableArray<Number> inputs,
        WithComplement reliability,
        SolveOptions options) =>
        new(inputs, cuts =>
            CutTable.Of(cuts.Count, level => BySearch(reliabilityAt, reliability, cuts.Levels[level], cuts.Allowance, options)));

    /// <summary>A life that rests on named parameters is a formula of them, as any other measure is.</summary>
    private static Number KeepingNames(
        Computed life,
        LifeUntil crisp,
        ImmutableArray<Number> inputs,
        SolveOptions options) =>
        inputs.Any(input => input is Formula)
            ? new Formula(crisp, inputs, options, cuts => cuts.Run([life], own => own[life]))
            : life;

    /// <summary>R bends at each test that restores a redundant unit, and so does the life as it passes one.</summary>
    private static double TestsWithin(Cut range, CompiledSystem system) =>
        system
            .Components.SelectMany(component => component.Behaviour.AsChain?.Tests ?? [])
            .Where(test => test.Jumps.Any(jump => jump.From != jump.To))
            .Select(test => test.Times.MadeBy(range.Upper) - test.Times.MadeBy(range.Lower))
            .DefaultIfEmpty()
            .Max();

    // Each time is cut at one level only, so no proof for all levels pays.
    private static Func<double, Number> ReliabilityOf(CompiledSystem system, SolveOptions options) =>
        time => Reliability.Of(system, system.ChancesAt(time, options with { ShareForProof = 0 }).Value(), options);

    private static Computed OfSystem(CompiledSystem system, WithComplement reliability, SolveOptions options) =>
        new(system.Inputs.Numbers, cuts =>
        {
            var reliabilityAt = ReliabilityOf(system, options);
            var endsAt = SideBySide.EndsAtOwnTimes(system, cuts, options);
            if (endsAt is null)
                return CutTable.Of(cuts.Count, level => BySearch(reliabilityAt, reliability, cuts.Levels[level], cuts.Allowance, options));

            var times = FallingTime.Of(2 * cuts.Count, endsAt, reliability, FallingTime.ToTheLastDigits);
            return CutTable.Of(cuts.Count, level =>
                Cut.Between(times[Ends.Lane(level, End.Lower)], times[Ends.Lane(level, End.Upper)]));
        });

    private static Cut BySearch(
        Func<double, Number> reliabilityAt,
        WithComplement reliability,
        Level level,
        Allowance allowance,
        SolveOptions options)
    {
        var share = new Allowance();
        var known = new Dictionary<double, Cut>();
        Cut RangeAt(double time)
        {
            // The two ends of the life have a budget each, and a search gets a share of what is left.
            var used = share.Spent > 0 ? share.Spent / (2 * options.SearchEffort) : 0;
            var left = Math.Max(0, allowance.Share - used);
            share.Share = left * ShareOfBudget;
            return known.TryGetValue(time, out var range)
                ? range
                : known[time] = InputCuts.Evaluate(reliabilityAt(time), [level], share)[0];
        }

        (Cut Bounds, Cut Seen) LifeWithin(double tolerance)
        {
            double FallsAt(Func<Cut, WithComplement> end) => FallingTime.Of(time => end(RangeAt(time)), reliability, tolerance);
            return (
                Cut.Between(FallsAt(range => range.Low), FallsAt(range => range.High)),
                Cut.Between(FallsAt(range => range.Attained.Low), FallsAt(range => range.Attained.High)));
        }

        var (life, seen) = LifeWithin(EnclosedTolerance);
        var isCostly = share.Spent > ShareOfBudget * allowance.Share * options.SearchEffort;
        var isRough = isCostly && !Agree(life, seen, 2 * EnclosedTolerance);
        if (!isRough)
            (life, seen) = LifeWithin(SearchedTolerance);
        allowance.Spend(share.Spent);

        if (isRough || !Agree(life, seen, SameTime))
            return Enclosure(life, seen, isRough ? EnclosedTolerance : 0);

        var wasSearched = known.Values.Any(range => range.Provenance != Provenance.Direct);
        return Cut.Between(life.Lower, life.Upper, wasSearched ? Provenance.Searched : Provenance.Direct);
    }

    /// <summary>Each time that was found may be late by the tolerance.</summary>
    private static Cut Enclosure(Cut life, Cut seen, double tolerance) =>
        Cut.Between(life.Lower * (1 - tolerance), life.Upper, Provenance.Enclosure)
            .Attaining(Cut.Between(seen.Lower, Math.Max(seen.Lower, seen.Upper * (1 - tolerance))));

    private static bool Agree(Cut one, Cut other, double share)
    {
        bool AreClose(double x, double y) => x == y || Math.Abs(x - y) <= share * Math.Min(x, y);
        return AreClose(one.Lower, other.Lower) && AreClose(one.Upper, other.Upper);
    }
}
