using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// The <see cref="Measures"/> that a <see cref="BoundedSystem"/> has even where its diagram is too large.
/// Their cuts are then enclosures.
/// </summary>
public static class BoundedMeasures
{
    /// <inheritdoc cref="Measures.Reliability"/>
    public static Validation<Problem, Number> Reliability(
        BoundedSystem system,
        double? time = null,
        SolveOptions? options = null) =>
        At(system, time, options, Measures.Reliability(system.Sides.Lower, time, options));

    /// <inheritdoc cref="Measures.Availability"/>
    public static Validation<Problem, Number> Availability(
        BoundedSystem system,
        double? time = null,
        SolveOptions? options = null) =>
        At(system, time, options, Measures.Availability(system.Sides.Lower, time, options));

    /// <inheritdoc cref="Measures.ReliabilityBand"/>
    public static Validation<Problem, TimeBand> ReliabilityBand(
        BoundedSystem system,
        IEnumerable<double> times,
        SolveOptions? options = null) =>
        Over(system, options, Measures.ReliabilityBand(system.Sides.Lower, times, options));

    /// <inheritdoc cref="Measures.AvailabilityBand"/>
    public static Validation<Problem, TimeBand> AvailabilityBand(
        BoundedSystem system,
        IEnumerable<double> times,
        SolveOptions? options = null) =>
        Over(system, options, Measures.AvailabilityBand(system.Sides.Lower, times, options));

    // The measure of the lower side is never cut unless it is exact, but it refuses whatever the system would.
    private static Validation<Problem, Number> At(
        BoundedSystem system,
        double? time,
        SolveOptions? options,
        Validation<Problem, Number> ofLower) =>
        system.IsExact
            ? ofLower
            : ofLower.Bind(_ => Enclosure(system, time ?? double.PositiveInfinity, options ?? SolveOptions.Default));

    private static Validation<Problem, TimeBand> Over(
        BoundedSystem system,
        SolveOptions? options,
        Validation<Problem, TimeBand> ofLower) =>
        system.IsExact
            ? ofLower
            : ofLower.Bind(band =>
                All(band.Times.Select(time => Enclosure(system, time, options ?? SolveOptions.Default)))
                    .Map(values => new TimeBand(band.Times, values)));

    /// <summary>
    /// A coherent system is at its worst where all its units are, and at its best likewise. At any point, its chance of
    /// working lies between those of the two sides. So the cut lies within [lower side at the worst, upper side at the
    /// best].
    /// </summary>
    private static Validation<Problem, Number> Enclosure(BoundedSystem system, double time, SolveOptions options)
    {
        if (options.Rigorous)
        {
            return Limit(
                $"rigorous bounds need the whole decision diagram, which cannot be built within {system.MemoryMegabytes} MB; allow more memory (--memory, or SolveOptions.MemoryMegabytes), or do without them.");
        }

        var (lower, upper) = system.Sides;
        return lower
            .ChancesAt(time, options)
            .Map(Number (chances) => new Computed(chances, cuts =>
                    {
                        var below = SideBySide.AllLevels(lower, chances, cuts, options);
                        var above = SideBySide.AllLevels(upper, chances, cuts, options);

                        // Units that share a parameter may be unable to be at their worst together.
                        var areEndsReal = Independence.Holds(new Reliability(lower, options), chances);
                        return CutTable.Of(cuts.Count, level =>
                        {
                            var enclosure = new Cut(
                                below.At(level, End.Lower),
                                above.At(level, End.Upper),
                                Provenance.Enclosure);
                            var (worstAtMost, bestAtLeast) = (above.At(level, End.Lower), below.At(level, End.Upper));
                            var isSomeAttained = areEndsReal && worstAtMost.IsBelow(bestAtLeast);
                            return enclosure.Attaining(isSomeAttained ? new Cut(worstAtMost, bestAtLeast) : Cut.Empty);
                        });
                    }));
    }
}
