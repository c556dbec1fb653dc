using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// The time at which a coherent system's reliability falls to a value, such as the B10 life for 0.9.
/// The earliest such time over a box is where the lower end of R's range falls to the value, and the latest where the
/// upper end does.
/// </summary>
internal static class LifeQuantile
{
    // A bisection asks for about 60 ranges, which share the budget of a few searches.
    private const double ShareOfBudget = 1.0 / 16;

    public static Number Of(CompiledSystem system, WithComplement reliability, SolveOptions options) =>
        new Computed(system.Inputs.Numbers, cuts =>
        {
            Number At(double time) => Reliability.Of(system, system.ChancesAt(time, options).Value(), options);
            var endsAt = SideBySide.EndsAtOwnTimes(system, cuts, options);
            if (endsAt is null)
                return CutTable.Of(cuts.Count, level => BySearch(At, reliability, cuts.Levels[level], cuts.Allowance));

            var times = Bisection.First(2 * cuts.Count, tried =>
                Array.ConvertAll(endsAt(tried), end => !reliability.IsBelow(end)));
            return CutTable.Of(cuts.Count, level =>
                Cut.Between(times[Ends.Lane(level, End.Lower)], times[Ends.Lane(level, End.Upper)]));
        });

    /// <summary>The same for any fuzzy reliability that falls with time.</summary>
    public static Number Of(
        Func<double, Number> reliabilityAt,
        ImmutableArray<Number> inputs,
        WithComplement reliability) =>
        new Computed(inputs, cuts =>
            CutTable.Of(cuts.Count, level => BySearch(reliabilityAt, reliability, cuts.Levels[level], cuts.Allowance)));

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
            Bisection.First(time => !reliability.IsBelow(end(RangeAt(time))));

        var (earliest, latest) = (FallsAt(range => range.Low), FallsAt(range => range.High));
        var (firstSeen, lastSeen) = (FallsAt(range => range.Attained.Low), FallsAt(range => range.Attained.High));
        allowance.Spend(share.Spent);

        var isExact = earliest == firstSeen && latest == lastSeen;
        var wasSearched = known.Values.Any(range => range.Provenance != Provenance.Direct);
        var provenance =
            !isExact ? Provenance.Enclosure
            : wasSearched ? Provenance.Searched
            : Provenance.Direct;
        return Cut.Between(earliest, latest, provenance).Attaining(Cut.Between(firstSeen, lastSeen));
    }
}
