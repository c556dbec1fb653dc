namespace IfrFunctional.Laws.Cases;

/// <summary>Distributions as a user would write them: the library knows them only through their interface.</summary>
internal static class OwnDistributions
{
    public static Arbitrary<Behaviour> Lives { get; } =
        Generators.Either(
            Generators.Lifetimes(new Lomax(), new Interval(2, 8), new Interval(0.5, 30)),
            Generators.Lifetimes(new LinearHazard(), new Interval(0.02, 2), new Interval(0.01, 1)),
            Generators.Lifetimes(new LogLogistic(), new Interval(2, 5), new Interval(0.5, 10)));

    /// <summary>A family whose own H and h are its definition.</summary>
    internal interface IOwn : IBoundedLifetimeDistribution;

    /// <summary>R = (1 + t/scale)^−shape, whose hazard falls.</summary>
    private sealed class Lomax : IOwn
    {
        public string Name => "lomax";

        public IReadOnlyList<LifetimeParameter> Parameters { get; } =
        [new("shape", ParameterEffect.Shortens), new("scale", ParameterEffect.Lengthens)];

        public double CumulativeHazard(double time, ReadOnlySpan<double> p) => p[0] * LogOnePlus(time / p[1]);

        public double Hazard(double time, ReadOnlySpan<double> p) => p[0] / (p[1] + time);

        public Interval HazardBounds(double time, ReadOnlySpan<Interval> p) =>
            new(p[0].Lower / (p[1].Upper + time), p[0].Upper / (p[1].Lower + time));
    }

    /// <summary>h = rate + wear·t.</summary>
    private sealed class LinearHazard : IOwn
    {
        public string Name => "linear-hazard";

        public IReadOnlyList<LifetimeParameter> Parameters { get; } =
        [new("rate", ParameterEffect.Shortens), new("wear", ParameterEffect.Shortens)];

        public double CumulativeHazard(double time, ReadOnlySpan<double> p) => time * (p[0] + (p[1] * time / 2));

        public double Hazard(double time, ReadOnlySpan<double> p) => p[0] + (p[1] * time);

        public Interval HazardBounds(double time, ReadOnlySpan<Interval> p) =>
            new(p[0].Lower + (p[1].Lower * time), p[0].Upper + (p[1].Upper * time));
    }

    /// <summary>
    /// R = 1/(1 + (t/scale)^shape). Its shape helps early and harms late, and its hazard is not monotone in it.
    /// </summary>
    private sealed class LogLogistic : IOwn
    {
        // From here on, 1 + e^x is e^x to the last bit.
        private const double Dominant = 40;

        public string Name => "log-logistic";

        public IReadOnlyList<LifetimeParameter> Parameters { get; } =
        [new("shape", ParameterEffect.Reshapes), new("scale", ParameterEffect.Lengthens)];

        public double CumulativeHazard(double time, ReadOnlySpan<double> p)
        {
            var logOdds = p[0] * Math.Log(time / p[1]);
            return logOdds > Dominant ? logOdds : LogOnePlus(Math.Exp(logOdds));
        }

        public double Hazard(double time, ReadOnlySpan<double> p) =>
            time == 0 ? 0 : p[0] / time * Failed(time, p[0], p[1]);

        public Interval HazardBounds(double time, ReadOnlySpan<Interval> p)
        {
            if (time == 0)
                return new(0, 0);
            var (shape, scale) = (p[0], p[1]);
            var least = Math.Min(Failed(time, shape.Lower, scale.Upper), Failed(time, shape.Upper, scale.Upper));
            var greatest = Math.Max(Failed(time, shape.Lower, scale.Lower), Failed(time, shape.Upper, scale.Lower));
            return new(shape.Lower / time * least, shape.Upper / time * greatest);
        }

        private static double Failed(double time, double shape, double scale) =>
            1 / (1 + Math.Pow(scale / time, shape));
    }

    // The quotient cancels the rounding of 1 + x.
    private static double LogOnePlus(double x)
    {
        var sum = 1 + x;
        return sum == 1 || double.IsInfinity(x) ? x : Math.Log(sum) * (x / (sum - 1));
    }
}
