using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Lowering;

/// <summary>A life at one time: its chances, and the density of its failing then.</summary>
internal readonly record struct LifeAt(Real Works, Real Fails, Real Density)
{
    public static LifeAt Over => new(0, 1, 0);

    public Real Hazard => Density / Works;

    /// <summary>H = −ln R, from whichever chance has the digits.</summary>
    public Real CumulativeHazard =>
        Fails > 0.5 ? -Real.Log(Works)
        : Fails > 1e-20 ? -Precise.LogOnePlus(-(double)Fails)
        : Fails;

    public static LifeAt Of(Real cumulativeHazard, Real hazard)
    {
        var works = Real.Exp(-cumulativeHazard);
        return new(works, Real.OneMinusExp(cumulativeHazard), works * hazard);
    }
}

/// <summary>A life for crisp inputs. It may have ended at time 0, and may never end.</summary>
internal delegate LifeAt CrispLife(double time);

/// <summary>The life that is one life and then another, by the integrals of their convolution.</summary>
internal static class Convolution
{
    private const double Tolerance = 1e-9;

    // Earlier times, in which a smaller share than this of either life's failures comes, are left out.
    private const double Negligible = 1e-14;
    private const double Earliest = 1e-300;

    // A chance of working below e^−2000 is taken as 0.
    private static readonly Real Extinct = Real.Exp(-2000);

    /// <summary>A spare that starts only with some chance has otherwise ended at time 0.</summary>
    public static CrispLife Switched(CrispLife spare, WithComplement<double> starts) =>
        starts.Complement == 0
            ? spare
            : time =>
            {
                var (works, fails, density) = spare(time);
                return new(starts.Value * works, starts.Complement + (starts.Value * fails), starts.Value * density);
            };

    public static CrispLife Of(CrispLife first, CrispLife second)
    {
        var (firstAtOnce, secondAtOnce) = (first(0), second(0));
        return time =>
        {
            var (one, other) = (first(time), second(time));
            if (double.IsInfinity(time))
                return new(one.Works + (one.Fails * other.Works), one.Fails * other.Fails, 0);

            // The sum outlasts a time only if one of its two lives outlasts the half.
            if (first(time / 2).Works + second(time / 2).Works < Extinct)
                return LifeAt.Over;

            var within = time < Earliest ? default : Integrals(first, second, time);
            return new(
                Works: one.Works + (firstAtOnce.Fails * other.Works) + within.Works,
                Fails: (firstAtOnce.Fails * other.Fails) + within.Fails,
                Density: (firstAtOnce.Fails * other.Density) + (secondAtOnce.Fails * one.Density) + within.Density);
        };
    }

    /// <summary>
    /// ∫ f₁(s)·g₂(t − s) ds from 0 to t, with R₂, F₂ and f₂ for g₂. A density may be infinite at 0, so each half is
    /// taken over the logarithm of the distance from its end.
    /// </summary>
    private static LifeAt Integrals(CrispLife first, CrispLife second, double time)
    {
        Real[] Heights(double logDistance)
        {
            var near = Math.Exp(logDistance);
            var (firstEarly, firstLate) = (first(near).Density, first(time - near).Density);
            var (secondEarly, secondLate) = (second(near), second(time - near));
            return
            [
                near * ((firstEarly * secondLate.Works) + (firstLate * secondEarly.Works)),
                near * ((firstEarly * secondLate.Fails) + (firstLate * secondEarly.Fails)),
                near * ((firstEarly * secondLate.Density) + (firstLate * secondEarly.Density)),
            ];
        }

        var joints = Joints(first, second, time / 2);
        var atJoints = joints.Zip(joints.Skip(1), (late, early) => (late + early) / 2).Concat(joints).Select(Heights).ToArray();
        var scales = Array.ConvertAll([0, 1, 2], curve => atJoints.Select(heights => heights[curve]).Aggregate(Real.Max));
        double[][] Scaled(double[] points)
        {
            var heights = Array.ConvertAll(points, Heights);
            return [.. scales.Select((scale, curve) => Array.ConvertAll(heights, height => (double)(height[curve] / scale)))];
        }

        var panels =
            Quadrature.Refine(Scaled, joints.Skip(1).Zip(joints), watched: scales.Length, Tolerance)
            ?? throw new InvalidOperationException(
                "The life of a cold spare is too rough in time to integrate. Check that its cumulative hazard is smooth and never falls.");
        Real Total(int curve) => scales[curve] * panels.Sum(panel => panel.Values[curve]);
        return new(Total(0), Total(1), Total(2));
    }

    /// <summary>Logarithms of times from the half downwards, in growing steps, until neither life has failures left.</summary>
    private static List<double> Joints(CrispLife first, CrispLife second, double half)
    {
        bool HasFailuresBefore(CrispLife life, double time) =>
            life(time).Fails - life(0).Fails > Negligible * (life(half).Fails - life(0).Fails);

        List<double> joints = [Math.Log(half)];
        for (var step = 0.25; ; step = Math.Min(2 * step, 8))
        {
            joints.Add(joints[^1] - step);
            var time = Math.Exp(joints[^1]);
            if (time < Earliest || (time < Negligible * half && !HasFailuresBefore(first, time) && !HasFailuresBefore(second, time)))
                return joints;
        }
    }
}
