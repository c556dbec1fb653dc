using IfrFunctional.Formats;
using IfrFunctional.Formats.Solving;

namespace IfrFunctional.Reports;

internal static class Bands
{
    public static Band Of(Block system, Measure measure, double[] times, SolveOptions? options) =>
        measure == Measure.Hazard ? HazardBand(system, times, options) : Plan.BandOf(system, measure, times, options);

    /// <summary>Starts after time 0 where the hazard is infinite there.</summary>
    private static Band HazardBand(Block system, double[] times, SolveOptions? options)
    {
        var startsLater = times is [0, _, _, ..] && !system.Offers(Query.Hazard(0), options);
        return system.HazardBand(startsLater ? times[1..] : times, options);
    }
}
