using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Estimation;

/// <summary>
/// The <see cref="WeibullLikelihood"/> at one shape k. It is concave in ln c, and has a peak if some unit has failed and
/// some unit has worked. With r failures at known ages t, the exposure E, and z = c·(bᵏ − aᵏ) for each failure found:
/// <code>ℓ = r·ln(c·k) + k·Σ ln t − c·E + Σ ln(1 − e⁻ᶻ) + a constant.</code>
/// </summary>
internal sealed class LikelihoodAtShape
{
    // Below e to this power, 1 − e⁻ᶻ is z to the last digit.
    private const double LogOfNegligible = -40;

    private readonly WeibullLikelihood lives;
    private readonly double shape;
    private readonly double logExposure;

    // At the peak: c·E, and ln z and ln(1 − e⁻ᶻ) for each span in which units failed.
    private readonly double workedHazard;
    private readonly double[] logHazards;
    private readonly double[] logChances;

    public LikelihoodAtShape(WeibullLikelihood lives, double shape)
    {
        (this.lives, this.shape) = (lives, shape);
        logExposure = lives.LogExposure(shape);
        var logShares = Array.ConvertAll(lives.Failing, span => span.LogGain(shape) - logExposure);

        // The slope in ln c is 0 where c·E = r + Σ z/(eᶻ − 1).
        double Excess(double logWorked) =>
            logWorked - Math.Log(lives.TimedFailures + OverFound(span => Pull(logWorked + logShares[span])));
        var logWorkedHazard = Crossing.Near(Math.Log(lives.Failures), Excess) ?? double.NaN;

        LikeliestLogCoefficient = logWorkedHazard - logExposure;
        workedHazard = Math.Exp(logWorkedHazard);
        logHazards = Array.ConvertAll(logShares, logShare => logWorkedHazard + logShare);
        logChances = Array.ConvertAll(logHazards, LogChance);
    }

    public double LikeliestLogCoefficient { get; }

    /// <summary>The greatest ℓ that this shape allows.</summary>
    public double Peak =>
        (lives.TimedFailures * (LikeliestLogCoefficient + Math.Log(shape)))
        + (shape * lives.SumOfLogFailureTimes)
        - workedHazard
        + OverFound(span => logChances[span]);

    /// <summary>The slope of <see cref="Peak"/> in k, which is that of ℓ with c held still.</summary>
    public double PeakSlope
    {
        get
        {
            var ofTimed = (lives.TimedFailures / shape) + lives.SumOfLogFailureTimes;
            var ofFound = OverFound(span => Pull(logHazards[span]) * lives.Failing[span].LogGainSlope(shape));
            var ofLogExposure = lives.Working.Sum(span =>
                span.Count * Math.Exp(span.LogGain(shape) - logExposure) * span.LogGainSlope(shape));
            return ofTimed + ofFound - (workedHazard * ofLogExposure);
        }
    }

    /// <summary>The root of a deviance, with the sign of the way from the peak.</summary>
    public static double SignedRoot(double deviance, double offset) =>
        Math.CopySign(Math.Sqrt(Math.Max(0, deviance)), offset);

    /// <summary>The ln c at which the signed root of the deviance 2·(peak − ℓ) has a value.</summary>
    public double LogCoefficient(double root)
    {
        var offset = Crossing.Near(0, offset => SignedRoot(Deviance(offset), offset) - root);
        return LikeliestLogCoefficient + (offset ?? double.NaN);
    }

    /// <summary>ln(1 − e⁻ᶻ), from ln z.</summary>
    private static double LogChance(double logHazard) =>
        logHazard < LogOfNegligible ? logHazard : Math.Log(Precise.OneMinusExp(Math.Exp(logHazard)));

    /// <summary>The slope of <see cref="LogChance"/>, z/(eᶻ − 1).</summary>
    private static double Pull(double logHazard) => Math.Exp(logHazard - Math.Exp(logHazard) - LogChance(logHazard));

    // With ln c moved from its peak by an offset u, every hazard is eᵘ times as great.
    private double Deviance(double offset)
    {
        var lostByWorking = workedHazard * -Precise.OneMinusExp(-offset);
        var gainedByTimed = lives.TimedFailures * offset;
        var gainedByFound = OverFound(span => LogChance(logHazards[span] + offset) - logChances[span]);
        return 2 * (lostByWorking - gainedByTimed - gainedByFound);
    }

    private double OverFound(Func<int, double> ofSpan) =>
        lives.Failing.Select((span, i) => span.Count * ofSpan(i)).Sum();
}
