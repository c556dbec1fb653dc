using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Lowering;

/// <summary>
/// A life that is costly to work out, kept as series on Weibull paper: ln H and ln h against ln t, where it is nearly
/// straight. Each stretch of time is fitted when it is first asked for.
/// </summary>
internal sealed class LifeTable(CrispLife life)
{
    private const double WidestStretch = 4;
    private const double NarrowestStretch = WidestStretch / 256;
    private const double Tolerance = 1e-9;
    private const int MostNodes = 32;

    private readonly Dictionary<(double From, double Width), (ChebyshevSeries Total, ChebyshevSeries Rate)?> stretches = [];
    private readonly Dictionary<double, LifeAt> known = [];

    public LifeAt At(double time)
    {
        if (time == 0 || double.IsInfinity(time))
            return Known(time);

        var logTime = Math.Log(time);
        for (var width = WidestStretch; width >= NarrowestStretch; width /= 2)
        {
            var from = Math.Floor(logTime / width) * width;
            if (!stretches.TryGetValue((from, width), out var series))
                series = stretches[(from, width)] = Fit(from, width);
            if (series is var (total, rate))
                return LifeAt.Of(Real.Exp(total.At(logTime)), Real.Exp(rate.At(logTime)));
            if (Known(Math.Exp(from)).Works.IsZero)
                return LifeAt.Over;
        }

        return life(time);
    }

    private LifeAt Known(double time) => known.TryGetValue(time, out var value) ? value : known[time] = life(time);

    private (ChebyshevSeries, ChebyshevSeries)? Fit(double from, double width)
    {
        ChebyshevSeries? Series(Func<LifeAt, Real> pick)
        {
            double Log(double logTime) => (double)Real.Log(pick(Known(Math.Exp(logTime))));
            var size = Math.Max(Math.Abs(Log(from)), Math.Abs(Log(from + width)));
            return double.IsFinite(size) ? ChebyshevSeries.Of(Log, from, from + width, Tolerance * (1 + (size / 100)), MostNodes) : null;
        }

        return Series(at => at.CumulativeHazard) is { } total && Series(at => at.Hazard) is { } rate ? (total, rate) : null;
    }
}
