using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// Finds the first time at which a reliability is at or below a value. On Weibull paper, ln H against ln t, a
/// reliability is nearly a straight line, so a few secants close a bracket that halving would take sixty steps for.
/// </summary>
internal sealed class FallingTime(WithComplement reliability, double tolerance)
{
    /// <summary>The share of the time to which a formula's own rounding lets it be found.</summary>
    public const double ToTheLastDigits = 1e-15;

    // A bracket is sought in steps of this many doublings, since far times cost a chain more. Later steps grow.
    private const int ShortStep = 4;
    private const int ShortSteps = 8;

    // If so many secants do not halve the bracket, it is halved outright.
    private const int MostSlowSecants = 3;

    private Probe? before;
    private Probe? after;
    private int probes;
    private int slowSecants;
    private double widthToHalve = double.PositiveInfinity;
    private bool hadFallen;

    private bool IsFound =>
        after is { Time: 0 }
        || before is { Time: double.MaxValue }
        || (before is { } early && after is { } late && IsNarrow(early.Time, late.Time));

    /// <summary>The time for one reliability; infinite where it never falls that far.</summary>
    public static double Of(Func<double, WithComplement> reliabilityAt, WithComplement reliability, double tolerance) =>
        Of(1, times => [reliabilityAt(times[0])], reliability, tolerance)[0];

    /// <summary>The same for many reliabilities, which are asked for together, each at its own time.</summary>
    public static double[] Of(
        int count,
        Func<double[], WithComplement[]> reliabilitiesAt,
        WithComplement reliability,
        double tolerance)
    {
        FallingTime[] all = [.. Enumerable.Range(0, count).Select(_ => new FallingTime(reliability, tolerance))];
        while (!Array.TrueForAll(all, each => each.IsFound))
        {
            var times = Array.ConvertAll(all, each => each.IsFound ? 0 : each.NextTime());
            var values = reliabilitiesAt(times);
            foreach (var (i, each) in all.Index().Where(each => !each.Item.IsFound))
                each.Take(times[i], values[i]);
        }

        return Array.ConvertAll(all, each => each.after?.Time ?? double.PositiveInfinity);
    }

    private static double LogHazard(WithComplement chance) =>
        Math.Log(chance.Value < 0.5 ? -Math.Log(chance.Value) : -Precise.LogOnePlus(-chance.Complement));

    private bool IsNarrow(double early, double late) =>
        late - early <= tolerance * late || Math.BitIncrement(early) >= late;

    private double NextTime()
    {
        var doublings = ShortStep << Math.Max(0, probes - ShortSteps);
        return (before, after) switch
        {
            ({ } early, { } late) => Between(early, late),
            ({ } early, null) => Math.Min(Math.ScaleB(early.Time, doublings), double.MaxValue),
            (null, { } late) => Math.ScaleB(late.Time, -doublings),
            _ => 1,
        };
    }

    private double Between(Probe early, Probe late)
    {
        var width = Math.Log(late.Time / early.Time);
        (widthToHalve, slowSecants) = width <= widthToHalve / 2 ? (width, 0) : (widthToHalve, slowSecants + 1);

        var share = early.Excess / (early.Excess - late.Excess);
        var margin = tolerance * early.Time / 2;
        var secant = Math.Min(Math.Max(early.Time * Math.Exp(share * width), early.Time + margin), late.Time - margin);
        var isUsable = double.IsFinite(early.Excess - late.Excess) && early.Time < secant && secant < late.Time;
        return isUsable && slowSecants < MostSlowSecants ? secant : Bisection.Middle(early.Time, late.Time);
    }

    private void Take(double time, WithComplement chance)
    {
        var probe = new Probe(time, Excess: LogHazard(chance) - LogHazard(reliability));
        var hasFallen = !reliability.IsBelow(chance);

        // The Illinois rule: an end that stays twice counts half, so that it cannot stay for ever.
        var staying = hasFallen ? before : after;
        if (hasFallen == hadFallen && staying is { } old)
            staying = old with { Excess = old.Excess / 2 };
        before = hasFallen ? staying : probe;
        after = hasFallen ? probe : staying;
        hadFallen = hasFallen;
        probes++;
    }

    /// <summary>A time, and by how much ln H then passes its value at the end of life.</summary>
    private readonly record struct Probe(double Time, double Excess);
}
