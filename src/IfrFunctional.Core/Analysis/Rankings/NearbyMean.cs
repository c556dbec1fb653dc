using IfrFunctional.Core.Analysis.Accelerators;
using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>By how much a result rises with other values of some inputs; null where it must be solved anew.</summary>
internal delegate double? RiseWith(Dictionary<int, WithComplement> changed);

/// <summary>How a PFD or an MTTF changes when a few inputs do: by the integral of the change in its <see cref="NearbyCourse"/>.</summary>
internal static class NearbyMean
{
    // The share of an MTTF by which the estimated error of a change may leave it in doubt. The true error is far less.
    private const double Tolerance = 1e-8;

    // With fewer components than this, the whole integral is as quick.
    private const int FewComponents = 8;

    public static WithComplement<Plain>[] AsPlain(WithComplement[] point) =>
        Array.ConvertAll(point, input => new WithComplement<Plain>(input.Value, input.Complement));

    public static Chances<double>[] UnitsOf(CompiledSystem system, Condition<Plain>[] components) =>
        [.. system.ComponentOf.Select(component => NearbyCourse.ChancesOf(components[component]))];

    /// <summary>The box between two points, for <see cref="Mission.Nodes"/>.</summary>
    public static WithComplement<LogSloped>[] Spanning(WithComplement[] one, WithComplement[] other)
    {
        static LogSloped Between(double x, double y) => new(x, new(Math.Min(x, y), Math.Max(x, y)), null, null);
        return [.. one.Zip(other, (x, y) => new WithComplement<LogSloped>(Between(x.Value, y.Value), Between(x.Complement, y.Complement)))];
    }

    /// <summary>The mean chance of being down over a mission.</summary>
    /// <param name="system">The system.</param>
    /// <param name="mission">The mission.</param>
    /// <param name="point">Its inputs.</param>
    /// <param name="farthest">The values that they may be changed to, which the times must serve too.</param>
    /// <param name="options">The budgets.</param>
    public static RiseWith OfDown(
        CompiledSystem system,
        Mission mission,
        WithComplement[] point,
        WithComplement[] farthest,
        SolveOptions options)
    {
        var nodes = mission.Nodes(critical: null, Spanning(point, farthest)).ToArray();
        var course = new NearbyCourse(system, point, [.. nodes.Select(node => (node.Start, node.Offset))], mission.IsLongRun, options);
        return changed => course.RisesWith(changed).Zip(nodes, (rise, node) => node.Weight * rise).Sum();
    }

    /// <summary>The MTTF of a system without repair, which at the point has a value.</summary>
    public static RiseWith OfLife(
        CompiledSystem system,
        WithComplement[] point,
        WithComplement[] farthest,
        double value,
        SolveOptions options)
    {
        // The corner of a shifted life moves with its inputs.
        var hasOnset = system.First(unit => unit.Life?.Onset is not null) is not null;
        if (system.Components.Length < FewComponents || hasOnset || ExponentialSeries.Describes(system))
            return _ => null;

        var (near, far) = (SideBySide.AtTimes(system, point, options), SideBySide.AtTimes(system, farthest, options));
        if (LifeIntegral.RuleFor(times => [.. near(times).Zip(far(times), (one, other) => 0.5 * (one + other))]) is not { } rule)
            return _ => null;

        var course = new NearbyCourse(system, point, [.. rule.Times.Select(time => (time, 0.0))], isLongRun: false, options);
        return changed => rule.Sum(course.RisesWith(changed)) is var (fall, error) && error <= Tolerance * value ? -fall : null;
    }
}
