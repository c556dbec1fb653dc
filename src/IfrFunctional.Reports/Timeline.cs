using IfrFunctional.Core.Maintenance;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Text;

namespace IfrFunctional.Reports;

/// <summary>Times over which a band shows something.</summary>
internal static class Timeline
{
    private const int Steps = 20;

    /// <summary>
    /// Even steps from 0 until the system has mostly failed or settled, but not far past the given times, which are
    /// among them.
    /// </summary>
    public static double[] For(Block system, IReadOnlyList<double> given, SolveOptions? options)
    {
        double[] own = [.. given.Distinct().Order()];
        if (own.Length > Steps / 2)
        {
            return
            [
                .. Enumerable
                    .Range(0, (2 * Steps) + 1)
                    .Select(i => own[(int)((long)i * (own.Length - 1) / (2 * Steps))])
                    .Distinct(),
            ];
        }

        // The event of an outcome has no measures, but its structure shows how fast things change.
        var (latest, natural) = (own.LastOrDefault(), Natural(new Block(system.Structure), options));
        var end =
            latest > 0 ? Math.Clamp(natural, latest, 10 * latest)
            : natural > 0 ? natural
            : 1;
        var decade = Math.Pow(10, Math.Floor(Math.Log10(end / Steps)));
        var step =
            decade
            * new[] { 1, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10 }.FirstOrDefault(
                factor => factor * decade * Steps >= end * (1 - 1e-9),
                10);
        return [.. TimeList.Steps(0, step * Steps, step).Union(own).Order()];
    }

    private static double Natural(Block system, SolveOptions? options) =>
        Census.Of(system) switch
        {
            { HasRepair: true } => TimeToSettle(system, options),
            { HasLife: true }
                when system.Reliability(0, options).Nominal() is > 0 and var start
                    && system.Life(0.05 * start, options).Nominal() is < 1e300 and var life => life,
            _ => 0,
        };

    /// <summary>
    /// The test interval, or else the first power of 2 at which the nominal unavailability is near its steady state.
    /// </summary>
    private static double TimeToSettle(Block system, SolveOptions? options)
    {
        if (Upkeep.LongestTestInterval(system.Structure) is { } interval)
            return interval;
        if (Census.Of(system).HasVarying)
            return 0;

        var steady = system.Unavailability(null, options).Nominal();
        bool IsSettled(double time) =>
            Math.Abs(system.Unavailability(time, options).Nominal() - steady) <= 0.01 * steady;
        return Enumerable.Range(-20, 60).Select(power => Math.Pow(2, power)).FirstOrDefault(IsSettled);
    }
}
