using IfrFunctional.Laws.Cases;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>
/// Fits to field data, the lifetimes that handbooks add to the papers', and systems that have an age.
/// </summary>
internal static class FieldDataLaws
{
    private const double Confidence = 0.9;
    private const double ChiSquared = 2.705543454095404;

    private static readonly Tolerance Deviance = new(1e-5, 1e-7);
    private static readonly Tolerance Textbooks = new(1e-8, 1e-13);
    private static readonly Arbitrary<double[]> Lives = Between(1, 30).Many(1, 12);
    private static readonly Arbitrary<int> Families = Gen.Choose(0, 2).ToArbitrary();

    /// <summary>With the shape fitted too, and with the shape given.</summary>
    public static Law FitEndsLieOnTheLikelihoodContour { get; } =
        new Claim(
            "At each end of an α-cut of a fitted Weibull unit's reliability, the best log-likelihood of a life with that reliability is (1 − α)²·χ²/2 below the peak.",
            "2·(max ℓ − max{ℓ : R(t) = end}) = (1 − α)²·χ²(c; 1)")
        {
            Cost = 40,
        }.ForAll(Lives.With(Lives), Between(2, 10), Shares, Between(0.5, 3), (drawn, time, alpha, givenShape) =>
        {
            ObservedLife[] lives =
            [
                .. drawn.Item1.Append(2).Append(9).Select(age => new ObservedLife(age, HasFailed: true)),
                .. drawn.Item2.Select(age => new ObservedLife(age, HasFailed: false, Count: 2)),
            ];
            EndsLieOnTheContour(lives, time, alpha, givenShape);
        });

    /// <summary>For a Weibull life with the shape fitted or given, and for the support of a constant rate.</summary>
    public static Law InspectedAndLateLivesFitTheirLikelihood { get; } =
        new Claim(
            "The ends of a fit lie on that contour too where failures were found at inspections and records began late, with each unit's chance taken given that it reached its entry.",
            "ℓ = Σ count·ln((R(from) − R(to))/R(entry))")
        {
            Cost = 60,
        }.ForAll(Lives.With(Lives), Between(2, 10), Shares, Between(0.5, 3), (drawn, time, alpha, givenShape) =>
        {
            ObservedLife[] lives =
            [
                new(2, HasFailed: true),
                new(9, HasFailed: true) { Entry = 1 },
                .. drawn.Item1.Select(FoundAtInspection),
                .. drawn.Item2.Select(age => new ObservedLife(age, HasFailed: false, Count: 2) { Entry = age / 3 }),
            ];
            EndsLieOnTheContour(lives, time, alpha, givenShape);

            var constant = Failure.Exponential(Estimate.RateFromLives(lives, Confidence));
            EndsLieOnTheContour(constant, time, alpha: 0, hazard => LogLikelihood(lives, shape: 1, time, hazard));
        });

    /// <summary>For the gamma, the normal and the Weibull distribution with a location.</summary>
    public static Law FurtherLifetimesFollowTheTextbook { get; } =
        new Claim(
            "A crisp gamma, normal or located Weibull unit has the textbook's reliability, hazard and mean.",
            "R = 1 − F; h = f/R; MTTF = kθ, μ + σφ(μ/σ)/Φ(μ/σ), or γ + ηΓ(1 + 1/k)")
        {
            Cost = 10,
        }.ForAll(Families, Between(0.4, 6), Between(2, 10), Between(0.1, 8), (family, first, second, time) =>
        {
            var unit = Block.Component("unit", LifeOf(family, first, second));
            var (reliability, density, mean) = Textbook(family, first, second, time);
            Textbooks.Equal("the reliability", unit.Reliability(time).Nominal(), reliability);
            Textbooks.Equal("the mean life", unit.Mttf().Nominal(), mean);
            if (reliability > 1e-6)
                Textbooks.Equal("the hazard", unit.Hazard(time).Nominal(), density / reliability);
        });

    /// <summary>These measures are not monotone, so the law tries the distributions' bounds on their slopes.</summary>
    public static Law FurtherLifetimesHoldEverySample { get; } =
        new Claim(
            "The hazard of a pair of such units with uncertain parameters, and its reliability after an age, hold the values at every point of the box.",
            "θ ∈ box ⇒ h(t; θ) ∈ h(t), and R(A + t; θ)/R(A; θ) ∈ R(t | A)")
        {
            Cost = 40,
        }.ForAll(Families, Between(0.4, 3).With(Between(2, 6)), Between(1.5, 4), Places, (family, least, time, place) =>
        {
            var pair = Block.Parallel(
                Block.Component("unit", LifeOf(family, Doubling(least.Item1), Doubling(least.Item2))).Copies(2));
            var (first, second) = (least.Item1 * (1 + place[0]), least.Item2 * (1 + place[^1]));
            var (works, density, _) = Textbook(family, first, second, time);
            var worksEarlier = Textbook(family, first, second, time - 0.25).Reliability;

            // The textbook's 1 − R has no digits below a rounding of 1.
            (Search with { Absolute = 1e-15 }).Holds(
                "the hazard",
                pair.Hazard(time).AlphaCut(0),
                2 * (1 - works) * density / (works * (2 - works)));
            Search.Holds(
                "the reliability after an age",
                pair.AtAge(time - 0.25).Reliability(0.25).AlphaCut(0),
                works * (2 - works) / (worksEarlier * (2 - worksEarlier)));
        });

    /// <summary>For any coherent system of crisp lives.</summary>
    public static Law AgeGivesTheRatioOfReliabilities { get; } =
        new Claim(
            "A system that works at the age A works at A + t with the ratio of its two reliabilities, and fails in a window with their difference over R(A).",
            "R(t | A) = R(A + t)/R(A); P(t ≤ life ≤ 2t | A) = (R(A + t) − R(A + 2t))/R(A)")
        {
            Cost = 10,
        }.ForAll(Generators.CoherentSystems(CrispLives()), Between(0.1, 3), Between(0.1, 3), (system, age, time) =>
        {
            double R(double when) => system.Reliability(when).Nominal();
            Law.Assume(R(age) > 0);
            var aged = system.AtAge(age);
            return Law.Equal(aged.Reliability(time), R(age + time) / R(age), Textbooks)
                & Law.Equal(aged.Between(time, 2 * time), (R(age + time) - R(age + (2 * time))) / R(age), Textbooks);
        });

    /// <summary>The laws of this chapter.</summary>
    public static IReadOnlyList<Law> All { get; } =
    [
        FitEndsLieOnTheLikelihoodContour,
        InspectedAndLateLivesFitTheirLikelihood,
        FurtherLifetimesFollowTheTextbook,
        FurtherLifetimesHoldEverySample,
        AgeGivesTheRatioOfReliabilities,
    ];

    private static Arbitrary<Behaviour> CrispLives() =>
        (from shape in Reals(0.5, 3) from scale in Reals(2, 10) select Failure.Weibull(shape, scale)).ToArbitrary();

    private static FuzzyNumber Doubling(double least) => FuzzyNumber.Interval(least, 2 * least);

    private static Behaviour LifeOf(int family, FuzzyNumber first, FuzzyNumber second) =>
        family switch
        {
            0 => Failure.Gamma(first, second),
            1 => Failure.Normal(second, first),
            _ => Failure.Weibull(first, second, location: 1.0123),
        };

    private static (double Reliability, double Density, double Mean) Textbook(
        int family,
        double first,
        double second,
        double time)
    {
        if (family == 0)
        {
            return (
                SpecialFunctions.GammaUpperRegularized(first, time / second),
                Gamma.PDF(first, 1 / second, time),
                first * second);
        }

        if (family == 1)
        {
            var kept = Normal.CDF(0, first, second);
            var mean = second + (first * first * Normal.PDF(0, first, second) / kept);
            return (Normal.CDF(0, first, second - time) / kept, Normal.PDF(second, first, time) / kept, mean);
        }

        var worn = time - 1.0123;
        var life = 1.0123 + (second * SpecialFunctions.Gamma(1 + (1 / first)));
        return worn < 0
            ? (1, 0, life)
            : (Math.Exp(-Math.Pow(worn / second, first)), Weibull.PDF(first, second, worn), life);
    }

    /// <summary>Inspections are 4 apart, and the records of the longer lives begin at the first.</summary>
    private static ObservedLife FoundAtInspection(double age)
    {
        var passed = 4 * Math.Floor(age / 4);
        return new(passed + 4, HasFailed: true, Count: 3) { FailedAfter = passed, Entry = age > 16 ? 4 : 0 };
    }

    private static void EndsLieOnTheContour(ObservedLife[] lives, double time, double alpha, double givenShape)
    {
        EndsLieOnTheContour(Failure.WeibullFromLives(lives, Confidence), time, alpha, hazard =>
            Greatest(shape => LogLikelihood(lives, shape, time, hazard), 0.01, 50));
        EndsLieOnTheContour(Failure.WeibullFromLives(lives, Confidence, givenShape), time, alpha, hazard =>
            LogLikelihood(lives, givenShape, time, hazard));
    }

    /// <summary>The last argument gives the best log-likelihood for a cumulative hazard at the time.</summary>
    private static void EndsLieOnTheContour(Behaviour fit, double time, double alpha, Func<double, double> bestFor)
    {
        var peak = Greatest(logHazard => bestFor(Math.Exp(logHazard)), -30, 5);
        var cut = Block.Component("unit", fit).Reliability(time).AlphaCut(alpha);
        foreach (var end in (double[])[cut.Lower, cut.Upper])
        {
            var deviance = 2 * (peak - bestFor(-Math.Log(end)));
            Deviance.Equal("the deviance", deviance, (1 - alpha) * (1 - alpha) * ChiSquared);
        }
    }

    /// <summary>Of the Weibull life with a shape, and with a cumulative hazard at some time.</summary>
    private static double LogLikelihood(ObservedLife[] lives, double shape, double time, double hazardAtTime)
    {
        double H(double age) => hazardAtTime * Math.Pow(age / time, shape);
        double LogChance(ObservedLife life) =>
            life switch
            {
                { FailedAfter: { } from } => Math.Log(-SpecialFunctions.Expm1(H(from) - H(life.Time))) - H(from),
                { HasFailed: true } => Math.Log(shape * H(life.Time) / life.Time) - H(life.Time),
                _ => -H(life.Time),
            };
        return lives.Sum(life => life.Count * (LogChance(life) + H(life.Entry)));
    }

    /// <summary>The peak of a concave function, by thirds.</summary>
    private static double Greatest(Func<double, double> concave, double from, double to)
    {
        while (to - from > 1e-6)
        {
            var third = (to - from) / 3;
            (from, to) = concave(from + third) < concave(to - third) ? (from + third, to) : (from, to - third);
        }

        return concave((from + to) / 2);
    }
}
