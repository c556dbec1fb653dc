using IfrFunctional.Core.Expressions;
using IfrFunctional.Core.Fitting;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Lifetimes.Written;

namespace IfrFunctional;

/// <summary>
/// How a component fails, for <see cref="Block.Component(string, Behaviour)"/>. Any parameter may be fuzzy.
/// </summary>
public static class Failure
{
    /// <summary>A unit that works with this probability, and otherwise has failed from the start.</summary>
    public static Behaviour Reliability(FuzzyNumber reliability) =>
        FixedProbability.OfReliability(NotNull(reliability).Number).OrThrow();

    /// <summary>A unit that has failed from the start with this probability, and otherwise never fails.</summary>
    public static Behaviour Unreliability(FuzzyNumber unreliability) =>
        FixedProbability.OfUnreliability(NotNull(unreliability).Number).OrThrow();

    /// <summary>
    /// An event whose probability is a pure function of time. It has no lifetime, and so no hazard or MTTF.
    /// </summary>
    public static Behaviour Unreliability(Func<double, FuzzyNumber> atTime)
    {
        ArgumentNullException.ThrowIfNull(atTime);
        return new VaryingProbability(time => FixedProbability.OfUnreliability(atTime(time).Number));
    }

    /// <summary>
    /// An event whose probability is an expression of numbers and the time, such as a failure model of the Open-PSA
    /// format.
    /// </summary>
    internal static Behaviour OfExpression(Expression probability) =>
        EventProbability.Create(NotNull(probability)).OrThrow();

    /// <summary>R = exp(−rate·t).</summary>
    public static Behaviour Exponential(FuzzyNumber rate) => Lifetime(Distributions.Exponential, rate);

    /// <summary>R = exp(−(t/scale)^shape).</summary>
    public static Behaviour Weibull(FuzzyNumber shape, FuzzyNumber scale) =>
        Lifetime(Distributions.Weibull, shape, scale);

    /// <summary>Nothing fails before the location, and then R = exp(−((t − location)/scale)^shape).</summary>
    public static Behaviour Weibull(FuzzyNumber shape, FuzzyNumber scale, FuzzyNumber location) =>
        Lifetime(Distributions.WeibullWithLocation, shape, scale, location);

    /// <summary>
    /// A Weibull life fitted to failures and survivors. Its α-cut is the region of shapes and scales in which the
    /// log-likelihood is within (1 − α)²·χ²(confidence; 1)/2 of its peak. With a shape, only the scale is fitted.
    /// An outer confidence gives the β-cuts a wider region.
    /// </summary>
    public static Behaviour WeibullFromLives(
        IEnumerable<ObservedLife> lives,
        double confidence,
        FuzzyNumber? shape = null,
        double? outerConfidence = null) =>
        shape is null
            ? WeibullFits.FromLives(NotNull(lives), confidence, outerConfidence ?? confidence).OrThrow()
            : WeibullFits.FromLives(NotNull(lives), confidence, outerConfidence ?? confidence, shape.Number).OrThrow();

    /// <summary>A normal life that is cut off at 0. The mean and the deviation are those before the cut.</summary>
    public static Behaviour Normal(FuzzyNumber mean, FuzzyNumber standardDeviation) =>
        Lifetime(Distributions.Normal, mean, standardDeviation);

    /// <summary>A gamma life, whose mean is shape·scale.</summary>
    public static Behaviour Gamma(FuzzyNumber shape, FuzzyNumber scale) => Lifetime(Distributions.Gamma, shape, scale);

    /// <summary>R = exp(−t²/(2·scale²)).</summary>
    public static Behaviour Rayleigh(FuzzyNumber scale) => Lifetime(Distributions.Rayleigh, scale);

    /// <summary>ln(life) is normal, with the mean ln(median) and the deviation sigma.</summary>
    public static Behaviour Lognormal(FuzzyNumber median, FuzzyNumber sigma) =>
        Lifetime(Distributions.Lognormal, median, sigma);

    /// <summary>
    /// A life from any of the <see cref="Distributions"/>, or from your own, with a number for each of its parameters.
    /// </summary>
    public static Behaviour Lifetime(ILifetimeDistribution distribution, params IEnumerable<FuzzyNumber> parameters) =>
        Core.Lifetimes.Lifetime.Create(NotNull(distribution), FuzzyNumber.Unwrap(parameters)).OrThrow();

    /// <summary>
    /// Any life, by its reliability as a formula of the time, such as <c>t => (1 + t / scale).Pow(-shape)</c>.
    /// Each number in it is one value however often it occurs. It must start at 1 and never rise, for all those values.
    /// </summary>
    public static Behaviour FromReliability(Func<FuzzyNumber, FuzzyNumber> atTime) =>
        WrittenLife.Of(NotNull(NotNull(atTime)(new(Transcript.Time))).Number).OrThrow();

    /// <summary>
    /// A unit that works at time 0 and is repaired on its own. Its times to failure and to repair are exponential.
    /// </summary>
    public static Behaviour Repairable(FuzzyNumber rate, FuzzyNumber repairTime) =>
        Core.Lifetimes.Repairable.Create(NotNull(rate).Number, NotNull(repairTime).Number).OrThrow();

    /// <summary>A unit whose failures may stay hidden until a proof test.</summary>
    /// <param name="rate">The rate of all its failures, hidden or not.</param>
    /// <param name="interval">The time from one proof test to the next.</param>
    /// <param name="firstTest">The time of the first test; by default one interval.</param>
    /// <param name="diagnosticCoverage">
    /// The share of the failures that diagnostics find at once; by default none.
    /// </param>
    /// <param name="testCoverage">The share of the others that a test finds; by default all.</param>
    /// <param name="repairTime">
    /// The mean time to repair a failure once it is found; by default it takes no time.
    /// </param>
    /// <param name="partialTest">Further tests, and the share of the undetected failures that they find too.</param>
    /// <param name="safeRate">λS, the rate of the failures that demand a trip.</param>
    /// <param name="type">Its type in IEC 61508-2, for the architectural constraints.</param>
    /// <param name="tripsOnDetection">True where a detected failure makes the plant safe, and so does not count in the PFH.</param>
    public static Behaviour Tested(
        FuzzyNumber rate,
        double interval,
        double? firstTest = null,
        FuzzyNumber? diagnosticCoverage = null,
        FuzzyNumber? testCoverage = null,
        FuzzyNumber? repairTime = null,
        (double Interval, FuzzyNumber Coverage)? partialTest = null,
        FuzzyNumber? safeRate = null,
        ElementType? type = null,
        bool tripsOnDetection = false) =>
        TestedUnit
            .Create(
                NotNull(rate).Number,
                interval,
                firstTest,
                diagnosticCoverage?.Number,
                testCoverage?.Number,
                repairTime?.Number)
            .OrThrow()
            .Completed(partialTest, safeRate, type, tripsOnDetection);

    /// <summary>A tested unit from the two dangerous rates of its certificate, which vary each on its own.</summary>
    /// <param name="undetectedRate">λDU, the rate of the failures that diagnostics miss.</param>
    /// <param name="detectedRate">λDD, the rate of those that they find at once.</param>
    /// <param name="interval">The time from one proof test to the next.</param>
    /// <param name="firstTest">The time of the first test; by default one interval.</param>
    /// <param name="testCoverage">The share of the undetected failures that a test finds; by default all.</param>
    /// <param name="repairTime">
    /// The mean time to repair a failure once it is found; by default it takes no time.
    /// </param>
    /// <param name="partialTest">Further tests, and the share of the undetected failures that they find too.</param>
    /// <param name="safeRate">λS, the rate of the failures that demand a trip.</param>
    /// <param name="type">Its type in IEC 61508-2, for the architectural constraints.</param>
    /// <param name="tripsOnDetection">True where a detected failure makes the plant safe, and so does not count in the PFH.</param>
    public static Behaviour TestedFromRates(
        FuzzyNumber undetectedRate,
        FuzzyNumber detectedRate,
        double interval,
        double? firstTest = null,
        FuzzyNumber? testCoverage = null,
        FuzzyNumber? repairTime = null,
        (double Interval, FuzzyNumber Coverage)? partialTest = null,
        FuzzyNumber? safeRate = null,
        ElementType? type = null,
        bool tripsOnDetection = false) =>
        TestedUnit
            .FromRates(
                NotNull(undetectedRate).Number,
                NotNull(detectedRate).Number,
                interval,
                firstTest,
                testCoverage?.Number,
                repairTime?.Number)
            .OrThrow()
            .Completed(partialTest, safeRate, type, tripsOnDetection);

    /// <summary>
    /// A unit that is any Markov chain: its first state, the states in which it works, and its transitions.
    /// </summary>
    public static Behaviour Markov(
        string start,
        IEnumerable<string> up,
        params IEnumerable<(string From, string To, FuzzyNumber Rate)> transitions) =>
        MarkovUnit
            .Create(
                NotNull(start),
                NotNull(up).Select(state => NotNull(state)),
                NotNull(transitions).Select(each => (NotNull(each.From), NotNull(each.To), NotNull(each.Rate).Number)))
            .OrThrow();

    private static TestedUnit Completed(
        this Behaviour tested,
        (double Interval, FuzzyNumber Coverage)? partialTest,
        FuzzyNumber? safeRate,
        ElementType? type,
        bool tripsOnDetection)
    {
        var unit = (TestedUnit)tested;
        unit = partialTest is var (interval, coverage) ? unit.WithPartialTest(interval, NotNull(coverage).Number).OrThrow() : unit;
        unit = safeRate is null ? unit : unit.WithSafeRate(safeRate.Number).OrThrow();
        unit = type is { } given ? unit.WithType(given).OrThrow() : unit;
        return tripsOnDetection ? unit.TrippingOnDetection() : unit;
    }
}
