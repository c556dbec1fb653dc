using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Lifetimes.Families;

/// <summary>
/// A user's distribution in every arithmetic. It has bounds but no slopes, so a search over it converges slowly.
/// </summary>
internal sealed class UsersDistribution(ILifetimeDistribution own) : Distribution
{
    // Stands in for an infinite time, at which a formula might give 0 × ∞.
    private const double Forever = 1e300;
    private const double BeforeForever = 1e290;

    public override string Name => own.Name;

    public override ILifetimeDistribution Family => own;

    public override IReadOnlyList<LifetimeParameter> Parameters => own.Parameters;

    public override T CumulativeHazard<T>(Real time, ReadOnlySpan<T> parameters)
    {
        var function = new MonotoneFunction(
            values => CumulativeHazardAt(time, values),
            parameter => EffectOnReliability(parameter).Reversed());
        return T.Apply(function, parameters);
    }

    public override T Hazard<T>(Real time, ReadOnlySpan<T> parameters) =>
        T.Apply(new HazardFunction(own, (double)time), parameters);

    // Beyond the times that a double holds, R is taken to go on falling as the power of time that it last did.
    private double CumulativeHazardAt(Real time, double[] parameters)
    {
        var within = Math.Min((double)time, Forever);
        var value = Checked(own, within, own.CumulativeHazard(within, parameters));
        if (time <= Forever || !time.IsFinite || double.IsInfinity(value))
            return value;

        var power = (value - own.CumulativeHazard(BeforeForever, parameters)) / Math.Log(Forever / BeforeForever);
        return value + (power * (double)Real.Log(time / Forever));
    }

    private static double Checked(ILifetimeDistribution distribution, double time, double value)
    {
        if (value >= 0)
            return value + 0.0;

        var problem = Bad(
            $"The distribution '{distribution.Name}' gives {value} at time {time}; its hazard and cumulative hazard must be 0 or more at every time.");
        throw new InvalidOperationException(problem.Message);
    }

    private sealed class HazardFunction(ILifetimeDistribution own, double time) : IFunction
    {
        public Real At(ReadOnlySpan<Real> point) =>
            Checked(own, time, own.Hazard(time, Array.ConvertAll(point.ToArray(), x => (double)x)));

        public Bounds Over(ReadOnlySpan<Bounds> box)
        {
            var sides = box.ToArray();
            if (Array.TrueForAll(sides, side => side.IsPoint))
                return At(Array.ConvertAll(sides, side => side.Low));
            if (own is not IBoundedLifetimeDistribution bounded)
                return Bounds.NotNegative;

            var bounds = bounded.HazardBounds(
                time,
                Array.ConvertAll(sides, side => new Interval((double)side.Low, (double)side.High)));
            return new(Math.Max(0, bounds.Lower), bounds.Upper);
        }

        public Bounds SlopeOver(ReadOnlySpan<Bounds> box, int argument) => Bounds.Entire;
    }
}
