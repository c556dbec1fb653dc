using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>One time of a period, with its weight in a mean, and each unit's nominal chances then.</summary>
internal readonly record struct Moment(double Weight, Chances<double>[] Units);

/// <summary>When a chance of being down is taken: at a time, or as the mean up to it. No time is the long run.</summary>
internal sealed record Period(double? Time, bool IsMean)
{
    public double Instant => Time ?? double.PositiveInfinity;

    /// <summary>The chance of being down, with components that differ from the system's only in the names of their numbers.</summary>
    public Validation<Problem, Number> ChanceDown(
        CompiledSystem system,
        ImmutableArray<Behaviour> behaviours,
        SolveOptions options) =>
        IsMean
            ? MeanUnavailability
                .Of(system, "pfd", Time, options)
                .Map(mean => ExtensionPrinciple.Apply(mean, new ComponentInputs(behaviours).Numbers, options))
            : ChancesOf(behaviours, options)
                .Map(chances => Arithmetic.Complement(Reliability.Of(system, chances, options)));

    /// <summary>Each component's chance of working at the instant.</summary>
    public Validation<Problem, ImmutableArray<Number>> ChancesOf(
        ImmutableArray<Behaviour> behaviours,
        SolveOptions options) =>
        All(behaviours.Select(behaviour => behaviour.InForceAt(Instant)))
            .Map(inForce => ImmutableArray.CreateRange(inForce, each => each.ChanceOfWorking(Instant, options)));

    /// <summary>The times that the chance is taken from. Their weights add up to 1.</summary>
    public Validation<Problem, Moment[]> Moments(CompiledSystem system, SolveOptions options) =>
        IsMean
            ? MeanUnavailability.Of(system, "pfd", Time, options).Map(MomentsOf)
            : system.ChancesAt(Instant, options).Map(Moment[] (chances) => [MomentOf(system, chances)]);

    private static Moment MomentOf(CompiledSystem system, ImmutableArray<Number> chances)
    {
        var cuts = InputCuts.Prepare(chances, [Level.Nominal]);
        var nominals = ImmutableArray.CreateRange(chances, chance => cuts[chance][0].Low);
        return new(1, [.. system.ComponentOf.Select(i => new Chances<double>(nominals[i].Value, nominals[i].Complement))]);
    }

    private static Moment[] MomentsOf(MeanUnavailability mean)
    {
        var (system, mission) = (mean.System, mean.Mission);
        var point = NearbyMean.AsPlain([.. system.Inputs.Numbers.Select(Cuts.NominalWithComplement)]);
        var course = mission.CourseOf(critical: null, point);
        var nodes = mission.Nodes(critical: null, point).ToArray();
        var conditions = course.ComponentsAtEach(nodes.Select(node => (node.Start, node.Offset)));
        return [.. nodes.Zip(conditions, (node, components) => new Moment(node.Weight, NearbyMean.UnitsOf(system, components)))];
    }
}
