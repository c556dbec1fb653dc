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

    // A range that was searched for has no more digits than this.
    private const double SameTime = 2e-11;

    public static Number Of(CompiledSystem system, WithComplement reliability, SolveOptions options)
    {
        var inputs = system.Inputs.Numbers;
        var crisp = new LifeUntil(time => new ReliabilityAtTime(system, time), reliability);
        if (Independence.Holds(crisp, inputs))
            return KeepingNames(OfSystem(system, reliability, options), crisp, inputs, options);

        Number At(double time) => Reliability.Of(system, system.ChancesAt(time, options).Value(), options);
        var tied = new TiedLife(system, crisp, options);
        return new Formula(crisp, inputs, options, cuts =>
            tied.CutsOf(cuts, otherwise: level => BySearch(At, reliability, level, cuts.Allowance)));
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
        var life = Searched(survivalAt, inputs, reliability);
        return KeepingNames(life, new LifeUntil(time => survival with { Span = time }, reliability), inputs, options);
    }

    /// <summary>The life that is read from the cuts of a fuzzy reliability, at whichever times the search asks for.</summary>
    public static Computed Searched(
        Func<double, Number> reliabilityAt,
        ImmutableArray<Number> inputs,
        WithComplement reliability) =>
        new(inputs, cuts =>
            CutTable.Of(cuts.Count, level => BySearch(reliabilityAt, reliability, cuts.Levels[level], cuts.Allowance)));

    /// <summary>A life that rests on named parameters is a formula of them, as any other measure is.</summary>
    private static Number KeepingNames(
        Computed life,
        LifeUntil crisp,
        ImmutableArray<Number> inputs,
        SolveOptions options) =>
        inputs.Any(input => input is Formula)
            ? new Formula(crisp, inputs, options, cuts => cuts.Run([life], own => own[life]))
            : life;

    private static Computed OfSystem(CompiledSystem system, WithComplement reliability, SolveOptions options) =>
        new(system.Inputs.Numbers, cuts =>
        {
            Number At(double time) => Reliability.Of(system, system.ChancesAt(time, options).Value(), options);
            var endsAt = SideBySide.EndsAtOwnTimes(system, cuts, options);
            if (endsAt is null)
                return CutTable.Of(cuts.Count, level => BySearch(At, reliability, cuts.Levels[level], cuts.Allowance));

            var times = FallingTime.Of(2 * cuts.Count, endsAt, reliability, FallingTime.ToTheLastDigits);
            return CutTable.Of(cuts.Count, level =>
                Cut.Between(times[Ends.Lane(level, End.Lower)], times[Ends.Lane(level, End.Upper)]));
        });

    private static Cut BySearch(
        Func<double, Number> reliabilityAt,
        WithComplement reliability,
        Level level,
        Allowance allowance)
    {
        var share = new Allowance(allowance.Share * ShareOfBudget);
        var known = new Dictionary<double, Cut>();
        Cut RangeAt(double time) =>
            known.TryGetValue(time, out var range)
                ? range
                : known[time] = InputCuts.Evaluate(reliabilityAt(time), [level], share)[0];
        double FallsAt(Func<Cut, WithComplement> end) =>
            FallingTime.Of(time => end(RangeAt(time)), reliability, SearchedTolerance);

        var (earliest, latest) = (FallsAt(range => range.Low), FallsAt(range => range.High));
        var (firstSeen, lastSeen) = (FallsAt(range => range.Attained.Low), FallsAt(range => range.Attained.High));
        allowance.Spend(share.Spent);

        static bool Agree(double x, double y) => x == y || Math.Abs(x - y) <= SameTime * Math.Min(x, y);
        var isExact = Agree(earliest, firstSeen) && Agree(latest, lastSeen);
        var wasSearched = known.Values.Any(range => range.Provenance != Provenance.Direct);
        var provenance =
            !isExact ? Provenance.Enclosure
            : wasSearched ? Provenance.Searched
            : Provenance.Direct;
        var life = Cut.Between(earliest, latest, provenance);
        return isExact ? life : life.Attaining(Cut.Between(firstSeen, lastSeen));
    }
}
