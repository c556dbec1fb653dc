using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>The chance that one unit works at a time, at crisp parameters and over a box of them.</summary>
internal static class Survivals
{
    /// <summary>Stands in for an infinite time, at which a formula might give 0 × ∞.</summary>
    public const double Forever = 1e300;

    /// <summary>The range of H(t) over a box. H is monotone in each parameter, so only those that reshape need both ends tried.</summary>
    public static Bounds CumulativeHazard(ILifetimeDistribution distribution, double time, ReadOnlySpan<Bounds> box)
    {
        Span<double> least = stackalloc double[box.Length], greatest = stackalloc double[box.Length];
        var undecided = 0;
        for (var i = 0; i < box.Length; i++)
        {
            var effect = distribution.Parameters[i].Effect;
            (least[i], greatest[i]) = effect == ParameterEffect.Lengthens ? (box[i].High, box[i].Low) : (box[i].Low, box[i].High);
            undecided |= effect == ParameterEffect.Reshapes && !box[i].IsPoint ? 1 << i : 0;
        }

        var range = new Bounds(double.PositiveInfinity, 0);
        for (var corner = undecided; ; corner = (corner - 1) & undecided)
        {
            for (var i = 0; i < box.Length; i++)
            {
                if ((undecided >> i & 1) == 1)
                    least[i] = greatest[i] = (corner >> i & 1) == 1 ? box[i].High : box[i].Low;
            }

            range = new(
                Math.Min(range.Low, CumulativeHazard(distribution, time, least)),
                Math.Max(range.High, CumulativeHazard(distribution, time, greatest)));
            if (corner == 0)
                return range;
        }
    }

    public static double CumulativeHazard(ILifetimeDistribution distribution, double time, ReadOnlySpan<double> parameters) =>
        Checked(distribution, time, distribution.CumulativeHazard(Math.Min(time, Forever), parameters));

    /// <summary>A(t) of a unit that works at time 0. It falls with the rate and with the repair time.</summary>
    public static Paired Availability(double rate, double repairTime, double time)
    {
        if (time == 0 || rate == 0 || repairTime == 0)
            return Paired.One;
        var (up, down) = (1 / (1 + (rate * repairTime)), 1 / (1 + (1 / (rate * repairTime))));
        var fresh = Paired.Exp((rate + (1 / repairTime)) * time);
        return new(up + (down * fresh.Value), down * fresh.Complement);
    }

    public static double Checked(ILifetimeDistribution distribution, double time, double value) => value >= 0
        ? value + 0.0
        : throw new InvalidOperationException(
            Bad($"The distribution '{distribution.Name}' gives {value} at time {time}; its hazard and cumulative hazard must be 0 or more at every time.").Message);
}
